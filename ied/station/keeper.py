"""Holds the state that clients change, and keeps the disk and the protection process in step with it."""

import time
from collections.abc import Callable
from pathlib import Path

import structlog

from ied.link.messages import Command, EnableGoose, Order, SetMode, SetSettings, Snapshot
from ied.native.refusal import AccessError, AddCause, Refusal
from ied.station.state import State, save_state

log = structlog.get_logger()

_RETRY_S = 1.0


class Keeper:
    def __init__(self, folder: Path, state: State, send: Callable[[Order], bool | None]) -> None:
        self.state = state
        self.problem: str | None = None
        self._folder = folder
        self._send = send
        self._retry_s = 0.0
        if state.overruled:
            self.adopt(state)  # or an older SCL file would bring those edits back

    def order(self, order: Order) -> None:
        """Raises `Refusal` unless the protection process has carried it out."""
        done = self._send(order)
        if done is None:
            reason = "the protection process does not answer"
            raise Refusal(reason, AccessError.TEMPORARILY_UNAVAILABLE, AddCause.BLOCKED_BY_HEALTH)
        if not done:
            reason = "the function cannot do that now"
            raise Refusal(reason, AccessError.TEMPORARILY_UNAVAILABLE, AddCause.BLOCKED_BY_PROCESS)

    def adopt(self, state: State) -> None:
        """Take a state that is already in force. A full disk must not keep an operator from stopping the injection."""
        self.state = state
        try:
            save_state(self._folder, state)
            self.problem = None
        except OSError as error:
            if self.problem is None:
                log.error("the settings file cannot be written", cause=error.strerror)
            self.problem = f"The settings file cannot be written: {error.strerror}."
            self._retry_s = time.monotonic() + _RETRY_S

    def change_settings(self, state: State) -> None:
        """Stored first, so that settings which a client was told are taken survive a power cut."""
        try:
            save_state(self._folder, state)
        except OSError as error:
            raise Refusal(f"it cannot be stored ({error.strerror})", AccessError.HARDWARE_FAULT) from None
        try:
            if state.settings != self.state.settings:
                self.order(SetSettings(state.settings))
        except Refusal:
            self.adopt(self.state)
            raise
        self.state = state

    def retry(self) -> None:
        if self.problem and time.monotonic() >= self._retry_s:
            self.adopt(self.state)

    def align(self, snapshot: Snapshot) -> None:
        """Mend what a kill between the disk and the order, or a full disk, has left different."""
        state = self.state
        orders: list[Order] = [SetSettings(state.settings)] if state.settings != snapshot.settings else []
        orders += [SetMode(name, mode) for name, mode in state.function_modes.items() if snapshot.modes[name] != mode]
        orders += [Command(function, "injection_off") for function in state.injection_off]
        for reference, enabled in snapshot.goose_enabled.items():
            if enabled == (reference in state.goose_off):
                orders.append(EnableGoose(reference, not enabled))
        for order in orders:
            self._send(order)
