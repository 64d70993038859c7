"""Builds the library's model from the SCL's."""

from collections.abc import Mapping
from dataclasses import dataclass

from ied.core.errors import InputError
from ied.native import model as native
from ied.native.library import Pointer
from ied.native.values import from_leaf
from ied.scl.model import Attribute, DataObject, DataSet, IedModel, LogicalNode, Trigger, mms_name


@dataclass(frozen=True, slots=True)
class BuiltAttribute:
    pointer: Pointer
    type: str
    triggers: Trigger


class BuiltModel:
    def __init__(self, model: IedModel, active_groups: Mapping[str, int]) -> None:
        """`active_groups` are by logical device."""
        self.pointer = native.new_model()
        self.attributes: dict[str, BuiltAttribute] = {}  # the leaves, by reference
        self.drafts: dict[str, BuiltAttribute] = {}  # those of the setting group being edited, which share references
        self.objects: dict[str, Pointer] = {}
        self.setting_controls: dict[str, Pointer] = {}  # by logical device
        for device in model.devices:
            parent = native.add_device(self.pointer, device.name)
            for node in device.nodes:
                built = self._add_node(parent, node)
                if control := node.setting_control:
                    active = active_groups.get(device.name, control.active)
                    self.setting_controls[device.name] = native.add_setting_control(built, active, control.groups)

    def _add_node(self, device: Pointer, node: LogicalNode) -> Pointer:
        built = native.add_node(device, node.name)
        for data_object in node.objects:
            self._add(built, data_object, Trigger(0))
        for data_set in node.data_sets:
            native.add_data_set(built, data_set.name, (mms_name(each.reference, each.fc) for each in data_set.members))
        _add_reports(built, node)
        _add_logs(built, node)
        _add_goose_controls(built, node)
        return built

    def _add(self, parent: Pointer, item: DataObject | Attribute, triggers: Trigger) -> None:
        if item.count:
            raise InputError(f"{item.reference} is an array, which the MMS server does not serve")
        if isinstance(item, DataObject):
            built = self.objects[item.reference] = native.add_object(parent, item.name)
        elif item.type not in native.ATTRIBUTE_TYPES:
            raise InputError(f"{item.reference} is of type {item.type}, which the MMS server does not serve")
        else:
            triggers |= item.triggers
            initial = None if item.value is None else from_leaf(item.type, item.value)
            built = native.add_attribute(parent, item.name, item.type, item.fc, triggers, initial)
            if not item.children and item.fc != "CO":  # a control's parameters hold no value
                leaves = self.drafts if item.fc == "SE" else self.attributes
                leaves[item.reference] = BuiltAttribute(built, item.type, triggers)
        for child in item.children:
            self._add(built, child, triggers)


def _name(data_set: DataSet | None) -> str | None:
    return data_set.name if data_set else None


def _add_reports(built: Pointer, node: LogicalNode) -> None:
    for report in node.reports:
        for instance in report.instances:
            native.add_report_control(
                built,
                instance,
                report_id=report.report_id,
                buffered=report.buffered,
                data_set=_name(report.data_set),
                revision=report.conf_rev,
                triggers=report.triggers,
                fields=report.fields,
                buffer_ms=report.buffer_time_ms,
                integrity_ms=report.integrity_period_ms,
            )


def _add_logs(built: Pointer, node: LogicalNode) -> None:
    for log in node.logs:
        native.add_log(built, log)
    for control in node.log_controls:
        native.add_log_control(
            built,
            control.name,
            data_set=_name(control.data_set),
            log=mms_name(control.log),
            triggers=control.triggers,
            integrity_ms=control.integrity_period_ms,
            enabled=control.enabled,
        )


def _add_goose_controls(built: Pointer, node: LogicalNode) -> None:
    for control in node.goose_controls:
        block = native.add_goose_control(
            built,
            control.name,
            go_id=control.go_id,
            data_set=_name(control.data_set),
            revision=control.conf_rev,
            min_ms=control.min_time_ms,
            max_ms=control.max_time_ms,
        )
        if address := control.address:
            native.set_goose_address(block, address.mac, address.app_id, address.vlan_id, address.vlan_priority)
