from django.urls import path

from accm_web.shifts import administration, views

app_name = "shifts"
urlpatterns = [
    path("seats/", views.seats, name="seats"),
    path("seats/<int:seat_id>/live/", views.live, name="live"),
    path("seats/<int:seat_id>/shift/", views.crew, name="crew"),
    path("seats/<int:seat_id>/shift/pause/", views.pause, name="pause"),
    path("seats/<int:seat_id>/shift/resume/", views.resume, name="resume"),
    path("seats/<int:seat_id>/shift/speed/", views.speed, name="speed"),
    path("seats/<int:seat_id>/shift/close/", views.close, name="close"),
    path("shifts/", administration.shift_list, name="list"),
    path("shifts/new/", administration.new_shift, name="new"),
    path("shifts/<int:shift_id>/", administration.manage, name="manage"),
    path("shifts/<int:shift_id>/unseat/", administration.unseat, name="unseat"),
    path("shifts/<int:shift_id>/close/", administration.close, name="manage-close"),
]
