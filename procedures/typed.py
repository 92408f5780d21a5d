"""Values as people type them. Each reader gives one spelling for many, or None."""

import re
import unicodedata

_DIGITS = ("zero", "uno", "due", "tre", "quattro", "cinque", "sei", "sette", "otto", "nove")


def tidy(text: str) -> str:
    """One line with single spaces, and no control or invisible character."""
    spaced = " ".join(unicodedata.normalize("NFC", text).split())
    return "".join(c for c in spaced if unicodedata.category(c) not in ("Cc", "Cf", "Cs"))


def fold(text: str) -> str:
    """What is left for comparing once case, accents and spacing are set aside."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.sub(r"[\W_]+", " ", bare.casefold()).split())


def _plain(text: str) -> str:
    """Lower case, with the full-width digits and signs of a phone's keyboard as ordinary ones."""
    return unicodedata.normalize("NFKC", tidy(text)).lower()


def _packed(text: str) -> str:
    return _plain(text).replace(" ", "")


def train_number(text: str) -> str | None:
    """`1016BIS` and ` 1016  bis` are `1016 bis`, which is not `1016`."""
    found = re.fullmatch(
        r"(?:treno)?(?:n[or]?)?0*([1-9][0-9]{0,5})(ante|bis|ter|quater)?", fold(text).replace(" ", "")
    )
    return " ".join(filter(None, found.groups())) if found else None


def spelled(train: str) -> str:
    """A train number digit by digit, for reading aloud."""
    digits, _, suffix = train.partition(" ")
    return " ".join([*(_DIGITS[int(d)] for d in digits if d.isdecimal()), suffix]).strip()


def kilometre(text: str) -> str | None:
    """`12+350`, `12,35` and `km 12.350` are all `12+350`."""
    found = re.fullmatch(r"(?:km\.?)?([0-9]{1,4})(?:([+.,])([0-9]{1,3}))?(?:km)?", _packed(text))
    if not found:
        return None
    whole, mark, part = found.groups("")
    return f"{int(whole)}+{part.zfill(3) if mark == '+' else part.ljust(3, '0')}"


def clock_time(text: str) -> str | None:
    """`8.05`, `8 05`, `0805` and `08:05` are all `08:05`."""
    spelling = r"(?:alle )?(?:ore ?|h ?)?([01]?[0-9]|2[0-3]) ?(?:[.:,h]? ?([0-5][0-9]))?"
    found = re.fullmatch(spelling, re.sub(r"(?<=[.:][0-5][0-9])[.:]00$", "", _plain(text)))
    return f"{int(found[1]):02}:{found[2] or '00'}" if found else None


def whole_number(text: str) -> str | None:
    """A count, a speed or a train datum, with or without its unit."""
    found = re.fullmatch(r"([0-9]{1,4})(?:km/?h|[%mt])?", _packed(text))
    return str(int(found[1])) if found else None


def exchange_number(text: str) -> str | None:
    """Progressivo and saltuario: `7/42`, `7 - 42`."""
    found = re.fullmatch(r"(?:n[.°o]? ?)?0*([1-9][0-9]{0,4}) ?[/\\ \u2013-] ?([0-9]{2})", _plain(text))
    return f"{found[1]}/{found[2]}" if found else None
