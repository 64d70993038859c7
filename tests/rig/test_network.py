import socket
import subprocess
import sys

import pytest

from ied.rig.network import INTERFACE, PrivateNetwork

pytestmark = pytest.mark.live

PORT = f"import socket; s = socket.socket(socket.AF_PACKET, socket.SOCK_RAW); s.bind(({INTERFACE!r}, 0x88B8))\n"
LISTEN = (
    PORT + "print(flush=True); s.settimeout(30)\nwhile (word := s.recv(99)[14:18]) != b'last': print(word.decode())"
)
SEND = PORT + "s.send(bytes.fromhex('010ccd010001 020000000001 88b8') + {word!r}.ljust(46))"


def python(network, code, device=None):
    return network.command([sys.executable, "-c", code], device)


def test_isolating_two_devices_cuts_only_the_traffic_between_them():
    with PrivateNetwork(["A", "B"]) as network:
        listener = subprocess.Popen(python(network, LISTEN, "B"), stdout=subprocess.PIPE, text=True)
        listener.stdout.readline()
        for isolated, sender, word in [
            ((), "A", b"peer"),
            (("A", "B"), "A", b"lost"),
            (("A", "B"), None, b"yard"),
            ((), "A", b"back"),
            ((), None, b"last"),
        ]:
            network.isolate(*isolated)
            subprocess.run(python(network, SEND.format(word=word), sender), check=True)
        assert listener.communicate(timeout=30)[0].split() == ["peer", "yard", "back"]


def test_a_port_in_the_namespace_is_reached_from_the_hosts_loopback():
    with socket.create_server(("127.0.0.1", 0)) as door, PrivateNetwork(["A"], [("A", door)]) as network:
        address = door.getsockname()
        code = f"import socket; s = socket.create_server({address}); print(flush=True); c = s.accept()[0]\n"
        code += "c.send(c.recv(9) + str([name for _, name in socket.if_nameindex()]).encode())"
        with subprocess.Popen(python(network, code, "A"), stdout=subprocess.PIPE) as server:
            server.stdout.readline()
            with socket.create_connection(address, timeout=30) as client:
                client.send(b"hello")
                answer = client.makefile().read()
    assert answer.startswith("hello")
    assert INTERFACE in answer
