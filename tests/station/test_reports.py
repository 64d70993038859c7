"""Reading and reporting, through a client of another stack."""

import pytest
from lxml import etree
from open61850.data import VisibleStringData
from open61850.mms import DataAccessError, TrgOps, discover
from open61850.mms.model import compare
from open61850.scl import load_model

from ied.scl.load import load_ied
from ied.station_bus.client import MmsError, ResultReader
from tests.support.mms import INVALID, Reports, name, quality, read
from tests.support.station import BUSBAR, Bench, free_port
from tests.support.waiting import eventually

BUFFERED, UNBUFFERED = "EF1PROT/LLN0$BR$brcbEvents01", "EF1PROT/LLN0$RP$urcbEvents01"
VERDICT = {"fault": True, "fault.phase": "B", "feeder.2.faulted": True, "fault.resistance_ohm": 700.0}


def test_the_model_that_a_client_discovers_equals_the_scl(bench):
    assert compare(load_model(bench.config.path, "EF1"), discover(bench.client())) == []


def test_results_are_read_and_unknown_ones_are_invalid(bench):
    client = bench.client()
    assert quality(client, "EF1PROT/RFLO1$MX$FltR") == INVALID
    bench.protection.publish(VERDICT)
    eventually(lambda: read(client, "EF1PROT/PSDE2$ST$Op$general"))
    assert not read(client, "EF1PROT/PSDE1$ST$Op$general")
    assert [read(client, f"EF1PROT/PTRC1$ST$Str$phs{phase}") for phase in "ABC"] == [False, True, False]
    assert read(client, "EF1PROT/RFLO1$MX$FltR$mag$f") == 700.0
    assert quality(client, "EF1PROT/RFLO1$MX$FltR") == 0


def test_our_own_client_reads_the_same(bench):
    with ResultReader(bench.config, "127.0.0.1", bench.host.mms.port) as reader:
        assert reader.output(BUSBAR, "fault.resistance_ohm") is None
        bench.protection.publish(VERDICT)
        eventually(lambda: reader.output(BUSBAR, "fault"))
        assert reader.outputs(BUSBAR, VERDICT) == VERDICT
        with pytest.raises(MmsError, match="could not be read"):
            reader.read("EF1PROT/NONE1")
    with pytest.raises(MmsError, match="no MMS server"):
        ResultReader(bench.config, "127.0.0.1", free_port())


@pytest.mark.parametrize("block", [BUFFERED, UNBUFFERED])
def test_one_update_is_one_report_stamped_with_its_sample(bench, block):
    reports = Reports(bench.client(), block)
    bench.protection.advance(4321)
    bench.protection.publish(VERDICT)
    _, entries = reports.until(
        lambda _, entries: "PSDE2$ST$Op" in entries and entries["PSDE2$ST$Op"].value.members[0].value
    )
    assert {"PSDE2$ST$Op", "PTRC1$ST$Str", "RFLO1$MX$FltR"} <= entries.keys()
    assert entries["RFLO1$MX$FltR"].value.members[0].members[0].value == 700.0
    for entry in entries.values():
        stamp = entry.value.members[-1].value.timestamp()
        assert stamp == pytest.approx(bench.protection.time_ns(4321) / 1e9, abs=2e-6)


def test_each_trigger_gives_its_reason(bench):
    bench.protection.publish({"fault.resistance_ohm": 0.0})
    client = bench.client()
    eventually(lambda: quality(client, "EF1PROT/RFLO1$MX$FltR") == 0)
    everything = TrgOps(True, True, True, True, True)
    reports = Reports(client, UNBUFFERED, trg_ops=everything, intg_pd_ms=200, general_interrogation=True)

    def reported(reason):
        return reports.until(
            lambda _, found: "RFLO1$MX$FltR" in found and getattr(found["RFLO1$MX$FltR"].reason, reason)
        )

    assert all(reported("general_interrogation")[0].inclusion)
    assert all(reported("integrity")[0].inclusion)
    bench.protection.publish({"fault.resistance_ohm": 5.0})
    reported("data_change")
    bench.protection.publish({"fault.resistance_ohm": 5.0})
    assert not reported("data_update")[1]["RFLO1$MX$FltR"].reason.data_change
    bench.protection.publish({"fault.resistance_ohm": None})
    reported("quality_change")


def test_a_client_resumes_from_its_entry_id_and_misses_nothing(bench):
    def resistance(entries):
        return entries["RFLO1$MX$FltR"].value.members[0].members[0].value if "RFLO1$MX$FltR" in entries else None

    client = bench.client()
    reports = Reports(client, BUFFERED)
    bench.protection.publish({"fault.resistance_ohm": 1.0})
    last, _ = reports.until(lambda _, entries: resistance(entries) == 1.0)
    client.close()
    for ohms in range(2, 200):
        bench.protection.publish({"fault.resistance_ohm": float(ohms), "fault.strikes": ohms})
    client = bench.client()
    eventually(lambda: read(client, "EF1PROT/RFLO1$MX$FltR$mag$f") == 199 and not read(client, f"{BUFFERED}$RptEna"))
    reports = Reports(client, BUFFERED, entry_id=last.entry_id)
    resumed = [reports.next() for _ in range(2, 200)]
    assert [resistance(entries) for _, entries in resumed] == list(range(2, 200))
    assert not any(report.buf_ovfl for report, _ in resumed)


def test_no_report_is_half_updated_while_values_race_with_interrogations(bench):
    client = bench.client()
    reports = Reports(client, UNBUFFERED, intg_pd_ms=5)
    for step in range(1, 301):
        bench.protection.publish({"feeder.1.faulted": step % 2 == 1, "feeder.2.faulted": step % 2 == 1})
        read(client, "EF1PROT/PSDE1$ST$Op$general")
    changes = 0
    while changes < 300:
        _, entries = reports.next()
        if "PSDE1$ST$Op" in entries or "PSDE2$ST$Op" in entries:
            assert entries["PSDE1$ST$Op"].value == entries["PSDE2$ST$Op"].value
            changes += entries["PSDE1$ST$Op"].reason.data_change


def test_a_report_keeps_the_data_set_of_the_scl(bench):
    client = bench.client()
    data_set = name(f"{UNBUFFERED}$DatSet")
    client.write(data_set, client.read(data_set))
    with pytest.raises(DataAccessError, match="denied"):
        client.write(data_set, VisibleStringData("EF1MEAS/LLN0$dsMeas"))


def test_a_configurators_device_name_and_data_set_members_are_served(tmp_path, config):
    """It names a whole node, and single attributes of another logical device."""
    scl = etree.parse(config.path)
    scl.find(".//{*}IED[@name='EF1']//{*}LDevice[@inst='PROT']").set("ldName", "Bay")
    data_set = scl.find(".//{*}IED[@name='EF1']//{*}LDevice[@inst='PROT']//{*}DataSet[@name='dsEvents']")
    tag = data_set[0].tag
    data_set[:] = []
    etree.SubElement(data_set, tag, ldInst="PROT", lnClass="PSDE", lnInst="1", fc="ST")
    for leaf in ("mag.f", "q"):
        etree.SubElement(data_set, tag, ldInst="MEAS", lnClass="MMXU", lnInst="1", doName="Hz", daName=leaf, fc="MX")
    scl.write(tmp_path / "edited.scd")
    with Bench(tmp_path, load_ied(tmp_path / "edited.scd", "EF1")) as bench:
        reports = Reports(bench.client(), "Bay/LLN0$RP$urcbEvents01")
        bench.protection.publish({"feeder.1.faulted": True, "feeder.1.self_clearing": 2, "frequency_hz": 50.0})
        assert reports.next()[1].keys() == {"PSDE1$ST", "MMXU1$MX$Hz$mag$f", "MMXU1$MX$Hz$q"}


def test_our_own_client_never_pairs_an_old_value_with_a_new_quality(bench, monkeypatch):
    with ResultReader(bench.config, "127.0.0.1", bench.host.mms.port) as reader:
        read_leaf, other, pending = reader.leaf, bench.client(), [VERDICT]

        def leaf(reference):
            value = read_leaf(reference)
            if pending and reference.endswith("mag.f"):
                bench.protection.publish(pending.pop())
                eventually(lambda: read(other, "EF1PROT/PSDE2$ST$Op$general"))
            return value

        monkeypatch.setattr(reader, "leaf", leaf)
        assert reader.output(BUSBAR, "fault.resistance_ohm") == 700.0
