"""A program that holds a person's token."""

from uuid import uuid4

from django.test import Client

from accm_web.api.models import Token


def command(text):
    return {"type": "interlock", "text": text}


class Caller:
    def __init__(self, user, seat=None):
        self.secret = Token(user=user, name="test").issue()
        self.client = Client(enforce_csrf_checks=True, headers={"Authorization": f"Bearer {self.secret}"})
        self.base = f"/api/v1/seats/{seat.pk}" if seat else "/api/v1/seats"

    @classmethod
    def at(cls, shift, role):
        seat = shift.seats.get(role=role)
        return cls(seat.user, seat)

    def get(self, path="", **query):
        return self.client.get(self.base + path, query)

    def post(self, path, body, key=None):
        headers = {"Idempotency-Key": uuid4().hex if key is None else key}
        return self.client.post(self.base + path, body, "application/json", headers=headers)

    def send(self, action, key=None, **more):
        return self.post("/actions", {"action": action, **more}, key)

    def do(self, action):
        """Confirm whatever is asked; the entry of an action that must be accepted."""
        answer = self.send(action)
        if answer.status_code == 428:
            answer = self.send(action, seen=answer.json()["seen"], reason="prova")
        assert answer.status_code == 200, answer.json()
        return answer.json()

    def words(self, element):
        return self.get("/state", element=element).json()["elements"][element]
