"""What the readers of both programs give: a building's summary, and the members of each file."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calclib.building.imports.members import Member


@dataclass
class Summary:
    """What wmass.out says of the whole building. Whatever it does not say stays blank."""

    program: str = ""  # with its version
    info: dict[str, str] = field(default_factory=dict)  # for the title block
    intensity: int | None = None
    system: str = ""
    gamma_0: float | None = None
    hoop_spacing: float | None = None  # of columns, at which the program prints areas
    detailing_raised: int = 0  # by so many seismic grades
    is_horizontal_only: bool = False  # no vertical earthquake was analysed
    unreadable: list[str] = field(default_factory=list)  # lines
    date: str = ""  # of the run
    storeys: int = 0

    @property
    def structure(self) -> str | None:
        if not re.search("[一-鿿]", self.system):  # blank, or a code
            return None
        # Where in doubt, as with towers that differ, a frame: it has the stricter rules.
        is_frame = ("框架" in each and not re.search("剪|墙|筒|支撑", each) for each in self.system.split(" / "))
        return "frame" if any(is_frame) else "other"


class Program(NamedTuple):
    """What differs from one design program to the other."""

    name: str
    recognises: Callable[[str], object]
    summary: Callable[[str], Summary]
    beams_at_tops: Callable[[Sequence[Member]], Mapping[int, Sequence[Member]]]  # by the id() of each column
    beam_shears: str  # the label of that row in a beam's table, as a regular expression
    closing_rule: str  # a whole file's last line, likewise


class OutputFile(NamedTuple):
    name: str
    program: Program
    summary: Summary
    beams_at_tops: Mapping[int, Sequence[Member]]


def setting(label: str, text: str) -> str:
    """The words after `label:` in a summary, up to the next label on the same line."""
    found = re.search(rf"(?:{label})[ \t]*:([^\n|]*)", text)
    return re.split(r"(?:设计人|校核人|审核人|计算日期|计算时间) *:", found[1])[0].strip()[:200] if found else ""


def systems(label: str, text: str) -> str:
    """Each tower states its own."""
    lines = re.findall(rf"(?:{label})[ \t]*:.*", text)[:100]
    return " / ".join(dict.fromkeys(filter(None, (setting(label, line) for line in lines))))


def _figure(label: str, text: str, unreadable: list[str]) -> float | None:
    """The number after `label (unit): NAME =`, in which all but the label may be absent."""
    found = re.search(rf"^[ \t]*(?:{label})[ \t]*(?:\([^)\n]*\))?(?![一-鿿])[ \t:]*(?:[A-Z]+[ \t]*=)?(.*)", text, re.M)
    if not found:
        return None
    if number := re.fullmatch(r"(\d{1,4}(?:\.\d{0,6})?)\s*(?:度|mm)?\s*(?:\(.*\))?", found[1].strip()):
        return float(number[1])
    unreadable.append(found[0])
    return None


def date_of(text: str) -> str:
    found = re.search(r"计算日期 *: *(\d{4})/ *(\d{1,2})/ *(\d{1,2})", text[:5000])
    return "-".join(part.zfill(2) for part in found.groups()) if found else ""


def _storeys(text: str) -> int:
    """From the table of masses, in which a second tower's lines have no storey."""
    table = re.search(r"层号 +塔号 +质心.*\n((?:.*\S.*\n)+)", text)
    return max(map(int, re.findall(r"^ *(\d{1,3}) +\d+ +-?\d+\.", table[1] if table else "", re.M)), default=0)


def read_summary(text: str, program: str, system: str) -> Summary:
    """The settings that both programs name alike."""
    info = {"name": setting("工程名称|工程项目", text), "number": setting("工程代号|项目编号", text)}
    unreadable: list[str] = []
    intensity = int(_figure("地震烈度|(?:抗震)?设防烈度", text, unreadable) or 0)  # 7.5 stands for 7 at 0.15 g
    detailing, earthquakes = setting("抗震构造措施的抗震等级", text), setting("地震力计算信息", text)
    return Summary(
        program.strip(),
        {name: value for name, value in info.items() if value},
        intensity if 6 <= intensity <= 9 else None,
        system,
        _figure("结构重要性系数", text, unreadable),
        _figure("柱(?:加密区)?箍筋(?:加密区)?(?:最大)?间距", text, unreadable),
        2 if re.search("提高 ?[两二2]", detailing) else 1 if "提高" in detailing else 0,
        bool(earthquakes) and not re.search("竖|Z|三", earthquakes) and "是" not in setting("是否计算竖向地震", text),
        unreadable,
        date_of(text),
        _storeys(text),
    )
