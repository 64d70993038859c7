import pytest

from ied.core.errors import InputError
from ied.files.yaml_models import load_yaml
from ied.host.model import Host

SMALLEST = "scl: Süd.scd\nprocess_bus:\n  interfaces: [eth1]\n"


def load(tmp_path, text, encoding="utf-8"):
    (tmp_path / "host.yaml").write_bytes(text.encode(encoding))
    return load_yaml(tmp_path / "host.yaml", Host)


def test_by_default_nobody_may_write_and_the_page_stays_on_loopback(tmp_path):
    host = load(tmp_path, SMALLEST)
    assert (host.mms.clients, host.web.address) == ((), "127.0.0.1")
    assert (host.scl, host.state_folder) == (tmp_path / "Süd.scd", tmp_path / "state")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_reads_the_same(tmp_path, encoding):
    assert load(tmp_path, SMALLEST.replace("\n", "\r\n"), encoding) == load(tmp_path, SMALLEST)


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("state_foldr: x", "line 4: state_foldr: unknown key; did you mean 'state_folder'"),
        ("  embedded: bus", "either `interfaces` or `embedded`"),
        ("version: 2", "version 2 is not known"),
        ("mms: {port: 70000}", "mms.port: must be less than or equal to 65535"),
        ("mms: {address: scada}", "mms.address: 'scada'"),
        ("mms: {port: null}", "give a `port`, or `tls`"),
        ("mms: {clients: [{may: [control]}]}", "`address` or `certificate`"),
        ("mms: {clients: [{certificate: hmi, may: [control]}]}", "needs `tls`"),
        ("records: {before_s: 8}", "`buffer_s` must be"),
    ],
)
def test_a_mistake_is_named(tmp_path, more, message):
    with pytest.raises(InputError) as refused:
        load(tmp_path, SMALLEST + more)
    assert message in str(refused.value)
