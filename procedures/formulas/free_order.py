"""An order in the dispatcher's own words, for what the rulebooks leave to other regulations."""

from procedures.formulas.formula import formula

WORDS = formula(
    "prescrizione", "IEAT 21.5", "{prescriptions}", {"prescriptions": "fermate a Roccalta"}, prescribed=False
)
SPEED = formula(
    "prescrizione-velocita",
    "IEAT 21.5",
    "non superate la velocità di {speed} km/h fino al segnale {until_signal}",
    {"speed": "30", "until_signal": "P1 di Roccalta"},
    prescribed=False,
)
