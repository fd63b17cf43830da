"""A building repeats a few sections under many loads. What no load enters is worked once for each section."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NoReturn

from calclib.memory import per_type
from calclib.sheet.connection import Connection
from calclib.sheet.sheet import Sheet

Part = Callable[[Sheet, Any], object]


def once_for_section(joint: Connection) -> Callable[[Sheet, Part], None]:
    """What adds a `part(sheet, joint)` to this joint's sheet.

    The part starts from an empty sheet, so it must use no earlier symbol. If it asks for an action, it is not shared.
    """
    if not joint.is_built_in:
        return _afresh
    return _unloaded(type(joint), tuple(map(vars(joint).get, joint.section_names))).record


def _afresh(sheet: Sheet, part: Part) -> None:
    part(sheet, sheet.connection)


class _Unloaded:
    """A joint without its name and its actions, and the parts of its sheet that have been worked."""

    def __init__(self, kind: type[Connection], inputs: tuple[Any, ...]) -> None:
        # Parts see only this copy, so none can hold anything of the joint that happened to come first.
        self.joint = object.__new__(_withholding(kind))
        given = zip(kind.section_names, inputs, strict=True)
        vars(self.joint).update({name: value for name, value in given if value is not None})
        self.worked: dict[Part, Sheet | None] = {}

    def record(self, sheet: Sheet, part: Part) -> None:
        if part not in self.worked:
            self.worked[part] = self._work(part)
        if worked := self.worked[part]:
            sheet._include(worked)
        else:
            _afresh(sheet, part)

    def _work(self, part: Part) -> Sheet | None:
        try:
            part(sheet := Sheet(self.joint), self.joint)
        except _Withheld:
            return None
        return sheet


_unloaded: Callable[..., _Unloaded] = lru_cache(maxsize=512)(_Unloaded)


class _Withheld(Exception):
    pass


def _refuse(_joint: Connection) -> NoReturn:
    raise _Withheld


@per_type
def _withholding(kind: type[Connection]) -> type[Connection]:
    withheld = ("name", *kind.action_names, "inputs", "origins", "file_remarks", "example_values")
    return type(kind.__name__, (kind,), dict.fromkeys(withheld, property(_refuse)))
