"""Settings. Everything that differs between installations comes from the environment.

docs/deployment.md lists the variables.
"""

import warnings
from contextlib import suppress
from pathlib import Path
from typing import Any

import django_stubs_ext
import environ
from csp.constants import NONE, SELF
from django.core.exceptions import ImproperlyConfigured
from django.utils.functional import lazy
from platformdirs import user_data_path

from accm_web.storage import sqlite_options, stored_secret

django_stubs_ext.monkeypatch()
env = environ.Env()

PACKAGE_DIR = Path(__file__).resolve().parent
# The wheel carries templates/ and static/ inside the package; a checkout has them beside it.
ASSETS_DIR = PACKAGE_DIR if (PACKAGE_DIR / "templates").is_dir() else PACKAGE_DIR.parent
DATA_DIR = Path(env.str("ACCM_DATA_DIR", "") or user_data_path("accm")).expanduser().resolve()
with suppress(OSError):  # commands that store nothing also run where nothing can be written
    DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)

SECRET_FILE = DATA_DIR / "secret-key"
SECRET_KEY = env.str("ACCM_SECRET_KEY", "") or lazy(stored_secret, str)(SECRET_FILE)
DEBUG = env.bool("ACCM_DEBUG", False)
DEMO = False  # only `accm demo` turns it on, in its own process
LOOPBACK_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
ALLOWED_HOSTS = [host.strip() for host in env.list("ACCM_HOSTS", default=[])] + LOOPBACK_HOSTS
try:
    WEB_PROCESSES = int(env.str("ACCM_WEB_PROCESSES", "") or 1)
except ValueError as error:
    raise ImproperlyConfigured("ACCM_WEB_PROCESSES must be a whole number, such as 2.") from error

INSTALLED_APPS = [
    "accm_web.commands",
    "accm_web.ui",
    "accm_web.accounts",
    "accm_web.shifts",
    "accm_web.journal",
    "accm_web.demo",
    "accm_web.desks",
    "accm_web.cab",
    "accm_web.guided",
    "accm_web.printing",
    "accm_web.evidence",
    "accm_web.audit",
    "accm_web.findings",
    "accm_web.training",
    "accm_web.api",
    "accm_web.plants",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "django_htmx",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "accm_web.accounts.demo.confine",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "accm_web.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "accm_web.ui.tags",
                "accm_web.shifts.tags",
            ],
        },
    }
]
FORM_RENDERER = "accm_web.ui.forms.Renderer"

# The few static files are served from where they lie, so there is no collecting step.
STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
WHITENOISE_USE_FINDERS = True

warnings.filterwarnings("ignore", "Engine not recognized from url")  # it is refused below, in plain words
DATABASES: dict[str, dict[str, Any]] = {
    "default": env.db_url_config(env.str("DATABASE_URL"))
    if env.str("DATABASE_URL", "")
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "accm.sqlite3"}
}
DATABASES["default"] |= {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
if DATABASES["default"].get("ENGINE") == "django.db.backends.sqlite3":
    DATABASES["default"]["OPTIONS"] = sqlite_options()
elif DATABASES["default"].get("ENGINE") != "django.db.backends.postgresql":
    raise ImproperlyConfigured("DATABASE_URL must be like postgres://user:password@host/database.")
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

REDIS_URL = env.str("REDIS_URL", "")
SITE_URL = env.str("ACCM_SITE_URL", "").rstrip("/")  # for the links on printed forms
# The signing key and the checkpoints. Best kept where the database's administrator cannot write.
EVIDENCE_DIR = Path(env.str("ACCM_EVIDENCE_DIR", "") or DATA_DIR / "evidence").expanduser().resolve()

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "accm_web.accounts.sessions.Backend"]
SESSION_ENGINE = "accm_web.accounts.sessions"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "accm_web.accounts.passwords.MinimumLengthValidator"},
    *(
        {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
        for name in ("UserAttributeSimilarity", "CommonPassword", "NumericPassword")
    ),
]
LOGIN_URL = "accounts:login"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "/"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = 0.25  # hours
# One person's mistakes must not lock out a whole classroom behind the same address.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_RESET_ON_SUCCESS = True
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"
AXES_USERNAME_CALLABLE = "accm_web.accounts.access.throttled_name"
AXES_VERBOSE = False

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        "object-src": [NONE],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [SELF],
    }
}
X_FRAME_OPTIONS = "SAMEORIGIN"  # two seats side by side are two frames
SILENCED_SYSTEM_CHECKS = ["security.W019"]  # it asks for DENY
if env.bool("ACCM_HTTPS", False):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = ["^health/$"]  # a probe does not come through the proxy
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

LANGUAGE_CODE = "en"
LANGUAGES = [("it", "Italiano"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
TIME_ZONE = "Europe/Rome"

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django": {"handlers": [], "level": "ERROR"}},
}
