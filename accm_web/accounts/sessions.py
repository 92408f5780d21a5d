"""Django's database sessions and its sign-in by password, each reading its row through `by_key`."""

from django.contrib.auth.backends import ModelBackend
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone

from accm_web.accounts.models import User
from accm_web.fetching import by_key


class SessionStore(db.SessionStore):
    def _get_session_from_db(self) -> Session | None:
        found = by_key(Session, self.session_key or "")
        if found and found.expire_date > timezone.now():
            return found
        self._session_key = None  # so that a key chosen by the browser is never adopted
        return None


class Backend(ModelBackend):
    def get_user(self, user_id: int) -> User | None:
        user = by_key(User, user_id)
        return user if user and self.user_can_authenticate(user) else None
