"""Reading a model's files into rows, with an account of every member."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from calclib.building.imports import cores, interfaces, sources
from calclib.building.imports.members import (
    BEAM,
    COLUMN,
    GRADE,
    WALL,
    WALL_BEAM,
    Member,
    Unreadable,
    half_width,
    members_in,
)
from calclib.building.imports.output import OutputFile, Program, Summary, date_of
from calclib.building.imports.rows import NewRow
from calclib.building.imports.satwe import SATWE
from calclib.building.imports.yjk import YJK
from calclib.building.members import Progress
from calclib.files.defaults import storeys_text
from calclib.files.project import Entry
from calclib.joints import joint_type
from calclib.sheet import Text
from calclib.sheet.text import Lang, literal

_READERS = {
    cores.TYPE: (COLUMN, cores.core_rows),
    "wall_horizontal_joint": (WALL, interfaces.wall_rows),
    "beam_end_joint": (BEAM, interfaces.beam_rows),
    "column_base_joint": (COLUMN, interfaces.column_rows),
}
TYPES = tuple(_READERS)
_STOREYS_TO_A_LINE = 20
_MOST_QUOTED = 10  # lines of one file; the account still lists every member
_HALF_A_FORCE = re.compile(r"(?<=[NVjxyu]=)[ \t]*[-\d.]*\Z")  # read as one that overflowed

_READING = Text("读取各层", "Reading storeys")
_MEMBERS = {COLUMN: Text("柱", "columns"), WALL: Text("墙肢", "wall limbs"), BEAM: Text("梁", "beams")}
_SUMMARY = Text(
    "{file}（{program}）：设防烈度 {intensity}，{system}，柱箍筋间距 {spacing} mm",
    "{file} ({program}): intensity {intensity}, {system}, column hoops at {spacing} mm",
)
_NO_SUMMARY = Text(
    "没有 wmass.out：烈度和结构类型须自行给出；程序的箍筋面积按间距 100 mm 理解",
    "There is no wmass.out: state the intensity and the structure. The program's hoop areas are taken to be at 100 mm",
)
_NO_SPACING = Text(
    "{file} 未给出柱箍筋间距：程序的箍筋面积按间距 100 mm 理解，如不符请修改 s_program 列",
    "{file} gives no spacing of column hoops. The program's areas are taken to be at 100 mm; if not, mend s_program",
)
_CUT_SHORT = Text(
    "{file} 在一行的中间结束，可能不完整：请核对其构件数和柱顶的梁",
    "{file} ends in the middle of a line, and may be cut short: check its count of members, and the columns' beams",
)
_UNSEEN = Text(
    "{file} 中有 {count} 处节点结果不属于任何可识别的构件，未导入",
    "{file} has joint results under no member that can be recognised, which are not imported: {count}",
)
_UNFINISHED = Text(
    "{file} 的最后一个构件之后没有结束线，可能不完整：请核对其构件数",
    "{file} has no closing line after its last member, and may be cut short: check its count of members",
)
_UNRECOGNISED = Text(
    "{file} 中有 {count} 个构件的首行无法识别，未导入",
    "{file} has members whose first line cannot be recognised, which are not imported: {count}",
)
_NOT_OF_A_COLUMN = Text(
    "{file}：{members} 有节点结果，但不是柱，未导入",
    "{file}: {members} has a joint result but is no column: not imported",
)
_BEAMS_UNKNOWN = Text(
    "{file} 中的梁可能不全，故不取柱顶的梁：请自行给出 b_b 和 h_b",
    "{file} may lack a beam, so none is taken for its columns: state b_b and h_b",
)
_OTHER_DATE = Text(
    "{file} 的计算日期为 {date}，而 wmass.out 为 {expected}：可能是另一次计算留下的文件，请核对",
    "{file} is dated {date}, and wmass.out {expected}: check that it is not left from another run",
)
_ABOVE_THE_TOP = Text(
    "{file} 是第 {storey} 层，而 wmass.out 只有 {count} 层：可能是另一次计算留下的文件，请核对",
    "{file} is of storey {storey}, and wmass.out has only {count}: check that it is not left from another run",
)
_UNREADABLE = Text("无法读取其内力", "cannot read its forces")
_BAD_LINE = Text(
    "{place}：无法读取“{line}”。其中的数值有残缺、溢出或粘连，或是未知的格式；请重新输出该文件",
    "{place}: cannot read “{line}”. A figure is missing, damaged or overflowed, or the layout is unknown; "
    "have the program write the file again",
)
_PASSED_OVER = Text("不是配筋输出文件，已略过：{files}", "Passed over, as no reinforcement output: {files}")
_COPIES = Text("与另一文件内容相同，已略过：{files}", "Passed over, as copies of another file: {files}")
_NO_MEMBERS = Text("{file} 中没有可读的构件，可能已损坏", "{file} has no member that can be read, and may be damaged")
_GAPS = Text("缺少第 {storeys} 层的文件", "There is no file for storeys {storeys}")
_TAKEN = Text("{file}：导入 {count} 行，Σ|V_j| = {total} kN", "{file}: {count} rows, sum of |V_j| = {total} kN")
_ACCOUNT = Text(
    "{title}：文件中共有{members} {all} 个，其中 {taken} 个导入为 {rows} 行，{left} 个未导入",
    "{title}: the files have {all} {members}; {taken} give {rows} rows, and {left} are left out",
)
_LEFT_OUT = Text("未导入 {count} 个，{why}：{numbers}", "Not imported, {count}, {why}: {numbers}")
_FLAGGED = Text("程序提示超限 {count} 处：{names}", "The program flags {count}: {names}")
_REPEATED = Text(
    "有 {count} 行的编号与另一文件中的相同（多塔或多个模型），已加注 (2) 等",
    "Rows numbered like those of another file, as of a second tower or model, are marked (2) and so on: {count}",
)


@dataclass
class Reading:
    types: Sequence[str]
    lang: Lang
    entries: list[Entry] = field(default_factory=list)
    info: dict[str, str] = field(default_factory=dict)
    storeys: set[str] = field(default_factory=set)
    top_storey: int = 0  # as wmass.out gives it
    lines: list[Text] = field(default_factory=list)
    may_lack_members: bool = False
    names: Counter[tuple[str, str]] = field(default_factory=Counter)
    counts: Counter[tuple[str, str]] = field(default_factory=Counter)  # by type, and "all" or "taken"
    left_out: dict[tuple[str, Text], dict[str, list[int]]] = field(default_factory=dict)  # numbers by storey

    def read(self, files: Sequence[sources.File], progress: Progress) -> None:
        summaries: dict[str, Summary] = {}  # by folder
        others, copies, seen = [], [], set[bytes]()
        for name, data in files:
            if sources.base_name(name).lower().startswith("wmass"):
                summaries[sources.folder_of(name)] = self.summary(name, half_width(sources.text_of(data)))
        if not summaries and cores.TYPE in self.types:
            self.lines.append(_NO_SUMMARY)
        storey_files = [file for file in files if not sources.base_name(file[0]).lower().startswith("wmass")]
        for name, data in progress(sorted(storey_files, key=lambda file: sources.place_of(file[0])), _READING):
            short, storey = sources.base_name(name), sources.storey_in_name(name)
            if (identity := short.lower().encode(errors="replace") + data) in seen:
                copies.append(name)
                continue
            seen.add(identity)
            text = "" if sources.is_other_output(name) else half_width(sources.text_of(data))
            if "=" in text.rpartition("\n")[2]:
                self.lose(_CUT_SHORT(file=short))
                text = _HALF_A_FORCE.sub("*", text)
            if members := list(members_in(text, storey)):
                program = YJK if YJK.recognises(text) else SATWE
                only = next(iter(summaries.values())) if len(summaries) == 1 else None
                summary = (
                    summaries.get(sources.folder_of(name)) or only or _unknown_building(program.summary(text[:5000]))
                )
                self.info = summary.info | self.info
                self.storeys |= {member.storey for member in members}
                lost = list(_members_lost(short, text, program, members))
                for line in (*lost, *_stray_results(short, text, members)):
                    self.lose(line)
                self.lines += _of_another_run(short, text, members, summary)
                beams = self.beams(short, program, members, is_whole=not lost)
                self.rows(OutputFile(short, program, summary, beams), members)
            elif storey:
                self.lose(_NO_MEMBERS(file=short))
            else:
                others.append(short)
        self.lines += [text(files=names) for text, names in ((_PASSED_OVER, others), (_COPIES, copies)) if names]

    def lose(self, why: Text) -> None:
        self.lines.append(why)
        self.may_lack_members = True

    def summary(self, name: str, text: str) -> Summary:
        found = (SATWE if SATWE.recognises(text[:3000]) or not YJK.recognises(text) else YJK).summary(text)
        facts = {"intensity": found.intensity, "system": found.system, "spacing": found.hoop_spacing}
        facts = {key: value or "?" for key, value in facts.items()}
        self.lines.append(_SUMMARY(file=sources.base_name(name), program=found.program, **facts))
        self.top_storey = max(self.top_storey, found.storeys)
        self.lines += [_bad_line(sources.base_name(name), line) for line in found.unreadable]
        if not found.hoop_spacing and cores.TYPE in self.types:
            self.lines.append(_NO_SPACING(file=sources.base_name(name)))
        return found

    def beams(
        self, name: str, program: Program, members: Sequence[Member], is_whole: bool
    ) -> Mapping[int, Sequence[Member]]:
        """Those at each column's top. A beam that is lost may be the narrowest, so then none is taken."""
        if cores.TYPE not in self.types or program is not YJK:
            return {}
        unplaced = [member for member in members if member.kind in (COLUMN, BEAM, WALL_BEAM) and not member.nodes]
        self.lines += [_bad_line(_place(name, member), member.lines[0]) for member in unplaced[:_MOST_QUOTED]]
        if not is_whole or any(member.kind != COLUMN for member in unplaced):
            self.lines.append(_BEAMS_UNKNOWN(file=name))
            return {}
        return program.beams_at_tops(members)

    def rows(self, file: OutputFile, members: Sequence[Member]) -> None:
        errors: list[Unreadable] = []
        for type_name in self.types:
            of_kind = [member for member in members if member.kind == _READERS[type_name][0]]
            rows = [row for member in of_kind for row in self.rows_of(member, file, type_name, errors)]
            for row in rows:
                # Two towers number their columns alike, and rows of one name would be taken for load cases.
                self.names[same := (type_name, row.inputs["name"])] += 1
                if self.names[same] > 1:
                    row.put(name=f"{same[1]} ({self.names[same]})")
                self.entries.append(row.entry(self.lang))
            self.counts[type_name, "all"] += len(of_kind)
            self.counts[type_name, "taken"] += len({id(row.member) for row in rows})
            if type_name == cores.TYPE and rows:
                total = sum(abs(row.inputs["V_j"]) for row in rows)
                self.lines.append(_TAKEN(file=file.name, count=len(rows), total=f"{total:.1f}"))
        bad = dict.fromkeys((_place(file.name, each.member), each.line) for each in errors)
        self.lines += [_bad_line(place, line) for place, line in list(bad)[:_MOST_QUOTED]]

    def rows_of(self, member: Member, file: OutputFile, type_name: str, errors: list[Unreadable]) -> list[NewRow]:
        """All or none: hoops that were chosen for one direction alone might not do for the other."""
        try:
            member.require_whole()
            found = list(_READERS[type_name][1](file, member))
        except Unreadable as error:
            errors.append(error)
            found = [_UNREADABLE]
        self.may_lack_members |= any(why in found for why in (_UNREADABLE, cores.ONE_DIRECTION, cores.FLAGGED_WITHOUT))
        rows = []
        for each in found:
            if isinstance(each, NewRow):
                rows.append(each)
                errors += each.passed_over
            else:
                self.left_out.setdefault((type_name, each), {}).setdefault(member.storey, []).append(member.number)
        return rows

    def account(self) -> Iterator[Text]:
        yield from self.lines
        numbers = {int(storey) for storey in self.storeys if storey}
        first = 1 if self.top_storey else min(numbers, default=1)
        if numbers and (gaps := set(range(first, max(*numbers, self.top_storey) + 1)) - numbers):
            yield _GAPS(storeys=storeys_text(gaps))
        if repeated := sum(self.names.values()) - len(self.names):
            yield _REPEATED(count=repeated)
        for type_name in self.types:
            kind, rows = _READERS[type_name][0], [entry for entry in self.entries if entry.type == type_name]
            every, taken = self.counts[type_name, "all"], self.counts[type_name, "taken"]
            counts = {"all": every, "taken": taken, "rows": len(rows), "left": every - taken}
            yield _ACCOUNT(title=joint_type(type_name).title, members=_MEMBERS[kind], **_as_text(counts))
            for (of_type, why), by_storey in self.left_out.items():
                if of_type == type_name:
                    yield from _left_out(kind, why, by_storey)
            if flagged := [entry.name for entry in rows if "program_flag" in entry.remarks]:
                yield _FLAGGED(count=len(flagged), names=flagged if len(flagged) <= 200 else [*flagged[:200], "…"])


def _members_lost(name: str, text: str, program: Program, members: Sequence[Member]) -> Iterator[Text]:
    """What the account of members would not show."""
    if _is_unfinished(text, program):
        yield _UNFINISHED(file=name)
    if count := len(GRADE.findall(text)) - sum(bool(GRADE.search(member.printed)) for member in members):
        yield _UNRECOGNISED(file=name, count=count)


def _stray_results(name: str, text: str, members: Sequence[Member]) -> Iterator[Text]:
    """Joint results that stand under no column."""
    if count := _joint_results(text) - sum(_joint_results(member.printed) for member in members):
        yield _UNSEEN(file=name, count=count)
    if others := [member for member in members if member.kind != COLUMN and _joint_results(member.printed)]:
        yield _NOT_OF_A_COLUMN(file=name, members=[f"N-{member.kind} = {member.number}" for member in others])


def _is_unfinished(text: str, program: Program) -> bool:
    """A file that starts with the program's title ends with a rule. An excerpt need not."""
    return "输出文件" in text[:1000] and not re.search(program.closing_rule, text.rstrip()[-200:].rpartition("\n")[2])


def _of_another_run(name: str, text: str, members: Sequence[Member], summary: Summary) -> Iterator[Text]:
    """The programs do not delete the file of a storey that the model no longer has."""
    if 0 < summary.storeys < int(members[0].storey or 0):
        yield _ABOVE_THE_TOP(file=name, storey=members[0].storey, count=summary.storeys)
    elif summary.date and (date := date_of(text)) and date != summary.date:
        yield _OTHER_DATE(file=name, date=date, expected=summary.date)


def _place(name: str, member: Member) -> str:
    return f"{name}, N-{member.kind} = {member.number}"


def _bad_line(place: str, line: str) -> Text:
    return _BAD_LINE(place=place, line=literal(" ".join(line.split())[:120]))


def _joint_results(text: str) -> int:
    return len(re.findall(r"Asvj[xy]?[ \t]*=", text))


def _as_text(counts: Mapping[str, int]) -> dict[str, str]:
    return {name: str(count) for name, count in counts.items()}


def _unknown_building(heading: Summary) -> Summary:
    """A storey's file names only the program and the project."""
    return Summary(heading.program, heading.info)


def _left_out(kind: str, why: Text, by_storey: Mapping[str, list[int]]) -> Iterator[Text]:
    storeys = list(by_storey.items())
    for start in range(0, len(storeys), _STOREYS_TO_A_LINE):
        some = storeys[start : start + _STOREYS_TO_A_LINE]
        parts = (f"{storey and f'{storey}F '}N-{kind} = {storeys_text(numbers)}" for storey, numbers in some)
        yield _LEFT_OUT(count=sum(len(set(numbers)) for _, numbers in some), why=why, numbers="; ".join(parts))
