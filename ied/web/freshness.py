"""Whether what the station process holds can still be believed."""

from ied.web.source import DeviceState, Health

STALE_AFTER_S = 3.0  # the protection process speaks twice a second


def staleness(state: DeviceState) -> str | None:
    """Why the values are stale, if they are."""
    if state.age_s is None:
        return "The protection process has not reported yet."
    if state.age_s > STALE_AFTER_S:
        return f"The protection process has been silent for {state.age_s:.0f} s."
    return None


def health(state: DeviceState) -> tuple[Health, list[str]]:
    """The device's health and the reasons for it. Silence is an alarm, whatever was last said."""
    if reason := staleness(state):
        return "alarm", [reason, *state.problems]
    return state.health, list(state.problems)
