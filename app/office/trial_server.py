"""A throwaway PostgreSQL server, on which to try the office."""

from collections.abc import Iterator
from contextlib import contextmanager

from storage.address import Server
from storage.cluster import Cluster


@contextmanager
def trial_server() -> Iterator[tuple[Server, Server]]:
    """Yield an empty database as a seat reaches it, and as a reader of its views does."""
    with Cluster(durable=False) as cluster:
        server = cluster.new_database("rrms")
        yield server, cluster.new_reader("reader", server)
