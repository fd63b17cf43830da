"""Other plain readings of what was typed. A pass that holds under only one of them is a guess."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from calclib.sheet.fields import Field
from calclib.sheet.items import Check
from calclib.sheet.numerals import ratio_text
from calclib.sheet.readers import NumberReader
from calclib.sheet.record import Record
from calclib.sheet.text import Text, both

_FAILS = Text("若{reading}，则“{title}”不满足{figures}。{advice}", "If {reading}, “{title}” fails{figures}. {advice}")
_FIGURES = Text("，利用率为 {other}（按现输入为 {typed}）", " at {other}, against {typed} as typed")
_FIGURE = Text("，利用率为 {other}", " at {other}")
_TYPED_FIGURE = Text("（按现输入利用率为 {typed}）", ", against {typed} as typed")
_TURNED = Text("符号相反，实为 {values}", "the sign is the other way, so that {values}")
_CONFIRM = Text("核对后请改正，或选择“内力符号已核对”。", "Correct it, or set “Signs confirmed”.")
_CONFIRM_AXIAL = Text(
    "本计算以受压为正，PKPM、YJK 以受压为负；核对后请改正，或选择“内力符号已核对”。",
    "Compression is positive here, and negative in PKPM and YJK. Correct it, or set “Signs confirmed”.",
)


class Reading(NamedTuple):
    """`text` completes "If …", `changes` are the inputs as they would then be, and `advice` says how to settle it."""

    text: Text
    changes: Mapping[str, Any]
    advice: Text = Text("", "")

    def failure(self, failed: Check, as_typed: Sequence[Check]) -> Text:
        """Say that this reading fails a check, with its utilisation both ways."""
        same = (check for check in as_typed if check.rule.id == failed.rule.id and check.names == failed.names)
        typed = next((check.utilisation for check in same), None)
        if failed.utilisation is not None:
            figures = _FIGURES if typed is not None else _FIGURE
        else:
            figures = _TYPED_FIGURE if typed is not None else both("")
        figures = figures(other=ratio_text(failed.utilisation), typed=ratio_text(typed))
        return _FAILS(reading=self.text, title=failed.rule.title, figures=figures, advice=self.advice)


def is_action(field: Field) -> bool:
    return isinstance(field.reader, NumberReader) and field.unit in ("kN", "kN·m")


def is_signed(field: Field) -> bool:
    return is_action(field) and field.within is not None and field.within[0] < 0


def turned_signs(record: Record, fields: Sequence[Field]) -> Iterator[Reading]:
    """Each of these inputs with its sign turned, and then all of them."""
    for field in fields:
        yield _turned(record, [field])
    if len(fields) > 1:
        yield _turned(record, fields)


def _turned(record: Record, fields: Sequence[Field]) -> Reading:
    changes, values = {}, []
    for field in fields:
        value = -getattr(record, field.name)
        changes[field.name] = field.reader.write(value)
        values.append(both(f"${field.symbol or field.name}$ = {{value:{field.unit}}}", value=value))
    is_axial = any(field.name.startswith("N") for field in fields)
    return Reading(_TURNED(values=values), changes, _CONFIRM_AXIAL if is_axial else _CONFIRM)
