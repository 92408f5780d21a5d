import secrets
from hashlib import sha256

from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _

PREFIX = "accm_"


def digest_of(secret: str) -> str:
    """A token is 256 random bits, so a fast hash is as safe as a slow one."""
    return sha256(secret.encode()).hexdigest()


class Token(models.Model):
    """Lets a program act as a person. Only its hash is kept."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="tokens")
    name = models.CharField(_("name"), max_length=60)
    digest = models.CharField(max_length=64, unique=True)
    made_at = models.DateTimeField(auto_now_add=True)
    used_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.name

    def issue(self) -> str:
        """Save it with a new secret, which cannot be had again."""
        secret = PREFIX + secrets.token_urlsafe(32)
        self.digest = digest_of(secret)
        self.save()
        return secret
