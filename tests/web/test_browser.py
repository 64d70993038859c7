"""The page in headless Chromium."""

import pytest
from selenium.webdriver.support.wait import WebDriverWait

from ied.web.server import PageServer
from tests.support.browser import chromium
from tests.support.page import Station, device_spec

pytestmark = pytest.mark.live
PATIENCE_S = 120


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
