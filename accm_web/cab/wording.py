"""The cab's names for what the engines call by their own words."""

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

ASPECTS = {
    "via-impedita": pgettext_lazy("aspect", "Stop"),
    "via-libera": pgettext_lazy("aspect", "Clear"),
    "giallo": _("Caution"),
    "rosso-giallo-giallo": _("Red, yellow, yellow: track obstructed"),
    "spento": pgettext_lazy("aspect", "Dark"),
    "bianco": _("White: on sight"),
    "manovra": _("Clear for shunting only"),
    "avanzamento-fisso": _("Stop, with steady avanzamento"),
    "avanzamento-lampeggiante": _("Stop, with flashing avanzamento"),
    "avvio-fisso": _("Stop, with steady avvio"),
    "avvio-lampeggiante": _("Stop, with flashing avvio"),
}
SIGNAL_KINDS = {
    "protezione": _("Home signal"),
    "partenza": _("Departure signal"),
    "avviso": _("Distant signal"),
    "blocco": _("Block signal"),
    "basso": _("Shunting signal"),
    "pl": _("Level-crossing signal"),
}
LIGHTS = {"spenta": _("off"), "fissa": _("lit"), "lampeggiante": _("flashing")}
# In the order of the desk, each with its key and what it is for.
BUTTONS = {
    "RIC": ("R", _("acknowledge")),
    "PRE": ("P", _("expect AC")),
    "RF": ("F", _("rearm brake")),
    "SR": ("U", _("pass at stop")),
    "RSC": ("C", _("cab signals")),
    "SCMT": ("", _("hold down")),
    "SSC": ("", _("hold down")),
    "VMC": ("", _("raise to 50")),
    "MAN": ("", _("shunting")),
    "DATI": ("", _("train data")),
}
ICONS = {
    "scmt-esclusa-terra": _("SCMT excluded by hand"),
    "scmt-esclusa-bordo": _("SCMT excluded by a fault on board"),
    "rsc-esclusa-terra": _("RSC excluded by hand"),
    "rsc-esclusa-bordo": _("RSC excluded by a fault on board"),
    "ssc-esclusa-terra": _("SSC excluded by hand"),
    "ssc-esclusa-bordo": _("SSC excluded by a fault on board"),
    "rilascio-10": _("Release speed of 10 km/h"),
    "infill-60": _("INFILL: 60 km/h at the signal"),
    "infill-30": _("INFILL: 30 km/h at the signal"),
    "infill-libera": _("INFILL: the signal is clear"),
    "supero-rosso": _("Supero Rosso stabilised"),
    "train-trip": _("TRAIN-TRIP: a stop was passed"),
    "velocita": _("Speed, while the speedometer is out"),
    "vigilante": _("Braked by the Vigilante"),
}
# The colour and the lettering of each RSC light (IEAT 3.2).
GEMS = {
    "270**": ("green", "SV"),
    "270*": ("green", "VM"),
    "270": ("green", ""),
    "180*": ("milk", "150"),
    "180": ("milk", ""),
    "120**": ("yellow", "130"),
    "120*": ("yellow", "100"),
    "120": ("yellow", "RV"),
    "75": ("yellow flashing", ""),
    "AC": ("white", "AC"),
}
# The switches outside the panel.
SWITCHES = {
    "inserisci": _("Switch the unit on"),
    "disinserisci": _("Switch the unit off"),
    "escludi SCMT": _("Exclude SCMT"),
    "reincludi SCMT": _("Reinclude SCMT"),
    "escludi RSC": _("Exclude RSC"),
    "reincludi RSC": _("Reinclude RSC"),
    "escludi SSC": _("Exclude SSC"),
    "reincludi SSC": _("Reinclude SSC"),
    "escludi VIGILANTE": _("Dissociate the Vigilante (EVIG)"),
    "reincludi VIGILANTE": _("Restore the Vigilante"),
    "isola": _("Isolate the unit (CEA)"),
    "ripristina-cea": _("Restore the CEA"),
    "vigilante manuale": _("Work the pedal myself"),
    "vigilante automatico": _("Have the pedal worked for me"),
    "inverti": _("Change cab"),
}
