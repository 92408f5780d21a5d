from django.utils.translation import gettext_lazy as _

from accm_web.ui.links import seat_link

seat_link("printing:index", _("Forms"), order=40)
