from typing import Any

from django import forms
from django.contrib.auth import password_validation
from django.contrib.auth.forms import AuthenticationForm
from django.utils.translation import gettext_lazy as _

from accm_web.accounts.models import Role, User


class SignInForm(AuthenticationForm):
    error_messages = AuthenticationForm.error_messages | {
        "invalid_login": _("The username or the password is wrong.")
    }


class PersonForm(forms.ModelForm[User]):
    roles = forms.MultipleChoiceField(
        label=_("Roles"),
        help_text=_("The seats that this person can be given."),
        error_messages={"required": _("Tick at least one role.")},
        choices=Role.choices,
        widget=forms.CheckboxSelectMultiple,
    )
    new_password = forms.CharField(
        label=_("Password"),
        help_text=_("At least 8 characters, and not a common one."),
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )

    class Meta:
        model = User
        fields = ["name", "username", "roles", "is_active"]

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        if self.instance.pk:
            self.fields["new_password"].required = False
            self.fields["new_password"].help_text = _("Leave it empty to keep the present one.")

    def clean_name(self) -> str:
        return " ".join(self.cleaned_data["name"].split())

    def clean_username(self) -> str:
        return User.normalize_username(self.cleaned_data["username"])

    def clean_new_password(self) -> str:
        password: str = self.cleaned_data["new_password"]
        if password:
            named = User(username=self.cleaned_data.get("username", ""))
            password_validation.validate_password(password, named)
        return password

    def clean(self) -> None:
        super().clean()
        stays = self.cleaned_data.get("is_active") and Role.ADMINISTRATOR in self.cleaned_data.get(
            "roles", []
        )
        if self.instance.is_administrator and not stays:
            others = User.objects.filter(is_active=True, demo=False).exclude(pk=self.instance.pk)
            if not any(other.is_administrator for other in others):
                raise forms.ValidationError(_("This is the only administrator. Appoint another one first."))

    def save(self, commit: bool = True) -> User:
        if self.cleaned_data["new_password"]:
            self.instance.set_password(self.cleaned_data["new_password"])
        return super().save(commit)
