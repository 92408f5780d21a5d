"""The train data of IEAT 19.2, as the DATI button asks for them."""

from typing import Any

from django import forms
from django.utils.translation import gettext as _

from onboard.train_data import CHOICES, RANGES


def _number(name: str, label: str, hint: str = "") -> forms.IntegerField:
    least, most = RANGES[name]
    return forms.IntegerField(label=label, min_value=least, max_value=most, help_text=hint)


def _choice(name: str, label: str, *labels: str) -> forms.ChoiceField:
    worded = labels or CHOICES[name]
    return forms.ChoiceField(label=label, choices=list(zip(CHOICES[name], worded, strict=True)))


class TrainDataForm(forms.Form):
    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields = {
            "locomotiva": _choice(
                "locomotiva",
                _("Use of the locomotive"),
                _("Head of the train"),
                _("Manned, within the train"),
            ),
            "pmf": _number("pmf", _("Braked mass (%)")),
            "lunghezza": _number("lunghezza", _("Length (m)"), _("Rounded up to the next 25 m")),
            "freno": _choice("freno", _("Type of brake"), _("P (passenger)"), _("G (freight)")),
            "treno": _choice("treno", _("Type of train"), _("Passenger"), _("Freight")),
            "vmax": _number("vmax", _("Top speed (km/h)")),
            "rango": _choice("rango", _("Rank")),
            "rallentamento": _choice(
                "rallentamento", _("Slowdowns apply to"), _("The whole train"), _("The locomotive")
            ),
            "agenti": _number("agenti", _("Drivers in the cab")),
            "massa": _number("massa", _("Hauled mass (t)")),
        }

    def command(self) -> str:
        return " ".join(["dati", *(f"{name}={value}" for name, value in self.cleaned_data.items())])
