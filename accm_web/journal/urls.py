from django.urls import path

from accm_web.journal import views

app_name = "journal"
urlpatterns = [path("seats/<int:seat_id>/journal/", views.entries, name="list")]
