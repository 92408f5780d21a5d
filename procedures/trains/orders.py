"""What a procedure can tell a train. None of these minds a train that has left the plant."""

from procedures.trains.model import Order, Traffic


def permit(traffic: Traffic, number: str, signal: str) -> None:
    """Let the automatic driver pass this signal at danger, once."""
    if train := traffic.trains.get(number):
        train.permits, train.held = sorted({*train.permits, signal}), False


def withdraw(traffic: Traffic, number: str, signal: str) -> None:
    if train := traffic.trains.get(number):
        train.permits = [permitted for permitted in train.permits if permitted != signal]


def resume(traffic: Traffic, number: str) -> None:
    """Let the automatic driver go on after a trip or a fault."""
    if train := traffic.trains.get(number):
        train.held = False


def prescribe(traffic: Traffic, number: str, key: str, speed: int, until_signal: str = "") -> None:
    """Lay a speed on the train until it passes a signal, or until `lift` names the same key."""
    if train := traffic.trains.get(number):
        train.orders[f"prescrizione {key}"] = Order(speed, "prescrizione", until_signal=until_signal)


def lift(traffic: Traffic, number: str, key: str) -> None:
    if train := traffic.trains.get(number):
        train.orders.pop(f"prescrizione {key}", None)
