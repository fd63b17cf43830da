"""Work that is shared between the load cases of a section."""

import pytest

from calclib import InputError, RcJointCore, joint_type
from calclib.sheet import Sheet
from calclib.sheet.unloaded import once_for_section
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
    monkeypatch.setattr(joint_type(type_name), "is_built_in", False)
    assert len(joints) > 500
    assert [whole(joint.check()) for joint in joints] == shared


def recorded(joint, part):
    once_for_section(joint)(sheet := Sheet(joint), part)
    return [item.text.plain("en") for item in sheet.items]


def times_worked(*joints):
    calls = []

    def part(sheet, joint):
        calls.append(joint)
        sheet.note("{h}", "{h}", h=joint.h_c)

    assert [recorded(joint, part) for joint in joints] == [[f"{joint.h_c:g}"] for joint in joints]
    return len(calls)


def test_only_the_name_and_the_actions_may_differ():
    assert times_worked(EXAMPLE, EXAMPLE.replace(name="another", M_hog=100, N=0, V_j=900)) == 1
    for changes in ({"h_c": 601}, {"hoops": "C12@100(5)"}, {"top_bars": "5C25 3/2"}, {"cover": None}):
        assert times_worked(EXAMPLE, EXAMPLE.replace(**changes)) == 2


def test_an_office_s_type_shares_nothing():
    class Own(RcJointCore):
        pass

    assert times_worked(Own(**EXAMPLE.inputs()), Own(**EXAMPLE.inputs())) == 2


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
        once_for_section(EXAMPLE)(sheet, lambda part, _: part.section("构造", "Detailing"))
