"""Fixtures for the site's tests. The engines' tests use none of them."""

import pytest
from django.test import Client
from django.utils import translation

from accm_web.accounts.models import Role, User
from accm_web.shifts import service
from interlocking.plant import library
from tests.browser import browser, open_page, open_seat, site  # noqa: F401
from tests.server import PASSWORD


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.get_closest_marker("django_db") or {"db", "transactional_db"} & set(item.fixturenames):
            item.add_marker("database")


@pytest.fixture(autouse=True)
def _english():
    """A request leaves its language active in the thread that served it."""
    yield
    translation.deactivate()


@pytest.fixture
def cast(db):
    """One person for each role, named after it."""
    return {
        role.value: User.objects.create_user(
            role.value, PASSWORD, name=f"{role.value.upper()} di prova", roles=[role]
        )
        for role in Role
    }


@pytest.fixture
def make_shift(cast):
    """Open a shift and seat the cast at `seats`, which are posts: `dco`, `am:PM`, `driver:9514`."""

    def make(plant="reference-av", seats=("dco", "am", "instructor", "auditor"), **options):
        posts = [post.partition(":") for post in seats]
        crew = [(cast[role], role, place) for role, _, place in posts]
        return service.create_shift("Turno di prova", library.source(plant), seats=crew, **options)

    return make


@pytest.fixture
def sit():
    """A client signed in as the holder of a role's seat, and the seat."""

    def take(shift, role):
        seat = shift.seats.get(role=role)
        client = Client()
        client.force_login(seat.user)
        return client, seat

    return take
