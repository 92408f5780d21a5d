"""A short shift with something of everything: a fault, a refusal, a wrong read-back, a form and a trip."""

from accm_web.accounts.models import User
from accm_web.shifts import service
from interlocking.plant import library
from procedures.actions import Actor, Begin, Direct, Drive, Interlock, ReadBack, Tick
from procedures.guided import autoplay, turns
from procedures.world import step

PLANT = "demo-convenzionale"
INSTRUCTOR, DM = Actor("instructor", "Istruttore"), Actor("dm", "Niccolò D’Università", "BOR")
FORMULA_LIKE = '=HYPERLINK("x";"<b>y</b>")'


def open_shift(name="Turno di prova"):
    seats = []
    for role, place in (("auditor", ""), ("instructor", ""), ("dm", "BOR"), ("driver", "2417")):
        user, _ = User.objects.get_or_create(username=role, defaults={"name": role.title(), "roles": [role]})
        seats.append((user, role, place))
    return service.create_shift(name, library.source(PLANT), seats=seats)


def wait(shift, seconds):
    """As the clock does: only a tick with events makes an entry."""
    plant, world = service.load(shift)
    for _ in range(seconds):
        tick = Tick(world.time + 1)
        outcome = step(plant, world, service.SYSTEM, tick)
        if outcome.events:
            with service.locked(shift):
                service.record(shift, service.SYSTEM, tick, outcome, world)


def play(shift, train="2417"):
    """The train passes a faulty signal with authority, and then the next one without."""
    driver = Actor("driver", FORMULA_LIKE, train)

    def do(actor, action):
        outcome = service.play(shift, actor, action, reason="prova").outcome
        assert outcome.accepted, [fact.say("en") for fact in outcome.unmet]

    do(INSTRUCTOR, Interlock("guasto-segnale BOR.P1"))
    do(INSTRUCTOR, Direct(f"treno {train} BOR.P1 distanza=12 scmt"))
    assert service.play(shift, DM, Interlock("itinerario inesistente")).outcome.unmet
    do(DM, Interlock("itinerario BOR.P1-II"))
    wait(shift, 20)
    do(DM, Interlock("txpo BOR.P1"))
    do(driver, Begin("supero-rosso", {"seen": "avanzamento"}))
    pending = turns.turns(*service.load(shift))[-1].run.pending
    service.play(shift, DM, ReadBack(pending.id, pending.key_values | {"train": "1"}))
    while move := autoplay.right_move(turn := turns.turns(*service.load(shift))[-1]):
        do(driver if driver.holds(turn.post) else DM, move)
    do(driver, Drive(train, "marcia 25"))
    wait(shift, 300)
    do(INSTRUCTOR, Interlock("ripara-segnale BOR.P1"))
    return shift
