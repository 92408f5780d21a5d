"""Withdrawing what was sent: a new communication, linked to the old one and read back like any other."""

from typing import cast

from interlocking.facts import Text, message
from procedures.communications import Communication, Form
from procedures.formulas import revocation
from procedures.guided.declare import Procedure, Say, Step
from procedures.guided.fields import Field
from procedures.guided.scene import Scene

REVOKED = message("run.revoked", "", it="Revocata. Motivo: {reason}", en="Revoked. Reason: {reason}")

REASON = Field("reason", Text("Motivo", "Reason"), "lines")


def values(scene: Scene, sent: Communication, revoker: str) -> dict[str, str]:
    """One that was read back is revoked, on the same form; one that was not is only voided."""
    given = sent.status == "acknowledged"
    return {
        **{key: scene[key] for key in ("train", "element", "station") if scene.get(key)},
        "sender": revoker,
        "receiver": sent.sender.post if revoker == sent.receiver.post else sent.receiver.post,
        "number": sent.sender.number,
        "effect": "revocata" if given else "annullata",
        "form": sent.form if given else "",
    }


REVOCATION = Procedure(
    id="revoca",
    title=Text("Revoca di una comunicazione", "Revocation of a communication"),
    summary=Text(
        "Una comunicazione è sbagliata o non vale più.", "A communication is wrong or no longer holds."
    ),
    article="",
    railway="",
    roles=(),  # begun by revoking an open procedure, never by itself
    parties={"sender": lambda scene: scene["sender"], "receiver": lambda scene: scene["receiver"]},
    steps=(
        Step(
            id="revoca",
            title=Text("Comunicare la revoca", "Send the revocation"),
            article="",
            by="sender",
            fields=(REASON,),
            say=Say(
                to="receiver",
                formulas=lambda scene: [revocation.REVOCATION],
                repeat=(
                    Field(
                        "number", Text("Numero della comunicazione ritirata", "Number of the one withdrawn")
                    ),
                ),
                form=lambda scene: cast(Form, scene["form"]),
            ),
        ),
    ),
)

PROCEDURES = (REVOCATION,)
