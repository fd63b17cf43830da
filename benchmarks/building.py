"""A whole building: reading and checking a schedule, how that scales, the calculation book, and the whole job.

`python -m benchmarks.building FOLDER` also times the book of the source tree in FOLDER, such as an earlier release's.
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from statistics import mean, median
from typing import Any

from benchmarks.generated import write_building
from calclib import check_all
from calclib.files.schedule.workbook import new_workbook

_HERE = Path(__file__).resolve().parents[1]
# Spelt out, so that every release is timed on the same rows.
_JOINT: dict[str, Any] = {
    "name": "KZ3-2F-X",
    "seismic_grade": 2,
    "intensity": 8,
    "structure": "frame",
    "position": "interior",
    "confined": True,
    "concrete": "C35",
    "b_c": 600,
    "h_c": 600,
    "H_c": 4200,
    "b_b": 300,
    "h_b": 700,
    "a_s": 45,
    "M_hog": 560,
    "M_sag": 340,
    "N": 2200,
    "hoops": "C10@100(4)",
    "top_bars": "5C25",
    "bottom_bars": "4C25",
    "cover": 20,
    "column_bars": "12C22",
    "legs_across": 4,
}
_MEASURE = """
import sys, time
from calclib import check_all
start = time.process_time()
check_all(sys.argv[1]).connections
# Not getrusage, which carries the parent's peak over.
print(time.process_time() - start, next(line for line in open("/proc/self/status") if "VmHWM" in line).split()[1])
"""


def write_schedule(path: Path, rows: int, is_each_new: bool = False) -> Path:
    """Joints with their own actions, in nine sections, or each in one of its own."""
    chance, example = random.Random(1), _JOINT
    with new_workbook(out := BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["type", *example])
        for row in range(1, rows + 1):
            changes = {"name": f"KZ{row}", "b_c": chance.choice([500, 550, 600]), "h_c": chance.choice([600, 650, 700])}
            changes |= {name: round(example[name] * chance.uniform(0.5, 1.15), 1) for name in ("M_hog", "M_sag", "N")}
            if is_each_new:
                changes["h_c"] += row / 1000
            sheet.write_row(row, 0, ["rc_joint_core", *(example | changes).values()])
    path.write_bytes(out.getvalue())
    return path


def cpu(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def in_a_new_process(path: Path) -> tuple[float, float]:
    """CPU seconds, and the peak memory in MB."""
    run = subprocess.run([sys.executable, "-c", _MEASURE, path], capture_output=True, text=True, check=True)
    seconds, peak = map(float, run.stdout.split())
    return seconds, peak / 1e3


def command(*arguments: object, code: Path = _HERE) -> float:
    """The CPU seconds of one command, run from the source tree `code`."""
    before = os.times()
    line = [sys.executable, "-m", "calclib", *map(str, arguments), "--lang", "zh"]
    subprocess.run(line, capture_output=True, check=True, cwd=code, env=os.environ | {"PYTHONPATH": str(code)})
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def whole_job(building: Path) -> float:
    joints, designed, book = (building.with_suffix(suffix) for suffix in (".xlsx", ".designed.xlsx", ".pdf"))
    for path in (joints, designed, book):
        path.unlink(missing_ok=True)
    taken = command("import", building, "--set", "e_0=0", "-o", joints)
    return taken + command("design", joints, "-o", designed) + command("report", designed, "--brief", "-o", book)


def beside_openpyxl(title: str, path: Path) -> None:
    from openpyxl import load_workbook

    turns = [(cpu(lambda: check_all(path).connections), cpu(lambda: load_workbook(path))) for _ in range(3)]
    ours, theirs = map(min, zip(*turns, strict=True))
    print(f"{title}: {ours:.2f} s of CPU; openpyxl's load_workbook: {theirs:.2f} s, {theirs / ours:.1f} times as long")


def reading(folder: Path) -> None:
    small, large = (write_schedule(folder / f"{rows}.xlsx", rows) for rows in (10_000, 100_000))
    beside_openpyxl("10,000 rows read and checked", small)
    beside_openpyxl("the same, with no two sections alike", write_schedule(folder / "new.xlsx", 10_000, True))
    # In turns, so that both sizes meet the same drift in the machine's speed.
    runs = [(path, *in_a_new_process(path)) for path in [*[small] * 3, large, *[small] * 3] * 2]
    base, seconds = (mean(taken for path, taken, _ in runs if path == size) for size in (small, large))
    peak = max(peak for *_, peak in runs)
    print(f"100,000 rows: {seconds:.1f} s of CPU, {seconds / base:.1f} times as long; peak memory {peak:.0f} MB")


def books(folder: Path) -> None:
    few = write_schedule(folder / "200.xlsx", 200)
    taken = {suffix: command("report", few, "-o", folder / f"book.{suffix}") for suffix in ("pdf", "docx", "html")}
    for suffix, seconds in taken.items():
        print(f"a book of 200 joints with sketches, as {suffix}: {seconds:.1f} s of CPU")
    small, large = (whole_job(write_building(folder / str(joints), joints)) for joints in (2000, 20_000))
    print(f"import, design and brief PDF book of 2,000 joints: {small:.1f} s of CPU")
    print(f"of 20,000 joints: {large:.1f} s, {large / small:.1f} times as long")
    beside_openpyxl("those 2,000 imported rows, read and checked", folder / "2000.designed.xlsx")


def against(baseline: Path, folder: Path) -> None:
    """Medians of three runs in turns, so that all meet the same drift in the machine's speed."""
    few, building = write_schedule(folder / "few.xlsx", 200), write_building(folder / "building", 2000)
    runs = [
        (
            command("report", few, "-o", folder / f"before-{turn}.pdf", code=baseline),
            command("report", few, "-o", folder / f"now-{turn}.pdf"),
            whole_job(building),
        )
        for turn in range(3)
    ]
    before, now, job = map(median, zip(*runs, strict=True))
    print(
        f"the PDF book of 200 joints: {now:.1f} s of CPU; the baseline's: {before:.1f} s, {before / now:.1f} times as long"
    )
    print(f"the whole job of 2,000 joints: {job:.1f} s, {job / before:.2f} of the baseline's book")


def main(baseline: Path | None = None) -> None:
    with tempfile.TemporaryDirectory() as name:
        reading(Path(name))
        books(Path(name))
        if baseline:
            against(baseline, Path(name))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve() if sys.argv[1:] else None)
