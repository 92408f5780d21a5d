"""What browsers and programs do, over real connections."""

import html
import re
import secrets
import selectors
import socket
import threading
import time
from contextlib import suppress
from http.client import HTTPConnection, HTTPException
from urllib.parse import urlencode

from django.test import Client

from accm_web.shifts.models import Seat

_EVENT_END = re.compile(rb"\nid: (\d+)\n\n")


class Connection:
    """Kept alive between requests, as a browser's is."""

    def __init__(self, port: int) -> None:
        self._http = HTTPConnection("127.0.0.1", port, timeout=60)
        self._used_at = 0.0

    def send(self, method: str, path: str, body: bytes | None, headers: dict[str, str]) -> tuple[int, bytes]:
        if time.monotonic() - self._used_at > 4:  # the server is about to close it
            self._http.close()
        try:
            self._http.request(method, path, body, headers)
            response = self._http.getresponse()
            return response.status, response.read()
        except (OSError, HTTPException) as error:
            self._http.close()
            raise ConnectionError(error) from error
        finally:
            self._used_at = time.monotonic()


class Browser:
    """Signed in at a seat."""

    def __init__(self, seat: Seat, port: int) -> None:
        self.seat, self.port, self.connection = seat, port, Connection(port)
        client = Client()
        client.force_login(seat.user)
        self._csrf = secrets.token_hex(16)
        self._cookie = f"sessionid={client.cookies['sessionid'].value}; csrftoken={self._csrf}"

    def post(self, path: str, **fields: str) -> bytes:
        """As htmx sends a form."""
        body = urlencode(fields | {"key": secrets.token_hex(16), "csrfmiddlewaretoken": self._csrf}).encode()
        kind = "application/x-www-form-urlencoded"
        return self._send("POST", path, body, {"Content-Type": kind, "HX-Request": "true"})

    def open_desk(self) -> socket.socket:
        """Load the seat's first page, and give the stream of all its live parts."""
        page = self._send("GET", self.seat.get_absolute_url(), None, {}).decode()
        labels = urlencode([("f", html.unescape(label)) for label in re.findall('data-live="(.*?)"', page)])
        stream = socket.create_connection(("127.0.0.1", self.port))
        request = f"GET /seats/{self.seat.pk}/live/?{labels} HTTP/1.1\r\nHost: 127.0.0.1\r\n"
        stream.sendall(f"{request}Cookie: {self._cookie}\r\n\r\n".encode())
        return stream

    def _send(self, method: str, path: str, body: bytes | None, headers: dict[str, str]) -> bytes:
        status, answer = self.connection.send(method, path, body, headers | {"Cookie": self._cookie})
        if status != 200:
            raise RuntimeError(f"{method} {path} answered {status}")
        return answer


class Screens:
    """Reads many streams, noting when each has received everything up to a journal entry."""

    def __init__(self, streams: list[socket.socket]) -> None:
        self.seen: list[list[tuple[int, float]]] = [[] for _ in streams]
        self._selector = selectors.DefaultSelector()
        for index, stream in enumerate(streams):
            self._selector.register(stream, selectors.EVENT_READ, (stream, index))
        threading.Thread(target=self._read, daemon=True).start()

    def entry(self, index: int) -> int:
        return self.seen[index][-1][0] if self.seen[index] else 0

    def _read(self) -> None:
        tails = [b""] * len(self.seen)
        while self._selector.get_map():
            for key, _ in self._selector.select():
                (stream, index), data = key.data, b""
                with suppress(ConnectionError):
                    data = stream.recv(1 << 18)
                if not data:
                    self._selector.unregister(stream)
                for entry in map(int, _EVENT_END.findall(tails[index] + data)):
                    if entry > self.entry(index):
                        self.seen[index].append((entry, time.monotonic()))
                tails[index] = data[-24:]
