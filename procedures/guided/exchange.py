"""The exchange around a formula: numbers, read-back, and no edits.

The sender's number goes out with the sentence. The receiver's comes back only once the values that
matter have been repeated correctly, and until then nothing is authorised.
"""

from collections.abc import Mapping

from msgspec.structs import replace

from interlocking.facts import Fact, message
from procedures import posts, typed
from procedures.actions import Actor, Counterpart
from procedures.communications import Communication, Difference, Party
from procedures.guided.declare import Procedure, Say, Step
from procedures.guided.fields import MAX_TEXT, MISSING, TOO_LONG, UNTICKED
from procedures.guided.scene import Scene

SENT = message(
    "communication.sent",
    "",
    it="{sender} trasmette a {receiver} con il n° {number}: «{text}»",
    en="{sender} sends to {receiver} as no. {number}: “{text}”",
)
ACKNOWLEDGED = message(
    "communication.acknowledged",
    "",
    it="{receiver} ripete correttamente la n° {number} e risponde con il n° {answer}.",
    en="{receiver} reads no. {number} back correctly and answers with no. {answer}.",
)
MISMATCH = message(
    "communication.mismatch",
    "",
    it="Ripetizione errata della n° {number}. {it}: trasmesso «{sent}», ripetuto «{repeated}».",
    en="Wrong read-back of no. {number}. {en}: sent “{sent}”, repeated “{repeated}”.",
)
NO_COUNTERPART_NAME = message(
    "communication.phone-name",
    "",
    it="Scrivi il nome di chi è al telefono, in {length} caratteri al massimo.",
    en="Give the name of the person on the telephone, in {length} characters or fewer.",
)
NO_COUNTERPART_NUMBER = message(
    "communication.phone-number",
    "",
    it="Scrivi il numero dato da chi è al telefono come progressivo/saltuario, per esempio 7/42.",
    en="Give the number stated on the telephone as progressivo/saltuario, for example 7/42.",
)


def check_counterpart(phone: Counterpart, *, numbered: bool) -> list[Fact]:
    unmet = []
    if not 0 < len(typed.tidy(phone.name)) <= MAX_TEXT:
        unmet.append(NO_COUNTERPART_NAME(field="phone_name", length=str(MAX_TEXT)))
    if numbered and typed.exchange_number(phone.number) is None:
        unmet.append(NO_COUNTERPART_NUMBER(field="phone_number"))
    return unmet


def compose(scene: Scene, procedure: Procedure, step: Step, say: Say) -> Communication:
    """The communication as it would go out, still without numbers and names."""
    plant, formulas = scene.plant, say.formulas(scene)
    sender, receiver = (procedure.parties[party](scene) for party in (step.by, say.to))
    verbal = say.verbal(scene)
    return Communication(
        id=0,
        run="",
        procedure=procedure.id,
        formula=formulas[0].id,
        article=formulas[0].article,
        lines=tuple(line for formula in formulas for line in formula.fill(scene.values).split("\n")),
        sender=Party(sender, posts.title(plant, sender).it),
        receiver=Party(receiver, posts.title(plant, receiver).it),
        sent_at=scene.world.time,
        verbal=verbal,
        form="" if verbal else say.form(scene),
        order=say.order,
        place=plant.stations[scene["station"]].name if scene.get("station") else plant.name,
        train=scene.get("train"),
        element=scene.get("element"),
        key_values={field.name: scene[field.name] for field in say.repeat if field.asked(scene)},
        declarations=say.declarations(scene),
    )


def send(
    scene: Scene, say: Say, draft: Communication, actor: Actor, phone: Counterpart | None, chance: int
) -> list[Fact]:
    """Number the draft and leave it waiting in its run."""
    assert scene.run is not None
    scene.world.last_communication += 1
    draft.id, draft.run = scene.world.last_communication, scene.run.id
    draft.sender = _sign(scene, draft.sender, actor, phone, chance)
    draft.keys_held_by = draft.sender.name if say.holds_keys(scene) else ""
    scene.run.pending = draft
    return [SENT(**_about(draft), sender=draft.sender.title, text=" / ".join(draft.lines))]


def compare(
    scene: Scene, say: Say, sent: Communication, repeated: Mapping[str, str]
) -> tuple[list[Fact], tuple[Difference, ...]]:
    """Blanks left empty, which refuse the read-back, and values that differ, which fail it."""
    unmet, differences = [], []
    for field in say.repeat:
        if field.name not in sent.key_values:
            continue
        value, wanted = field.read(scene, repeated.get(field.name, "")), sent.key_values[field.name]
        if isinstance(value, Fact) and value.code in (MISSING.code, UNTICKED.code, TOO_LONG.code):
            unmet.append(value)
        elif isinstance(value, Fact):
            differences.append(Difference(field.name, field.shown(scene, wanted), value.data["typed"]))
        elif value != wanted and (field.kind == "choice" or typed.fold(value) != typed.fold(wanted)):
            differences.append(Difference(field.name, field.shown(scene, wanted), field.shown(scene, value)))
    return unmet, tuple(differences)


def stop(say: Say, sent: Communication, differences: tuple[Difference, ...]) -> list[Fact]:
    sent.status, sent.differences = "mismatch", differences
    labels = {field.name: field.label for field in say.repeat}
    return [
        MISMATCH(
            **_about(sent), it=labels[d.field].it, en=labels[d.field].en, sent=d.sent, repeated=d.repeated
        )
        for d in differences
    ]


def acknowledge(scene: Scene, actor: Actor, phone: Counterpart | None, chance: int) -> list[Fact]:
    """Give the receiver's number to the communication waiting in the run."""
    assert scene.run is not None and scene.run.pending is not None
    sent, scene.run.pending = scene.run.pending, None
    sent.receiver = _sign(scene, sent.receiver, actor, phone, chance)
    sent.status, sent.differences, sent.acknowledged_at = "acknowledged", (), scene.world.time
    scene.run.exchanged.append(sent)
    return [ACKNOWLEDGED(**_about(sent), answer=sent.receiver.number)]


def _sign(scene: Scene, party: Party, actor: Actor, phone: Counterpart | None, chance: int) -> Party:
    if phone is not None:
        number = typed.exchange_number(phone.number) or ""
        return replace(party, name=typed.tidy(phone.name), number=number, transcribed=True)
    if party.post == actor.role and actor.place:  # addressed to any AM: the one who answers has a register
        party = replace(party, post=actor.post, title=posts.title(scene.plant, actor.post).it)
    progressivo = scene.world.progressivi[party.post] = scene.world.progressivi.get(party.post, 0) + 1
    return replace(party, name=actor.name, number=f"{progressivo}/{10 + chance % 90}")


def _about(sent: Communication) -> dict[str, str]:
    about = {
        "communication": str(sent.id),
        "number": sent.sender.number,
        "receiver": sent.receiver.title,
        "formula": sent.formula,
        "run": sent.run,
        "procedure": sent.procedure,
        "train": sent.train,
        "element": sent.element,
    }
    return {key: value for key, value in about.items() if value}
