"""A slow network on loopback: a relay that holds every packet for half a round trip each way."""

import asyncio
import multiprocessing
import socket
import time
from contextlib import contextmanager, suppress


@contextmanager
def delayed(port, round_trip_s):
    """Yield the port of a relay to this one."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        relay = multiprocessing.Process(target=_serve, args=(listener, port, round_trip_s / 2))
        relay.start()
        try:
            yield listener.getsockname()[1]
        finally:
            relay.kill()
            relay.join()


def _serve(listener, port, delay_s):
    async def relay(client_reader, client_writer):
        server_reader, server_writer = await asyncio.open_connection("127.0.0.1", port, limit=1 << 22)
        await asyncio.gather(
            _carry(client_reader, server_writer, delay_s), _carry(server_reader, client_writer, delay_s)
        )

    async def main():
        await (await asyncio.start_server(relay, sock=listener, limit=1 << 22)).serve_forever()

    asyncio.run(main())


async def _carry(reader, writer, delay_s):
    """Packets overlap on the way, as on a wire: the delay does not limit the rate."""
    writer.get_extra_info("socket").setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    on_the_way = asyncio.Queue()

    async def deliver():
        while True:
            due_s, data = await on_the_way.get()
            await asyncio.sleep(max(0, due_s - time.monotonic()))
            if not data or writer.is_closing():
                writer.close()
                return
            writer.write(data)

    delivery = asyncio.create_task(deliver())
    with suppress(OSError):
        while data := await reader.read(1 << 22):
            on_the_way.put_nowait((time.monotonic() + delay_s, data))
    on_the_way.put_nowait((time.monotonic() + delay_s, b""))
    await delivery
