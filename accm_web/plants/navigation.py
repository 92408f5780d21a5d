from django.utils.translation import gettext_lazy as _

from accm_web.ui.links import site_link

site_link("plants:list", _("Plants"), order=75)
