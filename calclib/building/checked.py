"""A whole project, checked: its totals, its messages, and its connections in the orders that people read."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from calclib.building.load_cases import check_rows
from calclib.building.members import RANKS, Member, Progress, Row, quietly
from calclib.files.defaults import storey_key
from calclib.files.project import Project, rows_place
from calclib.memory import without_collection
from calclib.report import words
from calclib.sheet import InputError, Text
from calclib.sheet.text import Lang, language, literal

_TOTALS = Text(
    "共 {connections} 个节点、{rows} 个工况：{counts}", "Connections: {connections}, load cases: {rows}. {counts}"
)
_COUNT = Text("{verdict} {count} 个", "{verdict}: {count}")
_MOST_ALIKE = 3  # rows with one and the same fault that are still told one by one
_MOST_NAMES = 12
_AND_MORE = Text("{names} 等 {count} 个", "{names}… ({count} in all)")


@dataclass
class Checked:
    """`rows` are in the file's order; `connections` gathers them by name, the worst first."""

    project: Project
    rows: list[Row]

    @classmethod
    def of(cls, project: Project, lang: Lang, progress: Progress = quietly) -> Self:
        return cls(project, check_rows(project.entries, lang, progress))

    @cached_property
    @without_collection()
    def _members(self) -> list[Member]:
        groups: dict[object, list[Row]] = {}
        for row in self.rows:
            groups.setdefault((row.entry.type, name) if (name := row.entry.name) else id(row), []).append(row)
        return list(map(Member, groups.values()))

    @cached_property
    @without_collection()
    def connections(self) -> list[Member]:
        return sorted(self._members, key=lambda member: member.worst.severity, reverse=True)

    @cached_property
    def in_order(self) -> list[Member]:
        """A schedule with storeys, by storey and mark. Any other keeps the engineer's order."""
        storeys = by_storey(self._members)
        if not self.project.is_schedule or not any(storeys):
            return self._members
        return [member for members in storeys.values() for member in sorted(members, key=_mark_order)]

    @property
    def verdict(self) -> str:
        return max((row.verdict for row in self.rows), key=RANKS.__getitem__)

    @property
    def complete(self) -> bool:
        return all(row.complete for row in self.rows)

    @property
    def standing(self) -> words.Standing:
        return words.standing(self.verdict, self.complete)

    def totals(self, lang: Lang) -> str:
        counts = Counter(member.standing.word for member in self.connections)
        parts = [_COUNT(verdict=word, count=str(count)) for word, count in counts.items()]
        return _TOTALS(connections=str(len(self.connections)), rows=str(len(self.rows)), counts=parts).plain(lang)

    def doubts(self, lang: Lang) -> list[tuple[str, str]]:
        """Each doubt, after the connections that it bears on."""
        found: dict[str, list[str]] = {}
        for member in self.in_order:
            for text in member.doubts(lang):
                found.setdefault(text, []).append(member.label(lang))
        return [(some_names(names, lang), text) for text, names in found.items()]

    def messages(self, lang: str | None = None) -> list[str]:
        """What was not read, and each bad row. A fault that many rows share is told once."""
        return [*self.project.notes(language(lang)), *_errors(self.rows, language(lang))]

    def __repr__(self) -> str:
        return f"<{self.totals(language())}>"


def by_storey(members: Iterable[Member]) -> dict[str, list[Member]]:
    """From the lowest up; then storeys named by a word, as they come; then the rest. `4` and `4F` are one."""
    found: dict[int | str, list[Member]] = {}
    for member in members:
        found.setdefault(storey_key(member.storey), []).append(member)
    keys = sorted(found, key=lambda key: (0, key) if isinstance(key, int) else (1 if key else 2, 0))
    return {found[key][0].storey: found[key] for key in keys}


def _mark_order(member: Member) -> list[str]:
    """KZ2 comes before KZ10."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", member.name)]


def some_names(names: Sequence[str], lang: Lang) -> str:
    listed = ("、" if lang == "zh" else ", ").join(names[:_MOST_NAMES])
    return _AND_MORE(names=listed, count=str(len(names))).plain(lang) if len(names) > _MOST_NAMES else listed


def _errors(rows: Sequence[Row], lang: Lang) -> Iterator[str]:
    alike: dict[tuple[object, str], list[Row]] = {}
    for row in rows:
        for message in InputError(*row.error.problems).messages(lang) if row.error else ():
            alike.setdefault((row.entry.columns or id(row), message), []).append(row)
    for (_, message), bad in alike.items():
        if len(bad) > _MOST_ALIKE and (columns := bad[0].entry.columns):
            yield f"{literal(rows_place(columns.sheet, _spans([row.entry.row for row in bad]), lang))}: {message}"
        else:
            yield from (f"{literal(row.entry.label(lang))}: {message}" for row in bad)


def _spans(numbers: Sequence[int]) -> str:
    """2-5, 9."""
    spans: list[list[int]] = []
    for number in numbers:
        if spans and number <= spans[-1][1] + 1:
            spans[-1][1] = number
        else:
            spans.append([number, number])
    return ", ".join(f"{first}-{last}" if last > first else str(first) for first, last in spans)
