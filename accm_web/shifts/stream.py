"""Server-sent events that hold neither a thread nor a database connection.

The `live` view checks the request like any other, and leaves a `Watch` in the ASGI scope. The
response is then kept open here, on the event loop, and fed by the hub.
"""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any

import msgspec

from accm_web.shifts.hub import Update, Watch, hub

WATCH = "accm.watch"

Message = dict[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]
Application = Callable[[Message, Receive, Send], Awaitable[None]]


def with_streams(site: Application) -> Application:
    async def application(scope: Message, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            hub.start()

        async def keep_open(message: Message) -> None:
            if WATCH not in scope:
                await send(message)
            elif message["type"] == "http.response.start":
                headers = [pair for pair in message["headers"] if pair[0].lower() != b"content-length"]
                await send(message | {"headers": headers})

        await site(scope, receive, keep_open)
        if WATCH in scope:
            await _stream(scope[WATCH], receive, send)

    return application


class _Outbox:
    """Holds only the latest of each fragment, so a slow reader costs no memory."""

    def __init__(self) -> None:
        self.update = Update(0, {})
        self.ended = False
        self.ready = asyncio.Event()

    def put(self, update: Update | None) -> None:
        if update is None:
            self.ended = True
        else:
            self.update = Update(update.entry, self.update.fragments | update.fragments)
        self.ready.set()

    async def take(self) -> Update | None:
        await self.ready.wait()
        self.ready.clear()
        update, self.update = self.update, Update(0, {})
        return None if self.ended else update


async def _stream(watch: Watch, receive: Receive, send: Send) -> None:
    loop, outbox = asyncio.get_running_loop(), _Outbox()

    def deliver(update: Update | None) -> None:
        loop.call_soon_threadsafe(outbox.put, update)

    async def end_on_disconnect() -> None:
        while (await receive())["type"] != "http.disconnect":
            pass
        outbox.put(None)

    listener = asyncio.create_task(end_on_disconnect())
    hub.add(watch, deliver)
    try:
        while (update := await outbox.take()) is not None:
            event = b"data: %b\nid: %d\n\n" % (msgspec.json.encode(update.fragments), update.entry)
            await send({"type": "http.response.body", "body": event, "more_body": True})
        await send({"type": "http.response.body"})
    finally:
        hub.remove(watch)
        listener.cancel()
