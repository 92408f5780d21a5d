"""Stages of service: switching on and off, train data, Manovra, isolation (IEAT 5.1, 13, 14, 19, 20)."""

from msgspec import structs

from onboard import brakes, faults, fits, modes, rsc, settings, train_data
from onboard.messages import message
from onboard.outputs import Event
from onboard.state import Stage, SuperoRosso, Unit

DATA = message(
    "data",
    "IEAT 19.1",
    it="Dati validati: massa frenata {pmf}%, freno {freno}, {vmax} km/h, {lunghezza} m, agenti {agenti}",
    en="Data validated: braked mass {pmf}%, brake {freno}, {vmax} km/h, {lunghezza} m, drivers {agenti}",
)
ISOLATED = message(
    "isolated",
    "IEAT 6.2, 14",
    it="Apparecchiatura di bordo isolata: CEA su «escluso»",
    en="On-board unit isolated: CEA set to escluso",
)
CEA_RESTORED = message("cea-restored", "IEAT 14", it="CEA riportato su «inserito»", en="CEA back to inserito")


def _enter(unit: Unit, stage: Stage) -> None:
    """Whatever the track had told the unit belongs to the stage before."""
    unit.stage, unit.departing_to, unit.vmc_raised = stage, None, False
    unit.pictures, unit.infill, unit.distant_activates, unit.sr = {}, "", False, SuperoRosso()
    if not modes.leading(unit):
        modes.switch_rsc_off(unit)


def switch_on(unit: Unit) -> list[Event]:
    least = fits.least_pressure(unit)
    if unit.pipe < least:
        return brakes.apply(unit, "pipe", least=f"{least:g}")
    unit.brakes.clear()
    _enter(unit, "autotest")
    unit.tested_at = unit.now + settings.SELF_TEST
    return []


def switch_off(unit: Unit) -> list[Event]:
    """Switching off ends every exclusion but that of the EVIG, which is a switch of its own."""
    _enter(unit, "spento")
    unit.tested_at, unit.brakes, unit.notices = None, {}, []
    manual = [name for name, why in unit.excluded.items() if why == "terra" and name != "vigilante"]
    return [event for function in manual for event in modes.reinclude(unit, function)]


def isolate(unit: Unit) -> list[Event]:
    unit.isolated = True
    return [*switch_off(unit), ISOLATED()]


def restore_cea(unit: Unit) -> list[Event]:
    unit.isolated = False
    return [CEA_RESTORED()]


def enter_data(unit: Unit, values: train_data.Values) -> list[Event]:
    unit.data = train_data.entered(unit.data, values)
    _enter(unit, "treno")
    unit.departing_to = unit.odometer + settings.DEPARTURE
    if unit.rsc.on:
        rsc.take_limit(unit)
    return [DATA(**{name: str(value) for name, value in structs.asdict(unit.data).items()})]


def change_cab(unit: Unit) -> list[Event]:
    modes.switch_rsc_off(unit)
    unit.rsc.zone = ""
    return enter_data(unit, {}) if unit.stage == "treno" else []


def toggle_manovra(unit: Unit) -> list[Event]:
    """IEAT 23: after Manovra the data must be validated again."""
    _enter(unit, "attesa-dati" if unit.stage == "manovra" else "manovra")
    return []


def tick(unit: Unit) -> list[Event]:
    events = []
    if unit.tested_at is not None and unit.now >= unit.tested_at:
        unit.tested_at = None
        events = faults.self_test(unit)
        if "total-fault" in unit.brakes:  # switching on may be tried again (IEAT 13.1)
            _enter(unit, "spento")
        else:  # a four-code unit has no data to select (IEAT 5.1)
            _enter(unit, "treno" if unit.equipment.fit in fits.FOUR_CODES else "attesa-dati")
    if unit.speed > 0 and unit.stage in ("autotest", "attesa-dati"):
        events += brakes.apply(unit, "not-ready")
    return events
