"""Opening an exercise's shift. It waits, paused, until the trainee has read the briefing."""

from collections.abc import Iterable

from django.db import transaction

from accm_web.accounts.models import Role, User
from accm_web.shifts import control, service
from accm_web.shifts.models import EXERCISE, Seat
from accm_web.training.models import Attempt, Lesson
from interlocking.plant import library
from procedures.actions import Actor
from procedures.exercises import director
from procedures.exercises.model import Exercise


@transaction.atomic
def start(exercise: Exercise, trainee: User, post: str, *, hints: bool, lesson: Lesson | None = None) -> Seat:
    actor, title = Actor.at(post), exercise.title
    watching = [(lesson.instructor, Role.INSTRUCTOR.value, "")] if lesson else []
    shift = service.create_shift(
        f"{title.it} · {trainee.name}"[:120] if lesson else title.it,
        library.source(exercise.plant.id),
        seats=[(trainee, actor.role, actor.place), *watching],
        setup=director.setup(exercise),
        situation=EXERCISE + exercise.id,
    )
    control.pause(shift, why=director.STARTED(it=title.it, en=title.en))
    Attempt.objects.create(shift=shift, lesson=lesson, trainee=trainee, post=post, hints=hints)
    return shift.seats.get(role=actor.role)


@transaction.atomic
def start_class(
    exercise: Exercise, instructor: User, seated: Iterable[tuple[User, str]], *, hints: bool
) -> Lesson:
    lesson = Lesson.objects.create(exercise_id=exercise.id, instructor=instructor)
    for trainee, post in seated:
        start(exercise, trainee, post, hints=hints, lesson=lesson)
    return lesson
