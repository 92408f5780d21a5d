from django.urls import path

from accm_web.findings import views

app_name = "findings"
urlpatterns = [
    path("seats/<int:seat_id>/audit/findings/", views.findings, name="list"),
    path("seats/<int:seat_id>/audit/findings/<path:key>/", views.finding, name="finding"),
    path("seats/<int:seat_id>/audit/decisions/<path:key>/", views.decide, name="decide"),
]
