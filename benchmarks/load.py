"""30 running shifts, 200 open screens and 20 actions a second, with short journals and then with long ones.

With DATABASE_URL set (`scripts/with-services` sets one) it runs on PostgreSQL and Redis. It needs Linux.
"""

import argparse
import os

from django.db import connection

from benchmarks.rig.installation import scratch_site


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=int, default=24, help="of load, each time (default: %(default)s)")
    parser.add_argument("--entries", type=int, default=1_000_000, help="0 leaves the long journals out")
    options = parser.parse_args()
    with scratch_site() as site:
        from benchmarks.rig.loading import Load, pad_journals

        load = Load(site)
        print(f"On {connection.display_name}, with a load average of {os.getloadavg()[0]:.1f} at the start")
        load.report_idle()
        print("Short journals")
        load.report_busy(options.seconds)
        if options.entries:
            load.stop()
            print(f"Journals of {pad_journals(options.entries):,} entries in all")
            load.start()
            load.report_busy(options.seconds)
        if errors := site.log.read_text().partition("Traceback")[2]:
            raise SystemExit(f"A process logged an error:{errors[:3000]}")


if __name__ == "__main__":
    main()
