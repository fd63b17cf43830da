"""PKPM's SATWE: WMASS.OUT and WPJ*.OUT."""

import re
from collections.abc import Sequence

from calclib.building.imports.members import Member
from calclib.building.imports.output import Program, Summary, read_summary, systems


def _recognises(text: str) -> object:
    return re.search(r"SATWE|PKPM|\bNAF\b|RLIVE", text[:30_000])


def _summary(text: str) -> Summary:
    version = re.search(r"SATWE\S*?_?(V\d[\d.]*)", text[:5000])
    return read_summary(text, f"SATWE {version[1] if version else ''}", systems("结构类别|结构体系", text))


def _beams_at_tops(_members: Sequence[Member]) -> dict[int, list[Member]]:
    """It prints no nodes for a column, so its beams cannot be found."""
    return {}


SATWE = Program("SATWE", _recognises, _summary, _beams_at_tops, "Shear", "[-=]{20,}")
