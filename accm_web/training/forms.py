from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accm_web.accounts.models import User
from accm_web.shifts.posts import post_name
from procedures.actions import Actor
from procedures.exercises.model import Exercise

MOST_TRAINEES = 60


def _hints() -> forms.BooleanField:
    return forms.BooleanField(label=_("Give hints: what to do next, and why"), required=False, initial=True)


class AloneForm(forms.Form):
    post = forms.ChoiceField(label=_("Your seat"), widget=forms.RadioSelect)
    hints = _hints()

    def __init__(self, exercise: Exercise, roles: list[str], data: Any = None) -> None:
        super().__init__(data, auto_id="alone-%s")
        self.posts = [post for post in exercise.seats if Actor.at(post).role in roles]
        choices = [(post, post_name(exercise.plant, post)) for post in self.posts]
        self.fields["post"].choices = choices  # type: ignore[attr-defined]
        self.initial["post"] = self.posts[0] if self.posts else None


class ClassForm(forms.Form):
    """For each seat, the people who are qualified for it."""

    def __init__(self, exercise: Exercise, data: Any = None) -> None:
        super().__init__(data, auto_id="class-%s")
        self.people = {str(user.pk): user for user in User.objects.filter(is_active=True)}
        self.posts = {}
        for index, post in enumerate(exercise.seats):
            role = Actor.at(post).role
            if choices := [(key, user.name) for key, user in self.people.items() if role in user.roles]:
                self.posts[f"seat{index}"] = post
                self.fields[f"seat{index}"] = forms.MultipleChoiceField(
                    label=post_name(exercise.plant, post),
                    choices=choices,
                    widget=forms.CheckboxSelectMultiple,
                    required=False,
                )
        self.fields["hints"] = _hints()

    @property
    def seated(self) -> list[tuple[User, str]]:
        ticked = ((key, post) for name, post in self.posts.items() for key in self.cleaned_data.get(name, ()))
        return [(self.people[key], post) for key, post in dict.fromkeys(ticked)]

    def clean(self) -> None:
        if not self.errors and not 0 < len(self.seated) <= MOST_TRAINEES:
            raise forms.ValidationError(_("Tick from 1 to %(most)s people.") % {"most": MOST_TRAINEES})
