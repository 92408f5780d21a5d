"""Figures that the IEAT leaves open. docs/assumptions/onboard.md gives the reason for each."""

ALERT_MARGIN = 3.0  # km/h above the permitted speed
BRAKE_MARGIN = 5.0  # km/h, as IEAT 5.2.2 gives for one RSC unit

SELF_TEST = 20.0  # s

VIGILANTE_PERIOD = 55.0  # s for which the pedal may stay pressed
VIGILANTE_SILENCE = 2.5  # s from the missed action to the alarm
VIGILANTE_ALARM = 2.5  # s from the alarm to the brake
MOVING_OFF = 10.0  # s for which working the pedal at rest announces a departure

DECELERATION_BASE = 0.1  # m/s², emergency braking on the level...
DECELERATION_PER_PERCENT = 0.007  # ... plus this for each point of braked mass
CURVE_SHARE = 0.65  # of the emergency deceleration, assumed by the permitted curve
LEAST_DECELERATION = 0.05  # m/s², however steep the descent
BRAKE_DELAY = {"P": 4.0, "G": 12.0}  # s until the brake acts in full

LOCOMOTIVE_LENGTH = 25.0  # m, the conventional length of a bogie vehicle in IEAT 19.2
TOP_SPEEDS = (10, 300)  # km/h accepted as the vehicles' maximum
LENGTHS = (1, 1000)  # m accepted as the train's length

SAME_SIGNAL = 30.0  # m within which a PI and a change of code belong to one signal
PI_BEFORE_SIGNAL = 5.0  # m before a signal from which it counts as reached (IEAT 10.1, note 1)
APPROACH = 200.0  # m before a signal at danger from which the driver keeps the approach speed
DEPARTURE = 2000.0  # m after which a train in Predisposizione is no longer departing
