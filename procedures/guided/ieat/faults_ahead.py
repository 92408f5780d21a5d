"""The ground faults on a train's way, from which an exclusion order is prefilled."""

from interlocking.plant.model import Signal
from procedures.guided.ieat import aboard, line, wayside
from procedures.guided.scene import Scene


def stations(scene: Scene) -> dict[str, str]:
    return {
        s.station: scene.plant.stations[s.station].name
        for s in line.signals_ahead(scene)
        if wayside.in_station(s)
    }


def signals(scene: Scene, function: str) -> list[Signal]:
    """The signals ahead where the function would meet a fault. On double equipment it is SCMT's PI."""
    traffic = scene.world.traffic
    if function == "rsc":
        return [s for s in line.signals_ahead(scene) if s.id in traffic.code_faults and s.stretch]
    found = (signal for signal in line.signals_ahead(scene) if signal.id in traffic.pi_faults)
    return [s for s in found if function == ("scmt" if aboard.uses(scene, "scmt", s) else "ssc")]


def stretch(scene: Scene, function: str) -> tuple[str, str]:
    """From the station before the first fault to the one at or after the last."""
    faulty = signals(scene, function)
    if not faulty or not faulty[-1].stretch:
        return "", ""
    behind = faulty[0].station if faulty[0].kind == "partenza" else wayside.between(scene.plant, faulty[0])[0]
    ends = behind, wayside.between(scene.plant, faulty[-1])[1]
    return ends if all(end in stations(scene) for end in ends) else ("", "")


def usual_scope(scene: Scene, function: str) -> str:
    several = len(signals(scene, function)) > 1 and all(stretch(scene, function))
    return "tratto" if function == "rsc" or several else "segnale"
