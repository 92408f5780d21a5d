"""A slow connection: a relay on loopback that holds every packet for a while, each way."""

import asyncio
import threading
from contextlib import contextmanager, suppress


@contextmanager
def delayed(port, seconds):
    """The address at which the local server on `port` answers that slowly."""
    loop, stop, writers = asyncio.new_event_loop(), asyncio.Event(), []

    async def carry(reader, writer):
        with suppress(ConnectionError):
            while data := await reader.read(1 << 20):
                loop.call_later(seconds, writer.write, data)
        await asyncio.sleep(seconds * 1.1)
        writer.close()

    async def relay(near_reader, near_writer):
        far_reader, far_writer = await asyncio.open_connection("127.0.0.1", port)
        writers.extend((near_writer, far_writer))
        await asyncio.gather(carry(near_reader, far_writer), carry(far_reader, near_writer))

    async def serve():
        await stop.wait()
        server.close()
        for writer in writers:
            writer.close()
        await asyncio.gather(*asyncio.all_tasks() - {asyncio.current_task()}, return_exceptions=True)

    listening = loop.create_task(asyncio.start_server(relay, "127.0.0.1", 0))
    started = threading.Event()
    listening.add_done_callback(lambda _: started.set())
    thread = threading.Thread(target=lambda: loop.run_until_complete(serve()), daemon=True)
    thread.start()
    started.wait()
    server = listening.result()
    try:
        yield f"http://127.0.0.1:{server.sockets[0].getsockname()[1]}"
    finally:
        loop.call_soon_threadsafe(stop.set)
        thread.join()
        loop.close()
