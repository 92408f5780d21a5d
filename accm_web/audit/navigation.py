from django.utils.translation import gettext_lazy as _

from accm_web.ui.links import seat_link, site_link

seat_link("audit:shift", _("Audit"), order=60)
site_link("audit:overview", _("Audit overview"), order=20)
