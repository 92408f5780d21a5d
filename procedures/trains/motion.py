"""Moving a train along the track: joints, signals and PIs in the order in which its head meets them."""

from interlocking import engine as interlocking
from interlocking.facts import Fact, Message, Text
from interlocking.plant.model import Point, Signal
from onboard import engine as onboard
from onboard.outputs import Event
from procedures.trains import antenna, compliance, limits, reports, settings, shunting
from procedures.trains.ground import Ground
from procedures.trains.layout import Pi, Span, can_stop, is_main
from procedures.trains.model import Train
from procedures.trains.reports import train_message, yes

PASSED = train_message(
    "passed-signal",
    it="superato il segnale {element} a {speed} km/h{it}",
    en="passed signal {element} at {speed} km/h{en}",
)
AT_DANGER = {  # by whether the train held an authority
    True: Text(", a via impedita, con autorizzazione", ", at danger, with authority"),
    False: Text(", a via impedita, senza autorizzazione", ", at danger, without authority"),
}
SUDDENLY = Text(", chiuso all'improvviso davanti al treno", ", which closed suddenly in front of the train")
CIRCUIT = train_message("circuit", it="impegna {element}", en="enters {element}")
REMOVED = train_message("removed", it="uscito dall'impianto", en="has left the plant")
COLLIDED = train_message(
    "collided",
    it="urto contro il treno {other} a {speed} km/h, al km {km}",
    en="collided with train {other} at {speed} km/h, at km {km}",
)
HIT_BUFFER = train_message(
    "hit-buffer", it="urto contro il paraurti a {speed} km/h", en="hit the buffer stop at {speed} km/h"
)
DERAILED = train_message(
    "derailed",
    it="sviato a {speed} km/h sul deviatoio {element}, con gli aghi non accostati",
    en="derailed at {speed} km/h on point {element}, whose blades lay open",
)
TRAILED = train_message(
    "trailed",
    it="tallonato il deviatoio {element} a {speed} km/h",
    en="trailed point {element} at {speed} km/h",
)
HARMLESS_SPEED = 5.0  # km/h, up to which a train can be driven on after touching something


class Move:
    """One train's progress in one step. Its speed for the step is already set."""

    def __init__(self, ground: Ground, train: Train, now: float) -> None:
        self.ground, self.train, self.now = ground, train, now
        self.events: list[Fact] = []

    def run(self, metres: float) -> list[Fact]:
        ground, train = self.ground, self.train
        while True:
            span = ground.spans[train.legs[-1]]
            room = metres if span.end == "confine" else span.track.length - train.offset
            obstacle = ground.obstacle(train, span, -train.offset)
            if obstacle and obstacle[1] < metres:
                self._along(span, obstacle[1])
                self._collide(obstacle[0])
                break
            self._along(span, min(metres, room))
            if metres <= room or not self._leave(span):
                break
            metres -= room
        self._draw_tail()
        return self.events

    def _tell(self, what: Message, **data: str) -> None:
        self.events.append(reports.report(self.ground.plant, self.train, self.now, what, **data))

    def _relay(self, events: list[Event]) -> None:
        if events:
            self.events += reports.from_unit(self.ground.plant, self.train, self.now, events)

    def _along(self, span: Span, metres: float) -> None:
        """Run within one leg, bringing the unit to each PI before it reads it."""
        train, first = self.train, self.train.offset
        for pi in span.pis:
            if train.unit and first < pi.offset <= first + metres:
                self._roll_to(pi.offset)
                self._pass_pi(train.unit, span, pi)
        self._roll_to(first + metres)

    def _pass_pi(self, unit: onboard.Unit, span: Span, pi: Pi) -> None:
        if pi.kind == "segnale":
            self.events += compliance.pass_board(self.ground, self.train, pi.element, self.now)
        self._relay(antenna.pass_pi(self.ground, self.train, unit, span.leg, pi, self.now))

    def _roll_to(self, offset: float) -> None:
        train = self.train
        metres, train.offset = offset - train.offset, offset
        train.odometer += metres
        if train.unit and (metres or not onboard.idle(train.unit)):
            self._relay(onboard.step(train.unit, self.now, train.speed, metres))

    def _leave(self, span: Span) -> bool:
        """Take the head onto the next leg, unless something there stops the train."""
        ground, train = self.ground, self.train
        entered = ground.after(span.leg)
        if entered is None and span.end:
            self._tell(HIT_BUFFER)
            self._crash(train, train.speed)
            return False
        entered = entered or self._force(span, ground.plant.points[ground.plant.point_after[span.leg]])
        if entered is None:
            return False
        train.legs.append(entered.leg)
        train.offset = 0.0
        ground.users[entered.leg.track].append(train)
        for signal in shunting.signals_for(train, entered):
            self._pass(signal)
        train.orders |= limits.laid_on_entering(ground, entered, train.odometer)
        train.shunting = shunting.after_entering(ground, train, entered)
        if train.unit:
            # The signal's PI speaks before the end of the equipment does; both lie at the joint.
            for pi in entered.pis:
                if pi.offset == 0:
                    self._pass_pi(train.unit, entered, pi)
            self._relay(antenna.cross_joint(ground, train.unit, span, entered, self.now))
        if entered.track.circuit != span.track.circuit:
            self._tell(CIRCUIT, element=entered.track.circuit)
            self.events += occupy(ground, self.now)
        return True

    def _force(self, span: Span, point: Point) -> Span | None:
        """A point that does not lie for the train derails it at the tip, and is forced from the heel."""
        ground = self.ground
        facing = span.leg.reverse() == point.tip
        self._tell(DERAILED if facing else TRAILED, element=point.id)
        damage = interlocking.Command("perdi-controllo", point.id)
        self.events += interlocking.execute(ground.plant, ground.ixl, "field", damage, self.now).events
        if facing:
            self.train.speed, self.train.wrecked = 0.0, True
        return None if facing else ground.spans[point.tip]

    def _pass(self, signal: Signal) -> None:
        ground, train = self.ground, self.train
        danger = (can_stop(signal) or signal.kind == "pl") and ground.at_danger(signal)
        permitted = signal.id in train.permits or shunting.lets_past(ground, train, signal)
        how = AT_DANGER[permitted] if danger and can_stop(signal) else Text("", "")
        sudden = danger and not permitted and signal.id in train.committed
        if sudden:  # it must stop, and goes on only under an order (IEAT 5.3.7)
            how, train.held, train.held_for = SUDDENLY, True, ""
        self._tell(
            PASSED,
            it=how.it,
            en=how.en,
            element=signal.id,
            aspect=ground.aspect(signal),
            danger=yes(danger and can_stop(signal)),
            permitted=yes(permitted),
            **({"sudden": "yes"} if sudden else {}),
        )
        train.passed, train.passed_at_danger, train.passed_with_permit = signal.id, danger, permitted
        train.called = [name for name in train.called if name != signal.id]
        self.events += compliance.pass_signal(ground, train, signal, self.now)
        if is_main(signal):
            train.uncoded_until = self._uncoded_until(signal, danger)

    def _uncoded_until(self, signal: Signal, danger: bool) -> float:
        """IEAT 4.1, 5.3.1: no code on a diverging route, nor beyond a signal at danger."""
        ground, route = self.ground, self.ground.route(signal)
        if not ground.spans[signal.leg].coded:
            return 0.0
        if not danger and not (route and route.speed):
            undue = ground.traffic.code_faults.get(signal.id) == "75"
            return self.train.odometer + settings.UNDUE_75_GAP if undue else 0.0
        if route:
            return self.train.odometer + sum(ground.spans[leg].track.length for leg in route.legs)
        return self.train.odometer + next(ground.main_signals(signal.leg, 0.0), (None, 0.0))[1]

    def _collide(self, other: Train) -> None:
        self._tell(COLLIDED, other=other.number)
        speed = max(self.train.speed, other.speed)
        self._crash(self.train, speed)
        self._crash(other, speed)

    @staticmethod
    def _crash(train: Train, speed: float) -> None:
        train.wrecked |= speed > HARMLESS_SPEED
        train.speed, train.traction, train.cruise = 0.0, 0, None

    def _draw_tail(self) -> None:
        """Free the legs that the tail has left, one at a time, as the interlocking expects."""
        ground, train = self.ground, self.train
        lengths = [ground.spans[leg].track.length for leg in train.legs]
        tail = sum(lengths[:-1]) + train.offset - train.consist.lunghezza
        for length in lengths:
            if tail < length:
                break
            tail -= length
            if len(train.legs) == 1:
                self.events += remove(ground, train, self.now)
            else:
                _free(ground, train, train.legs.pop(0).track)
                self.events += occupy(ground, self.now)


def _free(ground: Ground, train: Train, track: str) -> None:
    ground.users[track] = [user for user in ground.users[track] if user is not train]


def occupy(ground: Ground, now: float, *, in_sequence: bool = True) -> list[Fact]:
    """A train that is put down or lifted off is not `in_sequence`."""
    return interlocking.set_train_circuits(
        ground.plant, ground.ixl, ground.occupied(), now, in_sequence=in_sequence
    )


def remove(ground: Ground, train: Train, now: float, *, in_sequence: bool = True) -> list[Fact]:
    """Take a train off the plant."""
    del ground.traffic.trains[train.number]
    for leg in train.legs:
        _free(ground, train, leg.track)
    return [reports.report(ground.plant, train, now, REMOVED), *occupy(ground, now, in_sequence=in_sequence)]
