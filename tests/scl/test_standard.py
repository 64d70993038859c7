"""Our files against the IEC's own schema and namespace files."""

import re

import pytest
from lxml import etree

from tests.support.scl import EXAMPLES

FILES = sorted(path.name for path in EXAMPLES.glob("*.[si]cd"))
BASIC_TYPES = {"ObjectReference": "ObjRef"}
ADDED_BY_MMS = {"Oper", "SBOw", "Cancel"}


class Namespace:
    def __init__(self, folder):
        trees = [etree.parse(folder / f"IEC_61850-7-{part}_2007B5.nsd") for part in (2, 3, 4)]

        def named(*tags):
            return [each for tree in trees for each in tree.iter(*(f"{{*}}{tag}" for tag in tags))]

        self.classes = {each.get("name"): each for each in named("LNClass", "AbstractLNClass")}
        self.cdcs = named("CDC")
        self.structures = {each.get("name"): each for each in named("ConstructedAttribute")}
        self.enums = {
            enum.get("name"): {(each.get("literalVal"), each.get("name")) for each in enum}
            for enum in named("Enumeration")
        }
        self.cdcs_by_name = {}
        for each in named("DataObject"):
            self.cdcs_by_name.setdefault(each.get("name"), set()).add(each.get("type"))

    def objects(self, ln_class):
        own = self.classes[ln_class]
        inherited = self.objects(own.get("base")) if own.get("base") else {}
        return inherited | {each.get("name"): each for each in own.iter("{*}DataObject")}

    def attributes(self, cdc, fcs):
        variants = [each for each in self.cdcs if each.get("name") == cdc and each.get("variant") in (None, *fcs)]
        return {each.get("name"): each for each in variants[0].iter("{*}DataAttribute", "{*}SubDataObject")}


@pytest.fixture(scope="module")
def namespace(shared):
    return Namespace(shared / "schema/nsd")


def assert_mandatory(standard, names, where):
    assert {name for name, each in standard.items() if each.get("presCond") == "M"} <= names, where
    choice = {name for name, each in standard.items() if each.get("presCond") == "AtLeastOne"}
    assert not choice or choice & names, where


def check_attribute(namespace, types, ours, standard, where, enum=None):
    if standard.get("typeKind") == "CONSTRUCTED":
        parts = {each.get("name"): each for each in namespace.structures[standard.get("type")]}
        assert_mandatory(parts, {each.get("name") for each in types[ours.get("type")]}, where)
        for part in types[ours.get("type")]:
            check_attribute(namespace, types, part, parts[part.get("name")], f"{where}.{part.get('name')}")
    elif standard.get("typeKind") == "ENUMERATED":
        assert ours.get("bType") == "Enum", where
        if name := standard.get("type") or enum:
            literals = {(each.get("ord"), each.text or "") for each in types[ours.get("type")]}
            assert literals <= namespace.enums[name], where
    else:
        assert ours.get("bType") == BASIC_TYPES.get(standard.get("type"), standard.get("type")), where


def check_object(namespace, types, its_type, where, enum=None):
    standard = namespace.attributes(its_type.get("cdc"), [each.get("fc") for each in its_type])
    assert_mandatory(standard, {each.get("name") for each in its_type}, where)
    for ours in its_type:
        name = ours.get("name")
        if ours.tag.endswith("SDO"):
            assert types[ours.get("type")].get("cdc") == standard[name].get("type"), where
            check_object(namespace, types, types[ours.get("type")], f"{where}.{name}")
        elif name not in ADDED_BY_MMS:
            assert ours.get("fc") == standard[name].get("fc"), (where, name)
            assert all(standard[name].get(each) for each in ("dchg", "qchg", "dupd") if ours.get(each)), (where, name)
            check_attribute(namespace, types, ours, standard[name], f"{where}.{name}", enum)


@pytest.mark.parametrize("name", FILES)
def test_it_is_valid_by_the_schema(schema_errors, name):
    assert schema_errors(EXAMPLES / name) == []


@pytest.mark.parametrize("name", FILES)
def test_every_node_fits_the_namespace_files(namespace, name):
    templates = etree.parse(EXAMPLES / name).find("{*}DataTypeTemplates")
    types = {each.get("id"): each for each in templates}
    for node in templates.iter("{*}LNodeType"):
        standard = namespace.objects(node.get("lnClass"))
        assert_mandatory(standard, {each.get("name") for each in node}, node.get("lnClass"))
        for each in node:
            its_type, where = types[each.get("type")], f"{node.get('lnClass')}.{each.get('name')}"
            stem = re.sub(r"\d+$", "", each.get("name"))
            known = standard.get(each.get("name"), standard.get(stem))
            is_private = any(part.get("name") == "dataNs" and len(part) for part in its_type)
            assert is_private == (known is None), where
            if is_private:
                assert len(each.get("name")) <= 12, where
                # A name that the standard uses in another class keeps its common data class.
                assert its_type.get("cdc") in namespace.cdcs_by_name.get(stem, {its_type.get("cdc")}), where
            else:
                assert its_type.get("cdc") == known.get("type"), where
            check_object(namespace, types, its_type, where, None if is_private else known.get("underlyingType"))
