"""The work in hand: one project, and any test records. It knows nothing of pages.

A change makes a new `Project` that shares the unchanged entries. That makes undoing cheap, and shows which rows of a
large schedule must be checked and saved again.
"""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from hashlib import sha256
from itertools import count
from typing import Any

from calclib.building.load_cases import check_rows
from calclib.building.results import Progress, Results, Row, quietly
from calclib.files.defaults import Defaults, inherited, shared_inputs
from calclib.files.project import Entry, Project
from calclib.joints import joint_type
from calclib.sheet import Connection, InputError, Text
from calclib.sheet.errors import Problem
from calclib.sheet.respelling import respell
from calclib.sheet.text import Lang
from calclib.sheet.typed import tidy
from calclib.ui.sections import with_other_sides

MARKS, SIGNS = "example_values", "signs_confirmed"
_MOST_UNDONE = 200
_PLAIN_NUMBER = re.compile(r"-?\d{1,12}(\.\d{1,12})?", re.ASCII)
_PLACEHOLDER = Entry("none", {})  # a project file must have a connection
_ALSO_OFFERED = ("concrete",)  # whose concrete it is differs between types, so it is no project default
_State = tuple[Project, int, object]


def kind_of(entry: Entry) -> type[Connection]:
    """An unknown type has only the inputs that all share."""
    try:
        return joint_type(entry.type)
    except InputError:
        return Connection


def marked_inputs(entry: Entry) -> list[str]:
    """The inputs that are marked as the example's."""
    raw = entry.inputs.get(MARKS, ())
    return [name for name in re.findall(r"\w+", str(raw)) if name in entry.inputs]


def changed(entry: Entry, changes: Mapping[str, Any], accepted: Sequence[str] = ()) -> Entry:
    """A copy with other inputs. None removes one."""
    changes = with_other_sides(kind_of(entry).fields, entry.inputs, changes)
    if _turns_a_sign(entry, changes):
        changes = {SIGNS: None} | changes
    marks = [name for name in marked_inputs(entry) if name not in changes and name not in accepted]
    inputs = {**entry.inputs, **changes, MARKS: marks or None}
    return replace(entry, inputs={name: raw for name, raw in inputs.items() if raw is not None})


def _turns_a_sign(entry: Entry, changes: Mapping[str, Any]) -> bool:
    """What the engineer confirmed were the signs as they stood."""

    def is_negative(raw: Any) -> bool:
        return tidy(str(raw)).startswith("-")

    signed = [each.name for each in kind_of(entry).signed_fields if each.name in changes]
    return any(is_negative(changes[name]) != is_negative(entry.inputs.get(name)) for name in signed)


def _offered(kind: type[Connection]) -> list[str]:
    return [name for name in kind.fields if name in (*shared_inputs(kind), *_ALSO_OFFERED)]


def tidied(kind: type[Connection], inputs: Mapping[str, Any]) -> dict[str, Any]:
    """For a file: plain numbers and choices lose their quotes. Anything else stays as it was typed."""
    neat = dict(inputs)
    for name, raw in inputs.items():
        if isinstance(raw, str) and (each := kind.fields.get(name)):
            if each.kind and _PLAIN_NUMBER.fullmatch(raw):
                neat[name] = float(raw) if "." in raw else int(raw)
            elif each.choices:
                with suppress(InputError):
                    written = each.choices.write(each.choices.read(raw))
                    neat[name] = written if str(written) == raw else raw
    return neat


@dataclass(eq=False)
class Record:
    """An opened test record, and what was typed about it."""

    file: str
    data: bytes
    inputs: dict[str, Any] = field(default_factory=dict)

    @cached_property
    def digest(self) -> str:
        return sha256(self.data).hexdigest()


class Work:
    def __init__(self, project: Project) -> None:
        self.project, self.index = project, 0
        self.records: list[Record] = []
        self.revision = 0  # counts every change
        self.shifts = 0  # counts the changes that may have moved rows
        self.lineage = object()  # a new one for each project that is begun or opened
        self._undone: list[_State] = []
        self._earlier: list[_State] = []
        self._typing_in: object = None
        # Both by id of the entry, which each value holds, so that the id is not used again.
        self._rows: dict[int, tuple[Row, object]] = {}
        self._texts: dict[int, tuple[Entry, str]] = {}
        self._results: Results | None = None

    @property
    def entry(self) -> Entry:
        return self.project.entries[self.index]

    @property
    def kinds(self) -> list[type[Connection]]:
        return [kind_of(entry) for entry in {entry.type: entry for entry in self.project.entries}.values()]

    @property
    def title(self) -> str:
        """One row does not name a whole building."""
        first = [] if self.project.is_schedule else self.project.entries[:1]
        names = [entry.name for entry in first] + [record.file for record in self.records]
        return self.project.info.get("name") or next(filter(None, names), "")

    # Changing

    def adopt(self, project: Project, index: int | None = None, typing_in: object = None) -> None:
        """Every change comes through here. The keystrokes of one field, named by `typing_in`, are undone together."""
        if typing_in is None or typing_in != self._typing_in:
            self._earlier = [*self._earlier[-_MOST_UNDONE:], (self.project, self.index, self.lineage)]
        self._undone, self._typing_in = [], typing_in
        self._go_to(project, self.index if index is None else index, may_shift=typing_in is None)

    def begin(self, project: Project, index: int = 0) -> None:
        self.adopt(project, index)
        self.lineage = object()

    def _go_to(self, project: Project, index: int, may_shift: bool = True) -> None:
        project.apply_defaults()
        self.project, self.index = project, max(0, min(index, len(project.entries) - 1))
        self.revision += 1
        if may_shift:
            self.shifts += 1

    @property
    def can_undo(self) -> bool:
        return bool(self._earlier)

    @property
    def can_redo(self) -> bool:
        return bool(self._undone)

    def undo(self) -> None:
        self._step(self._earlier, self._undone)

    def redo(self) -> None:
        self._step(self._undone, self._earlier)

    def _step(self, source: list[_State], other: list[_State]) -> None:
        if source:
            other.append((self.project, self.index, self.lineage))
            self._typing_in = None
            project, index, self.lineage = source.pop()
            self._go_to(project, index)

    def put(self, entries: Mapping[int, Entry], typing_in: object = None) -> None:
        """Put these entries in those places."""
        new = [entries.get(at, entry) for at, entry in enumerate(self.project.entries)]
        self.adopt(replace(self.project, entries=new), typing_in=typing_in or object())

    def edit(self, at: int, changes: Mapping[str, Any]) -> None:
        self.put({at: changed(self.project.entries[at], changes)}, typing_in=(at, *changes))

    def set_info(self, key: str, value: str) -> None:
        self.adopt(replace(self.project, info=self.project.info | {key: value}), typing_in=("info", key))

    def set_defaults(self, defaults: list[Defaults]) -> None:
        self.adopt(replace(self.project, defaults=defaults), typing_in=object())

    def remove(self, places: Sequence[int]) -> None:
        gone = set(places)
        self.adopt(replace(self.project, entries=[e for at, e in enumerate(self.project.entries) if at not in gone]))

    def insert(self, entry: Entry, at: int) -> None:
        entries = self.project.entries
        self.adopt(replace(self.project, entries=[*entries[:at], entry, *entries[at:]]), at)

    def add(self, type_name: str, is_empty: bool = False) -> None:
        """A new connection, on the storey of the one before. The project's defaults prevail over the example."""
        kind = joint_type(type_name)
        storey = self.entry.storey if self.project.entries else ""
        entry = Entry(kind.type_name, {}, remarks={"storey": storey} if storey else {})
        if not is_empty:
            entry.inputs = kind.example().file_inputs()
            entry = self._named_apart(changed(entry, dict.fromkeys(inherited(self.project.defaults, kind, storey))))
        self.insert(entry, len(self.project.entries))

    def duplicate(self, as_load_case: bool = False) -> None:
        entry = replace(self.entry, place="", row=0, columns=None)
        self.insert(entry if as_load_case else self._named_apart(entry), self.index + 1)

    def _named_apart(self, entry: Entry) -> Entry:
        """Rows of one type and mark count as load cases of one connection."""
        taken = {other.name for other in self.project.entries if other.type == entry.type}
        if not entry.name or entry.name not in taken:
            return entry
        stem = re.sub(r" \(\d+\)$", "", entry.name)
        return changed(entry, {"name": next(name for n in count(2) if (name := f"{stem} ({n})") not in taken)})

    def on_offer(self, at: int) -> dict[str, Any]:
        """The shared inputs of the connection before, for those that this one has left blank or as the example's."""
        if at == 0:
            return {}
        before, entry = self.project.entries[at - 1 : at + 1]
        kind, theirs, ours = kind_of(entry), before.given(), entry.given()
        with suppress(InputError):
            theirs = respell(kind_of(before).fields, theirs) or theirs
        offer = {}
        for name in _offered(kind):
            is_stated = name in theirs and name not in marked_inputs(before)
            is_open = name not in ours or name in marked_inputs(entry)
            if is_stated and is_open and name in _offered(kind_of(before)):
                with suppress(InputError):
                    kind.fields[name].reader.read(raw := theirs[name])
                    offer[name] = str(raw) if isinstance(raw, str) else raw
        return offer

    def cases(self, at: int) -> list[int]:
        """An entry's place, and those of the other load cases of its connection."""
        entries = self.project.entries
        own = entries[at].type, entries[at].name
        others = [other for other, entry in enumerate(entries) if other != at and (entry.type, entry.name) == own]
        return [at, *others] if entries[at].name else [at]

    # Checking and saving

    def results(self, lang: Lang, progress: Progress = quietly) -> Results:
        """Only the rows that changed are checked again."""
        if self._results is None or self._results.project is not self.project:
            entries = self.project.entries
            rows = {id(e): old for e in entries if (old := self._rows.get(id(e))) and old[1] == e.inherited}
            for row in check_rows([entry for entry in entries if id(entry) not in rows], lang, progress):
                rows[id(row.entry)] = row, row.entry.inherited
            self._rows, self._results = rows, Results(self.project, [rows[id(entry)][0] for entry in entries])
        return self._results

    def know(self, results: Results) -> None:
        """Take results that were worked elsewhere."""
        self._rows = {id(row.entry): (row, row.entry.inherited) for row in results.rows}

    def for_file(self) -> Project:
        entries = [replace(entry, inputs=tidied(kind_of(entry), entry.inputs)) for entry in self.project.entries]
        return replace(self.project, entries=entries)

    def as_draft(self) -> tuple[dict[str, Any], str]:
        """What the draft says of itself, and its text."""
        entries = self.project.entries
        self._texts = {id(e): self._texts.get(id(e)) or (e, e.to_toml()) for e in entries or [_PLACEHOLDER]}
        about = {
            "title": self.title,
            "types": list(dict.fromkeys(entry.type for entry in entries))[:3],
            "rows": len(entries),
            "mark": self.entry.name if entries else "",
            "index": self.index,
            "records": [(record.file, record.digest, record.inputs) for record in self.records],
            "notices": [(where, text.plain("zh"), text.plain("en")) for where, text in self.project.notices],
        }
        return about, "\n".join([self.project.head_toml(), *(text for _, text in self._texts.values())])

    @staticmethod
    def project_of_draft(about: Mapping[str, Any], text: str) -> Project:
        project = Project.from_toml(text)
        notices = [Problem(where, Text("{zh}", "{en}", zh=zh, en=en)) for where, zh, en in about["notices"]]
        return replace(project, entries=project.entries[: about["rows"]], notices=notices)
