"""Several load cases through one run of `check()`, for as long as they all go the same way."""

import operator
from collections.abc import Callable, Sequence
from itertools import repeat
from typing import Any, NoReturn, TypeVar

T = TypeVar("T")


class Parted(BaseException):
    """The cases answer a question differently. Without `answers`, they must be checked one by one.

    It is no `Exception`, so that a type cannot catch one case's trouble and carry on with them all.
    """

    def __init__(self, answers: Sequence[bool] = ()) -> None:
        self.answers = answers

    def groups(self, cases: Sequence[T]) -> list[list[T]]:
        """The cases that answered yes, and those that answered no."""
        if not self.answers:
            return []
        pairs = list(zip(cases, self.answers, strict=True))
        return [[case for case, yes in pairs if yes], [case for case, yes in pairs if not yes]]


def _each(function: Callable[..., Any], *operands: Any) -> list[Any]:
    try:
        return list(map(function, *[each.values if type(each) is Cases else repeat(each) for each in operands]))
    except Exception:
        raise Parted from None


def _arithmetic(function: Callable[..., Any]) -> Callable[..., "Cases"]:
    return lambda *operands: Cases(_each(function, *operands))


def _on_the_right(function: Callable[..., Any]) -> Callable[..., "Cases"]:
    return lambda right, left: Cases(_each(function, left, right))


def _question(function: Callable[..., Any]) -> Callable[..., bool]:
    def answer(*operands: Any) -> bool:
        answers = _each(function, *operands)
        if any(answers) and not all(answers):
            raise Parted(answers)
        return bool(answers[0])

    return answer


def _one_by_one(*_: object) -> NoReturn:
    raise Parted


class Cases:
    """One value for each load case. Arithmetic is Python's own, on each; a comparison must give one answer for all."""

    __slots__ = ("values",)

    def __init__(self, values: Sequence[Any]) -> None:
        self.values = values

    __add__, __radd__ = _arithmetic(operator.add), _on_the_right(operator.add)
    __sub__, __rsub__ = _arithmetic(operator.sub), _on_the_right(operator.sub)
    __mul__, __rmul__ = _arithmetic(operator.mul), _on_the_right(operator.mul)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv), _on_the_right(operator.truediv)
    __pow__, __rpow__ = _arithmetic(operator.pow), _on_the_right(operator.pow)
    __neg__, __abs__ = _arithmetic(operator.neg), _arithmetic(abs)

    __lt__, __le__, __eq__ = _question(operator.lt), _question(operator.le), _question(operator.eq)
    __gt__, __ge__, __ne__ = _question(operator.gt), _question(operator.ge), _question(operator.ne)
    __bool__ = _question(bool)

    # Anything else needs one value.
    __float__ = __index__ = __round__ = __hash__ = __repr__ = __format__ = __getattr__ = _one_by_one
