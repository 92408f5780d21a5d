"""Track codes: their speed tables (IEAT 3) and their sequences (IEAT 4)."""

from typing import Literal

from onboard.inputs import Code, TrainData

# From the least restrictive to the most.
CODES: tuple[Code, ...] = ("270**", "270*", "270", "180*", "180", "120**", "120*", "120", "75", "AC")
BASE: dict[Code, Code] = {"270**": "270", "270*": "270", "180*": "180", "120**": "120", "120*": "120"}

# IEAT 3.2: passenger brake, by percentage of braked mass.
COLUMNS = (135, 130, 125, 105, 90, 80, 70, 60)
PASSENGER = {
    "180*": (150, 150, 150, 150, 110, 100, 100, 90),
    "180": (115, 110, 110, 100, 100, 90, 85, 75),
    "120*": (100, 100, 100, 100, 100, 90, 85, 75),
    "75": (50, 50, 50, 50, 50, 50, 50, 50),
}
# IEAT 3.3: freight brake, on braking grades up to VII, then VIII and IX.
FREIGHT = {"180": (65, 40), "120": (60, 40), "75": (40, 40)}
BEFORE_PRE = ("180", "120")  # the base codes after which PRE makes AC regular (IEAT 4.1, 4.2)
AFTER_SUPERO_ROSSO = 30
DAF = {"270": 185, "180": 110}  # IEAT 2.7

# IEAT 4.1, 4.2; and AC to 75, which IEAT 5.2.1 wants acknowledged too.
RESTRICTIVE = frozenset(
    {
        ("270**", "270*"),
        ("270*", "270"),
        ("270", "180*"),
        ("270", "180"),
        ("180*", "120**"),
        ("180*", "120*"),
        ("180", "120"),
        ("180", "75"),
        ("AC", "75"),
        # By IEAT 3.1 both codes of each pair can announce one route at 100 km/h.
        ("180*", "180"),
        ("180*", "120"),
        ("180", "120*"),
        ("120*", "120"),
    }
)


def base(code: Code) -> Code:
    """What is left of a code without its second carrier (IEAT 2.3)."""
    return BASE.get(code, code)


def limit(code: Code, data: TrainData, announced: int, grade: int) -> int | None:
    """The speed that a code allows. Under code 120 it follows the speed `announced` by the distant."""
    if code == "AC" or base(code) == "270":
        return None
    if data.freno == "G":
        allowed = FREIGHT[base(code)][grade > 7]
    else:
        column = next((n for n, least in enumerate(COLUMNS) if data.pmf >= least), len(COLUMNS) - 1)
        allowed = PASSENGER["120*" if base(code) == "120" else code][column]
    return min(allowed, announced) if code == "120" else allowed


def sequence(previous: Code, code: Code) -> Literal["freeing", "restrictive", "illogical"]:
    """Judge a change to a code other than AC."""
    if (previous, code) in RESTRICTIVE:
        return "restrictive"
    if CODES.index(code) > CODES.index(previous) or (previous == "120" and base(code) != "120"):
        return "illogical"
    return "freeing"
