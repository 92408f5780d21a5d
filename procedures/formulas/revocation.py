"""The linked communication that withdraws another. Neither rulebook words it."""

from procedures.formulas.formula import formula

REVOCATION = formula(
    "revoca",
    "",
    "La comunicazione n° {number} è {effect}. Motivo: {reason}",
    {"number": "7/42", "reason": "numero del treno errato"},
    prescribed=False,
    effect={"annullata": "annullata", "revocata": "revocata"},
)
