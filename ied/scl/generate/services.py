"""What our IED offers to clients: reports, logs, setting groups, and the statement of its services."""

from collections.abc import Sequence

from ied.scl.generate.builder import IedBuilder, Member
from ied.scl.generate.elements import add
from ied.scl.read.xml import Element

CLIENTS = 4  # instances of each report control block
JOURNAL = "Journal"
_VALUES_BUFFER_MS = 500
_INTEGRITY_MS = 60000
_MOST = 1000  # stated where the schema wants a limit and only memory sets one


def add_event_reports(ied: IedBuilder, ld: str, members: Sequence[Member]) -> None:
    """No buffer time, so that one step of a function is one report."""
    ied.data_set(ld, "dsEvents", members, "Verdicts, states and alarms")
    _report(ied, ld, "brcbEvents", "dsEvents", buffered=True, buffer_ms=0)
    _report(ied, ld, "urcbEvents", "dsEvents", buffered=False, buffer_ms=0)
    log = ied.root_part(ld, "LogControl", name="lcbEvents", datSet="dsEvents", logName=JOURNAL, logEna=True)
    add(log, "TrgOps", dchg=True, qchg=True, gi=False)
    ied.root_part(ld, "Log", name=JOURNAL)


def add_value_reports(ied: IedBuilder, ld: str, members: Sequence[Member]) -> None:
    ied.data_set(ld, "dsValues", members, "Measured values and counters")
    _report(ied, ld, "urcbValues", "dsValues", buffered=False, buffer_ms=_VALUES_BUFFER_MS)


def _report(ied: IedBuilder, ld: str, name: str, data_set: str, *, buffered: bool, buffer_ms: int) -> None:
    block = ied.root_part(
        ld, "ReportControl", name=name, datSet=data_set, confRev=1, buffered=buffered, bufTime=buffer_ms
    )
    block.set("intgPd", str(_INTEGRITY_MS))
    add(block, "TrgOps", dchg=True, qchg=True, dupd=False, period=False, gi=True)
    fields = dict.fromkeys(("seqNum", "timeStamp", "dataSet", "reasonCode", "configRef"), True)
    add(block, "OptFields", **fields, entryID=buffered, bufOvfl=buffered)
    add(block, "RptEnabled", max=CLIENTS)


def add_device_services(ied: Element, sv_count: int, goose_count: int) -> None:
    services = add(ied, "Services", nameLength=64)
    add(services, "DynAssociation")
    add(add(services, "SettingGroups"), "SGEdit")
    for name in ("GetDirectory", "GetDataObjectDefinition", "DataObjectDirectory", "GetDataSetValue"):
        add(services, name)
    add(services, "DataSetDirectory")
    add(services, "ConfDataSet", max=_MOST, modify=True)
    add(services, "ReadWrite")
    add(services, "ConfReportControl", max=_MOST, bufConf=True)
    add(services, "GetCBValues")
    add(services, "ConfLogControl", max=_MOST)
    live = dict.fromkeys(("rptID", "optFields", "bufTime", "trgOps", "intgPd"), "Dyn")
    add(services, "ReportSettings", cbName="Conf", datSet="Conf", **live, resvTms=True, owner=True)
    add(services, "LogSettings", cbName="Conf", datSet="Conf", logEna="Dyn", trgOps="Conf", intgPd="Conf")
    add(services, "GSESettings", cbName="Conf", datSet="Conf", appID="Conf")
    add(services, "GOOSE", max=_MOST)
    add(services, "FileHandling")
    add(services, "ConfLNs", fixPrefix=True, fixLnInst=True)
    add(services, "ClientServices", goose=True, sv=True, supportsLdName=True, noIctBinding=False)
    add(services, "ConfLdName")
    add(services, "SupSubscription", maxGo=goose_count, maxSv=sv_count)
    add(services, "ValueHandling", setToRO=False)


def add_equipment_services(ied: Element, *, samples: bool) -> None:
    services = add(ied, "Services", nameLength=64)
    add(services, "ConfDataSet", max=1, modify=False)
    if samples:
        add(services, "SMVsc", max=1)
    else:
        add(services, "GOOSE", max=1)
        add(services, "ClientServices", goose=True)
