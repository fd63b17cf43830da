"""Rows that are checked together must be exactly what each gives alone."""

import random

import pytest

from calclib import RcJointCore
from calclib.building.load_cases import check_rows
from calclib.building.members import Row
from calclib.files.defaults import from_table
from calclib.files.project import Entry, Project
from calclib.sheet import Connection, Force, Sheet, action, strength
from calclib.sheet.connection import REGISTRY
from calclib.standards import GB50010
from tests.support.cases import distinct_sheets, every_type

CORE = dict(RcJointCore.example_inputs)
HOLDS = strength("holds", GB50010("11.6.4"), "承载力", "Capacity", "V <= most", Force)


def told(row):
    governs = row.governs and (row.governs[0].id, row.governs[0].title.plain("en"), dict(row.governs[1]))
    doubts = [note.text.plain("en") for note in row.doubts]
    return row.entry, row.verdict, row.utilisation, str(row.error), governs, row.counts, doubts, row.has_untried_signs


def as_alone(entries):
    rows = check_rows(entries, "en")
    assert [told(row) for row in rows] == [told(Row.of(entry, entry.check("en"))) for entry in entries]
    return rows


def cores(count=40, **changes):
    return [Entry("rc_joint_core", CORE | {"name": f"J{n}", "M_hog": 300.5 + n} | changes) for n in range(count)]


@every_type
def test_every_type(type_name):
    chance, entries = random.Random(type_name), []
    for sheet in chance.choices(distinct_sheets(type_name), k=4):
        joint, inputs = sheet.connection, sheet.connection.inputs()
        for number in range(50):
            factors = {name: chance.choice([0, -1, 1000, *[chance.uniform(0.4, 1.5)] * 30]) for name in inputs}
            actions = {name: round(inputs[name] * factors[name], 2) for name in joint.action_names if name in inputs}
            entries.append(Entry(type_name, inputs | actions | {"name": f"J{number}"}))
    chance.shuffle(entries)
    as_alone(entries)


def test_many_load_cases_take_few_runs(monkeypatch):
    entries = [Entry("rc_joint_core", CORE | {"M_hog": 400 + n / 2}, remarks={"case": n}) for n in range(1000)]
    assert {row.verdict for row in as_alone(entries)} == {"pass", "fail"}
    runs, check = [], RcJointCore.check
    monkeypatch.setattr(RcJointCore, "check", lambda joint: runs.append(joint) or check(joint))
    check_rows(entries, "en")
    assert len(runs) < 50


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"M_hog": 1500}, "fail"),
        ({"M_hog": "1500 kN·m"}, "fail"),
        ({"M_hog": 560e6}, "error"),
        ({"M_hog": float("nan")}, "error"),
        ({"M_hog": True}, "error"),
        ({"M_hog": None}, "error"),
        ({"N": 90_000}, "error"),
        ({"N": 3500}, "incomplete"),
        ({"e_0": False}, "error"),
        ({"hoops": "C6@200"}, "fail"),
        ({"name": "J" * 2000}, "error"),
        ({"M_hgo": 1}, "error"),
        ({"cover": [20]}, "error"),
    ],
)
@pytest.mark.parametrize("place", [0, 17])
def test_one_odd_row_among_passes(changes, verdict, place):
    entries = cores(e_0=0)
    entries[place].inputs |= changes
    assert [row.verdict for row in as_alone(entries)] == ["pass"] * place + [verdict] + ["pass"] * (39 - place)


@pytest.mark.parametrize(("changes", "different"), [({"intensity": 9}, 1), ({"N_max": 1000}, 40)])
def test_doubts_keep_their_own_figures(changes, different):
    entries = cores(**changes)
    for number, entry in enumerate(entries):
        entry.inputs["N"] = 2000 + number
    assert len({note.text.plain("en") for row in as_alone(entries) for note in row.doubts}) == different


def test_a_program_s_flag_stays_with_its_row():
    entries = cores()
    entries[17].remarks["program_flag"] = "over the limit"
    assert [n for n, row in enumerate(as_alone(entries)) if row.verdict != "pass"] == [17]


def test_each_storey_keeps_its_defaults():
    entries = cores()
    for number, entry in enumerate(entries):
        del entry.inputs["hoops"]
        entry.remarks["storey"] = 1 + number % 2
    defaults = [{"storeys": "1", "hoops": "C12@100(4)"}, {"storeys": "2", "hoops": "C6@200"}]
    project = Project(entries, defaults=[from_table(table) for table in defaults])
    assert [row.verdict for row in as_alone(project.entries)] == ["pass", "fail"] * 20


def failing(capacity, module, monkeypatch):
    """Which of the shears from 1 to 40 kN fail, in a type of this module."""

    class Own(Connection):
        __module__, type_name = module, "own"
        V: Force = action("剪力", "Shear", (0, 100))

        def check(self):
            sheet = Sheet(self)
            sheet.check(HOLDS, most=capacity(self.V))
            return sheet

    monkeypatch.setitem(REGISTRY, "own", Own)
    rows = as_alone([Entry("own", {"V": V}) for V in range(1, 41)])
    return [row.entry.inputs["V"] for row in rows if row.verdict == "fail"]


def forgiving(V):
    try:
        return 0 if 1 / (V - 17e3) > 0 and V > 38e3 else 90e3
    except Exception:
        return 90e3


@pytest.mark.parametrize(
    ("capacity", "failures"),
    [
        (lambda V: 30e3, range(31, 41)),
        (lambda V: 30e3 if isinstance(V, float) else 90e3, range(31, 41)),
        (lambda V: 30e3 if V % 2e3 else 90e3, range(31, 41, 2)),
        (lambda V: 0 if f"{V}".startswith("17") else 90e3, [17]),
        (forgiving, [39, 40]),
    ],
)
def test_a_type_may_do_anything_with_a_force(capacity, failures, monkeypatch):
    assert failing(capacity, "calclib.joints.own", monkeypatch) == list(failures)


def test_an_office_s_type_always_gets_real_numbers(monkeypatch):
    def capacity(V):
        return 0 if isinstance(V, float) and V > 38e3 else 90e3

    assert failing(capacity, "our_office", monkeypatch) == [39, 40]
