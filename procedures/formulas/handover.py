"""Handing a post to the next operator. The rulebooks give no words for it."""

from procedures.formulas.formula import formula

HANDOVER = formula(
    "consegna",
    "",
    "Consegno il posto. Procedure aperte: {open_count}. Esclusioni in atto: {excluded_count}{items}",
    {"open_count": "0", "excluded_count": "1", "items": "\nEs/IS su deviatoio n° 3 di PM Livraga"},
    prescribed=False,
)
