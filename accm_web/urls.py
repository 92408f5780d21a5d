from django.urls import include, path

from accm_web.health import health

APPS = (
    "accounts",
    "shifts",
    "journal",
    "demo",
    "desks",
    "cab",
    "guided",
    "printing",
    "audit",
    "findings",
    "training",
    "api",
    "plants",
)

urlpatterns = [
    path("health/", health, name="health"),
    path("language/", include("django.conf.urls.i18n")),
    *(path("", include(f"accm_web.{app}.urls")) for app in APPS),
]
