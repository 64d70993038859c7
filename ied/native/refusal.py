"""How a handler says no to a client."""

from enum import IntEnum


class AccessError(IntEnum):
    """MMS DataAccessError."""

    OBJECT_INVALIDATED = 0
    HARDWARE_FAULT = 1
    TEMPORARILY_UNAVAILABLE = 2
    OBJECT_ACCESS_DENIED = 3
    OBJECT_UNDEFINED = 4
    INVALID_ADDRESS = 5
    TYPE_UNSUPPORTED = 6
    TYPE_INCONSISTENT = 7
    OBJECT_ATTRIBUTE_INCONSISTENT = 8
    OBJECT_ACCESS_UNSUPPORTED = 9
    OBJECT_NON_EXISTENT = 10
    OBJECT_VALUE_INVALID = 11
    UNKNOWN = 12


class AddCause(IntEnum):
    """Why a control was refused (IEC 61850-7-2). The library gives the causes that concern selection."""

    UNKNOWN = 0
    NOT_SUPPORTED = 1
    BLOCKED_BY_MODE = 8
    BLOCKED_BY_PROCESS = 9
    COMMAND_ALREADY_IN_EXECUTION = 12
    BLOCKED_BY_HEALTH = 13
    NO_ACCESS_AUTHORITY = 20


class Refusal(Exception):
    def __init__(
        self, reason: str, error: AccessError = AccessError.OBJECT_ACCESS_DENIED, cause: AddCause = AddCause.UNKNOWN
    ) -> None:
        super().__init__(reason)
        self.error = error
        self.cause = cause
