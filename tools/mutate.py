"""Changes the models one operator or constant at a time, and counts how often a check notices.

``python -m tools.mutate [MODEL ...]`` (POSIX only). Each mutant lives in the memory of a forked process; no
source file is written. It meets the ledger first, and then the tests that concern its model. A mutant that
hangs counts as caught. Survivors are listed, and ``--survivors`` tries only those again.
"""

import argparse
import ast
import hashlib
import importlib
import json
import os
import signal
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.machinery import SourceFileLoader
from multiprocessing import get_context
from pathlib import Path
from typing import Any

import pytest

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = ROOT / "src" / "mechbook"
RESULTS = ROOT / "_build" / "mutation"
SHARED = {"beams": ["bandsaw", "shear"]}  # a shared model, and the sources whose ledgers exercise it
TARGET = 0.95

_SWAPS: dict[type, type] = {
    ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.Pow: ast.Mult,
    ast.FloorDiv: ast.Mult, ast.Mod: ast.Mult, ast.USub: ast.UAdd, ast.And: ast.Or, ast.Or: ast.And,
    ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq,
}  # fmt: skip


@dataclass(frozen=True)
class Mutant:
    """One change: the ``index``-th site of a file."""

    model: str
    path: Path
    index: int
    label: str


def sites(tree: ast.AST) -> Iterator[tuple[Any, str, Any]]:
    """Every possible change, as a node, one of its fields, and the new value for that field."""
    for node in ast.walk(tree):
        if isinstance(node, ast.BinOp | ast.AugAssign | ast.UnaryOp | ast.BoolOp) and type(node.op) in _SWAPS:
            yield node, "op", _SWAPS[type(node.op)]()
        elif isinstance(node, ast.Compare):
            for i, op in enumerate(node.ops):
                if type(op) in _SWAPS:
                    yield node, "ops", [*node.ops[:i], _SWAPS[type(op)](), *node.ops[i + 1 :]]
        elif isinstance(node, ast.Constant) and type(node.value) in (int, float):
            number: Any = node.value
            yield node, "value", number + 1 if number % 1 == 0 and number < 100 else number * 2


def mutants(model: str) -> Iterator[Mutant]:
    """A model's mutants, in the order of its lines."""
    for path in sorted((PACKAGE / model).rglob("*.py")):
        found = []
        for index, (node, field, value) in enumerate(sites(ast.parse(path.read_text(encoding="utf-8")))):
            before, old = ast.unparse(node), getattr(node, field)
            setattr(node, field, value)
            label = f"{path.relative_to(PACKAGE)}:{node.lineno}:{node.col_offset}: {before}  ->  {ast.unparse(node)}"
            setattr(node, field, old)
            found.append((node.lineno, index, label))
        yield from (Mutant(model, path, index, label) for _, index, label in sorted(found))


def _install(mutant: Mutant) -> None:
    """Make this process import the mutant in place of its file."""
    tree = ast.parse(mutant.path.read_text(encoding="utf-8"))
    setattr(*list(sites(tree))[mutant.index])
    code, original = compile(tree, mutant.path, "exec"), SourceFileLoader.get_code
    replacement = lambda self, name: code if self.path == str(mutant.path) else original(self, name)  # noqa: E731
    SourceFileLoader.get_code = replacement  # type: ignore[method-assign]


class _Order:
    """A pytest plugin: tries first the tests that caught this process's last mutants, and notes who fails."""

    def __init__(self, recent: list[str]) -> None:
        self.recent, self.failed = recent, ""

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        rank = {name: place for place, name in enumerate(self.recent)}
        items.sort(key=lambda item: rank.get(item.nodeid, len(rank)))

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self.failed = report.nodeid if report.failed else self.failed


def _verdict(model: str, recent: list[str], report: Any) -> None:
    """Write ``ledger``, the failing test, or ``survived``."""
    sources = SHARED.get(model, [model])
    try:
        ledger = importlib.import_module("mechbook.ledger")
        drifts = any(ledger.check(source).drift for source in sources)
    except Exception:
        drifts = True
    report.write("ledger" if drifts else "tests:")
    report.flush()
    if not drifts:
        common = ["tests/explore/test_every_explorer.py", "tests/test_extreme_input.py"]
        order, options = _Order(recent), ["-x", "-q", "--tb=no", "--assert=plain", "-p", "no:cacheprovider"]
        os.environ["MECHBOOK_MODELS"] = model
        passed = pytest.main([f"tests/{model}", f"src/mechbook/{model}", *common, *options], [order]) == 0
        report.write("survived" if passed else order.failed)


def _in_a_fork(model: str, mutant: Mutant | None, recent: list[str], seconds: float) -> str:
    reading, writing = os.pipe()
    if (child := os.fork()) == 0:
        try:
            import resource

            resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))
            signal.setitimer(signal.ITIMER_PROF, seconds)
            for stream in 1, 2:
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
            if mutant:
                _install(mutant)
            with os.fdopen(writing, "w") as report:
                _verdict(model, recent, report)
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading) as report:
        answer = report.read()
    os.waitpid(child, 0)
    return answer or "ledger"


_recent: list[str] = []


def _try(job: tuple[Mutant, float]) -> str:
    answer = _in_a_fork(job[0].model, job[0], _recent, job[1])
    if answer == "tests:survived":
        return "survived"
    if (catcher := answer.removeprefix("tests:")) != answer:
        _recent[:] = [catcher, *(name for name in _recent if name != catcher)]
    return answer.partition(":")[0]


def _key(mutant: Mutant) -> str:
    return f"{hashlib.sha256(mutant.path.read_bytes()).hexdigest()[:12]} {mutant.index}"


def run(model: str, jobs: int, *, survivors_only: bool) -> dict[Mutant, str]:
    """Each mutant's fate: ``ledger``, ``tests`` or ``survived``."""
    started = time.perf_counter()
    if (answer := _in_a_fork(model, None, [], 600)) != "tests:survived":
        raise SystemExit(f"{model} fails with no mutation at all: {answer}")
    patience, file = 5 + 2 * (time.perf_counter() - started), RESULTS / f"{model}.json"
    known = json.loads(file.read_text(encoding="utf-8")) if survivors_only and file.exists() else {}
    fates = {mutant: known.get(_key(mutant), "survived") for mutant in mutants(model)}
    pending = [mutant for mutant, fate in fates.items() if fate == "survived"]
    with get_context("fork").Pool(jobs) as pool:
        fates |= dict(zip(pending, pool.map(_try, [(m, patience) for m in pending], chunksize=20), strict=True))
    RESULTS.mkdir(parents=True, exist_ok=True)
    file.write_text(json.dumps({_key(mutant): fate for mutant, fate in fates.items()}), encoding="utf-8")
    return fates


def main() -> int:
    """Exit with 1 if the suite catches less than the target."""
    models = sorted([path.parent.name for path in PACKAGE.glob("published/*/source.toml")] + list(SHARED))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", metavar="MODEL", help=f"any of {', '.join(models)} (default: all)")
    parser.add_argument("--survivors", action="store_true", help="retry only survivors and changed files")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    if unknown := set(options.models) - set(models):
        parser.error(f"no such model: {', '.join(unknown)}")
    os.chdir(ROOT)
    os.environ |= {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "OPENBLAS_NUM_THREADS": "1"}
    sys.path.insert(0, str(PACKAGE.parent))
    for heavy in (
        "scipy.integrate",
        "scipy.optimize",
        "scipy.interpolate",
        "sympy",
        "pycba",
        "ezdxf",
        "doctest",
        "pdb",
    ):
        importlib.import_module(heavy)  # once here, not once in every fork
    fates = {m: run(m, options.jobs, survivors_only=options.survivors) for m in options.models or models}
    fates["total"] = {mutant: fate for found in fates.values() for mutant, fate in found.items()}
    print(
        *(f"SURVIVED {mutant.label}" for mutant, fate in fates["total"].items() if fate == "survived"),
        sep="\n",
    )
    print(f"{'model':<10}{'mutants':>9}{'ledger':>9}{'suite':>9}")
    for model, found in fates.items():
        shares = [list(found.values()).count(fate) / len(found) for fate in ("ledger", "survived")]
        print(f"{model:<10}{len(found):>9}{shares[0]:>9.1%}{1 - shares[1]:>9.1%}")
    return int(1 - shares[1] < TARGET)


if __name__ == "__main__":
    sys.exit(main())
