"""The core of a joint with a rectangular column (GB 50010 11.6.3 and 11.6.4)."""

from calclib.codes.dgtj import frames as dg
from calclib.codes.gb50010 import core as gb
from calclib.codes.gb50010.compression import gross_area
from calclib.codes.gb50011 import wide_beams
from calclib.joints.cast_in_place import core_detailing, core_doubts, core_shear, flat_beam, general_rules
from calclib.joints.cast_in_place.confinement import confinement
from calclib.joints.cast_in_place.core_shear import SECTION_LIMIT, SHEAR_CAPACITY
from calclib.joints.cast_in_place.frame_basis import FrameBasis
from calclib.joints.cast_in_place.rectangular_inputs import RectangularInputs
from calclib.joints.rules_in_force import check_cover, check_least_sizes
from calclib.materials import Concrete, Hoops
from calclib.sheet import Force, Length, Sheet, Text, confirm, shall
from calclib.sheet.numerals import ratio_text
from calclib.sheet.unloaded import once_for_section
from calclib.standards import GB50010

ECCENTRICITY = shall(
    "eccentricity",
    GB50010("11.6.3"),
    "梁柱中线偏心距",
    "Eccentricity of the beam",
    "e_0 <= b_c / 4",
    Length,
    remedy=Text(
        "超出条文的适用范围，受剪验算仅供参考；应减小偏心，或设置水平加腋并专门验算。",
        "The clause does not apply, so the shear checks are indicative only. Centre the beam, or haunch it in plan.",
    ),
)
LEGS_WITHIN = confirm(
    GB50010("11.6.4"),
    "$b_j$ 小于柱宽：输入的箍筋各肢均在 $b_j$ 范围内。",
    "$b_j$ is less than the column's width: every leg that was entered lies within it.",
)
_USUAL_COVER = 25


def check_core(sheet: Sheet, joint: RectangularInputs) -> None:
    """The shear, the detailing and the rules in force."""
    once = once_for_section(joint)
    if joint.is_calculated:
        V_j = core_shear.design_shear(sheet, joint)
        once(sheet, _work_section_limit)
        _check_section_limit(sheet, joint, V_j)
        if joint.has_flat_beam:
            _check_within_column(sheet, joint, V_j)
            flat_beam.check_outer_core(sheet, joint, V_j)
        else:
            _check_capacity(sheet, joint, V_j)
    else:
        sheet.section("核心区受剪", "Shear in the core")
        core_shear.waive_shear(sheet, joint, SECTION_LIMIT, SHEAR_CAPACITY)

    once(sheet, _check_detailing)
    core_doubts.warn_of_short_column(sheet, joint, joint.H_c, joint.h_b, joint.h_c)
    general_rules.check_axial_force(sheet, joint, gross_area)
    once(sheet, _check_materials)


def _check_detailing(sheet: Sheet, joint: RectangularInputs) -> None:
    sheet.section("构造要求", "Detailing")
    core_detailing.check_hoops(sheet, joint, joint.column_bars, lambda: _volume_ratio(sheet, joint))
    core_detailing.check_passing_bars(sheet, joint, "h_c")
    if joint.has_flat_beam:
        flat_beam.check_detailing(sheet, joint)
    elif joint.e_0:
        core_doubts.warn_of_overhang(sheet, joint.b_b, joint.b_c, joint.e_0)
    check_least_sizes(sheet, joint)


def _check_materials(sheet: Sheet, joint: RectangularInputs) -> None:
    general_rules.check_materials(sheet, joint)
    check_cover(sheet, joint.cover, joint.concrete, joint.hoops, joint.column_bars)


def _work_section_limit(sheet: Sheet, joint: RectangularInputs) -> None:
    sheet.section("受剪截面验算", "Section limit")
    list_strengths(sheet, joint.concrete)
    if joint.b_d:
        with sheet.naming(b_j="b_j0"):
            b_j = _gross_width(sheet, joint)
        sheet.step(dg.net_width)
    else:
        b_j = _gross_width(sheet, joint)
    if b_j < joint.b_c:
        sheet.check(LEGS_WITHIN)
    sheet.step(gb.core_depth)
    confinement(sheet, joint, "b_c", "h_c", joint.e_0)
    core_shear.adjust_for_earthquake(sheet, joint.vertical_earthquake)
    sheet.step(gb.section_limit)


def _check_section_limit(sheet: Sheet, joint: RectangularInputs, V_j: float | None) -> None:
    core_shear.check_shear(sheet, SECTION_LIMIT, V_j)
    core_doubts.warn_of_likely_slips(sheet, joint, V_j, sheet.symbols["V_max"].value)
    core_doubts.doubt_deep_beam(sheet, max(joint.depths), joint.h_c)
    core_doubts.doubt_wall(sheet, joint.b_c, joint.h_c)


def _gross_width(sheet: Sheet, joint: RectangularInputs) -> float:
    if joint.has_flat_beam and not joint.e_0:
        sheet.note("梁宽大于柱宽，按扁梁节点验算。", "The beam is wider than the column: it is a flat beam.")
        return sheet.step(wide_beams.mean_width)
    return effective_width(sheet, joint.b_b, joint.b_c, joint.e_0)


def _check_capacity(sheet: Sheet, joint: RectangularInputs, V_j: float | None) -> None:
    sheet.section("受剪承载力验算", "Shear capacity")
    _work_inner_capacity(sheet, joint)
    core_shear.check_shear(sheet, SHEAR_CAPACITY, V_j)
    if V_j is not None:
        sheet.step(gb.hoops_needed, s=joint.hoops.s)
        if joint.e_0 or joint.b_b < joint.b_c / 2:
            _warn_of_legs_outside(sheet, joint, V_j)


def _check_within_column(sheet: Sheet, joint: RectangularInputs, V_j: float | None) -> None:
    sheet.section("柱宽范围内的受剪承载力", "Shear capacity within the column")
    if joint.e_0:
        _work_inner_capacity(sheet, joint)
    else:
        with sheet.naming(b_j="b_ji", b_j0="b_c"):
            sheet.step(dg.net_width if joint.b_d else gb.full_width)
            _work_inner_capacity(sheet, joint)
    if V_j is not None and joint.share_inside is None:
        zh, en = "未输入柱宽范围内的梁纵筋比例，取全部剪力", "All of the shear, since the bars' share is not given"
        sheet.value("V_ji", V_j, Force, None, zh, en)
    elif V_j is not None:
        sheet.step(wide_beams.inner_shear)
    core_shear.check_shear(sheet, flat_beam.INNER_CAPACITY, V_j)
    if V_j is not None:
        with sheet.naming(V_j="V_ji"):
            sheet.step(gb.hoops_needed, s=joint.hoops.s)


def _warn_of_legs_outside(sheet: Sheet, joint: RectangularInputs, V_j: float) -> None:
    """The hoops may have been copied from the drawing, with all their legs. Written as (4x4), they surely were."""
    hoops = joint.hoops
    places = leg_places(joint.b_c, joint.cover or _USUAL_COVER, hoops.d, hoops.n)
    legs = count_within(places, core_band(joint.b_b, joint.b_c, joint.h_c, joint.e_0))
    V_c, V_s, V_u, gamma_RE = (sheet.symbols[symbol].value for symbol in ("V_c", "V_s", "V_u", "gamma_RE"))
    lesser = gb.shear_capacity(V_c=V_c, V_s=V_s * legs / hoops.n, gamma_RE=gamma_RE)
    if lesser < V_j <= V_u:
        say = sheet.doubt if hoops.n_across else sheet.warn
        say(
            "若输入的 {total} 肢是沿柱宽均匀布置的全部肢数，则只有 {legs} 肢在 $b_j$ 范围内，受剪承载力不满足，"
            "利用率为 {other}（按现输入为 {typed}）。括号内应只填 $b_j$ 范围内的肢数。",
            "If the {total} legs given are all that there are, evenly spaced, only {legs} lie within $b_j$, and the "
            "shear capacity fails at {other}, against {typed} as typed. Give only the legs within $b_j$.",
            total=hoops.n,
            legs=legs,
            other=ratio_text(V_j / lesser),
            typed=ratio_text(V_j / V_u),
        )


def _work_inner_capacity(sheet: Sheet, joint: RectangularInputs) -> None:
    if joint.N_pe:
        with sheet.naming(V_c="V_c0"):
            work_concrete_term(sheet, joint)
        sheet.step(gb.prestressed_term)
        _doubt_prestress(sheet, joint, joint.N_pe)
    else:
        work_concrete_term(sheet, joint)
    work_capacity(sheet, joint.hoops, joint.hoops.n)


def _doubt_prestress(sheet: Sheet, joint: RectangularInputs, N_pe: float) -> None:
    sheet.source_note(
        "GB 50010 第 11.8.3 条允许计入预加力的有利作用；0.4$N_pe$ 一项出自 JGJ 140，未能查得原文。",
        "GB 50010 11.8.3 lets prestress count. The term 0.4$N_pe$ is that of JGJ 140, of which no copy was found.",
        "V_c",
    )
    if joint.b_d is None:
        sheet.doubt(
            "已计入预加力，但未输入孔道总宽度 $b_d$；没有孔道时请填 0。",
            "Prestress is counted, but the ducts' width $b_d$ is not given. Enter 0 if there are none.",
        )
    if joint.is_intensity_9:
        sheet.doubt(
            "9 度设防时能否计入预加力未能查证；宜不计。",
            "Whether prestress may count at intensity 9 could not be confirmed: leave it out.",
        )
    if N_pe > 0.5 * joint.concrete.f_c * joint.b_c * min(joint.depths):
        sheet.doubt(
            "$N_pe$ = {N_pe:kN} 使核心区侧面的压应力超过 0.5$f_c$；请核对其数值和单位。",
            "$N_pe$ = {N_pe:kN} puts over 0.5$f_c$ on the core's face: check its value and unit.",
            N_pe=N_pe,
        )


def _volume_ratio(sheet: Sheet, joint: RectangularInputs) -> list[str]:
    if joint.cover is None or joint.cross_legs is None:
        return ["cover"] if joint.cross_legs else joint.absent("cover", "legs_across")
    work_volume_ratio(sheet, joint.hoops, joint.cross_legs)
    bars, ends = joint.column_bars, 2 * (joint.hoops.n + joint.cross_legs) - 4
    if bars and bars.counted and bars.n < ends:
        sheet.warn(
            "{n}×{n_2} 肢的箍筋需要 {ends} 根柱纵筋来固定，而输入为 {bars}；请核对肢数是否只计了一个方向。",
            "Hoops of {n} by {n_2} legs need {ends} column bars to hold them, but {bars} are given. Check that the "
            "legs are those of one direction.",
            n=joint.hoops.n,
            n_2=joint.cross_legs,
            ends=ends,
            bars=bars,
        )
    return []


# What follows needs only symbols, so that `frame_joint` can work it once for each direction.


def list_strengths(sheet: Sheet, concrete: Concrete) -> None:
    for name in ("f_c", "f_t", "beta_c"):
        sheet.material(concrete, name)


def effective_width(sheet: Sheet, b_b: float, b_c: float, e_0: float) -> float:
    if e_0:
        if e_0 < 0:
            sheet.value("e_0", -e_0, Length, None, "偏心距取绝对值", "The eccentricity, without its sign")
        sheet.check(ECCENTRICITY)
        return sheet.step(gb.eccentric_width)
    is_narrow = b_b < b_c / 2
    sheet.note(
        "梁柱中线重合，$b_b$ = {b_b:mm} {sign} $b_c/2$ = {half:mm}。",
        "The beam is concentric, and $b_b$ = {b_b:mm} {sign} $b_c/2$ = {half:mm}.",
        b_b=b_b,
        sign="<" if is_narrow else "≥",
        half=b_c / 2,
    )
    return sheet.step(gb.narrow_beam_width if is_narrow else gb.full_width)


def core_band(b_b: float, b_c: float, h_c: float, e_0: float) -> tuple[float, float]:
    """Where b_j starts and ends, from the column's centre line: about the beam, but inside the column."""
    if e_0:
        b_j = gb.eccentric_width(b_b, b_c, h_c, abs(e_0))
    else:
        b_j = gb.narrow_beam_width(b_b, h_c, b_c) if b_b < b_c / 2 else b_c
    start = min(max(e_0 - b_j / 2, -b_c / 2), b_c / 2 - b_j)
    return start, start + b_j


def leg_places(b_c: float, cover: float, d: float, legs: int) -> list[float]:
    """Evenly spaced across the column, from its centre line."""
    outermost = b_c / 2 - cover - d / 2
    return [outermost * (2 * leg / max(legs - 1, 1) - 1) for leg in range(legs)]


def count_within(places: list[float], band: tuple[float, float]) -> int:
    start, end = band
    return len([place for place in places if start <= place <= end])


def work_concrete_term(sheet: Sheet, joint: FrameBasis) -> None:
    if core_shear.compression_counts(sheet, joint):
        sheet.step(gb.counted_force)
        sheet.step(gb.concrete_and_axial_terms)
    else:
        sheet.step(gb.concrete_term_9 if joint.is_intensity_9 else gb.concrete_term)


def work_capacity(sheet: Sheet, hoops: Hoops, legs: int) -> None:
    """V_u, with V_c on the sheet."""
    sheet.material(hoops.grade, "f_yv")
    sheet.step(gb.legs_area, n=legs, d=hoops.d)
    sheet.step(gb.hoop_term, s=hoops.s)
    sheet.step(gb.shear_capacity)


def work_volume_ratio(sheet: Sheet, hoops: Hoops, legs_across: int) -> None:
    if hoops.n_across and hoops.n_across != legs_across:
        sheet.doubt(
            "箍筋写作每个方向 {typed} 肢，而另一方向的肢数又输入为 {given}。",
            "The hoops are written with {typed} legs each way, but the legs the other way are given as {given}.",
            typed=hoops.n_across,
            given=legs_across,
        )
    sheet.step(gb.inside_hoops, d=hoops.d)
    sheet.step(gb.inside_hoops_across, d=hoops.d)
    sheet.step(gb.volume_ratio, n=hoops.n, n_2=legs_across, d=hoops.d, s=hoops.s)
