"""CPU time to import a ts2 layout of 3 MB, and a terminus with a throat of double slips."""

import time

from interlocking.plant import library, ts2
from tests.plant.drawings import encoded, loops, throat


def main() -> None:
    for name, layout in {"line of 1,250 passing loops": loops(1250), "throat": throat(6, 4, 4)}.items():
        data, start = encoded(layout), time.process_time()
        source = ts2.convert(data).source
        imported = time.process_time()
        plant = library.from_source(source)
        print(
            f"{name}: {len(data) / 1e6:.2f} MB, {len(plant.points)} points, {len(plant.routes)} routes;"
            f" import {imported - start:.1f} s, load {time.process_time() - imported:.1f} s"
        )


if __name__ == "__main__":
    main()
