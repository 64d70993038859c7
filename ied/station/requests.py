"""The one gate for all that a client may try to change. It checks the client's rights and journals the attempt."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

from ied.host.model import Client
from ied.link.messages import EnableGoose
from ied.native.refusal import AccessError, AddCause, Refusal
from ied.native.services import ControlRequest, Services, Write
from ied.native.values import Data
from ied.scl.config import Control
from ied.scl.model import mms_name
from ied.station.controls import Controls
from ied.station.keeper import Keeper
from ied.station.notices import Notices
from ied.station.setting_groups import SettingGroupControl
from ied.station_bus.access import Right
from ied.station_bus.server import MmsServer

_CONTROL_SERVICES = {"Oper": "operate", "SBOw": "select", "Cancel": "cancel"}
_RECORD_FILE = r"/?COMTRADE/+[\w-][\w.-]*"
_REACHABLE = {"read": _RECORD_FILE, "list": rf"{_RECORD_FILE}|/?(COMTRADE/*)?"}


class Requests:
    def __init__(
        self, server: MmsServer, clients: Iterable[Client], keeper: Keeper, controls: Controls, notices: Notices
    ) -> None:
        self._server = server
        self._clients = tuple(clients)
        self._keeper = keeper
        self._controls = controls
        self._notices = notices
        config = keeper.state.config
        self._data_sets = {
            mms_name(f"{node.reference}.{instance}.DatSet", "BR" if report.buffered else "RP"): (
                mms_name(report.data_set.reference) if report.data_set else ""
            )
            for node in config.model.nodes()
            for report in node.reports
            for instance in report.instances
        }
        self._services = services = Services(server.native, self._write)
        self._groups = {
            name: SettingGroupControl(name, keeper, server.values) for name in server.built.setting_controls
        }
        for name, groups in self._groups.items():
            block = server.built.setting_controls[name]
            services.handle_setting_groups(block, groups.activate, groups.edit, groups.confirm)
        for control in config.controls:
            data_object = server.built.objects[control.reference]
            services.handle_control(data_object, partial(self._select, control), partial(self._operate, control))
        self._handled_controls = {mms_name(control.reference, "CO") for control in config.controls}
        services.handle_files(self._allow_file)
        for reference in keeper.state.goose_off:
            services.show_goose_enabled(reference, False)

    def _write(self, write: Write) -> None:
        _node, constraint, *path = [*write.name.split("$"), "", ""]
        if constraint in ("RP", "BR") and not write.name.endswith("$PurgeBuf"):
            self._set_up_report(write)
        elif constraint == "CO":
            self._write_control(write)
        else:
            self._journalled(
                write.peer, "write", write.name, write.data, partial(self._change, write, constraint, path)
            )

    def _set_up_report(self, write: Write) -> None:
        """Reports are a way of reading, so any client may set one up. Its data set is the SCL file's."""
        if self._data_sets.get(write.name, write.data) != write.data:
            refusal = Refusal("the SCL file fixes the data set")
            self._notices.attempt(self._server.peer(write.peer), "write", write.name, write.data, refusal)
            raise refusal
        write.carry_out()

    def _write_control(self, write: Write) -> None:
        target, _, service = write.name.rpartition("$")
        value = write.data[0] if isinstance(write.data, list) and write.data else write.data

        def carry_out() -> bool:
            if target not in self._handled_controls:
                raise Refusal("it is not a control of this device")
            return write.carry_out()

        reference = target.replace("$CO$", ".").replace("$", ".")
        self._journalled(write.peer, _CONTROL_SERVICES.get(service, "write"), reference, value, carry_out)

    def _change(self, write: Write, constraint: str, path: list[str]) -> None:
        if constraint == "BR":
            write.carry_out()
        elif constraint == "GO" and path[1:2] == ["GoEna"]:
            self._require(write.peer, "control")
            self._enable_goose(write)
        elif constraint in ("SE", "LG") or (constraint, path[0]) == ("SP", "SGCB"):
            self._require(write.peer, "settings")
            write.carry_out()
            if constraint == "SE":
                self._groups[write.name.partition("/")[0]].check_draft()
        else:
            raise Refusal("it is read-only")

    def _enable_goose(self, write: Write) -> None:
        reference = write.name.removesuffix("$GoEna")
        state = self._keeper.state
        if reference not in {mms_name(each.control.reference, "GO") for each in state.config.goose_publications}:
            raise Refusal("that control block is not published")
        if not isinstance(write.data, bool):
            raise Refusal("the value must be true or false", AccessError.TYPE_INCONSISTENT)
        self._keeper.order(EnableGoose(reference, write.data))
        off = state.goose_off - {reference} if write.data else state.goose_off | {reference}
        self._keeper.adopt(replace(state, goose_off=off))
        if write.data == (reference in state.goose_off):  # the library refuses to enable what is enabled
            write.carry_out()

    def _select(self, control: Control, request: ControlRequest) -> None:
        self._require(request.peer, "control")
        self._controls.check(control, request.value, request.test)

    def _operate(self, control: Control, request: ControlRequest) -> None:
        def operate() -> None:
            self._require(request.peer, "control")
            self._controls.operate(control, request.value, request.test)

        self._journalled(request.peer, "operate", control.reference, request.value, operate)

    def _allow_file(self, peer: str, service: str, name: str) -> bool:
        if service in _REACHABLE and re.fullmatch(_REACHABLE[service], name, re.ASCII):
            return True
        reason = "only the records can be reached, and only read"
        self._notices.attempt(self._server.peer(peer), f"{service} file", name, refusal=reason)
        return False

    def _require(self, peer: str, right: Right) -> None:
        if not self._server.peer(peer).may(right, self._clients):
            raise Refusal(f"the host file does not give it the right '{right}'", cause=AddCause.NO_ACCESS_AUTHORITY)

    def _journalled(self, peer: str, action: str, target: str, value: Data, step: Callable[[], bool | None]) -> None:
        """A step that returns False has only begun something, whose outcome is journalled when it is known."""
        attempt = partial(self._notices.attempt, self._server.peer(peer), action, target, value)
        try:
            if step() is not False:
                attempt()
        except Refusal as refusal:
            attempt(refusal)
            raise
