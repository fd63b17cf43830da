"""A member or a storey that is lost, or that does not belong to the model, is said."""

import pytest

from calclib import check_all, import_output, load
from calclib.building.book.binding import volumes
from calclib.building.design import design_schedule
from tests.support.buildings import YJK_SUMMARY, beam, column, imported, model, rows_of, storey

TITLE = "  设计结果输出文件\n  计算日期：2024/03/05\n"
RULE = f"  {'*' * 58}\n\n"
THREE_STOREYS = f"""{YJK_SUMMARY}  计算日期:2024/ 3/ 5
  层号    塔号    质心X       质心Y
                   (m)         (m)
    3      1      10.500     -2.000
           4      40.500     -2.000
    2      1     -10.500     -2.000
    1      1      10.500     -2.000

   17      1      10.500
"""


def log(tmp_path, *storeys):
    return "\n".join(import_output(model(tmp_path, *storeys, summary=THREE_STOREYS), tmp_path / "a.csv", "en"))


def whole(level):
    return TITLE + storey(level, {}) + RULE


def test_a_whole_model_raises_no_doubt(tmp_path):
    notes = log(tmp_path, whole(1), whole(2), whole(3))
    assert not any(words in notes for words in ("no file", "another run", "cut short", "may lack"))


def test_missing_top_storeys(tmp_path):
    assert "There is no file for storeys 2-3" in log(tmp_path, whole(1))


def test_files_left_from_another_run(tmp_path):
    notes = log(tmp_path, whole(1), whole(2).replace("03/05", "02/28"), whole(3), whole(4))
    assert "wpj2.out is dated 2024-02-28, and wmass.out 2024-03-05" in notes
    assert "wpj4.out is of storey 4, and wmass.out has only 3" in notes


@pytest.mark.parametrize(
    ("narrow", "said"),
    [
        (beam(2, 1, size=(200, 400)).replace("I=1000001", "I=100 0001") + RULE, "wpj1.out, N-B = 2: cannot read"),
        (beam(2, 1, size=(200, 400)).replace("N-B=2", "N-B=**") + RULE, "first line cannot be recognised"),
        ("", "wpj1.out has no closing line"),
        (f"  {'-' * 57}\n", "wpj1.out has no closing line"),
    ],
)
def test_no_beam_is_taken_where_the_narrowest_may_be_lost(tmp_path, narrow, said):
    path, notes = imported(tmp_path, TITLE + storey(1, {}) + narrow)
    assert said in notes and "wpj1.out may lack a beam" in notes and not rows_of(path)["1F-C1-X"]["b_b"]


def test_a_joint_result_under_a_brace(tmp_path):
    assert "wpj1.out: N-G = 2 has a joint result" in imported(tmp_path, column(1) + column(2).replace("N-C", "N-G"))[1]


@pytest.mark.parametrize("order", ["I={top}, J={foot}", "I={foot}, J={top}"])
def test_a_column_split_within_its_storey(tmp_path, order):
    upper = column(1).replace("I=1000001, J=1", order.format(top=1000001, foot=1000002))
    lower = column(2).replace("I=1000002, J=2", order.format(top=1000002, foot=2))
    rows = rows_of(imported(tmp_path, upper + lower + beam(1, 1) + beam(2, 2, size=(200, 400)))[0])
    assert [(rows[name]["b_b"], rows[name]["h_b"]) for name in ("1F-C1-X", "1F-C2-X")] == [
        ("300", "600"),
        ("200", "400"),
    ]


def cover(path):
    (book,) = volumes(check_all(path), "en", "pdf", brief=True)
    banner = book.parts[0].blocks[-1]
    return banner.tone, "some members may be missing" in " ".join(banner.lines)


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize(
    ("second", "expected"),
    [
        ({}, ("pass", False)),
        ({"V": ("5 00", 400)}, ("warn", True)),
        ({"V": ("*****", 400)}, ("warn", True)),
        ({"V": (0, 0), "flag": "**节点核心区抗剪超限"}, ("warn", True)),
        ({"V": (0, 0)}, ("pass", False)),
    ],
)
def test_a_book_that_may_lack_a_column_is_not_green(second, expected, lang, tmp_path):
    joints, designed = tmp_path / "joints.xlsx", tmp_path / "designed.toml"
    import_output(model(tmp_path, storey(1, {}, second)), joints, lang, settings={"e_0": 0})
    design_schedule(load(joints), lang).project.save(designed)
    assert check_all(designed).verdict == "pass"
    assert cover(designed) == expected
    assert any("some members may be missing" in line for line in check_all(designed).messages("en")) == expected[1]


def test_only_a_whole_model_clears_the_warning(tmp_path):
    joints, damaged = tmp_path / "joints.xlsx", storey(1, {}, {"V": ("5 00", 400)})
    import_output(model(tmp_path, damaged, storey(2, {})), joints)
    (tmp_path / "wpj2.out").write_text(storey(2, {}), encoding="gbk")
    import_output(tmp_path / "wpj2.out", joints)
    assert load(joints).may_lack_members
    import_output(model(tmp_path, storey(1, {}, {}), storey(2, {})), joints)
    assert not load(joints).may_lack_members
