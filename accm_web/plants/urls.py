from django.urls import path

from accm_web.plants import views

app_name = "plants"
urlpatterns = [
    path("plants/", views.plant_list, name="list"),
    path("plants/new/", views.upload, name="upload"),
    path("plants/schema.json", views.schema, name="schema"),
    path("plants/<slug:key>/", views.detail, name="plant"),
    path("plants/<slug:key>/plant.yaml", views.download, name="download"),
    path("plants/<int:key>/remove/", views.remove, name="remove"),
]
