"""Keeps headless browsers on a device's page, as load for the real-time benchmark.

Prints "ready" once all show live values. When its standard input closes, or on SIGTERM, it prints how many
updates each browser took, as JSON. It needs the test dependencies, Chromium and ChromeDriver.
"""

import argparse
import json
import signal
import sys
from contextlib import ExitStack, suppress
from pathlib import Path

from selenium.webdriver.remote.webdriver import WebDriver
from selenium.webdriver.support.wait import WebDriverWait

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from tests.support.browser import chromium


def updates(browser: WebDriver) -> int:
    return int(browser.execute_script("return document.body.dataset.updates ?? 0"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("url")
    parser.add_argument("--count", type=int, default=5)
    arguments = parser.parse_args()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with ExitStack() as stack:
        browsers = [stack.enter_context(chromium()) for _ in range(arguments.count)]
        for browser in browsers:
            browser.get(arguments.url)
            WebDriverWait(browser, 60).until(updates)
        with suppress(KeyboardInterrupt):
            print("ready", flush=True)
            sys.stdin.read()
        print(json.dumps({"browsers": len(browsers), "updates": [updates(browser) for browser in browsers]}))


if __name__ == "__main__":
    main()
