import pytest

from tests.support.station import OPERATOR, Bench, write_config


@pytest.fixture(scope="package")
def config(tmp_path_factory):
    return write_config(tmp_path_factory.mktemp("scl"))


@pytest.fixture
def bench(tmp_path, config):
    """As it is by default: no client may change anything."""
    with Bench(tmp_path, config) as bench:
        yield bench


@pytest.fixture
def operated(tmp_path, config):
    with Bench(tmp_path, config, mms={"clients": [OPERATOR]}) as bench:
        yield bench
