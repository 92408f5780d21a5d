from django.urls import path

from accm_web.training import choosing, views

app_name = "training"
urlpatterns = [
    path("training/", choosing.catalogue, name="catalogue"),
    path("training/classes/<int:lesson_id>/", choosing.lesson, name="lesson"),
    path("training/classes/<int:lesson_id>/end/", choosing.end_lesson, name="end-lesson"),
    path("training/<slug:exercise_id>/", choosing.exercise, name="exercise"),
    path("training/<slug:exercise_id>/class/", choosing.start_class, name="start-class"),
    path("seats/<int:seat_id>/exercise/", views.attempt, name="attempt"),
    path("seats/<int:seat_id>/exercise/begin/", views.begin, name="begin"),
    path("seats/<int:seat_id>/exercise/stop/", views.stop, name="stop"),
    path("seats/<int:seat_id>/exercise/assist/", views.assist, name="assist"),
    path("seats/<int:seat_id>/exercise/print/", views.print_debrief, name="print"),
]
