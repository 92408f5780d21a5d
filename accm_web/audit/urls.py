from django.urls import path

from accm_web.audit import exports, views

app_name = "audit"
urlpatterns = [
    path("audit/", views.across_shifts, name="overview"),
    path("seats/<int:seat_id>/audit/", views.shift, name="shift"),
    path("seats/<int:seat_id>/audit/verification/", views.verification, name="verification"),
    path("seats/<int:seat_id>/audit/journal/", views.journal, name="journal"),
    path("seats/<int:seat_id>/audit/journal.csv", exports.entries, {"suffix": "csv"}, name="csv"),
    path("seats/<int:seat_id>/audit/journal.jsonl", exports.entries, {"suffix": "jsonl"}, name="jsonl"),
    path("seats/<int:seat_id>/audit/journal.zip", exports.evidence, name="evidence"),
    path("seats/<int:seat_id>/audit/dossier/", exports.dossier, name="dossier"),
    path("seats/<int:seat_id>/audit/replay/", views.replay_page, name="replay"),
    path("seats/<int:seat_id>/audit/trains/<str:number>/", views.train, name="train"),
]
