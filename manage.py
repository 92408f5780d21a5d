#!/usr/bin/env python
"""The `accm` command, run from a checkout."""

from accm_web.cli import main

if __name__ == "__main__":
    main()
