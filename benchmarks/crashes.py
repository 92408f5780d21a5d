"""kill -9 the web processes, the clock and the worker at random moments under load, then count the damage.

With DATABASE_URL set (`scripts/with-services` sets one) it runs on PostgreSQL, and also stops Redis.
"""

import argparse
from collections import Counter

from django.db import connection

from benchmarks.rig.installation import scratch_site


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=100)
    kills = parser.parse_args().kills
    with scratch_site() as site:
        from accm_web.printing.models import Document
        from benchmarks.rig.crashing import Trial

        trial = Trial(site)
        try:
            killed = trial.kill_under_load(kills)
            print(
                f"On {connection.display_name}, killed:",
                ", ".join(f"{n} × {who}" for who, n in killed.items()),
            )
            if site.redis:
                answered, shown = trial.without_redis(site.redis)
                print(f"Redis down: answered in {answered:.2f} s and on screen in {shown:.2f} s at worst")
            faults = trial.faults()
        except Exception:
            print("Forms:", Counter(Document.objects.values_list("status", "attempts")))
            print(site.log.read_text()[-3000:])
            raise
        print(f"acknowledged actions: {len(trial.acknowledged)}")
        print(f"requests cut short and sent again: {len(trial.cut_short)}")
        print(f"PDFs: {Document.objects.count()}")
    for name, count in faults.items():
        print(f"{name}: {count:d}")
    raise SystemExit(any(faults.values()))


if __name__ == "__main__":
    main()
