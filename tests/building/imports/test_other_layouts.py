"""Another version prints its results another way. Each is read rightly, or the import says that it was not."""

import zipfile

import pytest

from calclib import InputError, import_output, load
from tests.building.imports.test_import import imported

COLUMN = """
  N-C=5  (I=2000004, J=1000004)(1)B*H(mm)=600*700
  Cover= 20(mm) Nfc=3 Rcc=40.0 Fy=360 Fyv=360
  ( 31) N=   -1500.0 Vjx=     930.0 Asvjx=       210
  ( 32) N=   -1400.0 Vjy=     820.0 Asvjy=       190
"""
FIGURES = [("930", "1500", "210"), ("820", "1400", "190")]


def figures(rows):
    return [(row["V_j"], row["N"], row["A_svj_program"]) for row in rows]


@pytest.mark.parametrize(
    "flag",
    [
        "\n  节点核芯区剪压比超限",
        "\n  ***节点核芯区剪压比超限***",
        "\n  *节点核芯区不满足抗剪要求",
        " **超限",
        " **节点超限 V>100",
        "\n  **(组合号:32) 截面不满足抗剪要求 V/bj/hj=9.1>8.2",
        "\n  ** 节点域抗剪超限\n  N-C= 5 ( 32)Vjy= 820. ≥ FFC= 800.",
    ],
)
def test_a_flag_however_it_is_printed(tmp_path, flag):
    rows, notes = imported(tmp_path, wpj2=f"{COLUMN.rstrip()}{flag}\n")
    assert figures(rows) == FIGURES and rows[1]["program_flag"] and "Not imported" not in notes


def test_hoops_that_overflow_their_place_are_a_flag(tmp_path):
    rows, _ = imported(tmp_path, wpj2=COLUMN.replace("   190", "******"))
    assert [bool(row["program_flag"]) for row in rows] == [False, True]


@pytest.mark.parametrize(
    "text",
    [
        COLUMN.replace("190", "190 JYB=0.12 < 0.30"),
        COLUMN.replace(" Asvj", "\n Asvj"),
        COLUMN + "  剪压比: (31) Vjx= 930.0 JYB=0.12 < 0.30\n",
        COLUMN.replace("360", "360(N/mm2)").replace("600*700", "600×700"),
        COLUMN.replace(".0 ", "."),
        COLUMN.replace("Asvjx", "Asvj").replace("Asvjy", "Asvj"),
        COLUMN.partition("  ( 31)")[0] + "(31) Vjx= 930 N= -1500 Asvjx= 210 (32) Vjy= 820 N= -1400 Asvjy= 190\n",
    ],
)
def test_the_same_results_in_another_layout(tmp_path, text):
    rows, _ = imported(tmp_path, wpj2=text)
    assert figures(rows) == FIGURES and not any(row.get("program_flag") for row in rows)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (COLUMN.replace("Vjy", "Vyj"), "cannot read its forces: 2F N-C = 5"),
        (COLUMN.replace("x=", "x(kN)=").replace("y= ", "y(kN)= "), "cannot read its forces: 2F N-C = 5"),
        (COLUMN.replace("820.0", "-1.#IND"), "cannot read its forces: 2F N-C = 5"),
        (COLUMN.replace("820.0", "0.82D+03"), "cannot read its forces: 2F N-C = 5"),
        (COLUMN.replace("820.0", "83.6(tf)"), "cannot read its forces: 2F N-C = 5"),
        (COLUMN.partition("20.0 Asvjy")[0], "may be cut short"),
        (COLUMN + COLUMN.replace("N-C=5", "N_C=6"), "cannot read its forces: 2F N-C = 5"),
        (COLUMN.replace("N-C=5", "塔1 N-C=4") + COLUMN.replace("Vjy", "Vyj"), "under no member"),
    ],
)
def test_what_is_not_understood_is_said_and_gives_no_row(tmp_path, text, said):
    rows, notes = imported(tmp_path, wpj1=COLUMN, wpj2=text)
    assert said in notes and [row["name"] for row in rows[2:]] in ([], ["2F-C5-X"])


def test_the_summary_of_another_version(tmp_path):
    summary = """
  结构体系: 剪力墙结构
  地震力计算信息: 计算X,Y,Z三个方向的地震力
  抗震构造措施的抗震等级: 提高1级
  柱箍筋加密区间距 (mm): 150
  塔号 2
  结构体系: 框架结构
"""
    row = imported(tmp_path, wmass=summary, wpj2=COLUMN)[0][0]
    assert (row["structure"], row["seismic_grade"], row["s_program"]) == ("frame", "2", "150")
    assert not row.get("vertical_earthquake")


def zipped(folder, names, compression=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(folder / "a.zip", "w", compression) as archive:
        for name in names:
            archive.writestr(name, COLUMN)
    return folder / "a.zip"


def test_a_renamed_file_counts_where_it_is_its_storeys_only_one(tmp_path):
    import_output(zipped(tmp_path, ["wpj1.out", "wpj1 - 副本.out", "wpj2(1).out", "WPJ3.OUT.txt"]), tmp_path / "a.csv")
    assert [entry.name for entry in load(tmp_path / "a.csv").entries][::2] == ["1F-C5-X", "2F-C5-X", "3F-C5-X"]


@pytest.mark.filterwarnings("ignore:Duplicate name")
@pytest.mark.parametrize(("names", "why"), [(["wpj1.out"] * 2, "twice"), (["inner.zip"], "another archive")])
def test_an_archive_whose_contents_are_unclear(tmp_path, names, why):
    with pytest.raises(InputError) as error:
        import_output(zipped(tmp_path, names), tmp_path / "a.csv")
    assert why in error.value.messages("en")[0]


def test_a_damaged_archive_and_one_of_another_kind(tmp_path):
    data = zipped(tmp_path, ["wpj1.out"], zipfile.ZIP_LZMA).read_bytes()
    for name, content in {"a.zip": data[:50] + b"x" * 40 + data[90:], "a.rar": b"Rar!\x1a\x07\x00"}.items():
        (tmp_path / name).write_bytes(content)
        with pytest.raises(InputError) as error:
            import_output(tmp_path / name, tmp_path / "a.csv")
        assert "unpack it" in error.value.messages("en")[0]


def test_storeys_renamed_as_on_the_drawings_outlast_the_next_import(tmp_path):
    imported(tmp_path, wpj1=COLUMN, wpj2=COLUMN)
    text = (tmp_path / "a.csv").read_text("utf-8-sig")
    for axis in "XY":
        text = text.replace(f"1F-C5-{axis},1,", f"1F-C5-{axis},B1,").replace(f"2F-C5-{axis},2,", f"2F-C5-{axis},1,")
    (tmp_path / "a.csv").write_text(text, "utf-8-sig")
    rows, notes = imported(tmp_path, wpj1=COLUMN)
    assert [row["storey"] for row in rows] == ["B1", "B1", "1", "1"] and "0 vanished" in notes


def test_remarks_hold_the_file_and_the_flag_and_keep_what_is_added(tmp_path):
    rows, _ = imported(tmp_path, wpj1=COLUMN + "  ** 节点域抗剪超限\n")
    assert rows[0]["remarks"] == "wpj1.out; 节点域抗剪超限"
    path = tmp_path / "a.csv"
    path.write_text(
        path.read_text("utf-8-sig").replace("out; 节点域抗剪超限", "out; 节点域抗剪超限; 见详图", 1), "utf-8-sig"
    )
    assert [row["remarks"] for row in imported(tmp_path, wpj1=COLUMN)[0]] == ["wpj1.out; 见详图", "wpj1.out"]
