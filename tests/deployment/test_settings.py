from unittest import mock

import pytest
from django.db import OperationalError

from accm_web import storage
from accm_web.shifts.leadership import clock_lock
from benchmarks.rig.installation import free_port
from tests.deployment.installed import Site


def test_djangos_deployment_check_is_clean_with_https(tmp_path):
    site = Site(tmp_path, ACCM_HTTPS="1", DJANGO_SETTINGS_MODULE="accm_web.settings")
    assert "no issues" in site.accm("check", "--deploy", "--fail-level=WARNING")


@pytest.mark.parametrize("name", ["ACCM_WEB_PROCESSES", "DATABASE_URL"])
def test_an_unusable_variable_is_named(tmp_path, name):
    assert name in Site(tmp_path, **{name: "many"}).accm("serve", status=2)


def test_each_site_makes_a_private_secret_once(tmp_path):
    read = storage.stored_secret.__wrapped__
    assert read(tmp_path / "one") == read(tmp_path / "one") != read(tmp_path / "two")
    assert (tmp_path / "one").stat().st_mode & 0o077 == 0


def test_wal_is_used_only_where_sqlite_has_fixed_it():
    fixed, flawed = [(3, 44, 6), (3, 50, 7), (3, 51, 3)], [(3, 40, 1), (3, 45, 9), (3, 50, 6), (3, 51, 2)]
    assert all(map(storage.wal_is_safe, fixed)) and not any(map(storage.wal_is_safe, flawed))


def test_pages_load_nothing_inline_or_from_elsewhere(client, db):
    policy = client.get("/login/")["Content-Security-Policy"]
    assert "default-src 'self'" in policy and "unsafe" not in policy and "*" not in policy


def test_health_names_what_is_missing(client, db, settings):
    settings.REDIS_URL = ""
    with clock_lock() as ours:
        assert ours() and client.get("/health/").json() == {"status": "ok", "database": True, "clock": True}
        settings.REDIS_URL = f"redis://127.0.0.1:{free_port()}"
        degraded = client.get("/health/")
    assert (degraded.status_code, degraded.json()["status"], degraded.json()["redis"]) == (
        200,
        "degraded",
        False,
    )
    with mock.patch("accm_web.health.Shift.objects.exists", side_effect=OperationalError):
        assert client.get("/health/").status_code == 503
