"""Small ts2 layouts, and a walker of ts2 links that shares nothing with the importer."""

import json

SIDES = {"p": "previousTiId", "n": "nextTiId", "r": "reverseTiId"}
TYPES = {"L": "LineItem", "I": "InvisibleLinkItem", "P": "PointsItem", "S": "SignalItem", "B": "SignalItem"}


def drawing(links, **extra):
    """`links` is like "S1n-L1p L1n-B1p": an item's first letter gives its type, the last its side."""
    items = {}
    for link in links.split():
        ends = link.split("-")
        for end, other in zip(ends, ends[::-1], strict=True):
            name, x = end[:-1], 50 * len(items)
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
