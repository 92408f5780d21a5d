"""Small ts2 layouts, and a walker of ts2 links that shares nothing with the importer."""

import json
from itertools import pairwise

SIDES = {"p": "previousTiId", "n": "nextTiId", "r": "reverseTiId"}
TYPES = {"L": "LineItem", "I": "InvisibleLinkItem", "P": "PointsItem", "S": "SignalItem", "B": "SignalItem"}


def drawing(links, **extra):
    """`links` is like "S1n-L1p L1n-B1p": an item's first letter gives its type, the last its side."""
    items = {}
    for link in links.split():
        ends = link.split("-")
        for end, other in zip(ends, ends[::-1], strict=True):
            name, x = end[:-1], 50 * (len(items) % 1000)
            fresh = {"__type__": TYPES[name[0]], "x": x, "y": 0, "xf": x + 40, "yf": 0, "realLength": 40}
            items.setdefault(name, fresh | {"signalType": "BUFFER" if name[0] == "B" else "MAIN"})
            items[name][SIDES[end[-1]]] = other[:-1]
    for name, fields in extra.items():
        items.setdefault(name, {}).update(fields)
    return {"options": {"title": "Prova"}, "trackItems": items}


def encoded(layout):
    return json.dumps(layout, indent=1).encode()


def ladder(rungs):
    """Two tracks joined by crossovers, alternately each way: the ways between its ends keep doubling."""
    links, last = [], ["S1n", "S2n"]
    for n in range(rungs):
        leaves, joins = n % 2, 1 - n % 2
        links += [f"{last[leaves]}-Pa{n}p", f"{last[joins]}-Pb{n}n", f"Pa{n}r-L{n}p", f"L{n}n-Pb{n}r"]
        last[leaves], last[joins] = f"Pa{n}n", f"Pb{n}p"
    return drawing(" ".join([*links, f"{last[0]}-B1p", f"{last[1]}-B2p"]))


def loops(count):
    """A single line with passing loops, signalled both ways."""
    links, last = [], "Lwn"
    for n in range(count):
        links += [f"{last}-Sw{n}p", f"Sw{n}n-Pw{n}p", f"Pe{n}p-Se{n}n", f"Se{n}p-L{n}p"]
        for leg in "nr":
            links += [f"Pw{n}{leg}-Sa{leg}{n}n", f"Sa{leg}{n}p-L{leg}{n}p"]
            links += [f"L{leg}{n}n-Sb{leg}{n}p", f"Sb{leg}{n}n-Pe{n}{leg}"]
        last = f"L{n}n"
    return drawing(" ".join(links))


def throat(tracks, diagonals, fan):
    """A terminus: diagonals of double slips cross every track, and each track fans out to platforms."""
    links, last = [], [f"Sa{t}n" for t in range(tracks)]
    for d in range(diagonals):
        order = range(tracks)[:: 1 if d % 2 else -1]
        for t, u in pairwise(order):
            leaves, joins = f"Pa{d}_{t}", f"Pb{d}_{u}"
            links += [f"{last[t]}-{leaves}p", f"{leaves}r-{joins}r", f"{last[u]}-{joins}n"]
            last[t], last[u] = f"{leaves}n", f"{joins}p"
    for t in range(tracks):
        links += [f"Sa{t}p-Sc{t}p", f"Sc{t}n-La{t}p"]
        for f in range(fan):
            links += [f"{last[t]}-Pf{t}_{f}p", f"Pf{t}_{f}r-Sb{t}_{f}n"]
            links += [f"Sb{t}_{f}p-L{t}_{f}p", f"L{t}_{f}n-B{t}_{f}p"]
            last[t] = f"Pf{t}_{f}n"
    return drawing(" ".join(links))


def walked(items, signal):
    """Every (end signal, point positions) reached from a signal without passing an item twice."""
    found, stack = [], [(signal, items[signal].get("nextTiId"), {}, {signal})]
    while stack:
        came, name, points, seen = stack.pop()
        item = items.get(name)
        if not item or item["__type__"] == "EndItem" or name in seen:
            continue
        tip, seen = item.get("previousTiId"), seen | {name}
        if item["__type__"] == "SignalItem" and tip == came:
            found.append((name, points))
        elif item["__type__"] != "PointsItem":
            stack.append((name, item.get("nextTiId") if tip == came else tip, points, seen))
        elif tip == came:
            stack.append((name, item.get("nextTiId"), points | {name: "normale"}, seen))
            stack.append((name, item.get("reverseTiId"), points | {name: "rovescia"}, seen))
        else:
            lie = "normale" if item.get("nextTiId") == came else "rovescia"
            stack.append((name, tip, points | {name: lie}, seen))
    return found
