from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.db import models
from django.utils.translation import gettext_lazy as _


class Role(models.TextChoices):
    DCO = "dco", _("Dispatcher (DCO)")
    DM = "dm", _("Station master (DM)")
    AG = "ag", _("Station attendant (AG)")
    AM = "am", _("Maintainer (AM)")
    AM_CENTRALE = "am-centrale", _("Maintainer at the central post (AM)")
    DRIVER = "driver", _("Driver")
    INSTRUCTOR = "instructor", _("Instructor")
    AUDITOR = "auditor", _("Auditor")
    ADMINISTRATOR = "administrator", _("Administrator")


# An administrator looks after people and shifts, and has no seat in one.
SEAT_ROLES = [role for role in Role if role != Role.ADMINISTRATOR]


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username=User.normalize_username(username or ""))

    def create_user(
        self, username: str, password: str | None = None, *, name: str, roles: list[str]
    ) -> "User":
        user = self.model(username=User.normalize_username(username), name=name, roles=roles)
        user.set_password(password)
        user.save()
        return user

    def create_superuser(self, username: str, password: str | None = None, *, name: str) -> "User":
        """`accm createsuperuser` makes the first administrator, who adds the others in the browser."""
        return self.create_user(username, password, name=name, roles=[Role.ADMINISTRATOR])


class User(AbstractBaseUser):
    """A person. `roles` are what they are qualified for; a seat gives them one of those in a shift."""

    username = models.CharField(
        _("username"), max_length=60, unique=True, validators=[UnicodeUsernameValidator()]
    )
    name = models.CharField(_("name"), max_length=80, help_text=_("As it is printed on forms."))
    roles = models.JSONField(_("roles"), default=list)
    is_active = models.BooleanField(_("may sign in"), default=True)
    demo = models.BooleanField(default=False, editable=False)

    USERNAME_FIELD = "username"
    REQUIRED_FIELDS = ["name"]
    objects = UserManager()

    class Meta:
        ordering = ["name", "username"]

    def __str__(self) -> str:
        return self.name

    @classmethod
    def normalize_username(cls, username: str) -> str:
        return super().normalize_username(username).strip().lower()

    @property
    def is_administrator(self) -> bool:
        return Role.ADMINISTRATOR in self.roles

    @property
    def role_labels(self) -> list[str]:
        return [str(role.label) for role in Role if role in self.roles]
