import csv

import openpyxl
import pytest

from calclib import InputError, check_all, import_output
from tests.support.command import calclib

SATWE = """
 *  N-C,N-B --- 单元号 *
           |      第  7 层配筋、验算      |
 N-C=   1 ( 1)B*H(mm)=  400*  650
 Cover= 25(mm) Cx= 1.25 Cy= 1.25 Lc=  3.30(m) Nfc= 2 Rcc= 35.0 Fy=  360. Fyv=  360.
 (  1)N=   -1900. Vx=    31. Vy=    -8. Ts=     0. Asvx=   140. Asvx0=     0.
 ( 28)N=  -1210. Vjx=  -820. Asvjx=   190.
 (***)Nj=    75. Vjy=   640. Asvjy=   150.
  ** 节点域抗剪超限
     N-C=   1  ( 28)Vjx=   820. > FFC=0.35*FC*B*H=   800.
 N-C=   2 ( 3)Dr(mm)=  700
 ( 28)N=   -900. Vjx=   300. Asvjx=   120.
 N-C=   3 ( 1)B*H(mm)=  500*  500
 Cover= 25(mm) Nfc= 0 Rcc= 37.5
 (  0)N=      0. Vjx=     0. Asvjx=     0.
 ( 30)N=   -800. Vjy=   410. Asvjy=   130.
 N-C=   4 ( 1)B*H(mm)=  500*  500
 ( 30)N=   -800. Vjx=******* Asvjx=   130.
 N-G=   1 ( 1)B*H(mm)=  300*  300
 ( 30)N=   -100. Vjx=    50. Asvjx=    60.
"""
YJK = """
     *    第 2 层(标准层1)构件配筋设计及验算    *
  N-C=5  (I=2000004, J=1000004)(1)B*H(mm)=600*700 Ang=30.0
  Cover= 20(mm) Nfc=3 Nfc_gz=2 Rcc=40.0 Fy=360 Fyv=360
  砼柱 矩形
  ( 31) N=   -1502.5 Vjx=     933.1 Asvjx=       210 Asvjxcal=        45
  N-C=6  (I=2000005, J=1000005)(13)B*H*U*T*D*F(mm)=700*700*12*400*200*20
  ( 31) N=   -1502.5 Vjx=     933.1 Asvjx=       210 Asvjxcal=        45
  N-B=8 (I=2000001, J=2000004)(1)B*H(mm)=300*650
  N-B=9 (I=2000001, J=2000002)(1)B*H(mm)=250*500
"""


def written(folder, **texts):
    for name, text in texts.items():
        (folder / f"{name}.out").write_text(text, encoding="gbk", newline="\r\n")
    return [folder / f"{name}.out" for name in texts]


def imported(folder, **texts):
    notes = import_output(written(folder, **texts), folder / "a.csv", "en")
    with (folder / "a.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file)), "\n".join(notes)


def test_the_files_may_be_given_by_a_generator(tmp_path):
    written(tmp_path, a=SATWE)
    import_output(tmp_path.glob("*.out"), tmp_path / "a.csv")
    assert len(check_all(tmp_path / "a.csv").rows) == 3


def test_satwe(tmp_path):
    rows, notes = imported(tmp_path, a=SATWE)
    names = ("name", "h_c", "b_c", "V_j", "N", "seismic_grade", "concrete", "A_svj_program", "b_b")
    assert [[row[name] for name in names] for row in rows] == [
        ["7F-C1-X", "400", "650", "-820", "1210", "2", "C35", "190", ""],
        ["7F-C1-Y", "650", "400", "640", "-75", "2", "C35", "150", ""],
        ["7F-C3-Y", "500", "500", "410", "800", "", "", "130", ""],  # their grade 0 is not our non-seismic
    ]
    assert (
        "节点域抗剪超限" in rows[0]["program_flag"]
        and "Nfc = 0" in rows[2]["program_notes"]
        and "Rcc = 37.5" in rows[2]["program_notes"]
    )
    assert "concrete section: 7F N-C = 2" in notes and "cannot read its forces: 7F N-C = 4" in notes
    assert "The program flags 1: 7F-C1-X" in notes


def test_results_on_one_line_or_without_a_direction(tmp_path):
    text = """
 N-C=   1 ( 1)B*H(mm)=  400*  650
 ( 28)Nj=  -900. Vjx=  820. Asvjx=  190. ( 30)Nj=  60. Vjy=  500. Asvjy=  150.
 N-C=   2 ( 1)B*H(mm)=  500*  500
 ( 28)N=  -700. Vj=  300. Asvj=  120.
 N-C=   3 ( 1)B*H(mm)=  400*  650
 ( 28)N=  -700. Vj=  300. Asvj=  120.
 N-C=   4 ( 12)B*H*U*T*D*F(mm)=  700*  680*    0*    0*    0*    0
"""
    rows, notes = imported(tmp_path, a=text)
    found = [[row[name] for name in ("name", "case", "N", "V_j")] for row in rows]
    assert found == [["C1-X", "28", "900", "820"], ["C1-Y", "30", "-60", "500"], ["C2", "28", "700", "300"]]
    assert "cannot read its forces: N-C = 3" in notes and "concrete section: N-C = 4" in notes


def test_yjk_lists_the_beams_at_the_top(tmp_path):
    (row,), notes = imported(tmp_path, a=YJK)
    assert (row["storey"], row["case"], row["N"], row["A_svj_program_calc"]) == ("2", "31", "1502.5", "45")
    assert row["seismic_grade"] == "2"
    assert row["program_notes"].endswith("Grade 3, with detailing to grade 2; Beams at the top: N-B=8 300×650")
    assert "concrete section: 2F N-C = 6" in notes


def test_two_towers_are_not_load_cases_of_each_other(tmp_path):
    assert [row["name"] for row in imported(tmp_path, a=YJK, b=YJK)[0]] == ["2F-C5-X", "2F-C5-X (2)"]


@pytest.mark.parametrize("text", ["", "any other text", " N-C=   2 ( 3)Dr(mm)=  700"])
def test_a_file_without_joints_is_refused(tmp_path, text):
    with pytest.raises(InputError, match=r"a\.out"):
        imported(tmp_path, a=text)
    assert not (tmp_path / "a.csv").exists()


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_it_checks_once_the_highlighted_cells_are_filled(tmp_path, lang):
    path = tmp_path / "a.xlsx"
    assert calclib("import", *written(tmp_path, a=YJK), "-o", path, "--lang", lang).returncode == 0
    assert check_all(path).verdict == "error"
    book = openpyxl.load_workbook(path)
    lacking = {"intensity": 7, "structure": "frame", "e_0": 0, "hoops": "C10@100(4)"}
    for head, cell in zip(book.active[1], book.active[2], strict=True):
        name = head.value.split("\n")[1].split()[0]
        assert (cell.fill.fgColor.rgb == "FFFBD9B5") == (name == "a_s"), name
        if cell.fill.fgColor.rgb == "FFFFE680":
            cell.value = lacking.pop(name)
    book.save(path)
    results = check_all(path)
    assert (lacking, results.verdict) == ({}, "pass")
    (message,) = results.messages("en")
    assert "may be missing" in message  # the sample has no result in y
    results.save(tmp_path / "results.xlsx", "en")
    figures = dict(zip(*openpyxl.load_workbook(tmp_path / "results.xlsx")["rc_joint_core"].values, strict=True))
    assert (figures["Program's hoop area"], figures["A_svj (mm²)"]) == (210, pytest.approx(314.16, abs=0.01))
