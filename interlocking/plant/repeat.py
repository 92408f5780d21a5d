"""A longer line made by repeating a plant, to measure how the engines scale."""

import json

from interlocking.plant import library
from interlocking.reading import load_yaml


def longer_reference(times: int) -> str:
    """The source of a line of `times` PdS like that of reference-av.

    The first keeps its ids, so the same commands work; the others are PM2, PM3 and so on.
    """
    file = load_yaml(library.source("reference-av"))
    stations, (west_line, east_line) = file["stations"], file["lines"]
    middle, edge = stations["PM"], stations.pop("EST")
    spacing = edge["km"] - middle["km"]
    file |= {"id": f"reference-av-{times}", "lines": [west_line]}
    for number in range(2, times + 2):
        name = f"PM{number}" if number <= times else "EST"
        like = middle | {"name": name, "prefix": True} if number <= times else edge
        stations[name] = like | {"km": middle["km"] + spacing * (number - 1)}
        stretches = {}
        for stretch, given in east_line["stretches"].items():
            east = given["east"].replace("EST", name)
            if number == 2:
                stretches[stretch] = given | {"east": east}
            else:
                west = f"PM{number - 1}.{given['west']}"
                stretches[f"{stretch}{number}"] = {"west": west, "east": east, "runs": given.get("runs")}
        file["lines"].append(east_line | {"sections": 3, "stretches": stretches})
    return json.dumps(file)
