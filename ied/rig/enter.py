"""`python -m ied.rig.enter NAMESPACE... -- PROGRAM...` runs a program in the namespaces that those files stand for."""

import os
import sys

from ied.native.namespaces import join


def main(words: list[str]) -> None:
    divider = words.index("--")
    for descriptor in [os.open(path, os.O_RDONLY) for path in words[:divider]]:
        join(descriptor)
    os.execvp(words[divider + 1], words[divider + 1 :])


if __name__ == "__main__":
    main(sys.argv[1:])
