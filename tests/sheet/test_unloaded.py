"""Work that is shared between the load cases of a section."""

import pytest

from calclib import InputError, RcJointCore
from calclib.sheet import Sheet
from calclib.sheet.unloaded import Unloaded, unloaded
from tests.support.cases import sheets

EXAMPLE = RcJointCore.example().accept()


def whole(sheet):
    return sheet.as_dict(steps=True, lang="en"), [type(item) for item in sheet.items], list(sheet.symbols)


def load_cases(joint):
    for changes in ({}, {"M_hog": 90, "N": -300}, {"V_j": 2500, "name": "another"}, {"N_max": None, "M_bua": 700}):
        try:
            yield joint.replace(**changes)
        except InputError:
            continue


@pytest.mark.parametrize("type_name", ["rc_joint_core", "precast_frame_joint"])
def test_sharing_changes_no_sheet(type_name, monkeypatch):
    joints = [case for sheet in sheets(type_name) for case in load_cases(sheet.connection)]
    shared = [whole(joint.check()) for joint in joints]
    monkeypatch.setattr(Unloaded, "record", lambda _, sheet, part: part(sheet, sheet.connection))
    assert len(joints) > 500
    assert [whole(joint.check()) for joint in joints] == shared


def test_only_the_name_and_the_actions_may_differ():
    assert unloaded(EXAMPLE) is unloaded(EXAMPLE.replace(name="another", M_hog=100, N=0, V_j=900))
    for changes in ({"h_c": 601}, {"hoops": "C12@100(5)"}, {"top_bars": "5C25 3/2"}, {"cover": None}):
        assert unloaded(EXAMPLE) is not unloaded(EXAMPLE.replace(**changes))


def recorded(joint, part):
    unloaded(joint).record(sheet := Sheet(joint), part)
    return [item.text.plain("en") for item in sheet.items]


def test_a_part_is_worked_once():
    calls = []

    def part(sheet, joint):
        calls.append(joint.h_c)
        sheet.note("{h}", "{h}", h=joint.h_c)

    assert [recorded(EXAMPLE.replace(N=N), part) for N in (100, 200)] == [["600"], ["600"]]
    assert calls == [600]


@pytest.mark.parametrize(
    "read", [lambda joint: joint.N / 1e3, lambda joint: joint.inputs()["N"], lambda joint: joint.name]
)
def test_a_part_that_reads_a_load_case_is_never_shared(read):
    def part(sheet, joint):
        sheet.note("{found}", "{found}", found=read(joint))

    assert [recorded(EXAMPLE.replace(N=N, name=str(N)), part) for N in (100, 200)] == [["100"], ["200"]]


def test_a_part_cannot_be_renamed():
    sheet = Sheet(EXAMPLE)
    with sheet.naming(h_c="h"), pytest.raises(RuntimeError, match="renamed"):
        unloaded(EXAMPLE).record(sheet, lambda part, _: part.section("构造", "Detailing"))
