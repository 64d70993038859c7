"""The page in headless Chromium."""

import re
import signal
import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

import pytest
from selenium.webdriver.support.wait import WebDriverWait

from ied.web.server import PageServer
from tests.support.browser import chromium
from tests.support.page import Station, device_spec

pytestmark = pytest.mark.live
PATIENCE_S = 120
SCRIPT = "<script>alert(1)</script>"
SCENARIO = f"""
busbar:
  feeders:
    - {{name: L1, capacitance_uf: [4.2, 4.0, 4.3]}}
    - {{name: "{SCRIPT}", capacitance_uf: [6.1, 5.9, 6.2]}}
    - {{name: L3, capacitance_uf: [4.3, 4.1, 4.3]}}
  coil: {{detuning_pct: -10}}
  inverter: {{limit_a: 30}}
"""


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


def texts(browser, selector):
    """Read in one step, since the page may swap an element at any time."""
    script = "return [...document.querySelectorAll(arguments[0])].map((each) => each.textContent.trim())"
    return browser.execute_script(script, selector)


def until(browser, condition):
    return WebDriverWait(browser, PATIENCE_S, poll_frequency=0.1).until(lambda _: condition())


def test_the_page_says_when_it_is_stale_and_recovers(browser):
    def notice():
        return browser.find_element("id", "stale").text  # empty while it is hidden

    station = Station(device_spec())
    server = PageServer(station, "127.0.0.1", 0)
    server.start()
    try:
        browser.get(server.url)
        assert not notice()
        station.change(age_s=7.0)
        until(browser, lambda: "silent for 7 s" in notice())
        server.stop()
        until(browser, lambda: "has not answered" in notice())
        server = PageServer(Station(device_spec(["line"])), "127.0.0.1", server.port)
        server.start()
        until(browser, lambda: texts(browser, "h2") == ["line"])
        assert not notice()
    finally:
        server.stop()


@pytest.fixture
def demo(tmp_path):
    (tmp_path / "scenario.yaml").write_text(SCENARIO)
    command = [sys.executable, "-m", "ied", "demo", "--scenario", "scenario.yaml", "--phase", "C", "--hold", "inf"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as demo:
        yield demo
        demo.send_signal(signal.SIGCONT)
        demo.terminate()


def test_a_fault_appears_on_the_demos_page_and_its_report_opens(browser, demo):
    url = next(found[1] for line in demo.stdout if (found := re.match(r"Page: (\S+)", line)))
    # The fault waits for the demo's word, while the device and the substation run on.
    demo.send_signal(signal.SIGSTOP)
    browser.get(url)
    until(browser, lambda: texts(browser, ".verdict > p") == ["✓ No earth fault"])
    assert not texts(browser, ".faulted")
    browser.execute_script("window.neverReloaded = true")
    demo.send_signal(signal.SIGCONT)

    until(browser, lambda: texts(browser, ".feeder.faulted title") == [SCRIPT])
    assert texts(browser, ".verdict > p") == [f"✖ Earth fault on {SCRIPT}"]
    files = "[data-kind=earth_fault] a[href*=files]"
    until(browser, lambda: texts(browser, files) == ["cfg", "map", "dat"])
    until(browser, lambda: browser.execute_script("return document.querySelector('#curve-0 img')?.naturalWidth"))
    assert browser.execute_script("return [window.neverReloaded, document.scripts.length]") == [True, 1]
    loaded = browser.execute_script("return performance.getEntriesByType('resource').map((each) => each.name)")
    assert all(name.startswith(url) for name in loaded)
    config = browser.execute_script("return document.querySelector(arguments[0]).href", files)
    assert b",2013" in build_opener(ProxyHandler({})).open(config).readline()

    browser.execute_script("document.querySelector('[data-kind=earth_fault] a.report').click()")
    until(browser, lambda: browser.current_url.endswith("/report") and texts(browser, "footer"))
    assert f"on feeder {SCRIPT}, phase C" in texts(browser, "h1")[0]
    assert texts(browser, ".outcome")[0].startswith("Phase C ")
    assert browser.execute_script("return document.scripts.length") == 0
