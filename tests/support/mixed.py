"""Several plants side by side, for one device that holds all their functions."""

from dataclasses import dataclass, replace

import numpy as np


class MixedPlant:
    def __init__(self, plants):
        self._plants = plants
        self._owners = {function.name: plant for plant in plants for function in plant.spec.functions}
        self.links = {listener: output for plant in plants for listener, output in plant.links.items()}
        channels, functions = [], []
        for number, plant in enumerate(plants):
            for function in plant.spec.functions:
                columns = {role: column + len(channels) for role, column in function.channels.items()}
                functions.append(replace(function, channels=columns))
            channels += [replace(channel, name=f"{number}.{channel.name}") for channel in plant.spec.channels]
        self.spec = replace(plants[0].spec, channels=tuple(channels), functions=tuple(functions))

    def advance(self, count):
        return np.hstack([plant.advance(count)[0] for plant in self._plants]), None

    def obey(self, function, outputs):
        self._owners[function].obey(function, outputs)

    def inputs(self):
        return {address: value for plant in self._plants for address, value in plant.inputs().items()}

    def truth(self):
        return {"plants": [plant.truth() for plant in self._plants]}


@dataclass(frozen=True)
class MixedScenario:
    """As much of a scenario as the rig uses. Its substation's process must be able to import this module."""

    parts: tuple

    def plant(self, live=False):
        return MixedPlant([part.plant(live) for part in self.parts])

    def model_copy(self, update):
        return MixedScenario(tuple(part.model_copy(update=update) for part in self.parts))
