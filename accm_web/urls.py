from django.urls import include, path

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
    "training",
    "api",
    "plants",
)

urlpatterns = [
    path("language/", include("django.conf.urls.i18n")),
    *(path("", include(f"accm_web.{app}.urls")) for app in APPS),
]
