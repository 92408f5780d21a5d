from django import forms
from django.utils.translation import gettext_lazy as _

from accm_web.findings.reading import Review
from accm_web.ui.wording import say
from procedures import typed
from procedures.review.engine import RULES, Finding

MAX_NOTE = 1000


class Selection(forms.Form):
    """Which findings are listed. A value that is not offered is pointed out, and ignored."""

    state = forms.ChoiceField(
        label=_("Decision"),
        required=False,
        choices=[
            ("", _("Any")),
            ("undecided", _("To be decided")),
            ("accepted", _("Finding accepted")),
            ("dismissed", _("Finding dismissed")),
        ],
    )
    rule = forms.ChoiceField(
        label=_("Rule"),
        required=False,
        choices=lambda: [
            ("", _("Any")),
            *sorted(((rule.id, say(rule.title)) for rule in RULES.values()), key=lambda choice: choice[1]),
        ],
    )

    def chosen(self, review: Review) -> list[Finding]:
        self.is_valid()
        state, rule = self.cleaned_data.get("state"), self.cleaned_data.get("rule")
        found = [one for one in review.findings if one.rule == rule] if rule else review.findings
        return [one for one in found if review.state(one) == state] if state else found


class DecisionForm(forms.Form):
    verdict = forms.ChoiceField(
        label=_("Decision"),
        widget=forms.RadioSelect,
        choices=[
            ("accepted", _("Accept: the rule was broken")),
            ("dismissed", _("Dismiss: it was justified, or is mistaken")),
        ],
        error_messages={"required": _("Choose whether to accept or dismiss the finding.")},
    )
    note = forms.CharField(
        label=_("Note"),
        help_text=_("It goes in the journal under your name and cannot be edited. You can decide again."),
        max_length=MAX_NOTE,
        widget=forms.Textarea({"rows": 4}),
        error_messages={"required": _("Write a note that says why.")},
    )

    def clean_note(self) -> str:
        if note := typed.tidy(self.cleaned_data["note"]):
            return note
        raise forms.ValidationError(self.fields["note"].error_messages["required"])
