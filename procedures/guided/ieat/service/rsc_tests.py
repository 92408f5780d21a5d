"""The checks and lamp tests of a vehicle that has RSC alone, by type of unit (IEAT 5.1)."""

from interlocking.facts import Text
from onboard import fits
from procedures.guided import blanks
from procedures.guided.declare import Step
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard
from procedures.guided.scene import Scene

REDUNDANT = "rsc9-ridondato"


def rsc_alone(scene: Scene) -> bool:
    return fits.rsc_alone(aboard.unit(scene))


def _check(name: str, label: Text, *types: str) -> Field:
    return blanks.confirm(name, label, lambda scene: aboard.unit(scene).equipment.fit in types)


CHECKS = (
    _check(
        "cock",
        Text(
            "Il rubinetto che esclude la frenatura d'urgenza è aperto e sigillato",
            "The cock that cuts out the emergency brake is open and sealed",
        ),
        *(fits.RSC_ALONE - {REDUNDANT}),
    ),
    _check(
        "keys_off",
        Text("Le chiavi dei cruscotti sono su «disinserito»", "The dashboards' keys are at disinserito"),
        *fits.RSC_ALONE,
    ),
    _check(
        "main_switch",
        Text("Ho chiuso l'interruttore generale di alimentazione", "I have closed the main supply switch"),
        *fits.RSC_ALONE,
    ),
)

_TESTS = {
    "rsc4": Text(
        "Con la chiave su «INSERITO»: una breve scarica della condotta, la luce AC o un codice, un suono"
        " e la spia «INSERITO».",
        "With the key at INSERITO: a short discharge of the pipe, the AC light or a code, a sound"
        " and the INSERITO lamp.",
    ),
    "rsc4-daf": Text(
        "Con il Vigilante su «Escluso» e la chiave nell'inseritore generale, da 1 a 3: una breve scarica,"
        " la luce AC o un codice, un suono, e le spie «INSERITO» ed «EFFICIENTE» del DAF.",
        "With the Vigilante at Escluso and the key in the main switch, from 1 to 3: a short discharge,"
        " the AC light or a code, a sound, and the DAF's INSERITO and EFFICIENTE lamps.",
    ),
    "rsc9": Text(
        "Con la chiave su «EFF.VIG.»: una breve scarica, RF acceso e un suono."
        " Poi su «EFF.RS.»: la luce AC o un codice, e la spia «EFF.RS.».",
        "With the key at EFF.VIG.: a short discharge, RF lit and a sound."
        " Then at EFF.RS.: the AC light or a code, and the EFF.RS. lamp.",
    ),
    REDUNDANT: Text(
        "Attivando un apparato: tre brevi scariche, ognuna con un suono, e RF acceso. Con il selettore"
        " su «RS»: le spie RS e della massa frenata, e la luce AC o un codice. Su «O» si spegne tutto.",
        "On starting one apparatus: three short discharges, each with a sound, and RF lit. With the selector"
        " at RS: the RS and braked-mass lamps, and the AC light or a code. At O they all go out.",
    ),
}

LAMP_TEST = Step(
    id="prova-rsc",
    title=Text("Eseguire la prova delle segnalazioni", "Make the lamp test"),
    act=Text("Registra la prova", "Record the test"),
    article="IEAT 5.1",
    by="driver",
    when=rsc_alone,
    help=lambda scene: _TESTS[aboard.unit(scene).equipment.fit],
    fields=(
        blanks.confirm(
            "lamps", Text("Ho eseguito la prova in ogni sua parte", "I have made every part of the test")
        ),
    ),
)
