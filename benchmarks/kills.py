"""Kills the live daemon, whole or one process of it, at random moments while faults come and a client edits settings.

After each kill the settings, the journal and every record must open whole. It needs the test dependencies.
"""

import argparse
import os
import random
import signal
import sqlite3
import threading
import time
from collections import Counter
from contextlib import closing, suppress
from pathlib import Path

import comtrade
import processes
from open61850.data import FloatData
from open61850.mms import MmsClient, MmsError, ObjectName, confirm_edit_sg_values, select_edit_sg
from soak import fault_scenario

from ied.cli.output import print_json
from ied.files.yaml_models import load_yaml
from ied.records.map_model import ChannelMap
from ied.rig.daemon import Daemon
from ied.rig.rig import Rig, RigOptions
from ied.scl.model import mms_name
from ied.station.journal_file import FILE_NAME, read_events
from ied.station.state import load_state

SPARE_GROUP = 2
LONGEST_LIFE_S = 4.0
VICTIMS = ("all", "all", "ied-station", "ied-protection")


class Editor(threading.Thread):
    """Keeps raising one setting of a group that is not in force."""

    def __init__(self, device: Daemon) -> None:
        super().__init__(daemon=True)
        self.confirmed = self.tried = 30000
        self._port = device.mms_port
        point = next(each for each in device.config.settings[0].points if each.key == "reach_ohm")
        self._domain, item = mms_name(point.leaves[0], "SE").split("/")
        self._name = ObjectName(item, self._domain)

    def run(self) -> None:
        while True:
            time.sleep(0.1)
            with suppress(MmsError, OSError), MmsClient.connect("127.0.0.1", self._port) as client:
                while True:
                    self.tried += 1
                    select_edit_sg(client, self._domain, SPARE_GROUP)
                    client.write(self._name, FloatData(self.tried))
                    confirm_edit_sg_values(client, self._domain)
                    self.confirmed = self.tried
                    time.sleep(0.02)


def check_files(device: Daemon, editor: Editor, opened: set[Path]) -> None:
    folder, confirmed = device.state_folder, editor.confirmed
    assert confirmed <= load_state(folder, device.config).groups["busbar"][SPARE_GROUP - 1].reach_ohm <= editor.tried
    with closing(sqlite3.connect(folder / FILE_NAME)) as journal:
        assert journal.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    for record in set(folder.glob("records/COMTRADE/*.cfg")) - opened:
        assert comtrade.load(str(record), use_numpy_arrays=True).total_samples
        assert load_yaml(record.with_suffix(".map.yaml"), ChannelMap).busbar
        opened.add(record)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=100)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    chance, victims, opened = random.Random(arguments.seed), Counter(), set()
    host = {"mms": {"clients": [{"address": "127.0.0.1", "may": ["settings"]}]}, "logging": {"level": "error"}}
    with Rig(fault_scenario(15 * arguments.kills, arguments.seed), RigOptions(host=host)) as rig:
        device, editor = rig.device, Editor(rig.device)
        rig.await_survey()
        rig.release()
        editor.start()
        for _ in range(arguments.kills):
            time.sleep(chance.uniform(0, LONGEST_LIFE_S))
            victim = chance.choice(VICTIMS)
            victims[victim] += 1
            if victim == "all":
                os.killpg(device.process.pid, signal.SIGKILL)
                device.process.wait()
                check_files(device, editor, opened)
                device.start()
                device.await_ready()
            else:
                pid = device.wait_for(lambda name=victim: processes.children(device.process.pid).get(name), victim)
                os.kill(pid, signal.SIGKILL)
                check_files(device, editor, opened)
        truth = rig.progress().truth
        events = read_events(device.state_folder / FILE_NAME, 10**6, kinds=["earth_fault"])
        print_json(
            {
                "kills": victims,
                "setting_edits": editor.confirmed - 30000,
                "records_opened": len(opened),
                "faults": len(truth["faults"]),
                "faults_journalled": len(events),
                "trips": len(truth["trips"]),
                "most_asked_a": truth["inverter"]["most_asked_a"],
            }
        )


if __name__ == "__main__":
    main()
