"""Checking many rows. Those that differ only in their names and actions go through `check()` together."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from calclib.building.members import CHECKING, Progress, Row, quietly
from calclib.files.project import Entry
from calclib.joints import joint_type
from calclib.memory import without_collection
from calclib.sheet import InputError
from calclib.sheet.cases import Cases, Parted
from calclib.sheet.text import Lang

_FEWEST = 10  # fewer are quicker one by one
_MOST = 2000  # so that the progress shown keeps moving
_LABELS = ("case", "storey")  # remarks that no check reads; a storey acts only through its defaults


class _Case(NamedTuple):
    entry: Entry
    own: list[Any]  # its name and actions, as read


@without_collection()
def check_rows(entries: Sequence[Entry], lang: Lang, progress: Progress = quietly) -> list[Row]:
    """The same rows as checking each entry alone gives."""
    waiting = {id(group[0]): group for group in _groups(entries)}
    done: dict[int, Row] = {}
    rows = []
    for entry in progress(entries, CHECKING):
        if group := waiting.pop(id(entry), None):
            done |= {id(row.entry): row for row in _together(group, lang)}
        rows.append(done.get(id(entry)) or Row.of(entry, entry.check(lang)))
    return rows


def _own_inputs(entry: Entry) -> list[str]:
    """Its name, and those of its actions that are bare numbers."""
    inputs = entry.inputs
    actions = [name for name in joint_type(entry.type).action_names if type(inputs.get(name)) in (int, float)]
    return ["name", *actions] if type(inputs.get("name")) is str else actions


def _groups(entries: Sequence[Entry]) -> Iterator[list[Entry]]:
    groups: dict[object, list[Entry]] = {}
    for entry in entries:
        try:
            shared = entry.inputs | dict.fromkeys(_own_inputs(entry), Cases)
            typed = (*shared, *shared.values(), *map(type, shared.values()))  # or False would equal 0
            remarks = tuple(each for each in entry.remarks.items() if each[0] not in _LABELS)
            groups.setdefault((entry.type, typed, remarks, id(entry.inherited or None)), []).append(entry)
        except (InputError, TypeError):  # an unknown type, or a list among its inputs
            continue
    for group in groups.values():
        # An office's type might ask whether a force is a float, and `Cases` would never know of the question.
        if len(group) >= _FEWEST and joint_type(group[0].type).is_built_in:
            yield from (group[start : start + _MOST] for start in range(0, len(group), _MOST))


def _together(entries: Sequence[Entry], lang: Lang) -> Iterator[Row]:
    """The rows that can be had in common. Any other is left to be checked alone, with its own messages."""
    fields = joint_type(entries[0].type).fields
    readers = {name: fields[name].reader for name in _own_inputs(entries[0])}
    cases = []
    for entry in entries:
        with suppress(InputError):
            cases.append(_Case(entry, [reader.read(entry.inputs[name]) for name, reader in readers.items()]))
    waiting = [cases]
    while waiting:
        if len(cases := waiting.pop()) < _FEWEST:
            continue
        first, columns = cases[0].entry, zip(*[case.own for case in cases], strict=True)
        inputs = first.inputs | {name: Cases(column) for name, column in zip(readers, columns, strict=True)}
        try:
            common = Row.of(first, replace(first, inputs=inputs).sheet())
        except Parted as parted:
            waiting += parted.groups(cases)
        except Exception:  # bad input, or code that takes only real numbers
            continue
        else:
            yield from _spread(common, cases, lang)


def _spread(common: Row, cases: Sequence[_Case], lang: Lang) -> Iterator[Row]:
    """The cases all went one way, so only their utilisations differ. The first, checked alone, must bear that out."""
    used: Any = common.utilisation
    utilisations = used.values if type(used) is Cases else [used] * len(cases)
    row = Row.of(common.entry, common.entry.check(lang))
    if row == replace(common, utilisation=utilisations[0]):  # never with a doubt that quotes its own figures
        for (entry, _), utilisation in zip(cases, utilisations, strict=True):
            yield Row(entry, row.verdict, utilisation, None, row.governs, row.counts, row.doubts, row.has_untried_signs)
