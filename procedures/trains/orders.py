"""What a procedure can tell a train. None of these minds a train that has left the plant.

The automatic driver obeys them all. A person is shown them, and is on the record if they do not.
"""

from collections.abc import Collection

from interlocking.plant.model import Plant
from procedures.trains import settings, where
from procedures.trains.model import SECTION, Exclusion, Order, Traffic


def permit(traffic: Traffic, number: str, signal: str) -> None:
    """Let the train pass this signal at danger, once."""
    if train := traffic.trains.get(number):
        train.permits, train.held = sorted({*train.permits, signal}), False


def withdraw(traffic: Traffic, number: str, signal: str) -> None:
    if train := traffic.trains.get(number):
        train.permits = [permitted for permitted in train.permits if permitted != signal]


def hold(traffic: Traffic, number: str) -> None:
    """Stop the train where it is, until `resume`."""
    if train := traffic.trains.get(number):
        train.held, train.held_for = True, ""


def resume(traffic: Traffic, number: str) -> None:
    """Let the train go on after a trip, a fault or `hold`."""
    if train := traffic.trains.get(number):
        train.held = False


def run_on_sight(traffic: Traffic, number: str) -> None:
    """On sight as far as the next main signal, or until a code returns (IEAT 5.3.5, 26.8.3 a)."""
    if train := traffic.trains.get(number):
        train.orders[SECTION] = Order(settings.ON_SIGHT_SPEED, "marcia-a-vista")


def prescribe(traffic: Traffic, number: str, key: str, speed: int, until_signal: str = "") -> None:
    """Lay a speed on the train until it passes a signal, or until `lift` names the same key."""
    if train := traffic.trains.get(number):
        train.orders[f"prescrizione {key}"] = Order(speed, "prescrizione", until_signal=until_signal)


def prescribe_between(
    plant: Plant,
    traffic: Traffic,
    number: str,
    key: str,
    speed: int,
    km: tuple[float, float],
    *,
    stop: bool = False,
) -> None:
    """Lay a speed between two kilometres, for the whole train. With `stop`, it first halts short of them."""
    if train := traffic.trains.get(number):
        first, last = sorted(train.odometer + where.metres_to(plant, train, place) for place in km)
        train.orders[f"prescrizione {key}"] = Order(
            speed,
            "prescrizione",
            until_odometer=last + train.consist.lunghezza,
            from_odometer=first,
            stop_first=stop and first > train.odometer,
        )


def lift(traffic: Traffic, number: str, key: str) -> None:
    if train := traffic.trains.get(number):
        train.orders.pop(f"prescrizione {key}", None)


def order_exclusion(
    traffic: Traffic, number: str, function: str, first: Collection[str], last: Collection[str]
) -> None:
    """Exclude at rest before any signal of `first`, and include again just past any of `last` (IEAT 26.6).

    With no `first`, the function is excluded wherever the train next stands (IEAT 26.4.2).
    """
    if train := traffic.trains.get(number):
        train.exclusions[function.lower()] = Exclusion(sorted(first), sorted(last))


def cancel_exclusion(traffic: Traffic, number: str, function: str) -> None:
    """A function already excluded is then due to be included again."""
    train = traffic.trains.get(number)
    if train and (exclusion := train.exclusions.get(function.lower())):
        exclusion.ends_at = train.odometer
