"""Short ways to use open61850, an MMS client that shares no code with our server."""

import queue
import time

from open61850 import ber
from open61850.mms import ObjectName, decode_report, is_report, rcb

INVALID, TEST = 0x4000, 0x0010  # of a quality, as it is sent


def name(text):
    domain, item = text.split("/")
    return ObjectName(item, domain)


def read(client, text):
    return client.read(name(text)).value


def quality(client, text):
    return int.from_bytes(read(client, f"{text}$q"))


class Reports:
    def __init__(self, client, block, **settings):
        self._queue = queue.Queue()
        client.add_report_listener(lambda message: is_report(message) and self._queue.put(decode_report(message)))
        self._members = [each.item for each in client.get_data_set_members(name(read(client, f"{block}$DatSet")))]
        defaults = {"intg_pd_ms": None, "general_interrogation": False}
        rcb.enable(client, name(block), rcb.RcbSettings(**defaults | settings))

    def next(self, timeout_s=20):
        """The report, and its entries by member."""
        report = self._queue.get(timeout=timeout_s)
        return report, {self._members[entry.index]: entry for entry in report.entries}

    def until(self, condition):
        deadline = time.monotonic() + 20
        while not condition(*(found := self.next())):
            assert time.monotonic() < deadline, "no such report came"
        return found


# open61850 has no file services, so these three requests are put together here, after ISO 9506-2.
def list_files(client, folder=""):
    answer = client.request(ber.encode_tlv(0xBF4D, _file_name(folder) if folder else b""))
    entries = _inside(_inside(_inside(answer.content)[0])[0])
    return sorted(_inside(_inside(entry)[0])[0].decode() for entry in entries)


def fetch_file(client, path):
    opened = client.request(ber.encode_tlv(0xBF48, _file_name(path) + ber.encode_tlv(0x81, b"\0")))
    handle, content = _inside(opened.content)[0], b""
    while True:
        data, *more = _inside(client.request(ber.encode_tlv(0x9F49, handle)).content)
        content += data
        if more == [b"\0"]:
            client.request(ber.encode_tlv(0x9F4A, handle))
            return content


def delete_file(client, path):
    client.request(ber.encode_tlv(0xBF4C, ber.encode_tlv(0x19, path.encode())))


def _file_name(path):
    return ber.encode_tlv(0xA0, ber.encode_tlv(0x19, path.encode()))


def _inside(content):
    return [each.value for each in ber.iter_tlvs(content)]
