"""Laying the slowdowns of a station or of a line over its tracks."""

from interlocking.plant import mistakes, spec
from interlocking.plant.draft import Draft
from interlocking.plant.model import Slowdown, Track


def lay_slowdowns(
    draft: Draft, slowdowns: dict[str, spec.SlowdownSpec], tracks: list[Track], station: str = ""
) -> None:
    """Each covers every track that reaches between its kilometres. A stretch checks its own limits."""
    kms = [km for track in tracks for km in track.km]
    for name, slowdown in slowdowns.items():
        draft.claim(name, slowdown.source_line)
        start, end = sorted(round(km, 6) for km in slowdown.km)
        under = tuple(track.id for track in tracks if min(track.km) < end and max(track.km) > start)
        if start == end:
            draft.report(slowdown.source_line, name, mistakes.NO_EXTENT)
        for km in (start, end) if station and kms else ():
            if not min(kms) <= km <= max(kms):
                draft.report(slowdown.source_line, name, mistakes.OUTSIDE(km, station, min(kms), max(kms)))
        draft.plant.slowdowns[name] = Slowdown(id=name, tracks=under, km=(start, end), speed=slowdown.speed)
