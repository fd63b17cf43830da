"""The members of a reinforcement output file. SATWE and YJK print them in much the same way."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise
from typing import Any
from unicodedata import normalize

COLUMN, BEAM, WALL, WALL_BEAM = "C", "B", "WC", "WB"

_NUMBER = r"[-+]?(?:\d{1,9}(?:\.\d{0,9})?|\.\d{1,9})(?:E[-+]\d{1,2})?"
_UNIT = r"(?: ?\((?:mm2?|%|kN|MPa|N/mm2)\)| ?(?:mm2?|kN|MPa|N/mm2)\b|%)?"
# A figure is whole only if one of these follows it. Anything else, as in `15 8.4` or `83.6(tf)`, may be part of it.
_ENDINGS = (
    r"[,;]?(?:\Z|\n(?![\d.]+(?![\w.])))",  # the line's end, unless the next starts with a number
    r"(?:[,;] ?| )(?:02)?[^\W\d][^\s=]{0,30} ?=",  # the next name; YJK has one called 02vx
    r"(?-i:[A-HJ-NP-Z]\w{0,9})=",  # a name run on, but for the letters that look like digits
    r" ?\( ?[\d*]+\) ?[A-Z]",  # the next load combination
    r" [<>≤≥] ",
    r"(?:[,;] ?| | ?\(| ?\*\* ?)(?![吨牛])[一-鿿]{2}",  # words
)
_WHOLE = rf"(?={'|'.join(_ENDINGS)})"
UNLESS_OVERFLOWED = r"(?! ?= ?\*+(?!\S))"  # after a name, passes over a figure that is printed as stars
GRADE = re.compile(r"Nf(?:[cbwg]|wb) ?=")  # each member has one
# A warning repeats its member's number, with a comparison in it.
_START = re.compile(
    r"^[ \t|*]{0,80}第[ \t]*(?P<storey>\d{1,4})[ \t]*层.{0,200}(?:配筋|验算)"
    r"|^[ \t]{0,80}N-(?P<kind>[A-Z]{1,3})[ \t]*=[ \t]*(?P<number>\d{1,9})(?!\d)(?!.*(?:[<>≤≥]|Vj))",
    re.IGNORECASE | re.MULTILINE,
)
_NUMBERED = re.compile(
    r"[ |*]*N-[A-Z]+ ?= ?\d+(?: ?\( ?(?:[A-Z一-鿿]|-?\d+\) ?[A-Z])| ?B ?\*|\s[^\W\d]|\n\(|\Z)", re.IGNORECASE
)
_NODES = re.compile(r"\( ?I ?= ?(\d{1,12}),? ?J ?= ?(\d{1,12})(?= ?\)(?!\d))", re.IGNORECASE)
_SECTION = re.compile(r"(?:\( ?(-?\d+)\) ?)?B ?\* ?H((?: ?\* ?[A-Z]+\d?)*) ?\((mm|m)\) ?= ?", re.IGNORECASE)
_SIDE = r"\d{1,6}(?:\.\d{0,6})?"
_SIDES = re.compile(rf"{_SIDE}(?: ?[*×] ?{_SIDE})+{_WHOLE}", re.IGNORECASE)
_TABLE_PITCH = 8  # characters to a figure
_STATIONS = re.compile(r"^-[I1]-(?: -[\dJ]+-)+$", re.MULTILINE)
_NOT_CONCRETE = re.compile("钢柱|钢梁|型钢|钢管|钢骨|钢板|组合梁")
_NOT_ITS_OWN = re.compile(r"Vj|^\( ?0\) ?(?:[A-Z]+ ?= ?-?0\.?0* ){2}", re.IGNORECASE)
_FLAG = re.compile(r"\*\*(?!\*)|\*+ ?(?=[^*]*[一-鿿][^*]*\**$)(?=.*(?:超|不满足|不足))|.*(?:超限|超筋|不满足)")
_FLAG_AFTER_RESULTS = re.compile(r"(?<=[\d.)]) ?(?=\*\* ?[(一-鿿]|(?:节点|核[心芯])[^=]*(?:超限|不满足)|超限|不满足)")
_IS_RESULT = re.compile(r"(?:Asvj|Ash|Asv)[xy]? ?=")
_REPEATS_ITSELF = re.compile(r"N-[A-Z]+ ?=")


class Unreadable(Exception):
    """A line that is damaged, or in a layout that we do not know."""

    def __init__(self, member: "Member", line: str) -> None:
        self.member, self.line = member, line


@dataclass
class Member:
    kind: str
    number: int
    storey: str
    printed: str

    @cached_property
    def lines(self) -> list[str]:
        return [line for line in (" ".join(each.split()) for each in self.printed.split("\n")) if line]

    @cached_property
    def _results_and_flags(self) -> tuple[list[str], list[str]]:
        results, flags = self.lines[:1], list[str]()
        follows_flag = False
        for whole in self.lines[1:]:
            is_result = _IS_RESULT.search(whole) and not whole.startswith("*")
            for line in _FLAG_AFTER_RESULTS.split(whole, maxsplit=1) if is_result else [whole]:
                # A figure that is under its limit is no warning, unless it explains one.
                compares = re.search("[<>≤≥]" if follows_flag else "[>≥]", line)
                if follows_flag and _REPEATS_ITSELF.match(line):
                    flags[-1] += f" {line}"
                elif _FLAG.match(line):
                    # One that only follows a joint's figures is about them.
                    flags.append(whole if line != whole and "Vj" in whole else line.strip("* "))
                    follows_flag = True
                elif compares:
                    flags[-1:] = [" ".join([*flags[-1:], line])]
                    results += [line] if is_result or not (follows_flag or "Vj" in line) else []
                elif not line.startswith("**"):
                    results.append(line)
                    follows_flag = False
        return results, flags

    @cached_property
    def results(self) -> str:
        """Without the warnings, which repeat some figures and add limits."""
        return "\n".join(self._results_and_flags[0])

    @cached_property
    def description(self) -> str:
        """The lines above its results, which say what it is."""
        return " ".join(line for line in self.lines[:6] if not line.startswith(("**", "|")))

    @cached_property
    def flags(self) -> list[str]:
        """Each of the program's warnings, with the comparison that follows it."""
        return list(dict.fromkeys(filter(None, self._results_and_flags[1])))

    def require_whole(self) -> None:
        """Its number must be clear, and it must not run on into a member whose first line was not recognised."""
        if not _NUMBERED.match("\n".join(self.lines[:2])):
            raise Unreadable(self, self._first_line)
        if len(grades := list(GRADE.finditer(self.results))) > 1:
            raise Unreadable(self, line_at(self.results, grades[1].start()))

    @property
    def nodes(self) -> tuple[int, ...]:
        found = _NODES.search(self._first_line)
        return tuple(map(int, found.groups())) if found else ()

    @property
    def section(self) -> str:
        return re.sub(r"N-\w+ ?= ?\d+|Ang ?=.*", "", _NODES.sub("", self._first_line)).strip(") ")[:80]

    @cached_property
    def _first_line(self) -> str:
        return " ".join(self.printed.partition("\n")[0].split())

    @cached_property
    def size(self) -> tuple[float, float] | None:
        """B and H in mm, of a concrete wall's web, or of a plain concrete rectangle, which both programs number 1."""
        heading = "\n".join(self.lines[:2])
        named = _SECTION.search(heading)
        if not named or named[1] not in (None, "1") or _NOT_CONCRETE.search(" ".join(self.lines[:4])):
            return None
        if named[2] and self.kind != WALL:
            return None
        found = _SIDES.match(heading, named.end())
        sides = re.split("[*×]", found[0]) if found else []
        if len(sides) != 2 + named[2].count("*"):
            raise Unreadable(self, line_at(heading, named.end()))
        scale = 1 if named[3].lower() == "mm" else 1000
        return plain_number(round(float(sides[0]) * scale, 3)), plain_number(round(float(sides[1]) * scale, 3))

    def strength(self, name: str) -> float | None:
        """Of steel, in MPa. No bar is weaker than HPB235, so a lower figure has lost a digit."""
        strength: float | None = self.value(name)
        if strength and strength < 200:
            raise Unreadable(self, f"{name}={strength}")
        return strength

    @property
    def span_ratio(self) -> float | None:
        """The least that is printed. None when it is out of range, so that the sheet takes the safe side."""
        names, least = ("λw|Rmdw", 0.05) if self.kind == WALL else ("λc|λcx|λcy|Rmd|Rmdx|Rmdy", 0.2)
        ratio = min(self.values(names), default=0)
        return min(ratio, 50) if ratio >= least else None

    @cached_property
    def own_results(self) -> str:
        """Without a joint's forces, which are those of the column above, and the zeros printed for no combination."""
        return "\n".join(line for line in self.results.split("\n") if not _NOT_ITS_OWN.search(line))

    def value(self, name: str, text: str | None = None) -> Any:
        """The first figure under a name, or None if the name is absent. `name` is a regular expression."""
        found = _assignment(name).search(self.results if text is None else text)
        return self._figure(found) if found else None

    def values(self, name: str, text: str | None = None) -> list[float]:
        return list(map(self._figure, _assignment(name).finditer(self.own_results if text is None else text)))

    def _figure(self, found: re.Match[str]) -> float:
        if not found[1]:
            raise Unreadable(self, line_at(found.string, found.start()))
        return plain_number(float(found[1]))

    def along(self, label: str) -> list[float]:
        """A row of a beam's table, from end I to end J."""
        found = re.search(rf"^(?:{label})(?![a-z]| ?=)(.*)(\n[\d.]+(?!\S))?", self.results, re.M | re.I)
        if not found:
            return []
        stations = _STATIONS.search(self.results)
        figures = re.sub(r"(?<=[\d.])-", " -", found[1]).split()  # a wide figure touches the one before it
        is_whole = not found[2] and all(re.fullmatch(rf"-?{_SIDE}", figure) for figure in figures)
        if not is_whole or len(figures) != (len(stations[0].split()) if stations else 9) or self._ends_early(label):
            raise Unreadable(self, line_at(self.results, found.start()))
        return [plain_number(float(figure)) for figure in figures]

    def _ends_early(self, label: str) -> bool:
        """Whether a row's figures stand in even columns, and the last falls short of its own."""
        row = re.search(rf"^ *(?:{label})( .*)", self.printed, re.M | re.I)
        steps = [b.end() - a.end() for a, b in pairwise(re.finditer(r"\S+", row[1] if row else ""))]
        return len(set(steps[:-1])) == 1 and steps[0] >= _TABLE_PITCH > steps[-1]


@cache
def _assignment(name: str) -> re.Pattern[str]:
    """YJK's factors ηv and 02vx are no shears."""
    return re.compile(rf"(?<![a-zη_-])(?!(?<=02)(?-i:v))(?:{name}) ?= ?(?:({_NUMBER}){_UNIT}{_WHOLE})?", re.IGNORECASE)


def line_at(text: str, position: int) -> str:
    return text[text.rfind("\n", 0, position) + 1 :].partition("\n")[0]


def plain_number(number: float) -> float:
    return int(number) if number % 1 == 0 else number


def half_width(text: str) -> str:
    return normalize("NFKC", text).replace("−", "-")


def members_in(text: str, storey: str) -> Iterator[Member]:
    """`storey` holds until the text names one."""
    starts = list(_START.finditer(text))
    member = None
    for found, end in zip(starts, [*(each.start() for each in starts[1:]), len(text)], strict=False):
        printed = text[found.start() : end]
        if found["storey"]:
            storey = str(int(found["storey"]))
        elif member and _continues(member, found):
            member.printed += printed
            continue
        if member:
            yield member
        member = None if found["storey"] else Member(found["kind"].upper(), int(found["number"]), storey, printed)
    if member:
        yield member


def _continues(member: Member, found: re.Match[str]) -> bool:
    """Under a warning, the member's number may be printed again."""
    is_same = (member.kind, member.number) == (found["kind"].upper(), int(found["number"]))
    return is_same and member.printed.rstrip().rpartition("\n")[2].lstrip().startswith("**")
