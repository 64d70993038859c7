"""Addresses: each access point's, and a free one for each stream."""

from collections.abc import Iterable
from ipaddress import IPv4Network
from itertools import count

from ied.scl.generate.builder import PROCESS_ACCESS, STATION_ACCESS, IedBuilder, Publication
from ied.scl.generate.elements import add
from ied.scl.model import Address
from ied.scl.read.blocks import DEFAULT_MAX_TIME_MS
from ied.scl.read.xml import Element

# By the element's tag: the multicast range and the APPID range of IEC 61850-8-1 and -9-2.
RANGES = {"GSE": (0x010CCD010000, 0x0000), "SMV": (0x010CCD040000, 0x4000)}
_EXAMPLE_NETWORK = IPv4Network("192.0.2.0/24")  # kept for documentation, so it is nobody's
_MIN_TIME_MS = 4
# The inverter and the peer take silence for a failure, so their messages repeat often.
_HEARTBEATS_MS = {"gcbInverter": 100, "gcbPeer": 100, "gcbStatus": 500}


class Addresses:
    def __init__(self, vlan_id: int, taken: Iterable[Address] = (), taken_ips: Iterable[str] = ()) -> None:
        self._vlan_id = vlan_id
        self._taken = {key for address in taken for key in (address.mac, address.app_id)}
        used = set(taken_ips)
        self._ips = (str(each) for each in list(_EXAMPLE_NETWORK.hosts())[9:] if str(each) not in used)
        self._numbers = {tag: count(1) for tag in RANGES}

    def station_access(self, ied: IedBuilder) -> Element:
        connection = add(None, "ConnectedAP", iedName=ied.name, apName=STATION_ACCESS)
        parameters = {
            "IP": ied.ip_address or next(self._ips, str(_EXAMPLE_NETWORK[1])),
            "IP-SUBNET": str(_EXAMPLE_NETWORK.netmask),
            "OSI-TSEL": "0001",
            "OSI-SSEL": "0001",
            "OSI-PSEL": "00000001",
        }
        _add_address(connection, parameters)
        return connection

    def process_access(self, ied: IedBuilder) -> Element:
        connection = add(None, "ConnectedAP", iedName=ied.name, apName=PROCESS_ACCESS)
        for publication in ied.publications:
            self._add_stream(connection, publication)
        return connection

    def _add_stream(self, connection: Element, publication: Publication) -> None:
        address = publication.address or self._free(publication.tag)
        element = add(connection, publication.tag, ldInst=publication.ld, cbName=publication.block)
        parameters = {
            "MAC-Address": address.mac.hex("-").upper(),
            "APPID": f"{address.app_id:04X}",
            "VLAN-ID": f"{address.vlan_id:03X}",
            "VLAN-PRIORITY": str(address.vlan_priority),
        }
        _add_address(element, parameters)
        if publication.tag == "GSE":
            heartbeat_ms = _HEARTBEATS_MS.get(publication.block.rstrip("0123456789"), DEFAULT_MAX_TIME_MS)
            for tag, milliseconds in (("MinTime", _MIN_TIME_MS), ("MaxTime", heartbeat_ms)):
                add(element, tag, str(milliseconds), unit="s", multiplier="m")

    def _free(self, tag: str) -> Address:
        first_mac, first_app_id = RANGES[tag]
        addresses = (Address((first_mac + n).to_bytes(6), first_app_id + n, self._vlan_id) for n in self._numbers[tag])
        return next(each for each in addresses if self._taken.isdisjoint((each.mac, each.app_id)))


def _add_address(parent: Element, parameters: dict[str, str]) -> None:
    address = add(parent, "Address")
    for name, value in parameters.items():
        add(address, "P", value, type=name)
