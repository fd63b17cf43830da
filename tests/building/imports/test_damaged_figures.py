"""A figure is read whole or not at all, and the import names the file, the member and the line."""

import pytest

from calclib import import_output
from tests.support.buildings import WALL, YJK_SUMMARY, beam, column, imported, model, rows_of, storey

SOUND = column(2) + beam(2, 2)
DAMAGE = [
    *("15 8.4", "158 .4", "158. 4", "- 158.4", "15\t8.4", "15\x008.4", "15\n8.4"),  # split
    *("158.4203.1", "158-203", "158.4 158.4"),  # run together
    *("*****", "15*.4", "NaN", "1.#INF", ""),
    *("15O.4", "15l", "15E8", "1,584", "158,4", "15?.4", "15中8.4", "16.2 tf", "16.2吨"),
]


def left(tmp_path, text, kind="rc_joint_core"):
    path, notes = imported(tmp_path, text, types=[kind], settings={})
    return rows_of(path), notes


@pytest.mark.parametrize("damaged", DAMAGE)
@pytest.mark.parametrize("figure", ["Vjx= 500", "N=   -800.0", "Nu=   -1500.0", "Rcc=30.0", "Cover= 20"])
def test_a_column_with_a_damaged_figure_gives_no_joint(tmp_path, figure, damaged):
    name = figure.partition("=")[0]
    rows, notes = left(tmp_path, column(1).replace(figure, f"{name}= {damaged}", 1) + SOUND)
    assert list(rows) == ["1F-C2-X", "1F-C2-Y"]
    assert "wpj1.out, N-C = 1: cannot read" in notes and "its forces: 1F N-C = 1" in notes


@pytest.mark.parametrize(
    ("sound", "damaged", "member"),
    [
        ("600*600", "600*60 0", "N-C = 1"),
        ("600*600", "600600", "N-C = 1"),
        ("600*600", "600****", "N-C = 1"),
        ("N-C=1 ", "N-C=1 4", "N-C = 1"),
        ("Asvjx= 165", "Asvjx= 16 5", "N-C = 1"),
        ("0  Asvjx= 165  Asvjxcal= 0", "", "N-C = 1"),  # the line ends at Vjx= 50
        ("5  Asvjxcal= 0", "", "N-C = 1"),
        (
            "500  Asvjx= 165  Asvjxcal= 0\n  ( 34) N=   -800.0  Vjy= 400  Asvjy= 165  Asvjycal= 0",
            "500. Asvjx= 16",
            "N-C = 1",
        ),
        ("00.0  Uc= 0.29  Rs= 0.75(%)  Rsv= 0.60(%)  Asc=   314", "", "N-C = 1"),
        ("Fyv=360", "Fyv=36", "N-C = 1"),
        ("300*600", "300*60 0", "N-B = 1"),
        ("Cover= 25", "Cover= 2\n5", "N-B = 1"),
    ],
)
def test_other_figures_that_a_joint_rests_on(tmp_path, sound, damaged, member):
    rows, notes = left(tmp_path, storey(1, {}).replace(sound, damaged, 1) + SOUND)
    assert list(rows) == ["1F-C2-X", "1F-C2-Y"] and f"wpj1.out, {member}: cannot read" in notes


@pytest.mark.parametrize("printed", ["158.4", "+158.4", "1.584E+02", "158.4(kN)", "158.4 kN", "158.4,", "１５８．４"])
def test_a_whole_figure_however_it_is_printed(tmp_path, printed):
    rows, notes = left(tmp_path, column(1, V=(printed, 400)))
    assert rows["1F-C1-X"]["V_j"] == "158.4" and "cannot read" not in notes


@pytest.mark.parametrize(
    ("sound", "damaged"),
    [
        ("-909.0", "-90 9.0"),
        ("-242.0", "*******"),
        ("9.0 λw= 1.884", ""),
        ("5.8 Uc=0.26", ""),
        ("0.20*3.00*", "0.20*3.0 0*"),
        ("0.20*3.00*", "0.20*"),
        ("aa=200", "aa=20 0"),
        ("As=     400.0", "As=*******"),
    ],
)
def test_a_damaged_wall(tmp_path, sound, damaged):
    text = WALL.replace(sound, damaged) + WALL.replace("N-WC=3", "N-WC=4")
    rows, notes = left(tmp_path, text, "wall_horizontal_joint")
    assert list(rows) == ["1F-W4"] and "wpj1.out, N-WC = 3: cannot read" in notes


@pytest.mark.parametrize(
    ("sound", "damaged"),
    [
        ("-157", "-15 7"),
        ("-157", "-15"),
        ("-157", "-15\n7"),
        ("    -114    -157", ""),
        ("1394    1146", "13941146"),
        ("765", "***"),
    ],
)
def test_a_damaged_row_of_a_beams_table(tmp_path, sound, damaged):
    rows, notes = left(tmp_path, beam(1, 1).replace(sound, damaged) + beam(2, 2), "beam_end_joint")
    assert list(rows) == ["1F-B2-I", "1F-B2-J"] and "wpj1.out, N-B = 1: cannot read" in notes


def test_a_table_has_as_many_figures_as_its_heading_and_they_may_touch(tmp_path):
    text = beam(1, 1).partition("  Top")[0] + " -I- -1- -2- -3- -4- -5- -J-\n V(kN) 90. 60. 30. 0. -30.-1060.-1090.\n"
    assert [row["V_jdE"] for row in left(tmp_path, text, "beam_end_joint")[0].values()] == ["90", "1090"]


def test_a_ratio_that_overflows_is_left_blank_and_said(tmp_path):
    rows, notes = left(tmp_path, column(1).replace("2.800", "*****"))
    assert not rows["1F-C1-X"].get("shear_span") and "wpj1.out, N-C = 1: cannot read “λc=*****”" in notes


def test_missing_steel_of_the_program_is_said(tmp_path):
    assert "N-WC = 3: cannot read “Rwv= ?”" in left(tmp_path, WALL.replace(" Rwv=0.25", ""), "wall_horizontal_joint")[1]
    assert "N-B = 1: cannot read “Rsv= ?”" in left(tmp_path, beam(1, 1).partition("  Rsv")[0], "beam_end_joint")[1]


def test_yjks_factors_are_no_shears(tmp_path):
    text = column(1).replace("  λc", "  livec=1.000  02vx=1.500，02vy=1.250\n  λc")
    assert left(tmp_path, text, "column_base_joint")[0]["1F-C1"]["V_jdE"] == "153"


def test_a_warning_within_a_line_hides_no_force(tmp_path):
    row = left(tmp_path, column(1).replace("Uc= 0.29", "Uc= 0.95>0.90"))[0]["1F-C1-X"]
    assert row["N_max"] == "1500" and "0.95>0.90" in row["program_warning"]


def test_a_direction_that_is_missing_is_said(tmp_path):
    rows, notes = left(tmp_path, column(1).partition("  ( 34)")[0])
    assert list(rows) == ["1F-C1-X"] and "one direction is missing: 1F N-C = 1" in notes


def test_a_damaged_figure_in_the_summary(tmp_path):
    folder = model(tmp_path, SOUND, summary=YJK_SUMMARY.replace("100", "15 0") + "结构重要性系数: 1.1O\n")
    notes = "\n".join(import_output(folder, tmp_path / "a.csv", "en"))
    assert "wmass.out: cannot read “柱箍筋间距 (mm): 15 0”" in notes and "“结构重要性系数: 1.1O”" in notes
    assert rows_of(tmp_path / "a.csv")["1F-C2-X"]["s_program"] == "100"
