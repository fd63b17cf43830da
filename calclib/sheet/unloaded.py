"""A building repeats a few sections under many loads. What no load enters is worked once for each section."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NoReturn

from calclib.memory import per_type
from calclib.sheet.connection import Connection
from calclib.sheet.sheet import Sheet

Part = Callable[[Sheet, Any], object]


class Unloaded:
    """A joint without its name and its actions, and the parts of its sheet that have been worked."""

    def __init__(self, kind: type[Connection], inputs: tuple[Any, ...]) -> None:
        # Parts see only this copy, so none can hold anything of the joint that happened to come first.
        self.joint = object.__new__(_withholding(kind))
        given = zip(kind.section_names, inputs, strict=True)
        vars(self.joint).update({name: value for name, value in given if value is not None})
        self.worked: dict[Part, Sheet | None] = {}

    def record(self, sheet: Sheet, part: Part) -> None:
        """Add what `part(sheet, joint)` records. It starts from an empty sheet, so it must use no earlier symbol.

        A part that does ask for an action is worked afresh for every joint.
        """
        if part not in self.worked:
            self.worked[part] = self._work(part)
        if worked := self.worked[part]:
            sheet._include(worked)
        else:
            part(sheet, sheet.connection)

    def _work(self, part: Part) -> Sheet | None:
        try:
            part(sheet := Sheet(self.joint), self.joint)
        except _Withheld:
            return None
        return sheet


_remembered: Callable[..., Unloaded] = lru_cache(maxsize=512)(Unloaded)


def unloaded(joint: Connection) -> Unloaded:
    inputs = tuple(map(vars(joint).get, joint.section_names))
    try:
        return _remembered(type(joint), inputs)
    except TypeError:  # an office's own input may have no hash
        return Unloaded(type(joint), inputs)


class _Withheld(Exception):
    pass


def _refuse(_joint: Connection) -> NoReturn:
    raise _Withheld


@per_type
def _withholding(kind: type[Connection]) -> type[Connection]:
    withheld = ("name", *kind.action_names, "inputs", "origins", "file_remarks", "example_values")
    return type(kind.__name__, (kind,), dict.fromkeys(withheld, property(_refuse)))
