"""Our IED, added to other makers' SCDs, measures their streams as the open61850 publisher sends them."""

import cmath
import math
import socket
import subprocess
import sys
from contextlib import ExitStack, closing
from functools import partial

import pytest
from open61850.mms import MmsClient

from ied.rig.child import end_process
from ied.rig.daemon import Daemon
from ied.rig.network import INTERFACE, PrivateNetwork
from ied.scl.load import load_ied
from tests.support.mms import quality, read
from tests.support.scl import write_station

# Each channel has a size of its own, so that one taken for another shows.
PUBLISHER = """
import signal, sys
from open61850.sv_publisher import Publisher, SvStream, Wave

interface, sv_id, mac, app_id, vlan = sys.argv[1:]
waves = [Wave(rms * 2**0.5, angle, scale=1000) for rms, angle in ((100, 0), (110, -120), (120, 120), (17, 0))]
waves += [Wave(rms * 2**0.5, angle, scale=100) for rms, angle in ((5700, 0), (5750, -120), (5800, 120), (0, 0))]
publisher = Publisher(interface, rate=4000, asdus_per_frame=1)
publisher.add(SvStream(sv_id, int(app_id), mac, "02:00:00:00:00:01", waves, 1, 2, int(vlan), 4))
publisher.start()
signal.pause()
"""


def phasor(client, path):
    vector = f"EF1MEAS/MMXU1$MX${path}"
    magnitude, angle = (read(client, f"{vector}$cVal${part}$f") for part in ("mag", "ang"))
    return None if quality(client, vector) else cmath.rect(magnitude, math.radians(angle))


@pytest.mark.live
@pytest.mark.parametrize(
    ("name", "sv_id", "app_id", "vlan", "currents"),
    [
        ("sel-nr-sv-goose.scd", "XAT_242_M1_PhsMeas2", 0x0000, 0x3E9, [100, 110, 120]),
        ("multivendor-demo-substation.scd", "MU_FieldA", 0x4000, 0, [100, 120, 110]),  # its data set lists A, C, B
    ],
)
def test_it_measures_their_stream(shared, tmp_path, name, sv_id, app_id, vlan, currents):
    text = f"busbar: {{nominal_kv: 10, voltages: {sv_id}, feeders: [{{name: L1, currents: {sv_id}}}]}}"
    config = load_ied(write_station(tmp_path / "station.scd", text, shared / "scl" / name))
    with ExitStack() as stack:
        listener = stack.enter_context(socket.create_server(("127.0.0.1", 0)))
        port = listener.getsockname()[1]
        network = stack.enter_context(PrivateNetwork(["EF1"], [("EF1", listener)]))
        stream = [INTERFACE, sv_id, "01:0c:cd:04:00:00", str(app_id), str(vlan)]
        publisher = subprocess.Popen(network.command([sys.executable, "-c", PUBLISHER, *stream]))
        stack.callback(end_process, publisher)
        stack.callback(publisher.terminate)
        daemon = stack.enter_context(closing(Daemon(config, tmp_path / "EF1", "127.0.0.1", (port, 8061))))
        daemon.configure({"process_bus": {"interfaces": [INTERFACE]}}, partial(network.command, device="EF1"))
        daemon.start()
        daemon.await_ready()
        client = stack.enter_context(MmsClient.connect("127.0.0.1", port))

        def measured():
            found = [phasor(client, f"{quantity}$phs{phase}") for quantity in ("A", "PhV") for phase in "ABC"]
            return None if None in found else [abs(each) for each in found]

        assert daemon.wait_for(measured, "measurements") == pytest.approx([*currents, 5700, 5750, 5800], rel=0.002)
