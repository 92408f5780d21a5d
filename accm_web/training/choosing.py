"""The pages outside a shift: the exercises, starting one, and watching a class."""

from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accm_web.accounts import demo
from accm_web.accounts.access import View, person, role_view
from accm_web.accounts.models import Role
from accm_web.findings.reading import review_of
from accm_web.shifts import service
from accm_web.shifts.models import EXERCISE, Seat
from accm_web.shifts.posts import post_name
from accm_web.training import playing, starting
from accm_web.training.forms import AloneForm, ClassForm
from accm_web.training.models import Attempt, Lesson
from procedures.actions import Actor
from procedures.exercises.library import exercises
from procedures.exercises.model import Exercise
from procedures.guided import turns

RECENT = 6


def _learner_view(view: View) -> View:
    """For anyone signed in; and for the demo's visitor, who gets an account with the seat."""

    @wraps(view)
    def checked(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
        return (view if demo.is_open(request) else login_required(view))(request, **arguments)

    return checked


def _visiting(request: HttpRequest) -> bool:
    return demo.is_open(request) and (request.user.is_anonymous or person(request).demo)


def _teaches(request: HttpRequest) -> bool:
    return request.user.is_authenticated and Role.INSTRUCTOR in person(request).roles


def _exercise(exercise_id: str) -> Exercise:
    if exercise_id not in exercises():
        raise Http404
    return exercises()[exercise_id]


@_learner_view
@require_safe
def catalogue(request: HttpRequest) -> HttpResponse:
    mine = Seat.objects.filter(
        Q(user=request.user.pk) | Q(pk__in=demo.held_seats(request)),
        shift__situation__in=[EXERCISE + name for name in exercises()],
    ).exclude(role__in=(Role.INSTRUCTOR, Role.AUDITOR))
    lessons = Lesson.objects.filter(instructor=request.user.pk, exercise_id__in=exercises())
    context = {
        "exercises": [
            (exercise, [Role(Actor.at(post).role).label for post in exercise.seats])
            for exercise in exercises().values()
        ],
        "recent": mine.select_related("shift__attempt").order_by("-pk")[:RECENT],
        "lessons": lessons[:RECENT] if _teaches(request) else (),
    }
    return render(request, "training/catalogue.html", context)


@_learner_view
@require_http_methods(["GET", "HEAD", "POST"])
def exercise(request: HttpRequest, exercise_id: str) -> HttpResponse:
    chosen, visiting = _exercise(exercise_id), _visiting(request)
    roles = Role.values if visiting else person(request).roles
    form = AloneForm(chosen, roles, request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return _exercise_page(request, chosen, alone=form)
    post = form.cleaned_data["post"]
    trainee = demo.account(Actor.at(post).role) if visiting else person(request)
    seat = starting.start(chosen, trainee, post, hints=form.cleaned_data["hints"])
    if visiting:
        demo.enter(request, trainee, [seat.pk])
    return redirect("training:attempt", seat.pk)


@role_view(Role.INSTRUCTOR)
@require_POST
def start_class(request: HttpRequest, exercise_id: str) -> HttpResponse:
    chosen = _exercise(exercise_id)
    form = ClassForm(chosen, request.POST)
    if not form.is_valid():
        roles = Role.values if _visiting(request) else person(request).roles
        return _exercise_page(request, chosen, AloneForm(chosen, roles), form)
    lesson = starting.start_class(chosen, person(request), form.seated, hints=form.cleaned_data["hints"])
    if _visiting(request):  # so that the visitor stays the instructor there after entering as a trainee
        watching = Seat.objects.filter(shift__attempt__lesson=lesson, role=Role.INSTRUCTOR)
        demo.enter(request, person(request), [seat.pk for seat in watching])
    return redirect("training:lesson", lesson.pk)


def _exercise_page(
    request: HttpRequest, chosen: Exercise, alone: AloneForm, together: ClassForm | None = None
) -> HttpResponse:
    context = {
        "exercise": chosen,
        "seats": [post_name(chosen.plant, post) for post in chosen.seats],
        "alone": alone,
        "together": together or (ClassForm(chosen) if _teaches(request) else None),
    }
    return render(request, "training/exercise.html", context)


def _own_lesson(request: HttpRequest, lesson_id: int) -> Lesson:
    found = get_object_or_404(Lesson, pk=lesson_id, exercise_id__in=exercises())
    if found.instructor != person(request):
        raise PermissionDenied
    return found


@role_view(Role.INSTRUCTOR)
@require_safe
def lesson(request: HttpRequest, lesson_id: int) -> HttpResponse:
    found = _own_lesson(request, lesson_id)
    seats = Seat.objects.filter(shift__attempt__lesson=found, user=found.instructor, role=Role.INSTRUCTOR)
    watching = dict(seats.values_list("shift", "pk"))
    attempts = found.attempts.select_related("shift", "trainee").order_by("trainee__name", "pk")
    rows = [
        {
            "attempt": attempt,
            "seat_id": watching.get(attempt.shift_id),
            "findings": len(review_of(attempt.shift).findings),
            "turns": [] if attempt.shift.closed else turns.turns(*service.load(attempt.shift)),
        }
        for attempt in attempts
    ]
    context = {
        "lesson": found,
        "rows": rows,
        "achieved": sum(attempt.achieved for attempt in attempts),
        "open": any(not attempt.shift.closed for attempt in attempts),
    }
    return render(request, "training/lesson.html", context)


@role_view(Role.INSTRUCTOR)
@require_POST
def end_lesson(request: HttpRequest, lesson_id: int) -> HttpResponse:
    found = _own_lesson(request, lesson_id)
    for attempt in Attempt.objects.filter(lesson=found).select_related("shift"):
        playing.end(attempt, "abandoned", attempt.shift.seats.filter(role=Role.INSTRUCTOR).first())
    return redirect("training:lesson", found.pk)
