from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accm_web.accounts.models import SEAT_ROLES, Role, User
from accm_web.plants import catalogue
from accm_web.shifts import service
from accm_web.shifts.models import Shift
from procedures import typed

PLACELESS = (Role.DCO, Role.AM_CENTRALE, Role.INSTRUCTOR, Role.AUDITOR)


class ShiftForm(forms.Form):
    name = forms.CharField(label=_("Name of the shift"), max_length=120)
    plant = forms.ChoiceField(label=_("Plant"))
    training = forms.BooleanField(
        label=_("Training shift"),
        help_text=_("Its forms are marked ESERCITAZIONE, and any of its crew may pause it."),
        initial=True,
        required=False,
    )
    recorders = forms.BooleanField(
        label=_("The voice recorders work"),
        help_text=_("Without them, a benestare goes on form M.40 MAN."),
        initial=True,
        required=False,
    )

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        plants = [(plant.key, plant.title) for plant in catalogue.offered()]
        self.fields["plant"].choices = plants  # type: ignore[attr-defined]

    def save(self, opener: User) -> Shift:
        """An instructor is seated in the shift that they open."""
        chosen = self.cleaned_data
        return service.create_shift(
            " ".join(chosen["name"].split()),
            catalogue.find(chosen["plant"]).source,
            seats=[(opener, Role.INSTRUCTOR, "")] if Role.INSTRUCTOR in opener.roles else [],
            training=chosen["training"],
            recorders=chosen["recorders"],
        )


class PersonField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, user: Any) -> str:
        return f"{user.name} – {', '.join(user.role_labels)}"


class SeatForm(forms.Form):
    user = PersonField(
        label=_("Person"), queryset=User.objects.filter(is_active=True), empty_label=_("Choose…")
    )
    role = forms.ChoiceField(label=_("Role"), choices=[(role.value, role.label) for role in SEAT_ROLES])
    place = forms.CharField(
        label=_("Station or train"),
        help_text=_(
            "A station for a DM, AG or local AM; a train number for a driver. Empty means all of them."
        ),
        required=False,
        max_length=80,
        widget=forms.TextInput({"list": "stations", "autocomplete": "off"}),
    )

    def __init__(self, shift: Shift, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.shift = shift

    def clean_place(self) -> str:
        role, place = self.cleaned_data.get("role"), self.cleaned_data["place"]
        if not place or not role:
            return ""
        if role in PLACELESS:
            raise forms.ValidationError(_("This role covers the whole plant: leave the place empty."))
        if role == Role.DRIVER:
            if number := typed.train_number(place):
                return number
            raise forms.ValidationError(_("A train number is like 9514 or 1016 bis."))
        stations = service.plant_of(self.shift).stations.values()
        for station in stations:
            if typed.fold(place) in (typed.fold(station.id), typed.fold(station.name)):
                return station.id
        names = ", ".join(station.name for station in stations)
        raise forms.ValidationError(
            _("This plant has no such station. It has: %(names)s.") % {"names": names}
        )

    def clean(self) -> None:
        super().clean()
        user, role = self.cleaned_data.get("user"), self.cleaned_data.get("role")
        if user and role and role not in user.roles:
            problem = _("%(name)s does not have this role. An administrator can add it on the People page.")
            self.add_error("role", problem % {"name": user.name})
