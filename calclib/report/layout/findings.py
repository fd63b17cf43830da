"""A check in words: the inequality with both numbers, or why there is none."""

import ast
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from calclib.report.maths.substitution import in_base_units
from calclib.sheet import Sheet, Text, both
from calclib.sheet.expression import Dimensions, MixedDimensions, unprintable
from calclib.sheet.fields import Field
from calclib.sheet.items import Check
from calclib.sheet.kinds import Kind
from calclib.sheet.numerals import DIGITS, numeral
from calclib.sheet.text import Lang, mark, rename

_NAME = re.compile(r"(?<![\w.])(?!(?:min|max|abs|sqrt|pi)\b)([A-Za-z]\w*)((?:\.[A-Za-z]\w*)*)")
_SIGNS = {"<=": "≤>", ">=": "≥<", "<": "<≥", ">": ">≤"}  # when it holds, and when it does not
_ATTRIBUTES = {"area": "A_s", "bar_area": "A_s1"}
_LACKS = Text("缺少输入：{inputs}", "Needs: {inputs}")
_NAMED = Text("{label}（{name}）", "{label} ({name})")


def title(check: Check, lang: Lang) -> str:
    return rename(check.rule.title.marked(lang), check.names)


def finding(sheet: Sheet, check: Check, lang: Lang, as_typed: bool = True) -> str:
    """`as_typed` adds the name under which a missing input is typed, which a signed sheet has no use for."""
    if check.finding is not None:
        return rename(check.finding.marked(lang), check.names)
    if check.demand is None or check.capacity is None:
        fields = sheet.connection.fields
        named = [_named(fields[name], as_typed) if name in fields else both(f"${name}$") for name in check.missing]
        return _LACKS(inputs=named).marked(lang)
    left, sign, right, names, _ = check.rule.inequality
    values = (check.demand, check.capacity) if sign[0] == "<" else (check.capacity, check.demand)
    kind, digits = check.rule.kind, DIGITS
    # Two numbers that differ must not print alike beside < or >.
    must_differ = (check.status == "fail") == sign.endswith("=")
    while must_differ and digits < 10 and kind.text(values[0], digits) == kind.text(values[1], digits):
        digits += 1
    operands = dict(zip(names, check.operands, strict=True))
    one, other = (
        _side(sheet, check, source, operands, value, digits, lang) + kind.text(value, digits)
        for source, value in zip((left, right), values, strict=True)
    )
    return f"{one} {_SIGNS[sign][check.status == 'fail']} {other}"


def _named(field: Field, as_typed: bool) -> Text:
    return _NAMED(label=field.label, name=field.name) if as_typed else field.label


def _side(
    sheet: Sheet, check: Check, source: str, operands: Mapping[str, Any], result: float, digits: int, lang: Lang
) -> str:
    """What comes before a side's value: its symbols, its numbers, and what they give in N and mm."""
    unit = check.rule.kind
    converted = f"{in_base_units(unit, result, digits)} = " if unit.scale != 1 and result else ""
    if not _NAME.search(source):
        return "" if re.fullmatch(r"[-\d._e]+", source) else f"{_typeset(source, '×')} = {converted}"
    fields = sheet.connection.fields
    kinds = {name: _kind(sheet, check.names.get(name, name)) for name in operands}
    keeps_unit = unit.scale != 1 and _keeps_unit(source, tuple(kinds.items()), unit)

    def as_symbol(found: re.Match[str]) -> str:
        name = check.names.get(found[1], found[1])
        if found[2]:
            attribute = found[2].rpartition(".")[2]
            own = both(f"${_ATTRIBUTES.get(attribute, attribute)}$")
            is_shared = len(set(re.findall(rf"([\w.]+)\.{attribute}\b", check.rule.test or ""))) > 1
            return (_NAMED(label=own, name=fields[name].label) if is_shared and name in fields else own).marked(lang)
        return mark(fields[name].symbol or name if name in fields and name not in sheet.symbols else name)

    def as_number(found: re.Match[str]) -> str:
        value = operands[found[1]]
        for attribute in found[2].split(".")[1:]:
            value = getattr(value, attribute)
        kind = kinds[found[1]]
        if kind and keeps_unit:
            shown = numeral(value / kind.scale, digits)
        else:
            shown = kind.operand(value, digits) if kind and kind.unit != "°" else numeral(value, digits)
        raised = shown.exponent and (source[found.end() :].lstrip().startswith("**"))
        divides = shown.exponent and source[: found.start()].rstrip().endswith("/")
        return f"({shown})" if value < 0 or raised or divides else str(shown)

    # The symbols go in last, so that a label's words are not taken for arithmetic.
    symbols = _typeset(_NAME.sub("{}", source), "").format(*map(as_symbol, _NAME.finditer(source)))
    if re.fullmatch(r"[\w.]+|abs\([\w.]+\)", source):
        return f"{symbols} = "
    if "-" in source:
        digits += 2  # a difference loses some
    return f"{symbols} = {_typeset(_NAME.sub(as_number, source), '×')} = {'' if keeps_unit else converted}"


def _kind(sheet: Sheet, name: str) -> Kind | None:
    if name in sheet.symbols:
        return sheet.symbols[name].kind
    return field.kind if (field := sheet.connection.fields.get(name)) else None


@lru_cache(maxsize=4096)
def _keeps_unit(source: str, kinds: tuple[tuple[str, Kind | None], ...], unit: Kind) -> bool:
    """Whether a side holds only factors and amounts in the check's own unit, as `1.2 * V` does in kN."""
    expression, known = ast.parse(source, mode="eval").body, dict(kinds)
    used = {node.id: known[node.id] for node in ast.walk(expression) if isinstance(node, ast.Name) and node.id in known}
    if unprintable(expression, list(used)) or not all(kind and kind.unit in ("", unit.unit) for kind in used.values()):
        return False
    dimensions = Dimensions({name: (1, 0, 0) for name, kind in used.items() if kind and kind.unit})
    try:
        return dimensions.of(expression) == (1, 0, 0)
    except MixedDimensions:
        return False


@lru_cache(maxsize=4096)
def _typeset(source: str, times: str) -> str:
    source = re.sub(r" ?\*\* ?([23])(?![\d.])", lambda power: "²³"[int(power[1]) - 2], source)
    source = re.sub(r" ?\*\* ?", "^", source)
    source = re.sub(r" ?\* ?(?=\d)", "×", source)
    source = re.sub(r" ?\* ?", "·" if "/" in source and not times else times, source)
    source = re.sub(r"abs\(([^()]*)\)", r"|\1|", source)
    source = re.sub(r"\bpi\b", "π", source)
    return source.replace(" / ", "/").replace("-", "−").replace("sqrt", "√")
