"""Figures across shifts, each as the rows of a bar chart."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import timedelta
from statistics import median
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accm_web.audit.digest import Digest
from accm_web.audit.wording import procedure_title
from accm_web.findings.reading import Review
from accm_web.printing.templatetags.sheets import element_name
from accm_web.shifts.models import Seat
from accm_web.shifts.service import plant_of
from procedures.review.engine import RULES

MOST_ELEMENTS = 15

Digests = Sequence[tuple[Seat, Digest]]
Row = dict[str, Any]


class Scope(forms.Form):
    days = forms.TypedChoiceField(
        label=_("Period"),
        required=False,
        coerce=int,
        choices=[
            ("", _("At any time")),
            (7, _("In the last week")),
            (30, _("In the last 30 days")),
            (365, _("In the last year")),
        ],
    )
    kind = forms.ChoiceField(
        label=_("Shifts"),
        required=False,
        choices=[
            ("", _("All shifts")),
            ("training", _("Training shifts only")),
            ("service", _("Other shifts only")),
        ],
    )

    def admits(self, seat: Seat) -> bool:
        days, kind = self.cleaned_data.get("days"), self.cleaned_data.get("kind")
        recent = not days or seat.shift.opened_at >= timezone.now() - timedelta(days=days)
        return recent and (not kind or seat.shift.training == (kind == "training"))


def findings(reviews: Sequence[tuple[Seat, Review]]) -> list[Row]:
    """By rule. A dismissed finding is counted apart, and adds nothing to the bar."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    latest: dict[str, Seat] = {}
    for seat, review in reviews:
        for found in review.findings:
            counts[found.rule][review.state(found)] += 1
            latest.setdefault(found.rule, seat)
    standing = Counter({rule: count["undecided"] + count["accepted"] for rule, count in counts.items()})
    return [
        {
            "rule": RULES[rule],
            "count": count,
            "undecided": counts[rule]["undecided"],
            "dismissed": counts[rule]["dismissed"],
            "seat": latest[rule],
            "share": share(count, max(standing.values())),
        }
        for rule, count in standing.most_common()
    ]


def durations(digests: Digests) -> list[Row]:
    """Of completed procedures, in shift time: a pause adds nothing."""
    seconds: dict[str, list[float]] = defaultdict(list)
    for _seat, digest in digests:
        for run in digest.runs.values():
            if run.seconds is not None and not run.voided:
                seconds[run.procedure].append(run.seconds)
    longest = max((max(taken) for taken in seconds.values()), default=0)
    rows: list[Row] = [
        {
            "title": procedure_title(procedure),
            "count": len(taken),
            "least": min(taken),
            "median": median(taken),
            "most": max(taken),
            "share": share(median(taken), longest),
            "range": (share(min(taken), longest), share(max(taken), longest)),
        }
        for procedure, taken in seconds.items()
    ]
    return sorted(rows, key=lambda row: -row["median"])


def failures(digests: Digests) -> list[Row]:
    """An element is the same one in every shift whose plant has the same name."""
    counts: Counter[tuple[str, str]] = Counter()
    seats: dict[tuple[str, str], list[Seat]] = defaultdict(list)
    for seat, digest in digests:
        for element, count in digest.faults.items():
            counts[seat.shift.plant_file.name, element] += count
            seats[seat.shift.plant_file.name, element].append(seat)
    worst = counts.most_common(MOST_ELEMENTS)
    return [
        {
            "plant": plant,
            "element": element,
            "name": element_name(element, plant_of(seats[plant, element][0].shift)),
            "count": count,
            "shifts": len(seats[plant, element]),
            "seat": seats[plant, element][0],
            "share": share(count, worst[0][1]),
        }
        for (plant, element), count in worst
    ]


def share(value: float, most: float) -> str:
    """As an SVG length, which no locale may give a decimal comma."""
    return f"{100 * value / (most or 1):.1f}%"
