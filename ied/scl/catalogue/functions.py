from ied.core.spec import FunctionKind
from ied.scl.catalogue.busbar import BUSBAR
from ied.scl.catalogue.entries import Catalogue
from ied.scl.catalogue.line import LINE
from ied.scl.catalogue.section import SECTION

CATALOGUES: dict[FunctionKind, Catalogue] = {"busbar": BUSBAR, "line": LINE, "section": SECTION}
