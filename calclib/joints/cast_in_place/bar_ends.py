"""How beam and column bars end in a joint (GB 50010 9.3 and 11.6.7). Every type with such bars calls these.

A set of bars is "top", "bottom" or "column". Its checks are NAME_anchorage, NAME_tail and NAME_reach.
"""

from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from functools import cache

from calclib.codes.gb50010 import anchorage as gb
from calclib.joints.anchorage_lengths import Lengths, Needed, anchorage_lengths
from calclib.materials import Bars, Concrete
from calclib.sheet import Choices, Clause, Column, Length, Rule, Sheet, Text, confirm, shall
from calclib.sheet.formula import Formula
from calclib.standards import GB50010

ENDS = Choices(
    {
        "straight": Text("直线锚固", "Straight"),
        "hooked": Text("90° 弯折", "Hooked"),
        "headed": Text("加锚头", "Headed"),
    },
    {"直锚": "straight", "弯锚": "hooked", "锚板": "headed", "锚固板": "headed"},
)
BOTTOM_ENDS = Choices(
    {**ENDS.labels, "through": Text("贯穿节点", "Passing through")},
    {"直锚": "straight", "弯锚": "hooked", "锚板": "headed", "锚固板": "headed", "贯通": "through"},
)
ANY_THAT_FITS = Text("不填则列出可行的方式", "Leave empty to see which fit")

_SETS = {
    "top": ("9.3.4", "梁上部纵筋", "top bars"),
    "bottom": ("9.3.5", "梁下部纵筋", "bottom bars"),
    "column": ("9.3.6", "顶层柱纵筋", "column bars"),
}
_SHORTER = Text(
    "可改用较细的钢筋、提高混凝土强度等级或加大截面。", "Use thinner bars, stronger concrete or a deeper member."
)
_FURTHER = Text(
    "应将钢筋伸长；梁筋已满足直线锚固长度时，可按直线锚固验算。",
    "Take the bars further. Beam bars that are long enough can be checked as straight.",
)
ANCHORED = {
    name: shall(
        f"{name}_anchorage", GB50010(number), f"{zh}的锚固", f"Anchorage of the {en}", kind=Length, remedy=_SHORTER
    )
    for name, (number, zh, en) in _SETS.items()
}
TAIL = {
    name: shall(f"{name}_tail", GB50010(number), f"{zh}的弯折段", f"Tail of the {en}", kind=Length)
    for name, (number, zh, en) in _SETS.items()
}
CHOSEN = {
    name: shall(f"{name}_end", GB50010(number), f"{zh}的锚固方式", f"The end chosen for the {en}")
    for name, (number, zh, en) in _SETS.items()
}
REACH = {
    name: shall(
        f"{name}_reach",
        GB50010(number),
        f"{zh}伸至柱顶" if name == "column" else f"{zh}伸至柱对边纵筋内侧",
        f"The {en} reach the top" if name == "column" else f"The {en} reach the column's far bars",
        kind=Length,
        remedy=_FURTHER,
    )
    for name, (number, zh, en) in _SETS.items()
}
PLAIN_BARS = confirm(
    GB50010("8.3.1", recalled=True), "受拉的光圆钢筋末端做 180° 弯钩。", "Plain bars in tension end in a 180° hook."
)
STOPPING_BARS = confirm(
    GB50010("9.3.5"),
    "两侧梁中不能贯通的纵筋伸至柱对边纵筋内侧，并弯折 15$d$。",
    "Bars that have no match in the opposite beam reach the column's far bars, and are hooked 15$d$.",
)
TOP_BARS_PASS = confirm(GB50010("9.3.5"), "梁上部纵筋贯穿节点。", "The top beam bars pass through the joint.")
COLUMN_BARS_PASS = confirm(
    GB50010("9.3.6"),
    "柱纵筋贯穿节点，接头设在节点区以外。",
    "Column bars pass through, and are spliced outside the joint.",
)

LENGTH_SYMBOLS = ("d", "f_y", "alpha", "zeta_c", "zeta_a", "l_ab", "l_a", "l_abE", "l_aE")
END_SYMBOLS = ("A_s", "l_s", "l_h", "l_v", "l_av")
_REACH_NOTE = Text(
    "条文要求钢筋伸至柱对边纵筋内侧或柱顶，未给出数值。此处取钢筋端部至构件表面不大于 100 mm 加 3 倍钢筋直径，"
    "可容纳保护层、箍筋、柱纵筋及另一层弯钩；加锚头的钢筋同样按“应”验算。",
    "The clause has bars reach the column's far bars, or its top, and gives no figure. Their ends are held to "
    "100 mm and three diameters from the face: room for cover, hoop, column bar and another layer of hooks. "
    "Headed bars are held to it too.",
)
_OPTIONS = (
    Column(Text("方式", "End")),
    Column(Text("所需长度", "Length needed"), Length),
    Column(Text("弯折段", "Tail"), Length),
    Column(Text("能否满足", "Does it fit?")),
)
_FITS, _TOO_LONG = Text("可行", "Yes"), Text("不可行", "No")
_FITS_IF = Text("钢筋端部至构件表面不大于 {spare:mm} 时可行", "If the bar ends within {spare:mm} of the face")


def each_set(sheet: Sheet, suffix: str) -> AbstractContextManager[None]:
    """Give one set of bars its own symbols: l_ab_t, l_h_t and so on."""
    return sheet.naming(**{symbol: f"{symbol}_{suffix}" for symbol in (*LENGTH_SYMBOLS, *END_SYMBOLS)})


def seismic_symbols(sheet: Sheet, seismic_grade: int) -> AbstractContextManager[None]:
    """11.6.7 repeats the rules of 9.3, with l_abE and l_aE in them."""
    return sheet.naming(l_ab="l_abE", l_a="l_aE") if seismic_grade else nullcontext()


def length_needed(end: str | None) -> Needed:
    """Which anchorage length a kind of end is worked from."""
    if end is None:
        return "both"
    return "full" if end == "straight" else "basic"


def confirm_hooks_if_plain(sheet: Sheet, bars: Bars) -> None:
    if not bars.grade.ribbed and PLAIN_BARS not in sheet.to_confirm:
        sheet.check(PLAIN_BARS)


def lengths_in_joint(sheet: Sheet, bars: Bars, concrete: Concrete, seismic_grade: int, needed: Needed) -> Lengths:
    """The anchorage lengths, on a sheet whose core may use a higher f_t than anchorage may."""
    confirm_hooks_if_plain(sheet, bars)
    with sheet.naming(f_t="f_t_a" if concrete.f_cu_k > 60 else "f_t"):
        return anchorage_lengths(sheet, bars, concrete, seismic_grade, needed=needed)


def _formulas(name: str) -> tuple[Formula[...], Formula[...], Formula[...]]:
    """What a straight bar needs, what a hook or a head needs, and a hook's tail."""
    if name == "column":
        return gb.straight_column_bar, gb.hooked_column_bar, gb.column_bar_tail
    return gb.straight_beam_bar, gb.hooked_beam_bar, gb.beam_bar_tail


@cache
def _rule(rule: Rule, test: str, clause: Clause | None) -> Rule:
    return replace(rule, test=test, clause=clause or rule.clause)


def _check_reach(sheet: Sheet, name: str, end_distance: str) -> None:
    rule = _rule(REACH[name], f"{end_distance} <= 100 + 3 * d", None)
    sheet.check(rule)
    sheet.source_note(_REACH_NOTE.zh, _REACH_NOTE.en, rule)


def check_drawn_bars(
    sheet: Sheet,
    name: str,
    bars: Bars | None,
    end: str | None,
    concrete: Concrete,
    seismic_grade: int,
    *,
    room: str | None,
    clause: Clause | None = None,
    needs: Formula[...] | None = None,
) -> None:
    """Check bars whose length in the joint is the input l_NAME, and whose tail is tail_NAME.

    `room` is the size that they must fit in, in terms of inputs, or None if they may run on. `needs` replaces the
    formula of GB 50010 for this kind of end, and `clause` its clause.
    """
    joint, length = sheet.connection, f"l_{name}"
    clause = clause or (GB50010("11.6.7") if seismic_grade else None)
    if bars is None:
        sheet.skip(_rule(ANCHORED[name], "", clause), f"{name}_bars", f"{name}_end", length)
        return
    straight, bent, tail = _formulas(name)
    with each_set(sheet, name[0]):
        lengths_in_joint(sheet, bars, concrete, seismic_grade, length_needed(end or "hooked"))
        if end is None:
            sheet.note(
                "未指定锚固方式，先按所需长度最短的弯折锚固判断能否放下。",
                "No end is chosen. A hook needs the least length, and shows whether any end could fit.",
            )
        with seismic_symbols(sheet, seismic_grade), sheet.naming(l_s="l_h"):
            sheet.step(needs or (straight if end == "straight" else bent))
            if end == "hooked":
                sheet.step(tail)

        lacking = joint.absent(f"{name}_end") if end is None else []
        if getattr(joint, length) is None and room:
            inside_cover = f"{room} - cover" if getattr(joint, "cover", None) else room
            sheet.check(_rule(ANCHORED[name], f"l_h <= {inside_cover}", clause), lacking=[*lacking, length])
        else:
            sheet.check(_rule(ANCHORED[name], f"{length} >= l_h", clause), lacking=lacking)
        if end == "hooked":
            sheet.check(_rule(TAIL[name], f"tail_{name} >= l_v", clause))
        must_reach = needs is None if name == "column" else end in ("hooked", "headed")
        if room and must_reach:
            _check_reach(sheet, name, f"{room} - {length}")
        if room and getattr(joint, "cover", None):
            _doubt_if_in_cover(sheet, name, room)


def _doubt_if_in_cover(sheet: Sheet, name: str, room: str) -> None:
    """Bars that are drawn too long would pass on a length that cannot be built."""
    joint, test = sheet.connection, _rule(ANCHORED[name], f"l_{name} <= {room} - cover", None).inequality
    operands = [getattr(joint, each) for each in test.names]
    if None not in operands:
        length, most = test.sides(*operands)
        if length > most:
            sheet.doubt(
                "{label}为 {length:mm}，已伸入保护层或伸出构件；最多可为 {most:mm}。",
                "{label} is {length:mm}, which ends in the cover or outside; there is room for {most:mm}.",
                label=joint.fields[f"l_{name}"].label,
                length=length,
                most=most,
            )


def work_ends(sheet: Sheet, name: str, end: str | None, seismic_grade: int) -> tuple[float, float, float]:
    """l_s, l_h and the tail l_v, from the lengths on the sheet. Only what `end` uses is printed."""
    straight, bent, tail = _formulas(name)

    def work(formula: Formula[...], *ends: str) -> float:
        with nullcontext() if end is None or end in ends else sheet.unprinted():
            return sheet.step(formula)

    with seismic_symbols(sheet, seismic_grade):
        return work(straight, "straight"), work(bent, "hooked", "headed"), work(tail, "hooked")


def check_fit(
    sheet: Sheet, name: str, choice: str, needs: tuple[float, ...], seismic_grade: int, member: str, gap: str
) -> None:
    """Check bars that cross the input `member`, and stop the input `gap` short of its far face.

    `choice` is the input that says how they end. `needs` is l_s, l_h and l_v;
    or l_s alone, for a bar that can only be straight.
    """
    joint = sheet.connection
    room, has_gap = _room(sheet, member, gap)
    end = "straight" if len(needs) == 1 else getattr(joint, choice)
    if end is None:
        _list_ends(sheet, needs, room, has_gap)
        sheet.skip(CHOSEN[name], choice)

    needed = "min(l_s, l_h)" if end is None else "l_s" if end == "straight" else "l_h"
    _check_length(sheet, name, needed, seismic_grade, member, gap, has_gap)
    is_straight = end == "straight" or (end is None and has_gap and needs[0] <= room)
    if name == "column" or not is_straight:
        _check_reach(sheet, name, gap)


def check_hook_fits(sheet: Sheet, name: str, seismic_grade: int, member: str, gap: str) -> None:
    """Check bars that have no input for their end by the shortest there is, a hook."""
    work_ends(sheet, name, "hooked", seismic_grade)
    _check_length(sheet, name, "l_h", seismic_grade, member, gap, _room(sheet, member, gap)[1])
    _check_reach(sheet, name, gap)


def _room(sheet: Sheet, member: str, gap: str) -> tuple[float, bool]:
    """The length that a bar has, and whether that allows for its gap."""
    joint = sheet.connection
    if getattr(joint, gap) is None:
        return getattr(joint, member), False
    with sheet.naming(h_c=member, c_e=joint.fields[gap].symbol or gap):
        return sheet.step(gb.available_length), True


def _check_length(
    sheet: Sheet, name: str, needed: str, seismic_grade: int, member: str, gap: str, has_gap: bool
) -> None:
    clause = GB50010("11.6.7") if seismic_grade else None
    rule = _rule(ANCHORED[name], f"{needed} <= {'l_av' if has_gap else member}", clause)
    sheet.check(rule, lacking=() if has_gap else (gap,))


def warn_of_tail_at_roof(sheet: Sheet, bars: Bars, room: float) -> None:
    """A bottom bar's hook turns up, and at the roof it has only `room` to do so."""
    if (tail := gb.beam_bar_tail(bars.d)) > room:
        sheet.warn(
            "梁下部纵筋 {bars} 的弯折段 {tail:mm} 向上将伸出柱顶；应改用锚头，或另行确定弯折方向。",
            "The bottom bars, {bars}, have a tail of {tail:mm}, which would come out of the roof if turned up. "
            "Use heads, or settle which way they turn.",
            bars=bars,
            tail=tail,
        )


def _list_ends(sheet: Sheet, needs: tuple[float, ...], room: float, is_exact: bool) -> None:
    def verdict(needed: float) -> Text:
        if needed > room:
            return _TOO_LONG
        return _FITS if is_exact else _FITS_IF(spare=room - needed)

    l_s, l_h, l_v = needs
    options = {"straight": (l_s, None), "hooked": (l_h, l_v), "headed": (l_h, None)}
    rows = [(ENDS.labels[end], needed, tail, verdict(needed)) for end, (needed, tail) in options.items()]
    sheet.table(Text("可行的锚固方式", "Which ends fit"), _OPTIONS, rows)
    sheet.note(
        "未指定锚固方式，按所需长度最短者验算；施工图应采用上表中可行的方式。",
        "No end is chosen, so the shortest is checked. The drawings must use one that fits.",
    )


def doubt_end_distance(sheet: Sheet, gap: str, least: float) -> None:
    """A bar that stops less than `least` from the face would pass on a length that cannot be built."""
    joint = sheet.connection
    if (given := joint.in_use(gap)) and given < least:
        sheet.doubt(
            "“{label}”为 {given:mm}，小于保护层及其内侧钢筋所需的 {least:mm}。",
            "“{label}” is {given:mm}, less than the {least:mm} that the cover and the steel inside it take.",
            label=joint.fields[gap].label,
            given=given,
            least=least,
        )
