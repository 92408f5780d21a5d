"""Entering and validating the train's data, and shunting, after which they are wanted again (IEAT 19-24)."""

from collections.abc import Iterator
from dataclasses import replace

from interlocking.facts import Fact, Text, message
from onboard import engine as onboard
from onboard import train_data
from procedures.actions import Drive
from procedures.guided.declare import Procedure, Situation, Step
from procedures.guided.fields import Field, Options
from procedures.guided.ieat import aboard
from procedures.guided.scene import Scene

ID, SHUNTING_ID, START_ID = "dati-treno", "manovra", "inizio-servizio"
ARTICLE = "IEAT 19, 24, 38, 43"

NOT_THE_TRAIN = message(
    "train-data.not-the-train",
    "IEAT 19.2",
    it="{it}: hai inserito {entered}, ma dai documenti del treno risulta {real}.",
    en="{en}: you entered {entered}, but the train's papers say {real}.",
)


def _datum(name: str, label: Text, options: Options | None = None, hint: Text | None = None) -> Field:
    """Prefilled from the train's papers. A vehicle that is not at the head takes only the first (IEAT
    19.3).
    """
    return Field(
        name,
        label,
        "choice" if options else "number",
        options,
        when=lambda scene: aboard.running(scene) and (name == "locomotiva" or scene["locomotiva"] == "testa"),
        hint=hint,
        known=lambda scene: str(getattr(scene.train.consist, name)),
    )


FIELDS = (
    _datum(
        "locomotiva",
        Text("Utilizzazione della locomotiva", "Use of the locomotive"),
        {
            "testa": Text("Testa treno", "At the head"),
            "composizione": Text("Composizione attiva presenziata", "Manned, not at the head"),
        },
    ),
    _datum("pmf", Text("Percentuale di massa frenata", "Braked-mass percentage")),
    _datum(
        "lunghezza",
        Text("Lunghezza, metri", "Length, metres"),
        hint=Text(
            "Si arrotonda per eccesso a 25 m. Quella convenzionale è 650 con freno P, 1000 con freno G.",
            "It is rounded up to 25 m. The conventional length is 650 with brake P, 1000 with brake G.",
        ),
    ),
    _datum(
        "freno",
        Text("Tipo di freno", "Type of brake"),
        {"P": Text("P (viaggiatori)", "P (passenger)"), "G": Text("G (merci)", "G (freight)")},
    ),
    _datum(
        "treno",
        Text("Tipo di treno", "Type of train"),
        {"viaggiatori": Text("Viaggiatori", "Passenger"), "merci": Text("Merci", "Freight")},
    ),
    _datum("vmax", Text("Velocità massima dei veicoli, km/h", "The vehicles' top speed, km/h")),
    _datum("rango", Text("Rango", "Rank"), {rank: rank for rank in train_data.CHOICES["rango"]}),
    _datum(
        "rallentamento",
        Text("I rallentamenti valgono per", "Slowdowns apply to"),
        {
            "treno": Text("Tutto il treno", "The whole train"),
            "locomotiva": Text("La locomotiva", "The locomotive"),
        },
        Text(
            "«Locomotiva» solo per i treni viaggiatori con la locomotiva in testa.",
            "The locomotive only on a passenger train that it leads.",
        ),
    ),
    _datum("agenti", Text("Agenti di condotta", "Drivers"), {"1": "1", "2": "2"}),
    _datum("massa", Text("Massa rimorchiata, tonnellate", "Mass hauled, tonnes")),
)


def _command(scene: Scene) -> Drive:
    pairs = (f"{field.name}={scene[field.name]}" for field in FIELDS if field.asked(scene))
    return Drive(scene["train"], " ".join(("dati", *pairs)))


def _differences(scene: Scene) -> Iterator[Fact]:
    for field in FIELDS[1:]:
        if not field.asked(scene):
            continue
        entered, real = scene[field.name], field.prefill(scene)
        on_the_safe_side = field.name == "lunghezza" and int(entered) > int(real) - train_data.LENGTH_STEP
        if entered != real and not on_the_safe_side:
            yield NOT_THE_TRAIN(it=field.label.it, en=field.label.en, entered=entered, real=real)


def _in_mode(scene: Scene, mode: str) -> bool:
    return onboard.mode(aboard.unit(scene)) == mode


ENTER = Step(
    id="dati",
    title=Text("Inserire e validare i dati treno", "Enter and validate the train data"),
    act=Text("Valida i dati", "Validate the data"),
    article=ARTICLE,
    by="driver",
    help=Text(
        "I valori proposti sono quelli dei documenti del treno. Da questi dipendono le curve di frenatura.",
        "The values offered are those of the train's papers. The braking curves depend on them.",
    ),
    fields=FIELDS,
    warnings=(_differences,),
    command=_command,
)
# As the end of a longer procedure, it is also done by the dashboard's own DATI.
ENTER_IF_WANTED = replace(ENTER, done=lambda scene: aboard.unit(scene).stage in ("treno", "manovra"))


def _situations(scene: Scene) -> Iterator[Situation]:
    for there in aboard.driven_by_hand(scene):
        if _in_mode(there, "attesa-dati") and not aboard.busy(scene, there["train"], START_ID, SHUNTING_ID):
            yield aboard.situation(
                there, Text("il SSB attende i dati treno.", "the unit awaits the train data.")
            )


TRAIN_DATA = Procedure(
    id=ID,
    title=Text("Dati treno", "Train data"),
    summary=Text(
        "Il treno deve partire, ha cambiato composizione, o il monitor chiede «INTRODUZIONE DATI».",
        "The train is to leave, its formation has changed, or the monitor asks for “INTRODUZIONE DATI”.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("driver",),
    parties={"driver": aboard.driver},
    steps=(replace(ENTER, fields=(aboard.TRAIN, *FIELDS), checks=(aboard.exists,)),),
    situations=_situations,
)

NO_VIGILANTE = message(
    "shunting.no-vigilante",
    "IEAT 21.8, 23, 42",
    it="Il Vigilante è escluso, e in manovra deve essere sempre inserito.",
    en="The Vigilante is excluded, and shunting always needs it.",
)
ALREADY_SHUNTING = message(
    "shunting.already",
    "IEAT 20.1",
    it="Il SSB è già in modalità MANOVRA: per uscirne premi MAN.",
    en="The unit is in MANOVRA already: press MAN to leave it.",
)


def _may_shunt(scene: Scene) -> Iterator[Fact]:
    if _in_mode(scene, "manovra"):
        yield ALREADY_SHUNTING()
    if "vigilante" in onboard.excluded(aboard.unit(scene)):
        yield NO_VIGILANTE()


SHUNTING = Procedure(
    id=SHUNTING_ID,
    title=Text("Movimenti di manovra", "Shunting"),
    summary=Text(
        "Devi spostare il convoglio dentro la stazione, non come treno.",
        "You have to move the vehicles within the station, and not as a train.",
    ),
    article="IEAT 23, 42",
    railway="convenzionale",
    roles=("driver",),
    parties={"driver": aboard.driver},
    steps=(
        Step(
            id="inizio",
            title=Text("Inserire la modalità MANOVRA", "Enter MANOVRA"),
            article="IEAT 20.1, 39.1",
            by="driver",
            help=Text(
                "Le manovre regolate dai segnali fissi dei treni si fanno invece in modalità treno.",
                "Shunting that is governed by the trains' signals is done in train mode instead.",
            ),
            fields=(aboard.TRAIN,),
            checks=(aboard.in_turn(aboard.exists, _may_shunt),),
            command=aboard.command("premi MAN"),
        ),
        Step(
            id="termine",
            title=Text("Finita la manovra, uscire da MANOVRA", "When finished, leave MANOVRA"),
            article="IEAT 20.2, 39.2",
            by="driver",
            help=Text("Fino ad allora il tetto è di 30 km/h.", "Until then the ceiling is 30 km/h."),
            command=aboard.command("premi MAN"),
            done=lambda scene: not _in_mode(scene, "manovra"),
        ),
        ENTER_IF_WANTED,
    ),
)

PROCEDURES = (TRAIN_DATA, SHUNTING)
