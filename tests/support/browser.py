"""Headless Chromium, as the system installs it."""

import os
import shutil
from contextlib import contextmanager

from selenium import webdriver

_QUIET = (
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--disable-dev-shm-usage",
    "--no-first-run",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)


def _program(*names):
    for name in names:
        if path := shutil.which(name):
            return path
    raise RuntimeError(f"{names[0]} is not on PATH: install the packages chromium and chromium-driver")


@contextmanager
def chromium(width=1400, height=1000):
    options = webdriver.ChromeOptions()
    options.binary_location = _program("chromium", "chromium-browser", "google-chrome")
    options.page_load_strategy = "eager"  # on a busy host a picture may take long to draw
    for flag in (*_QUIET, f"--window-size={width},{height}"):
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # it will not start as root otherwise
    # Given the driver's path, Selenium downloads nothing.
    with webdriver.Chrome(options, webdriver.ChromeService(_program("chromedriver"))) as browser:
        yield browser
