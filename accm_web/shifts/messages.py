"""What the journal says about a shift itself."""

from interlocking.facts import message

OPENED = message(
    "shift.opened", "", it="Turno aperto sull’impianto {plant}.", en="Shift opened on the plant {plant}."
)
PAUSED = message("shift.paused", "", it="Turno messo in pausa.", en="Shift paused.")
RESUMED = message("shift.resumed", "", it="Turno ripreso.", en="Shift resumed.")
SPEED = message(
    "shift.speed", "", it="L’orologio del turno corre a ×{speed}.", en="The shift’s clock runs at ×{speed}."
)
CLOSED = message("shift.closed", "", it="Turno chiuso.", en="Shift closed.")
RESTARTED = message(
    "shift.restarted",
    "",
    it="Il sistema è stato riavviato: il turno è in pausa dove si era fermato.",
    en="The system was restarted: the shift is paused where it stopped.",
)
FAILED = message(
    "shift.failed",
    "",
    it="La simulazione si è fermata per un errore interno: il turno è in pausa.",
    en="The simulation stopped on an internal error: the shift is paused.",
)
SEATED = message(
    "shift.seated", "", it="{person} prende servizio come {post}.", en="{person} takes the seat “{post}”."
)
UNSEATED = message(
    "shift.unseated",
    "",
    it="{person} lascia il servizio come {post}.",
    en="{person} leaves the seat “{post}”.",
)
IS_CLOSED = message(
    "shift.is-closed",
    "",
    it="Il turno è chiuso: si può solo consultare. Per operare serve un turno nuovo.",
    en="The shift is closed and can only be read. To act, join a new shift.",
)
