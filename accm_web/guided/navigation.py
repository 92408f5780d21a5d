from django.utils.translation import gettext_lazy as _

from accm_web.ui.links import seat_link

seat_link("guided:catalogue", _("Procedures"), order=10)
