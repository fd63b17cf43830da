"""Checking and printing one joint, beside efficalc and plain handcalcs."""

import ast
import inspect
import subprocess
import sys
from collections.abc import Callable
from math import isclose
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from efficalc import Calculation, Comparison
from efficalc.calculation_runner import CalculationRunner
from efficalc.report_builder import ReportBuilder
from handcalcs.decorator import handcalc

from benchmarks.efficalc_core import joint_core
from calclib import RcJointCore
from calclib.report.export import document, render
from calclib.report.maths.equation import equation, latex
from calclib.sheet.formula import Formula
from calclib.sheet.items import Step

INPUTS = dict(RcJointCore.example_inputs)


def race(
    title: str, ours: Callable[[int], object], name: str, theirs: Callable[[int], object], rounds: int, batch: int = 1
) -> None:
    """Medians of alternating batches, after one to warm up. Each run gets its number, to vary its input by."""
    times: tuple[list[float], list[float]] = ([], [])
    for first in range(0, (rounds + 1) * batch, batch):
        for taken, work in zip(times, (ours, theirs), strict=True):
            start = perf_counter()
            for run in range(first, first + batch):
                work(run)
            taken.append((perf_counter() - start) / batch)
    one, other = (median(taken[1:]) for taken in times)
    print(f"{title}: calclib {one * 1e3:.3f} ms, {name} {other * 1e3:.3f} ms, ratio {other / one:.1f}")


def our_check(run: int, h_c: float = 600) -> tuple[str, dict[str, float]]:
    sheet = RcJointCore(**INPUTS | {"M_hog": 560 + run / 100, "h_c": h_c}).check()
    return sheet.verdict, sheet.values


def their_check(run: int, h_c: float = 600) -> tuple[bool, dict[str, float]]:
    items = CalculationRunner(joint_core, {"M_{hog}": 560e6 + run * 1e4, "h_c": h_c}).calculate_all_items()
    passes = [item.is_passing() for item in items if isinstance(item, Comparison)]
    return all(passes), {item.name: item.result() for item in items if isinstance(item, Calculation)}


def with_plain_handcalc(formula: Formula[...], folder: Path) -> Callable[..., object]:
    """The same line in a file of its own, since @handcalc cannot read past our decorator."""
    function = ast.parse(inspect.getsource(formula.function)).body[0]
    function.decorator_list = []
    path = folder / f"{function.name}.py"
    path.write_text(ast.unparse(function), encoding="utf-8")
    scope = dict(formula.function.__globals__)
    exec(compile(path.read_text(encoding="utf-8"), path, "exec"), scope)
    return handcalc(override="long")(scope[function.name])


def printing(folder: Path) -> None:
    def steps(run: int) -> list[Step]:
        sheet = RcJointCore(**INPUTS | {"M_hog": 560 + run, "h_c": 600 + run}).check()
        return [item for item in sheet.items if isinstance(item, Step)]

    sheets = [steps(run) for run in range(10)]
    plain = {step.formula: with_plain_handcalc(step.formula, folder) for step in sheets[0]}

    def ours(run: int) -> list[str]:
        return [latex(side) for step in sheets[run] for side in equation(step).sides]

    race(
        "Formulas printed again",
        ours,
        "@handcalc",
        lambda run: [plain[s.formula](**s.arguments) for s in sheets[run]],
        9,
    )


def our_html(run: int) -> bytes:
    sheet = RcJointCore(**INPUTS | {"M_hog": 560 + run / 100}).check()
    return render(document([sheet], "en", {}, sketch=False), "html")


def their_html(run: int) -> str:
    return ReportBuilder(joint_core, {"M_{hog}": 560e6 + run * 1e4}).get_html_as_str()


def command_line(folder: Path) -> None:
    RcJointCore.example().check().save(folder / "joint.html")
    start = perf_counter()
    run = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "calclib", "check", folder / "joint.html"],
        capture_output=True,
        check=True,
    )
    heavy = [name for name in ("matplotlib", "handcalcs", "jupyter", "IPython") if f" {name}".encode() in run.stderr]
    print(f"calclib check on one joint: {perf_counter() - start:.2f} s; heavy imports: {', '.join(heavy) or 'none'}")


def main() -> None:
    assert isclose(our_check(0)[1]["V_u"] * 1e3, their_check(0)[1]["V_u"]), "the two calculations differ"
    race("Checking a joint", our_check, "efficalc", their_check, 30, batch=50)
    race(
        "Checking a joint whose section is new",
        lambda run: our_check(run, 601 + run / 100),
        "efficalc",
        lambda run: their_check(run, 601 + run / 100),
        30,
        batch=50,
    )
    race("HTML report without its sketch", our_html, "efficalc", their_html, 30)
    with TemporaryDirectory() as folder:
        printing(Path(folder))
        command_line(Path(folder))


if __name__ == "__main__":
    main()
