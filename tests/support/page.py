"""A stand-in for the station process, whose state a test sets by hand."""

from dataclasses import replace

from ied.core.signals import per_feeder
from ied.core.spec import Channel, DeviceSpec, FunctionSpec
from ied.link.messages import ClockStatus, GooseStatus, LoopStatus, PortStatus, Stamp, Status, StreamStatus
from ied.protection.registry import function_class
from ied.web.source import DeviceState, FunctionState

STATUS = Status(
    Stamp(1, 0, 0, 4000, True),
    (
        StreamStatus("MU01", "good", False, 2, 1, 80000, 0, 0, 0, 0),
        StreamStatus("MU02", "missing", False, None, 1, 76000, 4000, 1, 0, 0),
    ),
    (GooseStatus("INV1CTRL/LLN0$GO$State", "good", False, 1, 3),),
    (PortStatus("eth1", True, 156000, 0, 0),),
    ClockStatus(True, True, False, 0),
    LoopStatus(110.0, 240.0, 300.0, 950.0, 0.12, 2, 4000, True, True, (1,)),
    0,
)


def device_spec(kinds=("busbar",), feeders=("L1", "L2", "L3")):
    """A function of each kind, named as its kind, with a channel for each of its roles."""
    channels, functions = [], []
    for kind in kinds:
        function = function_class(kind)
        own_feeders = tuple(feeders) if kind == "busbar" else ()
        roles = per_feeder(function.CHANNELS, len(own_feeders))
        columns = {role: column for column, role in enumerate(roles, len(channels))}
        channels += [Channel(f"{kind}.{role}", signal.unit) for role, signal in roles.items()]
        functions.append(FunctionSpec(kind, kind, function.SETTINGS(), columns, feeders=own_feeders))
    return DeviceSpec(4000, 50, tuple(channels), tuple(functions))


class Station:
    name = "EF1"

    def __init__(self, spec):
        self.spec = spec
        self.stored = []
        functions = {each.name: FunctionState(_at_rest(each), each.settings) for each in spec.functions}
        self._state = DeviceState(0.1, "ok", (), functions, STATUS)

    def change(self, **fields):
        self._state = replace(self._state, **fields)

    def publish(self, function, outputs):
        old = self._state.functions[function]
        assert outputs.keys() <= old.outputs.keys()
        self.change(functions={**self._state.functions, function: replace(old, outputs={**old.outputs, **outputs})})

    def state(self):
        return self._state

    def events(self, limit, before=None):
        return [each for each in reversed(self.stored) if before is None or each.number < before][:limit]

    def event(self, number):
        return next((each for each in self.stored if each.number == number), None)


def _at_rest(function):
    signals = per_feeder(function_class(function.kind).OUTPUTS, len(function.feeders))
    return {key: signal.rest for key, signal in signals.items()}
