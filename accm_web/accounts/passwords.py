from django.contrib.auth import password_validation
from django.utils.translation import gettext as _


class MinimumLengthValidator(password_validation.MinimumLengthValidator):
    """Django's own message has no Italian."""

    def get_error_message(self) -> str:
        return _("This password is too short: it needs %(length)d characters.") % {"length": self.min_length}
