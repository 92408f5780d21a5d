from django.urls import path

from accm_web.demo import views

app_name = "demo"
urlpatterns = [
    path("", views.first_page, name="first-page"),
    path("demo/enter/", views.enter, name="enter"),
    path("demo/start/<slug:situation_id>/", views.start, name="start"),
    path("demo/shifts/<int:shift_id>/", views.pair, name="pair"),
]
