import pytest

from ied.web.server import PageServer


@pytest.fixture
def serve():
    """Starts the page for a station, and gives its server."""
    servers = []

    def start(station):
        servers.append(PageServer(station, "127.0.0.1", 0))
        servers[-1].start()
        return servers[-1]

    yield start
    for server in servers:
        server.stop()
