"""How a field or a cell shows that its value comes from an LRU, or overrides it."""

from PySide6.QtGui import QFont

from ...model.fields import Spec
from ...model.sources import DerivedInput
from . import text

PUT_BACK = "Put Back"
PUT_BACK_KEY = "Ctrl+B"
PUT_BACK_TIP = "Drop the override, and follow the library again"


def font_for(derived: DerivedInput | None) -> QFont:
    """Italic follows the library, and bold overrides it. All else about the font is inherited."""
    font = QFont()
    font.setItalic(bool(derived and not derived.is_overridden))
    font.setBold(bool(derived and derived.is_overridden))
    return font


def origin_in_words(derived: DerivedInput, spec: Spec) -> str:
    if not derived.is_overridden:
        return f"From {derived.origin}. Change it there, or type here to override it."
    given = "a blank" if derived.value is None else text.editable(spec, derived.value)
    return f"Overrides {given} from {derived.origin}."
