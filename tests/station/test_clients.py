"""TLS, and clients that misbehave. All are our own, on loopback."""

import asyncio
import os
import socket
import subprocess
from contextlib import ExitStack, suppress
from pathlib import Path

import iec61850
import pytest
from open61850.data import FloatData, StructureData
from open61850.mms import OBJECT_CLASS_NAMED_VARIABLE, MmsClient, MmsError, ObjectName, operate

from ied.core.errors import InputError
from ied.link.ends import Link, StationEnd
from ied.link.messages import Command
from ied.native import server
from ied.station.station import Station
from tests.support.mms import Reports, read
from tests.support.station import BUSBAR, Bench, free_port, host_for
from tests.support.waiting import eventually

BEHAVIOUR = "EF1PROT/LLN0$ST$Beh$stVal"
SIGNED = ("device", "operator", "reader", "revoked")


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    folder = tmp_path_factory.mktemp("keys")

    def openssl(words):
        subprocess.run(["openssl", *words.split()], cwd=folder, check=True, capture_output=True)

    for name, issuer in (("ca", ""), ("other", ""), ("stranger", "other"), *((each, "ca") for each in SIGNED)):
        signing = f"-CA {issuer}.pem -CAkey {issuer}.key -addext basicConstraints=CA:FALSE" if issuer else ""
        openssl(
            f"req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN={name}"
            f" -addext subjectAltName=DNS:{name} -keyout {name}.key -out {name}.pem {signing}"
        )
    (folder / "index").touch()
    (folder / "ca.cnf").write_text("[ca]\ndefault_ca=own\n[own]\ndatabase=index\ndefault_md=sha256\n")
    for job in ("-revoke revoked.pem", "-gencrl -crldays 2 -out crl.pem"):
        openssl(f"ca -config ca.cnf -cert ca.pem -keyfile ca.key {job}")
    return folder


def tls_keys(keys, **changed):
    files = {"certificate": "device.pem", "key": "device.key", "ca": "ca.pem", "crl": "crl.pem"} | changed
    return {"port": free_port(), **{key: keys / file for key, file in files.items()}}


@pytest.fixture
def secured(tmp_path, config, keys):
    mms = {"port": None, "tls": tls_keys(keys), "clients": [{"certificate": "operator", "may": ["control"]}]}
    with Bench(tmp_path, config, mms=mms) as bench:
        yield bench


def reset_over_tls(bench, keys, who):
    own = {"client_cert_pem": f"{who}.pem", "client_key_pem": f"{who}.key"} if who else {}
    tls = iec61850.TlsConfig(**{key: (keys / file).read_bytes() for key, file in {"ca_pem": "ca.pem", **own}.items()})

    async def run():
        connection = await iec61850.IedConnection.connect_tls(f"127.0.0.1:{bench.host.mms.tls.port}", tls, "device")
        assert await connection.read("EF1PROT/LLN0.Beh.stVal", iec61850.FC.ST) == 1
        control = connection.create_control_object("EF1PROT/LLN0.LEDRs", iec61850.ControlModel.DIRECT_NORMAL)
        outcome = await control.operate(True)
        await connection.disconnect()
        return outcome.success

    return asyncio.run(run())


def test_rights_follow_the_clients_certificate(secured, keys):
    assert not reset_over_tls(secured, keys, "reader")
    assert reset_over_tls(secured, keys, "operator")
    assert secured.protection.orders == [Command(BUSBAR, "reset")]
    attempts = [(each["certificate"], each["address"], each["accepted"]) for each in secured.attempts(2)]
    assert attempts == [("reader", "127.0.0.1", False), ("operator", "127.0.0.1", True)]


@pytest.mark.parametrize(("who", "cause"), [(None, "certificate"), ("stranger", "issuer"), ("revoked", "revoked")])
def test_a_client_without_a_good_certificate_is_turned_away_and_journalled(secured, keys, who, cause):
    with pytest.raises(iec61850.IedError):
        reset_over_tls(secured, keys, who)
    assert cause in secured.attempts(1)[0]["refusal"]


def test_a_silent_client_holds_up_no_handshake(secured, keys):
    with socket.create_connection(("127.0.0.1", secured.host.mms.tls.port)):
        assert reset_over_tls(secured, keys, "operator")


def test_the_port_behind_tls_serves_no_one_else(secured):
    with pytest.raises(MmsError):
        MmsClient.connect("127.0.0.1", secured.station._server._gateway_port)


def test_both_ports_are_served_and_a_plain_client_has_no_certificates_rights(tmp_path, config, keys):
    mms = {"tls": tls_keys(keys), "clients": [{"certificate": "operator", "may": ["control"]}]}
    with Bench(tmp_path, config, mms=mms) as bench:
        assert reset_over_tls(bench, keys, "operator")
        with pytest.raises(MmsError, match="no-access-authority"):
            operate(bench.client(), "EF1PROT/LLN0.LEDRs", True, error_grace=10)


@pytest.mark.parametrize("changed", [{"key": "reader.key"}, {"ca": "ca.key"}, {"crl": "absent.pem"}])
def test_an_unusable_tls_file_is_named(tmp_path, config, keys, changed):
    host = host_for(tmp_path, config, mms={"tls": tls_keys(keys, **changed)})
    with pytest.raises(InputError, match=next(iter(changed.values()))):
        Station(host, config, StationEnd(Link(config.spec, 1.0)))


def test_a_port_in_use_is_named(bench):
    with pytest.raises(InputError, match=f"{bench.host.mms.port}: Address already in use"):
        Station(bench.host, bench.config, StationEnd(Link(bench.config.spec, 1.0)))


def listening_here():
    """This process's listening sockets, as the kernel lists them."""
    own = {os.path.realpath(path).rpartition("socket:")[2] for path in Path("/proc/self/fd").iterdir()}
    rows = [line.split() for line in Path("/proc/self/net/tcp").read_text().splitlines()[1:]]
    return {row[1] for row in rows if row[3] == "0A" and f"[{row[9]}]" in own}


def test_the_server_listens_only_where_the_host_file_says(tmp_path, config):
    before = listening_here()
    with Bench(tmp_path, config) as bench:
        assert listening_here() - before == {f"0100007F:{bench.host.mms.port:04X}"}


def connects(bench):
    with suppress(MmsError):
        return read(bench.client(), BEHAVIOUR) == 1


def test_silent_connections_give_up_their_places(bench, monkeypatch):
    monkeypatch.setattr(server, "ASSOCIATION_LIMIT_S", 0.3)
    with ExitStack() as stack:
        for _ in range(3):
            silent = [
                stack.enter_context(socket.create_connection(("127.0.0.1", bench.host.mms.port), 20)) for _ in "ab"
            ]
            assert [each.recv(1) for each in silent] == [b"", b""]
        eventually(lambda: connects(bench))


def test_five_clients_are_served_and_a_sixth_when_one_has_left(bench):
    clients = [bench.client() for _ in range(5)]
    assert not connects(bench)
    clients.pop().close()
    eventually(lambda: connects(bench))
    assert all(read(client, BEHAVIOUR) == 1 for client in clients)


def test_noise_and_vanishing_clients_leave_another_clients_reports_whole(bench):
    reports = Reports(bench.client(), "EF1PROT/LLN0$RP$urcbEvents01")
    for noise in (b"GET / HTTP/1.1\r\n\r\n", b"\x03\x00\xff\xff", b"\x03\x00\x00\x16\x11\xe0", bytes(5000)):
        with socket.create_connection(("127.0.0.1", bench.host.mms.port)) as stray:
            stray.sendall(noise)
    eventually(lambda: connects(bench))
    vanishing = bench.client()
    Reports(vanishing, "EF1PROT/LLN0$BR$brcbEvents01", intg_pd_ms=1)
    vanishing.close()
    bench.protection.publish({"feeder.1.faulted": True})
    assert reports.next()[1]["PSDE1$ST$Op"].value.members[0].value


def test_writes_of_the_wrong_type_or_to_the_wrong_level_are_refused(operated):
    client = operated.client()
    blocks = ("BR$brcbEvents01", "RP$urcbEvents01", "LG$lcbEvents", "GO$gcbTrip", "SP$SGCB", "CO$Mod")
    items = client.get_name_list(OBJECT_CLASS_NAMED_VARIABLE, "EF1PROT")
    targets = [
        item for item in items if any(f"LLN0${block}".startswith(item) or f"${block}" in item for block in blocks)
    ]
    assert len(targets) > 50
    for item in [*targets, "LLN0$BR$none$RptEna", "NONE"]:
        for value in (FloatData(1.5), StructureData([])):
            with pytest.raises(MmsError):
                client.write(ObjectName(item, "EF1PROT"), value)
    for item in targets:
        with suppress(MmsError):
            client.write(ObjectName(item, "EF1PROT"), client.read(ObjectName(item, "EF1PROT")))
    assert read(client, BEHAVIOUR) == 1
