from django.urls import path

from accm_web.printing import views

app_name = "printing"
urlpatterns = [
    path("seats/<int:seat_id>/forms/", views.index, name="index"),
    path("seats/<int:seat_id>/forms/m125a/", views.m125a, name="m125a"),
    path("seats/<int:seat_id>/forms/registers/", views.print_register, name="print"),
    path("seats/<int:seat_id>/forms/<int:document_id>.pdf", views.pdf, name="pdf"),
    path("seats/<int:seat_id>/forms/<int:document_id>/", views.document, name="document"),
    path("seats/<int:seat_id>/forms/<int:document_id>/retry/", views.retry, name="retry"),
    path("seats/<int:seat_id>/forms/communications/<int:number>/", views.communication, name="communication"),
    path("seats/<int:seat_id>/forms/records/<int:number>/<slug:mark>/", views.entry, name="entry"),
    # This one is printed in QR codes.
    path("records/<uuid:journal>/<int:number>/<slug:mark>/", views.record, name="record"),
]
