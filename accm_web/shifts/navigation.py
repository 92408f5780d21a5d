from django.utils.translation import gettext_lazy as _

from accm_web.ui.links import seat_link, site_link

seat_link("desks:home", _("Desk"), order=0)
seat_link("shifts:crew", _("Shift"), order=90)
site_link("shifts:seats", _("My seats"), order=0)
site_link("shifts:list", _("Shifts"), order=70)
