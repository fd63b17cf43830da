"""The calculation sheet: the record of one connection's steps and checks."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from math import inf
from os import PathLike
from typing import Any

from calclib.sheet.clause import Clause
from calclib.sheet.connection import Connection
from calclib.sheet.errors import InputError, Problem
from calclib.sheet.formula import Formula
from calclib.sheet.items import (
    Check,
    Column,
    Figure,
    Item,
    Material,
    MaterialValue,
    Names,
    Note,
    Picture,
    Section,
    SourceNote,
    Step,
    Table,
    Value,
)
from calclib.sheet.kinds import kind_of
from calclib.sheet.outcome import Outcome
from calclib.sheet.rule import Confirm, Rule
from calclib.sheet.text import Text

_NOISE = 1e-9  # floating-point error must not decide a value that is exactly at its limit


class Sheet(Outcome):
    """`cite` maps each clause to the one printed, for a sheet to another edition."""

    def __init__(self, connection: Connection, cite: Callable[[Clause], Clause] = lambda same: same) -> None:
        self.connection = connection
        self.cite = cite
        self.items: list[Item] = []
        self.checks: list[Check] = []
        self.to_confirm: list[Confirm] = []
        self.symbols: dict[str, Step | Value | MaterialValue] = {}
        self.source_notes: list[SourceNote] = []
        self._numbers = connection.plain_numbers()  # every name met so far: most steps find all theirs here at once
        self._names: Names = {}
        self._notes: list[Note] = []

    # Recording

    def section(self, zh: str, en: str, /, **values: object) -> None:
        self.items.append(Section(Text(zh, en, **values)))

    def note(self, zh: str, en: str, /, **values: object) -> None:
        """Say why the calculation goes this way, with the numbers."""
        self.items.append(Note(Text(zh, en, **values), self._names))

    def warn(self, zh: str, en: str, /, **values: object) -> None:
        """A note that the checker must not miss. The first page repeats it."""
        self._warn(Note(Text(zh, en, **values), self._names, is_warning=True))

    def doubt(self, zh: str, en: str, /, **values: object) -> None:
        """A warning that a pass would rest on a guess. The verdict is then at best `incomplete`."""
        self._warn(Note(Text(zh, en, **values), self._names, is_warning=True, is_doubt=True))

    def _warn(self, note: Note) -> None:
        self._notes.append(note)
        self.items.append(note)

    def source_note(self, zh: str, en: str, /, *touches: str | Rule, **values: object) -> None:
        """Say how a doubtful source was read, and which symbols and rules rest on that."""
        named = [self._names.get(each, each) if isinstance(each, str) else each for each in touches]
        self.source_notes.append(SourceNote(Text(zh, en, **values), self._names, named))

    def step(self, formula: Formula[...], /, **given: float) -> float:
        """Compute a formula, and record it under the symbol that it assigns.

        Its arguments are looked up in `given`, then among the sheet's symbols, then the inputs.
        """
        function = formula.in_order  # a formula that cannot be printed is refused here
        names, numbers, operands = self._names, self._numbers, []
        for name in formula.parameters:
            if name in given:
                operands.append(given.pop(name))
                continue
            if name in names:
                name = names[name]
            operands.append(numbers[name] if name in numbers else self._input(name, formula))
        if given:
            raise TypeError(f"{formula} takes no argument {', '.join(given)}")
        try:
            value = function(*operands)
        except (ArithmeticError, ValueError):
            value = inf
        if type(value) is complex or not -inf < value < inf:
            raise self._incalculable(formula.title, formula.parameters, operands)
        symbol = names.get(formula.symbol, formula.symbol)
        step = self.symbols[symbol] = Step(symbol, value, formula, operands, names)
        numbers[symbol] = value
        self.items.append(step)
        return value

    def _input(self, symbol: str, formula: Formula[...]) -> float:
        """The one number among the inputs that has this name or this symbol."""
        connection, found = self.connection, None
        for field in connection.number_fields.get(symbol, ()):
            if getattr(connection, field.name) is None or (field.when and not field.when(connection)):
                continue
            if found:
                raise TypeError(f"{formula}: {symbol} could be the input {found} or {field.name}; pass it by name")
            found = field.name
        if found is None:
            raise TypeError(
                f"{formula} needs {symbol}, which is neither on the sheet yet nor a number given as an input; "
                "record it first, or pass it by name"
            )
        value: float = getattr(connection, found)
        return value

    def value(
        self, symbol: str, value: float, kind: Any, clause: Clause | None, zh: str, en: str, /, **values: object
    ) -> float:
        """Record a number that no formula gives, and say where it comes from."""
        symbol = self._names.get(symbol, symbol)
        item = self.symbols[symbol] = Value(symbol, value, kind_of(kind), clause, Text(zh, en, **values), self._names)
        self._numbers[symbol] = value
        self.items.append(item)
        return value

    def material(self, material: Material, name: str, symbol: str | None = None) -> float:
        """Look up a material's property, and list it in the table of materials."""
        symbol = self._names.get(symbol or name, symbol or name)
        value: float = getattr(material, name)
        known = self.symbols.setdefault(symbol, MaterialValue(symbol, value, material, name))
        if known.value != value:
            raise RuntimeError(f"{symbol} already stands for another value; give this one its own symbol")
        self._numbers[symbol] = value
        return value

    def table(
        self, title: Text, columns: Sequence[Column], rows: Sequence[Sequence[object]], clause: Clause | None = None
    ) -> None:
        """Cells are numbers in N and mm, `Text`, plain strings, or None."""
        self.items.append(Table(title, columns, rows, clause, self._names))

    def figure(self, caption: Text, picture: Picture) -> None:
        self.items.append(Figure(caption, picture))

    def alias(self, name: str, symbol: str) -> None:
        """Give a result a second name among the values, for programs."""
        self.symbols[name], self._numbers[name] = self.symbols[symbol], self._numbers[symbol]

    def scratch(self) -> "Sheet":
        """A sheet that knows this one's symbols, for trial steps that are not printed."""
        scratch = Sheet(self.connection, self.cite)
        scratch.symbols, scratch._numbers = dict(self.symbols), dict(self._numbers)
        return scratch

    def _include(self, other: "Sheet") -> None:
        """Add all that another sheet of this joint has recorded."""
        if self._names:
            raise RuntimeError("what has been recorded cannot be renamed")
        self.items += other.items
        self.checks += other.checks
        self.to_confirm += other.to_confirm
        self.source_notes += other.source_notes
        self._notes += other._notes
        self.symbols |= other.symbols
        for symbol, item in other.symbols.items():
            self._numbers[symbol] = item.value
        if other.edition:
            self.edition, self.is_historic = other.edition, other.is_historic

    def naming(self, /, **names: str) -> "_Naming":
        """Rename symbols in all that is recorded in a `with` block, so that one calculation can serve twice."""
        return _Naming(self, names)

    @contextmanager
    def unprinted(self) -> Iterator[None]:
        """Steps in this `with` block give `values` that programs read, but that this joint has no use for."""
        items, self.items = self.items, []
        yield
        self.items = items

    def check(self, /, *rules: Rule | Confirm, lacking: Sequence[str] = (), **given: object) -> None:
        """Apply rules. Their names are looked up in `given`, then among the symbols, then the inputs.

        `lacking` names absent inputs that could only make matters worse: the rule may fail, but cannot pass.
        """
        for rule in rules:
            if rule.when is not None and not rule.when(self.connection):
                continue
            if isinstance(rule, Rule):
                check = self._evaluate(rule, given)
                if lacking and check.status != "fail":
                    check = Check(rule, "not_checked", self._names, missing=lacking)
                self._record(check)
            else:
                self.to_confirm.append(rule)

    def decide(self, rule: Rule, holds: object, zh: str, en: str, /, **values: object) -> None:
        """Settle a rule that is no inequality, and say what was found."""
        self._record(Check(rule, "pass" if holds else "fail", self._names, finding=Text(zh, en, **values)))

    def waive(self, rule: Rule, zh: str, en: str, /, **values: object) -> None:
        """Record that the standard does not require this check here, and why."""
        self._record(Check(rule, "not_required", self._names, finding=Text(zh, en, **values)))

    def skip(self, rule: Rule, *inputs: str) -> None:
        """Record that a rule was not checked, for lack of those of `inputs` that are absent."""
        self._record(Check(rule, "not_checked", self._names, missing=self.connection.absent(*inputs) or inputs))

    def _record(self, check: Check) -> None:
        self.checks.append(check)
        self.items.append(check)

    def _evaluate(self, rule: Rule, given: dict[str, object]) -> Check:
        _, sign, _, names, sides = rule.inequality
        renamed, numbers, operands = self._names, self._numbers, []
        for name in names:
            if name in given:
                operands.append(given[name])
                continue
            if name in renamed:
                name = renamed[name]
            operands.append(numbers[name] if name in numbers else getattr(self.connection, name))
        if None in operands:
            blanks = [name for name, value in zip(names, operands, strict=True) if value is None]
            if (rest := rule.without(blanks)) and (check := self._evaluate(rest, given)).status == "fail":
                return check  # whatever the blanks hold
            return Check(rule, "not_checked", renamed, missing=[renamed.get(name, name) for name in blanks])
        try:
            left, right = sides(*operands)
        except (ArithmeticError, ValueError):
            raise self._incalculable(rule.title, names, operands) from None
        demand, capacity = (left, right) if sign[0] == "<" else (right, left)
        slack = _NOISE * abs(capacity)
        holds = demand <= capacity + slack if sign[-1] == "=" else demand < capacity - slack
        return Check(rule, "pass" if holds else "fail", self._names, demand, capacity, operands)

    def _incalculable(self, title: Text, names: Sequence[str], operands: Sequence[object]) -> InputError:
        message = Text(
            "“{title}”无法计算，请核对 {operands}",
            "“{title}” cannot be calculated; check {operands}",
            title=title,
            operands=[f"{self._names.get(name, name)} = {value}" for name, value in zip(names, operands, strict=True)],
        )
        return InputError(Problem(None, message), where=self.connection.name or self.connection.type_name)

    def __repr__(self) -> str:
        return f"<Sheet {self.connection.name or self.connection.type_name}: {self.verdict}>"

    # Output. These import late, because checking alone must stay light.

    def as_dict(self, *, steps: bool = False, lang: str | None = None) -> dict[str, Any]:
        """The results, as `calclib check --json` gives them."""
        from calclib.report.results import sheet_json

        return sheet_json(self, steps=steps, lang=lang)

    def show(self, lang: str | None = None) -> None:
        """Display the sheet in a notebook."""
        from calclib.report.writers.notebook import show

        show(self, lang)

    def save(self, path: str | PathLike[str], lang: str | None = None, **title_block: str) -> None:
        """Write the report, as .pdf, .docx or .html. `title_block` takes the keys of `[project]`."""
        from calclib.report.export import save_report

        save_report([self], path, lang, **title_block)

    def _ipython_display_(self) -> None:
        self.show()


class _Naming:
    __slots__ = ("names", "outer", "sheet")

    def __init__(self, sheet: Sheet, names: Names) -> None:
        self.sheet, self.names = sheet, names

    def __enter__(self) -> None:
        outer = self.outer = self.sheet._names
        self.sheet._names = (
            {**outer, **{old: outer.get(new, new) for old, new in self.names.items()}} if outer else self.names
        )

    def __exit__(self, *_: object) -> None:
        self.sheet._names = self.outer
