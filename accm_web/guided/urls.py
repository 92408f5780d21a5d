from django.urls import path

from accm_web.guided import actions, pages

app_name = "guided"
urlpatterns = [
    path("seats/<int:seat_id>/procedures/glossary/", pages.glossary, name="glossary"),
    path("seats/<int:seat_id>/procedures/", pages.catalogue, name="catalogue"),
    path("seats/<int:seat_id>/procedures/new/<slug:name>/", actions.begin, name="begin"),
    path("seats/<int:seat_id>/procedures/new/<slug:name>/draft/", pages.first_draft, name="first-draft"),
    path("seats/<int:seat_id>/procedures/<int:run>/", pages.run, name="run"),
    path("seats/<int:seat_id>/procedures/<int:run>/steps/<slug:step>/", actions.take, name="take"),
    path("seats/<int:seat_id>/procedures/<int:run>/steps/<slug:step>/draft/", pages.draft, name="draft"),
    path(
        "seats/<int:seat_id>/procedures/<int:run>/read-back/<int:number>/",
        actions.read_back,
        name="read-back",
    ),
    path("seats/<int:seat_id>/procedures/<int:run>/revoke/", actions.revoke, name="revoke"),
]
