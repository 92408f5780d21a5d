from django.utils.translation import gettext_lazy as _

from accm_web.ui.links import site_link

site_link("training:catalogue", _("Exercises"), order=10)
