"""Shunting movements: a train on a Tm route or a Tratto di Invio obeys the shunting signals (ACCM 5.1)."""

from interlocking import engine as interlocking
from interlocking.plant.model import Signal
from procedures.trains.ground import Ground
from procedures.trains.layout import Span
from procedures.trains.model import Shunting, Train


def cleared(ground: Ground, train: Train, span: Span) -> Shunting:
    """What the shunting signal at a span's start is cleared for. A unit must be in Manovra (IEAT 23)."""
    if span.shunt is None or (train.unit and train.unit.stage != "manovra"):
        return ""
    words = interlocking.words(ground.plant, ground.ixl, span.shunt.id)
    return "invio" if "l-fissa" in words else "manovra" if "via-libera" in words else ""


def lets_past(ground: Ground, train: Train, signal: Signal) -> bool:
    """Whether a shunting signal, this one or the one beside it, lets the train by."""
    return bool(cleared(ground, train, ground.spans[signal.leg]))


def signals_for(train: Train, span: Span) -> tuple[Signal, ...]:
    """Those at a span's start that speak to this train. Beside a main signal, that one stands for both."""
    if train.shunting and span.shunt and not span.main:
        return (*span.signals, span.shunt)
    return span.signals


def ends_before(train: Train, span: Span) -> bool:
    """Only a Tratto di Invio leads out onto the line."""
    return train.shunting == "manovra" and span.leaves_station


def after_entering(ground: Ground, train: Train, span: Span) -> Shunting:
    """What the train is once its head is on this span."""
    return cleared(ground, train, span) or ("" if span.main or span.leaves_station else train.shunting)
