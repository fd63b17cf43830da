"""Rules: an inequality written once, which is both evaluated and printed."""

import ast
import math
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal, NamedTuple

from calclib.sheet.clause import Clause
from calclib.sheet.kinds import Factor, Kind, kind_of
from calclib.sheet.text import Text

_FUNCTIONS = {"min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "pi": math.pi}


class Inequality(NamedTuple):
    left: str
    sign: str
    right: str
    names: tuple[str, ...]
    sides: Callable[..., tuple[float, float]]


@dataclass(frozen=True)
class Rule:
    id: str
    clause: Clause
    title: Text
    test: str | None
    kind: Kind
    level: Literal["shall", "should"]
    is_strength: bool
    when: Callable[[Any], object] | None
    remedy: Text | None
    is_general: bool = False

    @cached_property
    def inequality(self) -> Inequality:
        parts = re.split(r" (<=|>=|<|>) ", self.test or "")
        if len(parts) != 3:
            raise ValueError(f"rule {self.id}: expected one inequality, such as 's <= 100'")
        left, sign, right = parts
        names = _names(ast.parse(f"{left}, {right}"))
        # The source is a constant in a joint type's module. No input ever reaches it.
        sides = eval(f"lambda {', '.join(names)}: ({left}, {right})", {"__builtins__": {}, **_FUNCTIONS})
        return Inequality(left, sign, right, names, sides)

    def without(self, blanks: Collection[str]) -> "Rule | None":
        """What the other names must meet by themselves, such as `a >= 50` of `min(a, b) >= 50`; None if nothing."""
        key = tuple(blanks)
        if key not in self._rests:
            left, sign, right, *_ = self.inequality
            on_left, on_right = ("min", "max") if sign[0] == ">" else ("max", "min")
            rest = replace(self, test=f"{_drop(left, on_left, key)} {sign} {_drop(right, on_right, key)}")
            self._rests[key] = None if set(key) & set(rest.inequality.names) else rest
        return self._rests[key]

    @cached_property
    def _rests(self) -> dict[tuple[str, ...], "Rule | None"]:
        return {}


def _names(expression: ast.AST) -> tuple[str, ...]:
    found = (node.id for node in ast.walk(expression) if isinstance(node, ast.Name))
    return tuple(dict.fromkeys(name for name in found if name not in _FUNCTIONS))


def _drop(side: str, function: str, blanks: Collection[str]) -> str:
    """A call of `function` without the terms that hold a blank."""
    call = ast.parse(side, mode="eval").body
    if not isinstance(call, ast.Call) or ast.unparse(call.func) != function:
        return side
    kept = [ast.unparse(term) for term in call.args if not set(_names(term)) & set(blanks)]
    if not kept:
        return side
    return kept[0] if len(kept) == 1 else f"{function}({', '.join(kept)})"


@dataclass(frozen=True)
class _Declarer:
    level: Literal["shall", "should"]
    is_strength: bool
    is_general: bool = False

    def __call__(
        self,
        id: str,
        clause: Clause,
        zh: str,
        en: str,
        test: str | None = None,
        kind: Any = Factor,
        *,
        when: Callable[[Any], object] | None = None,
        remedy: Text | None = None,
    ) -> Rule:
        """Declare a rule.

        `test` is an inequality in N, mm and MPa over inputs and the sheet's symbols; a rule without one is
        settled by `Sheet.decide`. `when` takes the connection and says whether the rule concerns it.
        """
        return Rule(
            id, clause, Text(zh, en), test, kind_of(kind), self.level, self.is_strength, when, remedy, self.is_general
        )


strength = _Declarer("shall", is_strength=True)  # without its inputs, the verdict is "incomplete"
shall = _Declarer("shall", is_strength=False)  # 应, 不应, 必须, 不得
general = _Declarer("shall", is_strength=False, is_general=True)  # holds for any member, so makes no pass by itself
should = _Declarer("should", is_strength=False)  # 宜, 不宜


class Confirm(NamedTuple):
    """Something that only a drawing or the site can show."""

    clause: Clause
    text: Text
    when: Callable[[Any], object] | None


def confirm(clause: Clause, zh: str, en: str, *, when: Callable[[Any], object] | None = None) -> Confirm:
    return Confirm(clause, Text(zh, en), when)
