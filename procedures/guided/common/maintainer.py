"""Facts that a procedure leaves for the registers."""

from interlocking.facts import message

AM_TOLD = message(
    "am.told",
    "",
    it="L'AM è stato avvisato del guasto a {element}.",
    en="The AM has been told of the fault at {element}.",
)
