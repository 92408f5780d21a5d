from django.urls import include, path

from accm_web.api import views
from accm_web.api.endpoints import api

app_name = "api"
urlpatterns = [
    path("tokens/", views.tokens, name="tokens"),
    path("tokens/<int:token_id>/revoke/", views.revoke, name="revoke"),
    path("api/v1/", include((api.urls[0], "v1"))),
]
