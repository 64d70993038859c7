import pytest
from lxml import etree


@pytest.fixture(scope="session")
def schema_errors(shared):
    schema = etree.XMLSchema(etree.parse(shared / "schema/SCL2007B4/SCL.xsd"))

    def errors(path):
        schema.validate(etree.parse(path))
        return [error.message for error in schema.error_log]

    return errors
