"""`ied inspect`."""

import argparse
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ied.cli.output import add_json_option, cell_text, print_json, print_line, print_table, print_warnings
from ied.core.errors import InputError
from ied.inspection.recording import describe_recording
from ied.records.comtrade.reader import read_recording
from ied.records.draft import draft_map
from ied.records.kinds import file_kind

EXAMPLES = """\
  ied inspect station.scd
  ied inspect process-bus.pcapng --json
  ied inspect fault.cfg
  ied inspect fault.cfg --draft-map > fault.map.yaml
"""

Description = Mapping[str, Any]

_ADDRESS = {"mac": "Destination", "app_id": "APPID", "vlan_id": "VLAN", "conf_rev": "confRev"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="SCL, a capture (pcap, pcapng) or COMTRADE")
    parser.add_argument("--draft-map", action="store_true", help="print a first map for a recording")
    parser.add_argument("--encoding", metavar="NAME", help="of a recording's names, such as cp1250 (default: guess)")
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> int:
    kind = file_kind(arguments.file)
    if arguments.draft_map:
        if kind != "recording":
            raise InputError("only a recording takes a map; a capture is replayed with its SCL file", arguments.file)
        text = draft_map(read_recording(arguments.file, arguments.encoding))
        if arguments.json:
            print_json({"map": text})
        else:
            sys.stdout.buffer.write(text.encode())
        return 0
    description = _describe(kind, arguments.file, arguments.encoding)
    if arguments.json:
        print_json(description)
    else:
        {"scl": _print_scl, "capture": _print_capture, "recording": _print_recording}[kind](description)
        print_warnings(description["warnings"])
    return 0


def _describe(kind: str, path: Path, encoding: str | None) -> Description:
    """Each kind loads only its own libraries."""
    if kind == "scl":
        from ied.inspection.scl import describe_scl
        from ied.scl.read.document import Document

        return describe_scl(Document.read(path))
    if kind == "capture":
        from ied.inspection.capture import describe_capture
        from ied.records.capture import Capture

        return describe_capture(Capture(path))
    return describe_recording(read_recording(path, encoding))


def _print_scl(scl: Description) -> None:
    print_line(f"SCL of Edition {scl['edition']}: {scl['title'] or 'untitled'}\n")
    columns = {"name": "Name", "manufacturer": "Maker", "type": "Type", "logical_nodes": "Logical nodes"}
    _print_entries("IEDs", columns, scl["devices"])
    streams = [
        each
        | {"rate": f"{each['rate']:g} a {each['rate_per']}", "channels": each["channels"] and len(each["channels"])}
        for each in scl["sv_streams"]
    ]
    columns = {"ied": "IED", "sv_id": "svID", **_ADDRESS, "rate": "Samples", "asdus": "ASDUs", "channels": "Channels"}
    _print_entries("SV streams", columns, streams)
    _print_entries("GOOSE", {"reference": "Control block", **_ADDRESS, "data_set": "Data set"}, scl["goose_streams"])


def _print_capture(capture: Description) -> None:
    print_line(f"A capture of {capture['frames']} frames in {cell_text(capture['duration_s'])} s\n")
    streams = capture["sv_streams"]
    columns = {"sv_id": "svID", **_ADDRESS, "sample_rate_hz": "Rate (Hz)", "smp_synch": "smpSynch", "simulated": "Sim"}
    _print_entries("SV streams", columns, streams)
    if streams:
        rows = [each | {"rms": _with_units(each["rms"], each["units"])} for each in streams]
        columns = {"sv_id": "svID", "samples": "Samples", "lost": "Lost", "duplicates": "Twice", "rms": "RMS"}
        _print_entries("Their samples", columns, rows)
    columns = {"reference": "gocbRef", **_ADDRESS, "frames": "Frames", "state_changes": "Changes"}
    _print_entries("GOOSE", columns, capture["goose_streams"])


def _with_units(values: Sequence[float], units: Sequence[str]) -> str:
    return ", ".join(f"{cell_text(value)} {unit}" for value, unit in zip(values, units, strict=True))


def _print_recording(recording: Description) -> None:
    rates = [cell_text(rate) for rate in recording["sample_rates_hz"]]
    timing = f"at {' and '.join(rates[:4])}{' and more' * (len(rates) > 4)} a second" if rates else "by time stamps"
    origin = ", ".join(filter(None, (recording["station"], recording["device"]))) or "an unnamed recorder"
    print_line(f"COMTRADE {recording['revision']} ({recording['data_type']}, {recording['encoding']}) from {origin}")
    print_line(f"First sample at {recording['started'] or 'an unknown time'}")
    print_line(f"{cell_text(recording['duration_s'])} s in {recording['samples']} samples, {timing}\n")
    columns = {"number": "No.", "name": "Name", "rms": "Primary RMS", "unit": "Unit", "ratio": "Ratio"}
    _print_entries("Analogue channels", columns | {"missing": "Missing"}, recording["channels"])
    if digitals := recording["digital_channels"]:
        columns = {"number": "No.", "name": "Name", "initial": "At first", "first_change_s": "First change (s)"}
        moving = [each for each in digitals if each["changes"]]
        _print_entries(f"Digital channels that change, of {len(digitals)}", columns | {"changes": "Changes"}, moving)


def _print_entries(title: str, columns: Mapping[str, str], entries: Sequence[Description]) -> None:
    if entries:
        print_table(title, list(columns.values()), [[each[key] for key in columns] for each in entries])
    else:
        print_line(f"{title}: none\n")
