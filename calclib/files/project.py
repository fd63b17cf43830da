"""The project file: a title block, defaults and a list of connections, as they were typed."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from math import isfinite
from os import PathLike
from typing import Any, Protocol

from calclib.files import toml_text
from calclib.files.defaults import Defaults, Inherited, from_table, inherited, validate
from calclib.files.origins import Mark, default_source, mark_of, marks_text, origin, read_marks
from calclib.files.program_findings import add_findings
from calclib.files.remarks import remark_text
from calclib.files.storage import write_atomically
from calclib.files.title_block import TITLE_BLOCK as TITLE_BLOCK
from calclib.files.title_block import validated
from calclib.joints import joint_type
from calclib.sheet import Connection, InputError, Sheet, Text, refuse
from calclib.sheet.connection import Origin
from calclib.sheet.errors import Problem, quoted
from calclib.sheet.text import Lang, language
from calclib.sheet.typed import key

FORMAT = 2
IMPORT_NOT_WHOLE = Text(  # a line of the log, which saved files hold in these very words
    "设计软件的输出有残缺或无法读取之处，部分构件可能未导入，因而未验算；详见导入记录",
    "Part of the design program's output is cut short or unreadable, so some members may be missing, and unchecked: "
    "see the import log",
)
_BESIDE_INPUTS = ("storey", "case")  # the remarks that a project file has among a connection's own keys
_ROW, _ROWS = Text("第 {rows} 行", "row {rows}"), Text("第 {rows} 行", "rows {rows}")
_FROM_DEFAULTS = Text("（{origin}）{message}", "({origin}) {message}")
_NO_STOREY = Text(
    "{count} 行没有填写楼层，不采用按楼层给出的默认值", "rows without a storey take no storey's defaults: {count}"
)
_UNUSED = Text(
    "没有任何一行采用此默认值：各行已自有取值，或没有这些楼层",
    "no row takes this default: each has its own value, or there are no such storeys",
)


class Columns(Protocol):
    """The columns of the schedule that an entry was read from."""

    sheet: str

    def explain(self, entry: "Entry", problem: Problem) -> Problem: ...


def rows_place(sheet: str, rows: str, lang: Lang) -> str:
    return f"{sheet} {(_ROW if rows.isdigit() else _ROWS)(rows=rows).plain(lang)}".strip()


@dataclass(slots=True)
class Entry:
    """One connection's inputs. They may be wrong or half done, and are kept all the same."""

    type: str
    inputs: dict[str, Any]
    place: str = ""  # where it stands in a project file
    row: int = 0  # or in a schedule
    columns: Columns | None = None
    remarks: dict[str, Any] = field(default_factory=dict)  # all that is no input: see calclib.files.remarks
    inherited: Mapping[str, Inherited] = field(default_factory=dict)  # the defaults for its type and storey

    @classmethod
    def of(cls, connection: Connection) -> "Entry":
        return cls(connection.type_name, connection.file_inputs(), remarks=dict(connection.file_remarks))

    @property
    def name(self) -> str:
        return str(self.inputs.get("name", ""))

    @property
    def storey(self) -> str:
        return remark_text(self.remarks.get("storey", ""))

    def where(self, lang: Lang, brief: bool = False) -> str:
        return rows_place("" if brief else self.columns.sheet, str(self.row), lang) if self.columns else self.place

    def label(self, lang: Lang) -> str:
        return f"{self.where(lang)} {self.name}".strip() or self.type

    def marks(self) -> dict[str, Mark]:
        """Where its own values came from, with those marks that have lapsed."""
        return dict(read_marks(str(self.remarks["origins"]))) if "origins" in self.remarks else {}

    def held_marks(self) -> dict[str, Mark]:
        """The marks of the cells that nobody has changed."""
        if not (marks := self.marks()):
            return marks
        try:
            fields = joint_type(self.type).fields
        except InputError:
            return {}
        return {name: mark for name, mark in marks.items() if mark.holds(fields.get(name), self.inputs.get(name))}

    def with_marks(self, inputs: dict[str, Any], marks: Mapping[str, Mark]) -> "Entry":
        remarks = self.remarks | {"origins": marks_text(marks)}
        if not marks:
            del remarks["origins"]
        return replace(self, inputs=inputs, remarks=remarks)

    def taken(self) -> dict[str, Inherited]:
        """The defaults that it uses: for its blanks, and in place of what an import only guessed."""
        if not self.inherited:
            return {}
        fields, marks = joint_type(self.type).fields, self.marks()
        return {
            name: default
            for name, default in self.inherited.items()
            if (own := self.inputs.get(name)) in (None, "")
            or (name in marks and marks[name].is_guess and marks[name].holds(fields[name], own))
        }

    def standalone(self) -> "Entry":
        """The same with its defaults written in, and marked as such."""
        if not (taken := self.taken()):
            return self
        marks = {name: mark_of(default_source(storeys), value) for name, (value, storeys) in taken.items()}
        inputs = self.inputs | {name: default.value for name, default in taken.items()}
        return replace(self.with_marks(inputs, self.marks() | marks), inherited={})

    def given(self) -> dict[str, Any]:
        """Its own inputs, and the defaults that it takes."""
        return self.inputs | {name: default.value for name, default in self.taken().items()}

    def origins(self) -> dict[str, Origin]:
        return {name: origin(mark.source) for name, mark in self.standalone().held_marks().items()}

    def connection(self) -> Connection:
        if not self.remarks and not self.inherited:
            return joint_type(self.type)(**self.inputs)
        return self._marked_connection()[0]

    def _marked_connection(self) -> tuple[Connection, dict[str, Mark]]:
        """With the marks that hold, those of its defaults among them."""
        held, inputs, remarks = self.held_marks(), self.inputs, self.remarks
        if taken := self.taken():
            defaults = {name: mark_of(default_source(storeys), value) for name, (value, storeys) in taken.items()}
            held, inputs = held | defaults, inputs | {name: default.value for name, default in taken.items()}
            remarks = remarks | {"origins": marks_text(self.marks() | defaults)}
        origins = {name: origin(mark.source) for name, mark in held.items() if name != "name"}
        return joint_type(self.type)(**inputs).with_origins(origins, remarks), held

    def sheet(self) -> Sheet:
        """Its sheet, with what the design program found."""
        if not self.remarks and not self.inherited:
            return joint_type(self.type)(**self.inputs).check()
        connection, held = self._marked_connection()
        lapsed = {name: mark for name, mark in self.marks().items() if name not in held and name in connection.fields}
        add_findings(sheet := connection.check(), self.remarks, held, lapsed)
        return sheet

    def check(self, lang: Lang | None = None) -> Sheet | InputError:
        """The sheet, or what is wrong: one bad connection must not stop the others."""
        try:
            return self.sheet()
        except InputError as error:
            return InputError(*map(self._explained, error.problems), where=self.label(language(lang)))

    def _explained(self, problem: Problem) -> Problem:
        if default := self.taken().get(problem.field or ""):
            source = origin(default_source(default.storeys)).text
            return Problem(problem.field, _FROM_DEFAULTS(origin=source, message=problem.message))
        return self.columns.explain(self, problem) if self.columns else problem

    @classmethod
    def from_table(cls, table: dict[str, Any], place: str) -> "Entry":
        entry = cls(str(table.pop("type", "")), table, place)
        fields: Mapping[str, object] = {}
        with suppress(InputError):
            fields = joint_type(entry.type).fields
        for name in _BESIDE_INPUTS:
            if name not in fields and isinstance(table.get(name), str | int | float):
                entry.remarks[name] = table.pop(name)
        if "remarks" in table and "remarks" not in fields:
            remarks = table.pop("remarks")
            for name, cell in remarks.items() if isinstance(remarks, dict) else [("remarks", remarks)]:
                entry.remarks[name] = cell if isinstance(cell, int | float) and isfinite(cell) else str(cell)
        return entry

    def to_toml(self) -> str:
        """Its `[[connection]]`."""
        beside = {
            name: self.remarks[name] for name in _BESIDE_INPUTS if name in self.remarks and name not in self.inputs
        }
        others = {name: cell for name, cell in self.remarks.items() if name not in beside}
        table = {"type": self.type, "name": None} | beside | self.inputs
        return _table("[[connection]]", table | {"remarks": others} if others else table)


@dataclass
class Project:
    entries: list[Entry]
    info: dict[str, str] = field(default_factory=dict)
    notices: list[Problem] = field(default_factory=list)  # what a schedule holds that was not read as it stands
    defaults: list[Defaults] = field(default_factory=list)
    log: list[str] = field(default_factory=list)  # what an import took from its files, and what it left out

    def __post_init__(self) -> None:
        self.info = validated(self.info)
        if self.defaults:
            self.apply_defaults()

    @property
    def is_schedule(self) -> bool:
        return any(entry.columns or "source" in entry.remarks for entry in self.entries)

    @property
    def may_lack_members(self) -> bool:
        return IMPORT_NOT_WHOLE.zh in self.log or IMPORT_NOT_WHOLE.en in self.log

    def apply_defaults(self) -> None:
        """Hand the defaults to the entries. Call it again after changing either."""
        kinds = {}
        for type_name in dict.fromkeys(entry.type for entry in self.entries):
            with suppress(InputError):
                kinds[type_name] = joint_type(type_name)
        validate(self.defaults, list(kinds.values()))
        found: dict[tuple[str, str], dict[str, Inherited]] = {}
        for entry in self.entries:
            if (scope := (entry.type, entry.storey)) not in found:
                found[scope] = inherited(self.defaults, kinds[entry.type], entry.storey) if entry.type in kinds else {}
            entry.inherited = found[scope]

    def notes(self, lang: Lang) -> list[str]:
        notes = InputError(*self.notices, *self._idle_defaults()).messages(lang)
        return [IMPORT_NOT_WHOLE.plain(lang), *notes] if self.may_lack_members else notes

    def _idle_defaults(self) -> list[Problem]:
        """An engineer who changes a default expects it to count."""
        waiting = {(name, each.storeys): each for each in self.defaults for name in each.inputs}
        for entry in self.entries:
            if any((name, default.storeys) in waiting for name, default in entry.inherited.items()):
                for name, default in entry.taken().items():
                    waiting.pop((name, default.storeys), None)
        problems = [Problem(f"{each.place}: {name}", _UNUSED) for (name, _), each in waiting.items()]
        by_storey = any(each.storeys and each.inputs for each in self.defaults)
        if by_storey and (count := sum(not entry.storey for entry in self.entries)):
            problems.append(Problem(None, _NO_STOREY(count=count)))
        return problems

    @classmethod
    def from_toml(cls, text: str) -> "Project":
        data = toml_text.loads(text)
        version, info, log = data.pop("format", FORMAT), data.pop("project", {}), data.pop("log", [])
        if key(str(version)).removesuffix(".0") not in map(str, range(1, FORMAT + 1)):
            raise refuse(
                "format",
                "本版本只能读取格式 1 至 {known}，而文件为 {version}；请升级 calclib",
                "this release reads formats 1 to {known}, but the file has {version}; upgrade calclib",
                known=FORMAT,
                version=quoted(version),
            )
        tables, defaults = _tables(data.pop("connection", [])), _tables(data.pop("defaults", []))
        if data:
            raise refuse(
                next(iter(data)),
                "没有这一项；文件由 format、[project]、[[defaults]] 和 [[connection]] 组成",
                "unknown key; a file has format, [project], [[defaults]] and [[connection]]",
            )
        if not isinstance(info, dict):
            raise refuse("project", "应写作 [project]", "expected a table, [project]")
        if defaults is None:
            raise refuse("defaults", "应写作 [[defaults]]", "expected tables, [[defaults]]")
        if not tables:
            raise refuse(None, "文件中没有 [[connection]]", "it has no [[connection]]")
        entries = [Entry.from_table(table, f"[{number}]") for number, table in enumerate(tables, 1)]
        lines = [str(line) for line in (log if isinstance(log, list) else [log])]
        return cls(entries, info, [], [from_table(table) for table in defaults], lines)

    def head_toml(self) -> str:
        """All that comes before the connections."""
        parts = [f"format = {FORMAT}\n"]
        if self.log:
            parts[0] += toml_text.assignment("log", self.log) + "\n"
        if info := {name: value for name, value in self.info.items() if value}:
            parts.append(_table("[project]", info))
        for each in self.defaults:
            parts.append(
                _table("[[defaults]]", {"type": each.type or None, "storeys": each.storeys or None} | each.inputs)
            )
        return "\n".join(parts)

    def to_toml(self) -> str:
        # Entries that were taken out of their project bring its defaults with them.
        entries = self.entries if self.defaults else map(Entry.standalone, self.entries)
        return "\n".join([self.head_toml(), *map(Entry.to_toml, entries)])

    def sheets(self) -> list[Sheet]:
        """Check every connection. Raises `InputError` at the first with bad input."""
        sheets = []
        for entry in self.entries:
            if isinstance(outcome := entry.check(), InputError):
                raise outcome
            sheets.append(outcome)
        return sheets

    def save(self, path: str | PathLike[str]) -> None:
        write_atomically(path, self.to_toml().encode())


def _tables(value: Any) -> list[dict[str, Any]] | None:
    tables = [value] if isinstance(value, dict) else value
    return tables if isinstance(tables, list) and all(isinstance(table, dict) for table in tables) else None


def _table(header: str, table: Mapping[str, Any]) -> str:
    lines = [toml_text.assignment(name, value) for name, value in table.items() if value is not None]
    return "\n".join([header, *lines]) + "\n"
