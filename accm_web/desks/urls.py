from django.urls import path

from accm_web.desks import views

app_name = "desks"
urlpatterns = [
    path("seats/<int:seat_id>/", views.home, name="home"),
    path("seats/<int:seat_id>/desk/element/", views.element, name="element"),
    path("seats/<int:seat_id>/desk/command/", views.command, name="command"),
    path("seats/<int:seat_id>/desk/trains/", views.place_train, name="place-train"),
    path("seats/<int:seat_id>/desk/recorders/", views.recorders, name="recorders"),
]
