"""The real settings, with one more view to measure against."""

from accm_web.settings import *  # noqa: F403

ROOT_URLCONF = "benchmarks.rig.urls"
