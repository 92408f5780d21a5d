"""The instructor's form for placing a train, which spells the `treno` command."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accm_web.desks import catalogue
from accm_web.ui.wording import say
from interlocking.plant.model import Plant
from onboard.train_data import RANGES
from procedures.trains import placing
from procedures.trains.typed import NOT_A_TRAIN
from procedures.typed import train_number

FLAGS = tuple(placing.FLAGS)
BASIC = ("number", "signal", "verso", "auto", "scmt")


def _datum(name: str, label: Any) -> forms.IntegerField:
    least, most = RANGES[name]
    return forms.IntegerField(label=label, required=False, min_value=least, max_value=most)


class TrainForm(forms.Form):
    """Fields are named after the command's options. An empty one leaves the engine's default."""

    number = forms.CharField(
        label=_("Train number"), max_length=12, widget=forms.TextInput({"autocomplete": "off"})
    )
    signal = forms.ChoiceField(label=_("Before signal"))
    verso = forms.ChoiceField(
        label=_("Destination"), required=False, help_text=_("With a destination, SCC/M sets its routes.")
    )
    distanza = forms.IntegerField(label=_("Distance from the signal (m)"), required=False)
    velocita = forms.IntegerField(label=_("Speed (km/h)"), required=False, min_value=0)
    lunghezza = _datum("lunghezza", _("Length (m)"))
    vmax = _datum("vmax", _("Top speed (km/h)"))
    pmf = _datum("pmf", _("Braked mass (per cent)"))
    agenti = _datum("agenti", _("Drivers in the cab"))
    ssb = forms.ChoiceField(label=_("On-board equipment"), required=False, initial=next(iter(placing.FITS)))
    vigilante = forms.ChoiceField(
        label=_("Vigilante pedal"),
        required=False,
        choices=[("", _("Worked automatically")), ("manuale", _("Worked by the driver"))],
    )

    def __init__(self, plant: Plant, station: str, data: Any = None) -> None:
        super().__init__(data, label_suffix="")
        choices = {
            "signal": catalogue.signals_by_station(plant, first=station),
            "verso": [("", _("None")), *((each.id, each.name) for each in plant.stations.values())],
            "ssb": [(fit, say(label)) for fit, label in placing.FITS.items()],
        }
        for name, offered in choices.items():
            self.fields[name].choices = offered  # type: ignore[attr-defined]
        for flag, label in placing.FLAGS.items():
            self.fields[flag] = forms.BooleanField(label=say(label), required=False, initial=flag in BASIC)
        if plant.railway == "av":
            for name in placing.UNIT_OPTIONS:
                del self.fields[name]

    def clean_number(self) -> str:
        number = train_number(self.cleaned_data["number"])
        if number is None:
            raise forms.ValidationError(say(NOT_A_TRAIN(text=self.cleaned_data["number"])))
        return number

    def basic(self) -> list[forms.BoundField]:
        return [field for field in self if field.name in BASIC]

    def further(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in BASIC]

    def further_given(self) -> bool:
        return self.is_bound and any(
            field.errors or field.name in self.changed_data for field in self.further()
        )

    def command(self) -> str:
        given = {
            name: value
            for name, value in self.cleaned_data.items()
            if value not in (None, "") and value is not False
        }
        if given.get("spento"):
            given.pop("scmt", None)
        words = ["treno", given.pop("number"), given.pop("signal")]
        return " ".join(
            [*words, *(name if name in FLAGS else f"{name}={value}" for name, value in given.items())]
        )
