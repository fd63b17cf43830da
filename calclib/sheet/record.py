"""A frozen set of validated inputs."""

from collections.abc import Mapping
from copy import copy
from difflib import get_close_matches
from inspect import get_annotations
from typing import TYPE_CHECKING, Any, ClassVar, Self

from calclib.sheet.cases import Cases
from calclib.sheet.errors import InputError, Problem, refuse
from calclib.sheet.fields import Field
from calclib.sheet.readers import NumberReader
from calclib.sheet.respelling import respell
from calclib.sheet.text import Text

_MOST_REMEMBERED = 200  # values of each input


class Record:
    """Takes bare numbers, strings with units and forallpeople quantities. Attributes are in N, mm and MPa."""

    declared: ClassVar[dict[str, Field]] = {}
    fields: ClassVar[dict[str, Field]] = {}  # with the inherited ones, in the form's order
    number_fields: ClassVar[dict[str, list[Field]]] = {}  # the single numbers, by name and by symbol
    _required: ClassVar[tuple[Field, ...]] = ()
    _already_read: ClassVar[dict[str, dict[int | str, Any]]] = {}  # a building repeats a few sizes and grades

    def __init_subclass__(cls) -> None:
        cls.declared = {name: copy(field) for name, field in vars(cls).items() if isinstance(field, Field)}
        annotations = get_annotations(cls, eval_str=True)
        for name, field in cls.declared.items():
            field.bind(name, annotations[name])
            setattr(cls, name, None if field.default is None else field.reader.read(field.default))
        fields: dict[str, Field] = {}
        for base in reversed(cls.__mro__):
            fields |= vars(base).get("declared", {})
        cls.fields = dict(sorted(cls._fields_kept(fields).items(), key=lambda item: item[1].group.order))
        cls._required = tuple(field for field in cls.fields.values() if field.required)
        cls._already_read = {name: {} for name in cls.fields}
        cls.number_fields = {}
        for name, field in cls.fields.items():
            if isinstance(field.reader, NumberReader):
                for word in {name, field.symbol or name}:
                    cls.number_fields.setdefault(word, []).append(field)

    @classmethod
    def _fields_kept(cls, fields: dict[str, Field]) -> dict[str, Field]:
        """Those of the declared inputs that this class has."""
        return fields

    def __init__(self, /, **inputs: Any) -> None:
        problems = self._read(inputs)
        if problems:
            raise InputError(*problems, where=self._where())
        try:
            self.validate()
        except InputError as error:
            raise InputError(*error.problems, where=self._where()) from None

    @classmethod
    def draft(cls, inputs: Mapping[str, Any]) -> tuple[Self, list[Problem]]:
        """Whatever can be read of half-filled inputs, and what is wrong. For `Field.applies` only."""
        record = cls.__new__(cls)
        return record, record._read(inputs)

    def _read(self, inputs: Mapping[str, Any]) -> list[Problem]:
        problems = self._read_as_typed(inputs)
        if not problems:
            return problems
        try:
            respelt = respell(self.fields, inputs)
        except InputError as error:
            return list(error.problems)
        return problems if respelt is None else self._read_as_typed(respelt)

    def _read_as_typed(self, inputs: Mapping[str, Any]) -> list[Problem]:
        values, fields, already_read, problems = vars(self), self.fields, self._already_read, []
        values["_typed"] = inputs
        for name, raw in inputs.items():
            if name not in fields:
                problems += self._read_other(name, raw)
                continue
            seen = already_read[name]
            is_plain = type(raw) is int or type(raw) is str  # not 1.0 or True, which equal 1 as keys
            if is_plain and raw in seen:
                values[name] = seen[raw]
            elif type(raw) is Cases:  # already read
                values[name] = raw
            elif raw is not None and (type(raw) is not str or raw.strip()):
                try:
                    values[name] = fields[name].reader.read(raw)
                except InputError as error:
                    problems += [Problem(name, message) for _, message in error.problems]
                    continue
                if is_plain and len(seen) < _MOST_REMEMBERED:
                    seen[raw] = values[name]
        unread = dict(problems)
        for field in self._required:
            if field.name in values or field.name in unread:
                continue
            # Whether it applies may hang on a value that could not be read.
            if field.when is None or (not unread and field.when(self)):
                missing = Text("缺少必填项：{label}", "a value is required: {label}", label=field.label)
                problems.append(Problem(field.name, missing))
        return problems

    def _read_other(self, name: str, raw: Any) -> list[Problem]:
        """Read a key that is no input."""
        return [Problem(name[:200], self._unknown(name[:200]))]

    def _unknown(self, name: str) -> Text:
        close = [known for known in self.fields if known.lower() == name.lower().strip()]
        labels = {field.label.plain("zh"): known for known, field in self.fields.items()}
        close = close or get_close_matches(name, self.fields, n=2)
        if close := close or [labels[label] for label in get_close_matches(name, labels, n=2, cutoff=0.45)]:
            return Text("没有这个输入项；是否指 {close}？", "unknown input; did you mean {close}?", close=close)
        return Text("没有这个输入项；可用的有 {all}", "unknown input; expected {all}", all=list(self.fields))

    def _where(self) -> str:
        return ""

    def validate(self) -> None:
        """Override to refuse impossible combinations, with `raise refuse(field, zh, en)`."""

    def require_less(self, small: str, large: str, times: float = 1) -> None:
        """Refuse unless `times` × `small` < `large`. An input that is absent or does not apply passes."""
        low, high = getattr(self, small), getattr(self, large)
        if low is None or high is None or times * low < high:
            return
        if self.fields[small].applies(self) and self.fields[large].applies(self):
            kind = self.fields[large].kind
            assert kind
            raise refuse(
                large,
                "应大于 {bound} = {low}，而输入为 {high}",
                "must exceed {bound} = {low}, but is {high}",
                bound=small if times == 1 else f"{times:g}×{small}",
                low=kind.text(times * low),
                high=kind.text(high),
            )

    def absent(self, *names: str) -> list[str]:
        """Those of the named inputs that have no value."""
        return [name for name in names if getattr(self, name) is None]

    def inputs(self) -> dict[str, Any]:
        """The inputs that were given, as a project file holds them."""
        given = vars(self)
        return {name: field.reader.write(given[name]) for name, field in self.fields.items() if name in given}

    def read_as(self) -> dict[str, Text]:
        """How each input was understood, where that is not plain from what was typed."""
        found = {}
        for name, raw in vars(self)["_typed"].items():
            if name in self.fields and name in vars(self):
                explain = getattr(self.fields[name].reader, "explain", None)
                if explain and (text := explain(raw)):
                    found[name] = text
        return found

    def replace(self, /, **changes: Any) -> Self:
        """A copy with some inputs changed. None removes an input."""
        return type(self)(**(self.inputs() | changes))

    if not TYPE_CHECKING:  # or mypy would allow any attribute to be set

        def __setattr__(self, name: str, value: object) -> None:
            raise AttributeError(f"inputs are frozen; use replace({name}=...)")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and type(other) is type(self) and other.inputs() == self.inputs()

    def __hash__(self) -> int:
        return hash(repr(self))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{k}={v!r}' for k, v in self.inputs().items())})"
