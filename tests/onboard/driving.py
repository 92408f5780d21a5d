"""Random but repeatable ways of using a unit, and shorthand for setting one up."""

from hypothesis import settings
from hypothesis import strategies as st

from onboard import codes
from onboard.bench import Bench
from onboard.commands import COMMANDS

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=120)

FITS = ["rsc4", "rsc4-daf", "rsc9", "rsc9-ridondato", "scmt", "scmt", "baseline3", "baseline3"]
DRIVER = [*COMMANDS, "dati", "dati pmf=45", "dati pmf=90 freno=G agenti=1", "dati locomotiva=composizione"]
PIS = [
    "via-libera",
    "via-libera segnale=400 obiettivo=0 rilascio=10 pendenza=-12",
    "via-libera itinerario=60 per=300 segnale=900 obiettivo=30",
    "via-impedita",
    "blocco-via-impedita",
    "avviso segnale=200 obiettivo=0",
    "linea linea=80 da=100 rallentamento=30 per=50",
    "fine",
]
TRACK = [
    *(f"pi {system} {pi}" for system in ("scmt", "ssc") for pi in PIS),
    *(f"codice {code}" for code in codes.CODES),
    *(f"perdita-pi {how}" for how in ("scmt", "ssc", "scmt 37", "scmt 44", "scmt lieve")),
    *(
        f"guasto-bordo {what}"
        for what in ("scmt", "rsc", "ssc", "tachimetro", "monitor", "vigilante", "totale")
    ),
    *(f"infill {word}" for word in ("30", "60", "libera", "assente")),
    *(
        "inizio-zona-codificata",
        "fine-zona-codificata",
        "ripara-bordo",
        "condotta 4",
        "condotta 5",
        "deriva 3",
    ),
]

setups = st.fixed_dictionaries(
    {
        "ssb": st.sampled_from(FITS),
        "line": st.sampled_from([["scmt"], ["scmt", "bacc"], ["ssc", "bacc"], ["scmt", "ssc", "bacc"]]),
        "vmc": st.booleans(),
        "evig": st.booleans(),
        "vigilante": st.sampled_from(["automatico", "manuale"]),
    }
)
moves = st.lists(
    st.one_of(
        st.tuples(st.just("driver"), st.sampled_from(DRIVER)),
        st.tuples(st.just("driver"), st.sampled_from(["premi RSC", "premi SR", "premi RF", "premi RIC"])),
        st.tuples(st.just("track"), st.sampled_from(TRACK)),
        st.tuples(st.just("speed"), st.sampled_from([0, 0, 10, 29, 34, 60, 120, 170])),
        st.tuples(st.just("wait"), st.sampled_from([0.5, 2, 4, 13, 25])),
    ),
    min_size=15,
    max_size=50,
)


def play(bench, move):
    kind, what = move
    if kind == "speed":
        return bench.set_speed(what)
    return bench.wait(what) if kind == "wait" else bench.do(kind, what)


def bench_after(*texts, **setup):
    """A bench on which these commands, the driver's or the track's, have all been accepted."""
    bench = Bench(setup)
    for text in texts:
        is_driver = text.split()[0] in ("dati", *(name.split()[0] for name in COMMANDS))
        assert bench.do("driver" if is_driver else "track", text) == []
    return bench
