"""How long a duty may wait, in seconds of shift time. The rulebooks set no such times."""

CALL_AM_WITHIN = 15 * 60
RELAY_WITHIN = 15 * 60
USE_AUTHORITY_WITHIN = 30 * 60
