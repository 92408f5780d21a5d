"""Making and revoking one's own tokens."""

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from accm_web.accounts.access import person
from accm_web.accounts.models import User
from accm_web.api.models import Token

MAX_TOKENS = 20


class TokenForm(forms.Form):
    name = forms.CharField(
        label=_("What it is for"), help_text=_("For example: field simulator."), max_length=60
    )

    def __init__(self, user: User, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.user = user

    def clean_name(self) -> str:
        name = " ".join(self.cleaned_data["name"].split())
        if self.user.tokens.filter(name=name).exists():  # which also stops a reload from making a second
            raise forms.ValidationError(_("You already have a token with this name."))
        if self.user.tokens.count() >= MAX_TOKENS:
            raise forms.ValidationError(
                _("You have %(limit)s tokens, which is the limit. Revoke one first.") % {"limit": MAX_TOKENS}
            )
        return name


@login_required
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def tokens(request: HttpRequest) -> HttpResponse:
    user, secret = person(request), ""
    form = TokenForm(user, request.POST if request.method == "POST" else None)
    if form.is_valid():
        secret, form = Token(user=user, name=form.cleaned_data["name"]).issue(), TokenForm(user)
    return render(request, "api/tokens.html", {"form": form, "secret": secret, "tokens": user.tokens.all()})


@login_required
@require_POST
def revoke(request: HttpRequest, token_id: int) -> HttpResponse:
    token = get_object_or_404(person(request).tokens, pk=token_id)
    token.delete()
    messages.success(request, _("Revoked: %(name)s.") % {"name": token.name})
    return redirect("api:tokens")
