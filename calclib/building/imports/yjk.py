"""YJK (盈建科): wmass.out and wpj*.out."""

import re
from collections.abc import Sequence

from calclib.building.imports.members import BEAM, COLUMN, WALL_BEAM, Member
from calclib.building.imports.output import Program, Summary, read_summary, setting, systems

_PER_STOREY = 1_000_000  # a node's number starts with its storey


def _recognises(text: str) -> object:
    return re.search(r"盈建科|Nf[cbw]_gz|N-C *= *\d+ *\( *I *=|结构体系 *:", text[:30_000])


def _summary(text: str) -> Summary:
    return read_summary(text, f"YJK {setting('版本', text[:5000])}", systems("结构体系", text))


def _top_place(column: Member) -> int | None:
    """Which node is printed first depends on the version. The top one is on the higher storey: the column's own."""
    storeys = [node // _PER_STOREY for node in column.nodes]
    return storeys.index(max(storeys)) if len(set(storeys)) == 2 else None


def _top_nodes(column: Member, usual_places: set[int]) -> list[int]:
    """The upper part of a column that is split within its storey follows the order of the file's other columns."""
    place = _top_place(column)
    places = usual_places if place is None else {place}
    return [node for at, node in enumerate(column.nodes) if at in places or not places]


def _beams_at_tops(members: Sequence[Member]) -> dict[int, list[Member]]:
    """A coupling beam that is modelled as part of a wall counts only where there is no other."""
    at_node: dict[int, list[Member]] = {}
    for beam in members:
        if beam.kind in (BEAM, WALL_BEAM):
            for node in beam.nodes:
                at_node.setdefault(node, []).append(beam)
    columns = [member for member in members if member.kind == COLUMN]
    places = {place for place in map(_top_place, columns) if place is not None}
    found = {}
    for column in columns:
        beams = [beam for node in _top_nodes(column, places) for beam in at_node.get(node, ())]
        found[id(column)] = [beam for beam in beams if beam.kind == BEAM] or beams
    return found


YJK = Program("YJK", _recognises, _summary, _beams_at_tops, r"V ?\(kN\)", r"\*{20,}")
