import time


def eventually(condition, patience_s=60):
    """The condition's first true value."""
    deadline_s = time.monotonic() + patience_s
    while not (found := condition()):
        assert time.monotonic() < deadline_s, "it never came true"
        time.sleep(0.005)
    return found
