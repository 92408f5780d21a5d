"""The difference between two JSON values, as the journal stores a change of state.

A patch is a list of steps: `[path, value]` sets a value (or appends it to a list), and `[path]`
removes one. The engines rely on the order of keys, so a patch reproduces that too.
"""

from typing import Any

Patch = list[list[Any]]


def difference(old: Any, new: Any, path: tuple[str | int, ...] = ()) -> Patch:
    if isinstance(old, dict) and isinstance(new, dict):
        steps: Patch = [[[*path, key]] for key in old if key not in new]
        in_place = _keys_in_place(old, new)
        for key, value in new.items():
            if key in in_place:
                steps += difference(old[key], value, (*path, key))
            elif key in old:
                steps += [[[*path, key]], [[*path, key], value]]
            else:
                steps.append([[*path, key], value])
        return steps
    if isinstance(old, list) and isinstance(new, list) and len(old) <= len(new):
        steps = [
            step for index, was in enumerate(old) for step in difference(was, new[index], (*path, index))
        ]
        return steps + [[[*path, index], new[index]] for index in range(len(old), len(new))]
    return [] if type(old) is type(new) and old == new else [[list(path), new]]


def _keys_in_place(old: dict[str, Any], new: dict[str, Any]) -> set[str]:
    """The leading keys of `new` that `old` has in the same order. The rest are set again after them."""
    remaining = iter(old)
    return {key for key in new if key in remaining}


def apply(value: Any, patch: Patch) -> Any:
    """Change `value` in place, and return it."""
    root = [value]
    for path, *new in patch:
        holder: Any = root
        last: Any = 0
        for key in path:
            holder, last = holder[last], key
        if not new:
            del holder[last]
        elif isinstance(holder, list) and last == len(holder):
            holder.append(new[0])
        else:
            holder[last] = new[0]
    return root[0]
