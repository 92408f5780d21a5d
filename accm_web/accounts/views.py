from axes.utils import reset as forget_failures
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.views import LoginView, PasswordChangeView
from django.contrib.messages.views import SuccessMessageMixin
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods, require_safe

from accm_web.accounts import demo
from accm_web.accounts.access import role_view
from accm_web.accounts.forms import PersonForm, SignInForm
from accm_web.accounts.models import Role, User


class SignIn(LoginView):
    template_name = "accounts/login.html"
    authentication_form = SignInForm

    def demo_is_open(self) -> bool:
        return demo.is_open(self.request)


class ChangePassword(SuccessMessageMixin, PasswordChangeView):  # type: ignore[type-arg]
    template_name = "ui/form_page.html"
    extra_context = {"title": _("Change password"), "submit": _("Change password"), "cancel": "/"}
    success_url = "/"
    success_message = _("Your password has been changed.")


@role_view(Role.ADMINISTRATOR)
@require_safe
def people(request: HttpRequest) -> HttpResponse:
    page = Paginator(User.objects.all(), 50).get_page(request.GET.get("page"))
    return render(request, "accounts/people.html", {"page": page})


@role_view(Role.ADMINISTRATOR)
@require_http_methods(["GET", "POST"])
def edit(request: HttpRequest, user_id: int | None = None) -> HttpResponse:
    """People are never deleted, since journals name them: they are barred from signing in."""
    member = None if user_id is None else get_object_or_404(User, pk=user_id, demo=False)
    title = member.name if member else _("Add a person")
    form = PersonForm(request.POST if request.method == "POST" else None, instance=member)
    if form.is_valid():
        saved = form.save()
        forget_failures(username=saved.username)
        if saved == request.user:
            update_session_auth_hash(request, saved)
        messages.success(request, _("Saved: %(name)s.") % {"name": saved.name})
        return redirect("/" if saved == request.user and not saved.is_administrator else "accounts:people")
    context = {"form": form, "title": title, "submit": _("Save"), "cancel": reverse("accounts:people")}
    return render(request, "ui/form_page.html", context)
