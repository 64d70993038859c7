"""Runs a test in a network namespace of its own, with the veth pairs a0-a1 and b0-b1."""

import functools
import multiprocessing
import subprocess
import traceback

import pytest

from ied.rig.keeper import Keeper
from tests.support.waiting import eventually


def ip(words):
    return subprocess.run(["ip", *words.split()], check=True, capture_output=True, text=True).stdout


def add_pair(name):
    ip(f"link add {name}0 type veth peer name {name}1")
    for end in "01":
        ip(f"link set {name}{end} up")
    eventually(lambda: all("state UP" in ip(f"link show {name}{end}") for end in "01"))


def in_own_network(test):
    def body(failures, arguments):
        try:
            Keeper().build(["test"])
            add_pair("a")
            add_pair("b")
            test(**arguments)
            failures.send(None)
        except BaseException:
            failures.send(traceback.format_exc())

    @functools.wraps(test)
    def forked(**arguments):
        answers, failures = multiprocessing.Pipe(duplex=False)
        child = multiprocessing.get_context("fork").Process(target=body, args=(failures, arguments))
        child.start()
        failures.close()
        failure = answers.recv()
        child.join()
        if failure:
            pytest.fail(failure, pytrace=False)

    return pytest.mark.live(forked)
