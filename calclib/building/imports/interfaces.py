"""Rows for the interfaces of precast members: under each wall limb and column, and at each end of a frame beam.

The files print a member's forces only for the combinations that govern its own steel. So the greatest shear among them
is paired with the least compression.
"""

import re
from collections.abc import Sequence

from calclib.building.imports.members import WALL, Member, Unreadable
from calclib.building.imports.output import OutputFile
from calclib.building.imports.rows import NOT_RECTANGLE, Found, NewRow, flag_text
from calclib.building.practical_steel import least_legs, lightest_links
from calclib.files import origins
from calclib.files.program_findings import USUAL_SPACING
from calclib.sheet import Text

_SHEARS, _AXIAL = "V|Vx|Vy", "N|Nu|Nu_G"
# A combination's line ends with the steel or the ratio that it governs.
_CUT_SHORT = re.compile(
    r"^(?:(?!.*(?:λ|Rmd))(?:\( ?\d+\)(?:.* )?)?(?:Nu?|[MV][xy]?|Ts) ?= ?[-\d.]*|\( ?\d*\)?)$", re.MULTILINE
)
_SHORTEST_LIMB = 200  # mm of effective length

_NOT_DESIGNED = Text("程序未输出其受剪配筋结果", "the program prints no shear design for it")
_TOO_SHORT = Text("墙肢的有效长度不足 200 mm", "its effective length is under 200 mm")
_NOT_FRAME = Text("不是框架梁", "not a frame beam")


def wall_rows(file: OutputFile, wall: Member) -> Found:
    if not wall.size:
        yield NOT_RECTANGLE
        return
    _require_whole_lines(wall)
    if not re.search(r"Ash[xy]? ?=", wall.results):
        yield _NOT_DESIGNED
    elif wall.size[1] - _required(wall, "aa")[0] < _SHORTEST_LIMB:
        yield _TOO_SHORT
    else:
        yield _wall(NewRow("wall_horizontal_joint", wall, file, strength=wall.strength("Fy")), *wall.size)


def _wall(row: NewRow, b_w: float, h_w: float) -> NewRow:
    wall = row.member
    row.name(f"W{wall.number}")
    row.put_grade("Nfw")
    if "墙" in wall.description:  # a version that does not describe its walls leaves them all in the critical zone
        row.put(critical_zone=bool(re.search("(?<!非)加强区", wall.description)))
    row.put_concrete("Rcw")
    row.put(b_w=b_w, h_0=h_w - wall.value("aa"), h_w=h_w)
    row.put_span_ratio()
    _put_forces(row)
    if ratio := wall.value("Rsh|Rshx"):
        row.put(origins.LIGHTEST, horizontal_bars=lightest_links(ratio / 100 * b_w, (200, 150, 100), _layers(b_w), 8))
    else:
        row.lacks("Rsh")
    if wall.value("Rwv") is None:
        row.lacks("Rwv")
    ends = sum(_greatest(wall, names) for names in ("As|AsSBtm|Asx", "As|AsEBtm|Asx"))
    web = (wall.value("Rwv") or 0) / 100 * b_w * max(h_w - 4 * wall.value("aa"), 0)  # between the end zones
    row.remarks["A_s_program"] = round(ends + max(web, 2 * _greatest(wall, "Asy"), _greatest(wall, "AsFBtm")))
    return row


def _layers(b_w: float) -> int:
    return 2 if b_w <= 400 else 3 if b_w <= 700 else 4


def column_rows(file: OutputFile, column: Member) -> Found:
    if not column.size:
        yield NOT_RECTANGLE
        return
    _require_whole_lines(column)
    yield _column(NewRow("column_base_joint", column, file, strength=column.strength("Fy")), *sorted(column.size))


def _column(row: NewRow, b_c: float, h_c: float) -> NewRow:
    """Along its longer side, where the column is strongest in shear, which is worst for the joint."""
    column = row.member
    row.name(f"C{column.number}")
    row.put_grade("Nfc")
    row.put(origins.USUAL, kind="grouted")
    row.put_concrete("Rcc")
    row.put(b_c=b_c, h_c=h_c)
    row.put_span_ratio()
    row.put_a_s(column.value("Cover"))
    _put_forces(row)
    if (Nu := column.value("Nu")) is not None and -Nu >= 20:
        row.put(N_max=-Nu)
    if area := _greatest(column, "Asvx|Asvy"):
        per_mm = area / (row.file.summary.hoop_spacing or USUAL_SPACING)
        row.put(origins.LIGHTEST, hoops=lightest_links(per_mm, (100,), max(2, round(b_c / 200) + 1), _least_d(row)))
    # Each side's area holds its two corner bars.
    sides = 2 * (_greatest(column, "Asxb") + _greatest(column, "Asyb"))
    row.remarks["A_s_program"] = round(max(sides - 4 * _greatest(column, "Asc"), 0)) or None
    return row


def beam_rows(file: OutputFile, beam: Member) -> Found:
    if not _is_frame_beam(beam):
        yield _NOT_FRAME
    elif not beam.size:
        yield NOT_RECTANGLE
    else:
        if not (shears := beam.along(file.program.beam_shears)):
            raise Unreadable(beam, "V= ?")
        for end, at in (("I", 0), ("J", -1)):
            yield _beam_end(
                NewRow("beam_end_joint", beam, file, strength=beam.strength("Fy")), end, at, abs(shears[at])
            )


def _is_frame_beam(beam: Member) -> bool:
    """Where a version does not say, a beam with a seismic grade is one."""
    if re.search("框架梁|连梁|次梁", beam.description):
        return bool(re.search("(?<!非)框架梁", beam.description))
    return bool(beam.value("Nfb") != 5)


def _beam_end(row: NewRow, end: str, at: int, shear: float) -> NewRow:
    beam = row.member
    assert beam.size
    row.name(f"B{beam.number}-{end}")
    row.put_grade("Nfb")
    row.put(gamma_0=row.file.summary.gamma_0)
    row.put_concrete("Rcb")
    row.put(origins.AS_PRECAST, cast_concrete=row.inputs.get("concrete"))
    row.put(b_b=beam.size[0], h_b=beam.size[1])
    row.put_a_s(beam.value("Cover"))
    row.put(origins.GREATEST, V_jd=shear, V_jdE=shear)  # the envelope does not say which situation it is from
    if ratios := beam.along("Rsv"):
        legs = least_legs(beam.size[0], row.inputs.get("seismic_grade"))
        row.put(origins.LIGHTEST, hoops=lightest_links(ratios[at] / 100 * beam.size[0], (100,), legs, _least_d(row)))
    faces = [beam.along(label) for label in ("Top[ _]Ast", "Btm[ _]Ast")]
    if not ratios or not all(faces):
        row.lacks("Top Ast, Btm Ast" if ratios else "Rsv")
    row.remarks["A_s_program"] = sum(areas[at] for areas in faces if areas) or None
    row.remarks["program_flag"] = flag_text(beam.flags)
    return row


def _require_whole_lines(member: Member) -> None:
    if cut := _CUT_SHORT.search(member.own_results):
        raise Unreadable(member, cut[0])


def _required(member: Member, names: str) -> list[float]:
    if not (values := member.values(names)):
        raise Unreadable(member, f"{names.partition('|')[0]}= ?")
    return values


def _put_forces(row: NewRow) -> None:
    """Compression is negative in the files."""
    shear = max(map(abs, _required(row.member, _SHEARS)))
    row.put(origins.GREATEST, **{"V_jd" if _is_non_seismic_wall(row) else "V_jdE": shear})
    row.put(origins.LEAST, N=0 - max(_required(row.member, _AXIAL)))
    row.remarks["program_flag"] = flag_text(row.member.flags)


def _is_non_seismic_wall(row: NewRow) -> bool:
    return row.member.kind == WALL and row.inputs.get("seismic_grade") == 0


def _greatest(member: Member, names: str) -> float:
    values: Sequence[float] = member.values(names)
    return max(values, default=0)


def _least_d(row: NewRow) -> int:
    return 10 if row.inputs.get("seismic_grade") == 1 else 8
