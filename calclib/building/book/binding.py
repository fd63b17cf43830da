"""What a book holds, and in which volume."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from os import PathLike, fspath
from pathlib import Path

from calclib.building.book import basis, lines, summary
from calclib.building.book.groups import Groups
from calclib.building.book.sheets import sheet_parts
from calclib.building.checked import Checked
from calclib.building.members import VERDICT, Member, Progress, quietly
from calclib.building.reinforcement_schedule import reinforcement_tables
from calclib.files.defaults import storey_key, storeys_text
from calclib.files.project import IMPORT_NOT_WHOLE, Entry, Project
from calclib.files.storage import overwrite
from calclib.files.title_block import TITLE_BLOCK
from calclib.memory import without_collection
from calclib.report.blocks import Banner, Block, Cell, Contents, Document, Grid, Heading, Part, Title
from calclib.report.export import dated, render, report_format
from calclib.sheet import Text, refuse
from calclib.sheet.text import Lang, literal

MOST_SHEETS = {"pdf": 600, "docx": 1500, "html": 10_000, "htm": 10_000}  # in a volume; more take several gigabytes
_LINE = 0.02  # of a table, in sheets

_TITLE, _COVER, _CONTENTS = Text("节点计算书", "Calculation book"), Text("封面", "Cover"), Text("目录", "Contents")
_BASIS, _SUMMARY = Text("设计依据与数据来源", "Basis and sources"), Text("验算结果汇总", "Summary")
_STEEL, _LINES = Text("配筋表", "Reinforcement"), Text("各层节点验算表", "Connections by storey")
_LAYING_OUT = Text("编排计算书", "Laying out")
_ONLY_FAILURES = Text(
    "本册只收入不满足或验算不完整的节点。", "This book keeps only the connections that fail or are incomplete."
)
_ONLY_WORST = Text("本册只收入最不利的 {count} 个节点。", "This book keeps only the worst {count} connections.")
_BRIEF = Text(
    "每个节点列表一行；各组的控制节点及不满足、验算不完整的节点另附计算过程。",
    "Each connection has a line. Sheets follow for the governing one of each group, and for what fails or is "
    "incomplete.",
)
_VOLUME = Text("第 {number} 册，共 {count} 册", "Volume {number} of {count}")
_OF_STOREYS = Text("{volume}：第 {storeys} 层", "{volume}: storeys {storeys}")
_OF_ALL = Text("以上结论和统计涵盖全部各册。", "The verdict and the totals are those of all volumes.")


def save_book(
    results: Checked, path: str | PathLike[str], lang: Lang, *, failures: bool, worst: int | None, brief: bool
) -> list[str]:
    suffix, said = report_format(path), []
    for number, volume in enumerate(volumes(results, lang, suffix, brief=brief, failures=failures, worst=worst), 1):
        kept = overwrite(name := volume_name(path, number), render(volume, suffix))
        said += [kept.plain(lang), name] if kept else [name]
    return said


def volume_name(path: str | PathLike[str], number: int) -> str:
    """The first has the name that was asked for, so that no older book stays under it."""
    return fspath(path) if number == 1 else str(Path(path).with_stem(f"{Path(path).stem}-{number}"))


def volumes(
    results: Checked,
    lang: Lang,
    suffix: str,
    *,
    progress: Progress = quietly,
    brief: bool = False,
    failures: bool = False,
    worst: int | None = None,
) -> Iterator[Document]:
    """One at a time, since each may fill the memory."""
    if worst is not None and worst < 1:
        raise refuse("worst", "应至少为 1", "expected at least 1")
    book = _Book(results, lang, brief, failures, worst)
    split = book.split(MOST_SHEETS[suffix])
    return (book.volume(members, number, len(split), progress) for number, members in enumerate(split, 1))


class _Book:
    def __init__(self, results: Checked, lang: Lang, brief: bool, failures: bool, worst: int | None) -> None:
        self.results, self.lang, self.info = results, lang, dated(results.project.info)
        self.scope = [_ONLY_FAILURES] if failures else []
        # Bad input is listed whatever is kept: it may hide the worst of all.
        ordered = results.in_order if worst is None else results.connections
        self.members = [each for each in ordered if not failures or each.verdict in ("error", "fail", "incomplete")]
        bad = sum(member.verdict == "error" for member in self.members)
        if worst is not None and bad + worst < len(self.members):
            self.members = self.members[: bad + worst]
            self.scope.append(_ONLY_WORST(count=worst))
        self.groups = Groups(self.members) if brief else None
        if brief:
            self.scope.append(_BRIEF)

    def has_sheet(self, member: Member) -> bool:
        return self.groups is None or self.groups.has_sheet(member)

    def split(self, most: float) -> list[list[Member]]:
        """Between storeys, unless one storey is too much by itself."""
        sizes = {id(member): 1 if self.has_sheet(member) else _LINE for member in self.members}
        split: list[list[Member]] = [[]]
        held = 0.0
        for _, group in groupby(self.members, lambda member: storey_key(member.storey)):
            storey = list(group)
            is_whole = sum(sizes[id(member)] for member in storey) <= most
            for run in [storey] if is_whole else ([member] for member in storey):
                size = sum(sizes[id(member)] for member in run)
                if held + size > most:
                    split.append([])
                    held = 0
                split[-1] += run
                held += size
        return split

    @without_collection()
    def volume(self, members: Sequence[Member], number: int, count: int, progress: Progress) -> Document:
        results, lang, info = self.results, self.lang, self.info
        shown = progress(list(filter(self.has_sheet, members)), _LAYING_OUT)
        sheets = [part for member in shown for part in sheet_parts(member, info, self.groups, lang)]
        word, tone, line = results.standing
        scope = [line, *self.scope, _OF_ALL] if count > 1 else [line, *self.scope]
        if results.project.may_lack_members:  # every row may pass, but the building is not all there
            tone, scope = "warn" if tone == "pass" else tone, [IMPORT_NOT_WHOLE, *scope]
        told = [results.totals(lang), *filter(None, (text.marked(lang) for text in scope))]
        verdict = Banner(VERDICT.marked(lang), word.marked(lang), told, tone)
        parts = [
            Part(_COVER.marked(lang), [*_cover(info, _volume_title(members, number, count), lang), verdict]),
            self.part(_CONTENTS, [Contents()]),
        ]
        project, is_first = results.project, number == 1
        if is_first and (self.groups or project.log or project.defaults):
            parts.append(self.part(_BASIS, list(basis.blocks(results, self.members, self.groups, lang))))
        overview: list[Block] = [verdict]
        if is_first:
            overview += summary.charts(results, self.members, lang)
        if self.groups is None:
            overview += summary.listing(results, members, lang)
        elif is_first:
            overview += [*summary.attention(self.members, lang), *self.groups.blocks(lang)]
        parts.append(self.part(_SUMMARY, [*overview, *summary.messages(results, lang)]))
        is_building = self.groups or any(member.storey for member in members)
        if is_first and is_building and (tables := reinforcement_tables(results, lang)):
            parts.append(self.part(_STEEL, list(summary.listings(tables))))
        if self.groups and members:
            parts.append(self.part(_LINES, list(lines.blocks(members, self.groups, lang))))
        parts += sheets
        name = literal(info.get("name", ""))
        return Document(name or _TITLE.marked(lang), lang, name, parts, self.inputs(members), project.info)

    def part(self, title: Text, blocks: Sequence[Block]) -> Part:
        return Part(title.marked(self.lang), [Title(title.marked(self.lang)), *blocks])

    def inputs(self, members: Sequence[Member]) -> str:
        """The project file that a volume carries: every load case of its connections."""
        project, kept = self.results.project, {id(row) for member in members for row in member.rows}
        rows = [row for row in self.results.rows if id(row) in kept]
        carried = [row.entry if row.error else Entry.of(row.entry.connection()) for row in rows]
        return Project(carried, project.info, log=project.log).to_toml() if carried else ""


def _volume_title(members: Sequence[Member], number: int, count: int) -> Text | None:
    if count == 1:
        return None
    volume = _VOLUME(number=number, count=count)
    storeys = storeys_text(storey_key(member.storey) for member in members if member.storey)
    return _OF_STOREYS(volume=volume, storeys=storeys) if storeys else volume


def _cover(info: Mapping[str, str], volume: Text | None, lang: Lang) -> Iterator[Block]:
    yield Title(_TITLE.marked(lang))
    if volume:
        yield Heading(volume.marked(lang), 2)
    rows: list[list[str | Cell]] = [
        [Cell(label.marked(lang), "muted"), literal(info.get(key, ""))] for key, label in TITLE_BLOCK.items()
    ]
    yield Grid((), rows, (25, 75), "cl", framed=True)
