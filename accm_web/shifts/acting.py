"""How every view submits an action: once, and after a confirmation where the engine asks for one."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django_htmx.http import HttpResponseClientRedirect, reswap, retarget, trigger_client_event

from accm_web.shifts import service
from accm_web.shifts.models import Seat
from accm_web.shifts.service import Receipt
from interlocking.facts import Fact
from procedures.actions import Action, Assessment
from procedures.world import MAX_REASON, assess

OWN_FIELDS = ("csrfmiddlewaretoken", "key", "seen", "override_reason")


def perform(
    request: HttpRequest,
    seat: Seat,
    action: Action,
    *,
    done: str | Callable[[Receipt], str] = "",
    refused: Callable[[list[Fact]], HttpResponse] | None = None,
    label: str = "",
    notice: str = "",
    template: str = "shifts/confirm.html",
    dialog: str = "shifts/confirm_form.html",
    context: dict[str, Any] | None = None,
) -> HttpResponse:
    """Answer a POST from a form that has `{% action_fields %}`.

    The confirmation posts the same fields to the same address, so the view builds the same action again.
    `label` names the act, on that page and its button. Once accepted, `notice` is shown and the browser
    goes to `done`, by default the seat's home. `refused` draws a refusal, usually as the form again.
    An htmx request with no `done` stays on its page, with the confirmation in a dialog.
    """
    key, seen = request.POST.get("key", ""), request.POST.get("seen", "")
    reason = " ".join(request.POST.get("override_reason", "").split())
    in_place = "HX-Request" in request.headers
    page = {
        "seat": seat,
        "label": label,
        "back": done if done and isinstance(done, str) else seat.get_absolute_url(),
    }

    assessment = assess(*service.load(seat.shift), seat.actor, action)
    if service.must_confirm(seat, action, key, assessment, seen, reason):
        page |= {
            "assessment": assessment,
            "carried": [
                (name, value)
                for name, values in request.POST.lists()
                for value in values
                if name not in OWN_FIELDS
            ],
            "changed": bool(seen) and seen != assessment.seen,
            "reason": reason,
            "problem": _reason_problem(assessment, reason) if seen else "",
            "max_reason": MAX_REASON,
            "in_place": in_place,
            "dialog": dialog,
            **(context or {}),
        }
        if in_place:
            return _into("#dialog", render(request, dialog, page))
        return render(request, template, page)

    receipt = service.submit(seat, action, key, seen=seen, reason=reason if assessment.warnings else "")
    if unmet := receipt.outcome.unmet:
        if refused:
            return refused(unmet)
        if in_place:
            return _into("#notices", render(request, "ui/notice.html", {"facts": unmet}))
        return render(request, "shifts/refused.html", page | {"facts": unmet})
    if in_place and not done:
        return trigger_client_event(
            _into("#notices", render(request, "ui/notice.html", {"text": notice})), "acted"
        )
    if notice:
        messages.success(request, notice)
    target = done(receipt) if callable(done) else done or seat.get_absolute_url()
    return HttpResponseClientRedirect(target) if in_place else redirect(target)


def _reason_problem(assessment: Assessment, reason: str) -> str:
    if assessment.warnings and not reason:
        return _("Give the reason for going ahead despite the warning.")
    if assessment.warnings and len(reason) > MAX_REASON:
        return _("The reason can be at most %(limit)s characters long.") % {"limit": MAX_REASON}
    return ""


def _into(target: str, response: HttpResponse) -> HttpResponse:
    return reswap(retarget(response, target), "innerHTML")
