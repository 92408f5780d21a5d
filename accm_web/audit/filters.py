"""The journal's filters. They live in the address, and the exports take the same ones."""

import re
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from accm_web.audit import index, moments
from accm_web.audit.search import Selection
from accm_web.audit.wording import procedure_title
from accm_web.journal.models import Entry, Subject
from accm_web.shifts.models import Shift
from accm_web.shifts.posts import post_name
from accm_web.shifts.service import plant_of
from interlocking.plant import names
from procedures import typed
from procedures.citations import citations

Kind = Subject.Kind
MOST_WORDS = 10


def _suggested(label: Any, name: str) -> forms.CharField:
    return forms.CharField(label=label, max_length=60, widget=forms.TextInput({"list": f"known-{name}"}))


class JournalFilter(forms.Form):
    q = forms.CharField(label=_("Words"), max_length=100, widget=forms.SearchInput)
    since = forms.CharField(
        label=_("From time"), max_length=30, widget=forms.TextInput({"placeholder": "08:05"})
    )
    until = forms.CharField(
        label=_("To time"), max_length=30, widget=forms.TextInput({"placeholder": "08:20"})
    )
    post = forms.ChoiceField(label=_("Post"))
    person = forms.ChoiceField(label=_("Person"))
    train = _suggested(_("Train"), "train")
    element = _suggested(_("Element"), "element")
    procedure = forms.ChoiceField(label=_("Procedure"))
    run = forms.IntegerField(label=_("Procedure no."), min_value=1, max_value=10**9)
    article = _suggested(_("Article"), "article")
    outcome = forms.ChoiceField(label=_("Outcome"))

    def __init__(self, shift: Shift, data: Mapping[str, Any]) -> None:
        super().__init__(data)
        self.shift, self.plant = shift, plant_of(shift)
        crew = [seat.actor for seat in shift.seats.select_related("user")]
        posts = index.column_values(shift, "post", [data.get("post", ""), *(actor.post for actor in crew)])
        people = index.column_values(
            shift, "person", [data.get("person", ""), *(actor.name for actor in crew)]
        )
        choices: dict[str, list[tuple[str, Any]]] = {
            "post": [(post, post_name(self.plant, post)) for post in posts],
            "person": [(name, name) for name in people],
            "procedure": [(one, procedure_title(one)) for one in index.subject_values(shift, Kind.PROCEDURE)],
            "outcome": list(Entry.Outcome.choices),
        }
        for name, field in self.fields.items():
            field.required = False
            if isinstance(field, forms.ChoiceField):
                field.choices = [("", _("Any")), *choices[name]]
                field.error_messages["invalid_choice"] = _("“%(value)s” does not appear in this journal.")

    @cached_property
    def articles(self) -> list[str]:
        return index.subject_values(self.shift, Kind.ARTICLE)

    def suggestions(self) -> dict[str, list[str]]:
        return {
            "train": index.subject_values(self.shift, Kind.TRAIN, index.MOST_LISTED),
            "element": index.subject_values(self.shift, Kind.ELEMENT),
            "article": sorted({one for cited in self.articles for one in citations(cited)}),
        }

    def clean_q(self) -> str:
        text = typed.tidy(self.cleaned_data["q"])
        if text and not 0 < len(_phrases(text)) <= MOST_WORDS:
            raise forms.ValidationError(gettext("Search for 1 to %(most)d words.") % {"most": MOST_WORDS})
        return text

    def clean_since(self) -> moments.Period | None:
        return self._period(self.cleaned_data["since"])

    def clean_until(self) -> moments.Period | None:
        since, until = self.cleaned_data.get("since"), self._period(self.cleaned_data["until"])
        if since and until and until.end <= since.start:
            raise forms.ValidationError(gettext("This is earlier than the starting time."))
        return until

    def _period(self, text: str) -> moments.Period | None:
        if not text:
            return None
        latest = self.shift.entries.values_list("at", flat=True).latest("number")
        if period := moments.read(text, self.shift.opened_at, latest):
            return period
        raise forms.ValidationError(gettext("Write a time such as 08:05, 08:05:30 or 21/03/2026 08:05."))

    def clean_train(self) -> str:
        text = self.cleaned_data["train"]
        if text and not typed.train_number(text):
            raise forms.ValidationError(gettext("Write a train number such as 9514 or 1016 bis."))
        return typed.train_number(text) or ""

    def clean_element(self) -> str:
        text = typed.tidy(self.cleaned_data["element"])
        element = names.find(self.plant, text) if text else ""
        if element is None and text not in index.subject_values(self.shift, Kind.ELEMENT):
            problem = gettext("“%(text)s” names no element of this plant, or several. Choose from the list.")
            raise forms.ValidationError(problem % {"text": text})
        return text if element is None else element

    def clean_article(self) -> str:
        return typed.tidy(self.cleaned_data["article"])

    def selection(self) -> Selection:
        given = {name: value for name, value in self.cleaned_data.items() if value}
        subjects: dict[str, list[str]] = {
            kind: [str(given[kind])] for kind in ("run", "element", "train", "procedure") if kind in given
        }
        if "article" in given:
            subjects["article"] = [cited for cited in self.articles if _falls_under(cited, given["article"])]
        return Selection(
            since=given["since"].start if "since" in given else None,
            before=given["until"].end if "until" in given else None,
            columns={name: given[name] for name in ("post", "person", "outcome") if name in given},
            subjects=subjects,
            phrases=_phrases(given.get("q", "")),
        )

    def given(self) -> dict[str, str]:
        """The filters in use, spelled one way, so that the same selection has the same address."""
        return {name: str(value) for name, value in self.cleaned_data.items() if value}

    def described(self) -> list[tuple[str, str]]:
        """The filters in use, as labels and words."""
        return [
            (
                str(self.fields[name].label),
                str(dict(getattr(self.fields[name], "choices", ())).get(value, value)),
            )
            for name, value in self.given().items()
        ]


def _phrases(text: str) -> list[str]:
    """Each word, or run of words in quotes, folded as the journal's search column is."""
    pieces = re.findall(r'["“«]([^"”»]*)["”»]|(\S+)', text)
    return [phrase for quoted, word in pieces if (phrase := typed.fold(quoted or word))]


def _falls_under(cited: str, wanted: str) -> bool:
    """`11.4` takes in `ACCM 11.4.1`, but not `ACCM 11.40` or `ACCM 2.11.4`."""
    parts = [
        part for part in re.findall(r"[a-z]+|\d+", typed.fold(wanted)) if part not in ("art", "articolo")
    ]
    candidates = [re.findall(r"[a-z]+|\d+", typed.fold(one)) for one in {cited, *citations(cited)}]
    return any(parts in (one[: len(parts)], one[1 : len(parts) + 1]) for one in candidates)
