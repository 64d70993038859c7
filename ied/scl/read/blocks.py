"""Control blocks and their addresses."""

import re

from ied.files.suggest import suggestion
from ied.scl.model import (
    Address,
    DataSet,
    GooseControl,
    LogControl,
    ReportControl,
    ReportField,
    SettingControl,
    SvControl,
    Trigger,
    mms_name,
)
from ied.scl.read.ied import IedReader, node_name
from ied.scl.read.objects import Report, triggers_of, whole_number
from ied.scl.read.xml import Element, child, children, descend, flag_of, tag_of, text_of

MAX_SETTING_GROUPS = 255
MAX_REPORT_INSTANCES = 99
DEFAULT_MIN_TIME_MS, DEFAULT_MAX_TIME_MS = 4, 1000
_MOST_PER_PERIOD = 1000  # the densest profile has 288, and the sparsest rate per second is 2400
_UINT32_MAX = 2**32 - 1
_REPORT_FIELDS = {
    "seqNum": ReportField.SEQUENCE_NUMBER,
    "timeStamp": ReportField.TIME_STAMP,
    "reasonCode": ReportField.REASON,
    "dataSet": ReportField.DATA_SET,
    "dataRef": ReportField.DATA_REFERENCE,
    "bufOvfl": ReportField.BUFFER_OVERFLOW,
    "entryID": ReportField.ENTRY_ID,
    "configRef": ReportField.CONF_REV,
}


def _number(ied: IedReader, element: Element | None, name: str, default: int, limits: tuple[int, int]) -> int:
    text = text_of(element, name, str(default))
    number = whole_number(text)
    if number is None or not limits[0] <= number <= limits[1]:
        ied.report(element, f"{name} cannot be {text!r:.40}", f"write a whole number from {limits[0]} to {limits[1]}")
        return default
    return number


def _unsigned(ied: IedReader, element: Element, name: str) -> int:
    return _number(ied, element, name, 0, (0, _UINT32_MAX))


def _data_set(ied: IedReader, node: str, block: Element) -> DataSet | None:
    name = text_of(block, "datSet")
    known = [text_of(each, "name") for each in children(block.getparent(), "DataSet")]
    if name and name not in known:
        cause = f"{text_of(block, 'name')} names the data set {name!r}, which {node} does not have"
        ied.report(block, cause + suggestion(name, known).rstrip("?"), "correct datSet")
    return ied.data_set(node, name) if name else None


def _triggers(block: Element) -> Trigger:
    options = child(block, "TrgOps")
    integrity = Trigger.INTEGRITY if flag_of(options, "period") else Trigger(0)
    return triggers_of(options) | integrity | (Trigger.INTERROGATION if flag_of(options, "gi", True) else Trigger(0))


def report_control(ied: IedReader, node: str, block: Element) -> ReportControl:
    name, options = text_of(block, "name"), child(block, "OptFields")
    fields = (field for key, field in _REPORT_FIELDS.items() if flag_of(options, key, key == "bufOvfl"))
    count = _number(ied, child(block, "RptEnabled"), "max", 1, (0, MAX_REPORT_INSTANCES)) or 1
    numbered = tuple(f"{name}{number:02}" for number in range(1, count + 1))
    return ReportControl(
        name=name,
        reference=f"{node}.{name}",
        report_id=text_of(block, "rptID"),
        data_set=_data_set(ied, node, block),
        conf_rev=_unsigned(ied, block, "confRev"),
        buffered=flag_of(block, "buffered"),
        buffer_time_ms=_unsigned(ied, block, "bufTime"),
        integrity_period_ms=_unsigned(ied, block, "intgPd"),
        triggers=_triggers(block),
        fields=ReportField(sum(fields)),
        instances=numbered if flag_of(block, "indexed", True) else (name,),
    )


def log_control(ied: IedReader, node: str, block: Element) -> LogControl:
    name = text_of(block, "name")
    device = ied.device_name(text_of(block, "ldInst", _device_inst(block)))
    return LogControl(
        name=name,
        reference=f"{node}.{name}",
        data_set=_data_set(ied, node, block),
        log=f"{device}/{node_name(block) or 'LLN0'}.{text_of(block, 'logName')}",
        enabled=flag_of(block, "logEna", True),
        integrity_period_ms=_unsigned(ied, block, "intgPd"),
        triggers=_triggers(block) & ~Trigger.INTERROGATION,
    )


def setting_control(ied: IedReader, block: Element) -> SettingControl:
    groups = _number(ied, block, "numOfSGs", 1, (1, MAX_SETTING_GROUPS))
    active = _number(ied, block, "actSG", 1, (1, groups))
    return SettingControl(groups, active)


def goose_control(ied: IedReader, node: str, block: Element) -> GooseControl:
    name, connection = text_of(block, "name"), connection_of(ied, block)
    min_time_ms = _milliseconds(ied, child(connection, "MinTime"), DEFAULT_MIN_TIME_MS)
    max_time_ms = _milliseconds(ied, child(connection, "MaxTime"), DEFAULT_MAX_TIME_MS)
    if min_time_ms > max_time_ms:
        ied.report(connection, f"MinTime of {name} is longer than its MaxTime", "shorten MinTime")
    return GooseControl(
        name=name,
        reference=f"{node}.{name}",
        go_id=text_of(block, "appID", mms_name(f"{node}.{name}", "GO")),
        data_set=_data_set(ied, node, block),
        conf_rev=_unsigned(ied, block, "confRev"),
        address=address_of(connection, ied.report),
        min_time_ms=min_time_ms,
        max_time_ms=max_time_ms,
    )


def sv_control(ied: IedReader, node: str, block: Element) -> SvControl:
    name, mode = text_of(block, "name"), text_of(block, "smpMod", "SmpPerPeriod").casefold()
    rate: float = _unsigned(ied, block, "smpRate")
    per_period = mode not in ("smppersec", "secpersmp")
    if per_period and rate > _MOST_PER_PERIOD:
        per_period = False
        cause = f"smpRate {rate} of {name} is too high for one period, so it is read as samples per second"
        ied.document.warn(block, cause, 'add smpMod="SmpPerSec"')
    return SvControl(
        name=name,
        reference=f"{node}.{name}",
        sv_id=str(block.get("smvID") or "") or mms_name(f"{node}.{name}", "MS"),
        data_set=_data_set(ied, node, block),
        conf_rev=_unsigned(ied, block, "confRev"),
        address=address_of(connection_of(ied, block), ied.report),
        rate=1 / rate if mode == "secpersmp" and rate else rate,
        per_period=per_period,
        asdus=_number(ied, block, "nofASDU", 1, (1, 255)),
    )


def _device_inst(block: Element) -> str:
    return text_of(block.getparent().getparent(), "inst")


def connection_of(ied: IedReader, block: Element) -> Element | None:
    """The block's GSE or SMV element in the Communication section."""
    tag = "GSE" if tag_of(block) == "GSEControl" else "SMV"
    wanted = _device_inst(block), text_of(block, "name")
    for connection in ied.document.connections.get(ied.name, ()):
        for each in children(connection, tag):
            if (text_of(each, "ldInst"), text_of(each, "cbName")) == wanted:
                return each
    return None


def parameters_of(element: Element | None) -> dict[str, Element]:
    return {text_of(each, "type").upper(): each for each in descend(element, "Address", "P")}


def address_of(connection: Element | None, report: Report) -> Address | None:
    given = parameters_of(connection)
    if "MAC-ADDRESS" not in given or "APPID" not in given:
        return None
    numbers = []
    for name, pattern, example in (
        ("MAC-Address", r"[0-9A-F]{2}([-:]?[0-9A-F]{2}){5}", "01-0C-CD-04-00-01"),
        ("APPID", r"(0X)?[0-9A-F]{1,4}", "4001"),
        ("VLAN-ID", r"(0X)?0?[0-9A-F]{1,3}", "00A"),
        ("VLAN-PRIORITY", r"0?[0-7]", "4"),
    ):
        element = given.get(name.upper())
        text = "" if element is None else (element.text or "").strip().upper()
        if not text and name.startswith("VLAN"):
            text = "4" if name == "VLAN-PRIORITY" else "0"
        if not re.fullmatch(pattern, text):
            report(element, f"{name} cannot be {text!r:.40}", f"write it in hexadecimal, like {example}")
            return None
        numbers.append(int(re.sub("[-:]", "", text), 16))
    return Address(numbers[0].to_bytes(6), *numbers[1:])


def _milliseconds(ied: IedReader, element: Element | None, default: int) -> int:
    text = "" if element is None else (element.text or "").strip()
    if not text:
        return default
    if not re.fullmatch(r"[0-9]{1,7}(\.[0-9]*)?", text):
        ied.report(element, f"{tag_of(element)} cannot be {text!r:.40}", "write a number of milliseconds")
        return default
    return max(round(float(text)), 1)
