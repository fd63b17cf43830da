"""A row of `rc_joint_core` for each column and direction that has a joint result."""

import re
from collections.abc import Sequence

from calclib.building.imports.members import UNLESS_OVERFLOWED, Member, Unreadable, line_at, plain_number
from calclib.building.imports.output import OutputFile
from calclib.building.imports.rows import NOT_RECTANGLE, Found, NewRow, flag_text
from calclib.files import origins
from calclib.files.origins import Mark
from calclib.files.program_findings import USUAL_SPACING
from calclib.sheet import Text

TYPE = "rc_joint_core"
_LEAST_N_MAX = 20  # kN; the input takes no less

_SHEAR = re.compile(r"(?<![a-z])Vj([xy]?) ?=", re.IGNORECASE)
_RESULT = re.compile(r"\n| (?=\( ?[\d*]+\) ?Nj? ?=)|(?<!\)) (?=Nj? ?=)")  # two on one line each have their own N
_RESULT_WITH_N_LAST = re.compile(r"\n| (?=\( ?[\d*]+\) ?Vj)|(?<!\)) (?=Vj)")
_N_LAST = re.compile(r"^(?:\( ?[\d*]+\) ?)?Vj.*\bNj? ?=", re.MULTILINE)
_HOOPS = re.compile(r"Asvj[xy]? ?=", re.IGNORECASE)
_FIGURES = rf"Vj[xy]?|Asvj[xy]?(?:cal|0)?{UNLESS_OVERFLOWED}"
_HEADING = re.compile(r"^节点核[心芯]区设计结果.*", re.MULTILINE)
_LOST_ITS_POINT = re.compile(r"\d\. Asvj[xy]? ?= ?\d+$")  # SATWE ends every figure with one
_OF_JOINT = re.compile(r"节点|核[心芯]区|Vj|\b[bhη]j\b|\b11\.6\.\d|\bD\.1\.\d", re.IGNORECASE)
_AXIS = re.compile(r"Vj([xy])|(?<![a-z])([xy]) ?方?向", re.IGNORECASE)

_NO_RESULT = Text("没有节点核心区的计算结果，或 V_j = 0", "no joint result, or V_j = 0")
_NOT_CALCULATED = Text(
    "四级或非抗震，程序不计算其节点，但仍须配置构造箍筋",
    "of grade 4 or non-seismic: the program calculates no joint, but the least hoops are still needed",
)
FLAGGED_WITHOUT = Text("程序提示节点超限，但没有可读的节点结果", "the program flags its joint, but prints no result")
ONE_DIRECTION = Text("只有一个方向的节点结果，缺少另一方向", "the joint result of one direction is missing")
_BEAMS = Text("柱顶的梁：{beams}", "Beams at the top: {beams}")


def core_rows(file: OutputFile, column: Member) -> Found:
    if not column.size:
        yield NOT_RECTANGLE
        return
    results = _results(column)
    loaded = [(line, axis) for line, axis in results if column.value(f"Vj{axis}", line)]
    if not loaded:
        yield _why_no_result(column)
    elif {axis for _, axis in results} in ({"x"}, {"y"}):
        yield ONE_DIRECTION
    for line, axis in loaded:
        # A blank N would count as zero, which is unsafe in tension. Only a square needs no direction.
        if column.value("Nj?", line) is None or not (axis or column.size[0] == column.size[1]):
            raise Unreadable(column, line)
        yield _row(file, column, line, axis, file.beams_at_tops.get(id(column), ()))


def _results(column: Member) -> list[tuple[str, str]]:
    """Each joint result, with its direction. One without its hoops may have been cut in the middle of a figure."""
    column.values(_FIGURES, column.results)
    text = re.sub(r"\n(?=Asvj)", " ", column.results)
    parts = (_RESULT_WITH_N_LAST if _N_LAST.search(text) else _RESULT).split(text)
    parts = [part for part in parts if "vj" in part.lower()]
    # A figure set against its limit only repeats a result.
    parts = [part for part in parts if _HOOPS.search(part) or not re.search("[<≤]", part)] or parts
    most_areas = max((part.count("Asvj") for part in parts), default=0)
    for part in parts:
        is_paired = 0 < len(_SHEAR.findall(part)) == len(_HOOPS.findall(part))
        if not is_paired or part.count("Asvj") < most_areas or _LOST_ITS_POINT.search(part):
            raise Unreadable(column, part)
    if not parts and (heading := _HEADING.search(text)):
        raise Unreadable(column, line_at(text, heading.end() + 1) or heading[0])
    return [(part, found[1].lower()) for part in parts for found in _SHEAR.finditer(part)]


def _why_no_result(column: Member) -> Text:
    if any(map(_OF_JOINT.search, column.flags)):
        return FLAGGED_WITHOUT
    return _NOT_CALCULATED if column.value("Nfc") in (4, 5) else _NO_RESULT


def _row(file: OutputFile, column: Member, line: str, axis: str, beams: Sequence[Member]) -> NewRow:
    assert column.size
    row, summary = NewRow(TYPE, column, file, strength=column.strength("Fyv")), file.summary
    h_c, b_c = column.size if axis == "x" else column.size[::-1]
    row.name(f"C{column.number}-{axis.upper()}".rstrip("-"))
    row.put_grade("Nfc")
    row.put(intensity=summary.intensity, structure=summary.structure)
    row.put_concrete("Rcc")
    row.put(b_c=b_c, h_c=h_c, V_j=column.value(f"Vj{axis}", line), N=0 - column.value("Nj?", line))
    row.put(cover=column.value("Cover") or None)
    row.put_span_ratio()
    row.put(N_max=_greatest_compression(column, row.inputs["N"]))
    _put_beams(row, beams)
    row.marks["e_0"] = Mark(origins.UNSTATED, "")
    case = re.match(r"\( ?(\d{1,9})\)(?!\d)", line)
    if not case and re.match(r"\((?!\*+\))", line):
        row.passed_over.append(Unreadable(column, line))
    flags = [flag for flag in column.flags if _OF_JOINT.search(flag) and _bears_on(flag, axis)]
    flags += re.findall(rf"Asvj(?:{axis})?(?:cal|0)? ?= ?\*+", line)  # more hoops than its place can hold
    row.remarks = {
        "case": int(case[1]) if case else None,
        "A_svj_program": column.value(f"Asvj(?:{axis})?{UNLESS_OVERFLOWED}", line),
        "A_svj_program_calc": column.value(f"Asvj(?:{axis})?(?:cal|0){UNLESS_OVERFLOWED}", line),
        "s_program": plain_number(summary.hoop_spacing or USUAL_SPACING),
        "program_flag": flag_text(flags),
        "program_warning": flag_text([flag for flag in column.flags if not _OF_JOINT.search(flag)]),
    }
    return row


def _greatest_compression(column: Member, N: float) -> float | None:
    """The force of the program's axial ratio, unless the column above brings more."""
    if (Nu := column.value("Nu")) is None:
        return None
    if cut := re.search(r"^.*Nu ?= ?-?\d+$", column.results, re.MULTILINE):  # before its point and its ratio
        raise Unreadable(column, cut[0])
    greatest: float = max(-Nu, N)
    return greatest if greatest >= _LEAST_N_MAX else None


def _bears_on(flag: str, axis: str) -> bool:
    """A flag that names no direction counts for both."""
    named = {"".join(found).lower() for found in _AXIS.findall(flag)}
    return not named or not axis or axis in named


def _put_beams(row: NewRow, beams: Sequence[Member]) -> None:
    """Their direction is not printed, so where they differ the least favourable size is taken."""
    if beams:
        sizes = ("×".join(map(str, beam.size)) if beam.size else beam.section for beam in beams)
        row.notes.append(_BEAMS(beams=[f"N-{b.kind}={b.number} {size}" for b, size in zip(beams, sizes, strict=True)]))
    # One that is no plain rectangle may be the smallest, so then the engineer must say.
    if beams and all(beam.size for beam in beams):
        widths, depths = zip(*(beam.size for beam in beams if beam.size), strict=True)
        row.put(origins.NARROWEST if len(set(widths)) > 1 else origins.PROGRAM, b_b=min(widths))
        row.put(origins.SHALLOWEST if len(set(depths)) > 1 else origins.PROGRAM, h_b=min(depths))
    row.put_a_s(max((beam.value("Cover") or 0 for beam in beams), default=0) or row.member.value("Cover"))
