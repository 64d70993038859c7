"""The templates' engine. Everything that it is given is escaped."""

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined

from ied.report.wording import quantity


def templates(*packages: str) -> Environment:
    """The templates of these packages, beside the report's, which hold the common style."""
    environment = Environment(
        loader=ChoiceLoader([PackageLoader(package) for package in (*packages, "ied.report")]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters["quantity"] = quantity
    return environment
