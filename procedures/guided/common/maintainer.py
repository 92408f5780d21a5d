"""Facts that a procedure leaves for the registers."""

from interlocking.facts import message

AM_TOLD = message(
    "am.told",
    "",
    it="L'AM è stato avvisato del guasto al {name_it}.",
    en="The AM has been told of the fault at {name_en}.",
)
