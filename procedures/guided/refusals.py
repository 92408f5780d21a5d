"""Why the runner refuses a move, whatever the procedure."""

from interlocking.facts import message

UNKNOWN = message(
    "run.unknown-procedure",
    "",
    it="Su questa linea non esiste la procedura «{name}».",
    en="This line has no procedure “{name}”.",
)
TOO_MANY = message(
    "run.too-many",
    "",
    it="Ci sono già {limit} procedure aperte: concludine o revocane qualcuna.",
    en="{limit} procedures are open already: complete or revoke some.",
)
NOT_OPEN = message(
    "run.not-open",
    "",
    it="La procedura non è più aperta: è stata conclusa o annullata nel frattempo.",
    en="The procedure is no longer open: it has been completed or voided meanwhile.",
)
OUT_OF_TURN = message(
    "run.out-of-turn",
    "",
    it="Non è il momento di questo passo, o qualcuno lo ha già fatto. Ora: {it}.",
    en="This step is not due, or someone has already taken it. Due now: {en}.",
)
AWAITS_READ_BACK = message(
    "run.awaits-read-back",
    "",
    it="La comunicazione n° {number} è già partita e attende la ripetizione.",
    en="Communication no. {number} has been sent already and awaits its read-back.",
)
NOT_AWAITED = message(
    "run.not-awaited",
    "",
    it="Questa comunicazione non attende più la ripetizione: è stata ripetuta o annullata nel frattempo.",
    en="This communication no longer awaits a read-back: it has been read back or voided meanwhile.",
)
NOT_YOURS = message("run.not-yours", "", it="Questo passo spetta a: {it}.", en="This step belongs to: {en}.")
SAME_PERSON = message(
    "run.same-person",
    "",
    it="Questa comunicazione va ripetuta da un'altra persona, non da chi l'ha trasmessa.",
    en="Another person must read this communication back, not the one who sent it.",
)
NOT_A_PARTY = message(
    "run.not-a-party",
    "",
    it="Può revocare una procedura solo chi vi prende parte.",
    en="Only a party to a procedure can revoke it.",
)
HAPPENS = message(
    "run.happens",
    "",
    it="«{it}» non si conferma: risulta fatto da sé quando accade.",
    en="“{en}” is not confirmed: it counts as done when it happens.",
)
NOT_BY_PHONE = message(
    "run.not-by-phone",
    "",
    it="Un comando non si trascrive dal telefono: va dato dal posto a cui spetta.",
    en="A command cannot be transcribed from the telephone: its own post must give it.",
)
