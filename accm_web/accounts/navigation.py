from django.utils.translation import gettext_lazy as _

from accm_web.ui.links import site_link

site_link("accounts:people", _("People"), order=80)
