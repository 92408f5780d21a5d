"""What the rulebooks leave unsaid about trains. docs/assumptions/trains.md explains each."""

STEP = 0.5  # s; trains move at whole multiples of it, however time is cut into ticks

# Motion, in m/s² unless said otherwise.
STARTING_ACCELERATION = 0.8
SPECIFIC_POWER = 12.0  # W/kg at the reference mass
HIGH_SPEED_POWER = 22.0  # W/kg of a train on the high-speed line
REFERENCE_MASS = 400  # t; a heavier train accelerates less, in proportion
ROLLING_RESISTANCE = 0.012
AIR_RESISTANCE = 0.000018  # times the square of the speed in m/s
SERVICE_BRAKE_SHARE = 0.85  # of the emergency brake
ELECTRIC_BRAKE_SHARE = 0.3  # applied by the unit's alert (IEAT 9)

# The automatic driver.
DRIVER_BRAKE_SHARE = 0.5  # of the emergency brake, when planning a stop
DRIVER_MARGIN = 2.0  # km/h kept below every limit
STOP_SHORT = 15.0  # m before a signal, a stop board or an obstacle
SR_DISTANCE = 25.0  # m before the PI at which SR is pressed
RSC_DISTANCE = 150.0  # m before a coded zone's end or start at which RSC is switched

# Rules and the trackside, in metres unless said otherwise.
ON_SIGHT_SPEED = 30  # km/h (IEAT 5.3.1)
REACTION_TIME = 3.0  # s allowed to a driver for braking at a signal that closes (IEAT 5.3.7)
RAPID_BRAKE_WITHIN = 10.0  # s allowed to a driver for joining the unit's emergency braking (IEAT 26.1)
SPEEDING_TOLERANCE = 2.0  # km/h above a limit before the excess is recorded
STANDING_DISTANCE = 300.0  # a train at rest this near its stopping place stands at the signal
HALTING_DISTANCE = 100.0  # a train at rest this near the place of an ordered halt has made it
PLACING_DISTANCE = 20.0
INFILL_LENGTH = 400.0
REDUCED_DISTANCE = 1350.0  # between two signals, below which INFILL allows only 60 km/h
SLOWDOWN_WARNING = 1200.0
STEEP_DESCENT = 25.0  # per mille, beyond which the line is of braking grade VIII or IX (IEAT 3.3)
CODED_END_WARNING = 1350.0
UNDUE_75_GAP = 100.0  # without code, beyond a clear signal that an undue code 75 precedes
FLICKER_PERIOD = 4.0  # s for which the code before a flickering signal holds each value
TELEGRAM_REACH = 2500.0  # how far beyond the next signal a PI describes the line
SEARCH_DISTANCE = 40_000.0  # where a search along the track gives up

# SCC/M.
CALL_INTERVAL = 2.0  # s between attempts to set a train's next route
CALL_DISTANCE = 3000.0  # m, on top of the train's braking distance

MAX_TRAINS = 100
