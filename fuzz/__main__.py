"""`python -m fuzz TARGET`: one parser under atheris. Options that are not known here go to libFuzzer."""

import argparse
import sys
import time
from contextlib import suppress
from pathlib import Path
from random import Random

import atheris

from fuzz.mutation import change_field

with atheris.instrument_imports(include=["ied"]):
    from fuzz.targets import TARGETS
    from ied.core.errors import InputError

_HANG_CPU_S = 10.0  # CPU time, since a busy host can stall any input


def mutate(data: bytes, longest: int, seed: int) -> bytes:
    random = Random(seed)
    return change_field(data, random)[:longest] if random.random() < 0.5 else atheris.Mutate(data, longest)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m fuzz", description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--seconds", type=int, default=600)
    parser.add_argument("--folder", type=Path, default=Path("build/fuzz"), help="for the corpus and the findings")
    arguments, others = parser.parse_known_args()
    target, seeds = TARGETS[arguments.target]
    corpus = arguments.folder / arguments.target
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds()):
        (corpus / f"seed-{number}").write_bytes(seed)
        target(seed)

    def try_one(data: bytes) -> None:
        started_s = time.process_time()
        with suppress(InputError):
            target(data)
        if time.process_time() - started_s > _HANG_CPU_S:
            raise TimeoutError(f"one input took more than {_HANG_CPU_S:g} s")

    options = [
        f"-max_total_time={arguments.seconds}",
        f"-artifact_prefix={corpus}-",
        "-timeout=300",
        "-max_len=200000",
        "-len_control=100",
        *others,
    ]
    atheris.Setup([sys.argv[0], *options, "-print_final_stats=1", str(corpus)], try_one, custom_mutator=mutate)
    atheris.Fuzz()


main()
