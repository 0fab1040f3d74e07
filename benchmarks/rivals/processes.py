"""Starts `./gdp` and the rivals' processes."""

import json
import os
import subprocess
import sys
from pathlib import Path
from time import perf_counter
from typing import Any

from .result import Result, RunFailed

ROOT = Path(__file__).resolve().parents[2]
FOLDER = ROOT / "target" / "rivals"
GDP = ROOT / "gdp"

# A solver that is still running this long after its limit is taken to hang.
GRACE_SECONDS = 60


class Refused(RunFailed):
    """The command does not take this input, which gdp reports with the exit status 2."""


def run(*words: object, timeout: float | None = None, **environment: str) -> str:
    """Returns what the program prints on standard output."""
    command = [str(word) for word in words]
    try:
        done = subprocess.run(
            command, capture_output=True, text=True, timeout=timeout, env=os.environ | environment
        )
    except subprocess.TimeoutExpired as error:
        raise RunFailed(str(error)) from error
    if done.returncode != 0:
        kind = Refused if done.returncode == 2 else RunFailed
        raise kind(f"{' '.join(command)} exited with {done.returncode}: {done.stderr.strip()}")
    return done.stdout


def prepare_launcher() -> None:
    """Builds gdp and its archive of classes if need be: a run with a time limit makes none."""
    flags = run(GDP, "--version", GDP_JAVA_OPTS="-XX:+PrintCommandLineFlags")
    if "-XX:SharedArchiveFile=" not in flags:
        raise RunFailed(
            "./gdp has no archive of classes, so its times would be too long; "
            "unset GDP_CACHE and delete gdp-cli/target/launcher/classes-*.jsa"
        )


def ask(command: str, model: Path, limit: float, *flags: object) -> tuple[dict[str, Any], float]:
    """Returns the answer of one of our commands, and the seconds of its whole process."""
    # An edit since the last model would otherwise put a build into this time.
    prepare_launcher()
    start = perf_counter()
    output = run(
        GDP, command, model, "--time-limit", limit, "--json", *flags, timeout=limit + GRACE_SECONDS
    )
    return json.loads(output), perf_counter() - start


def rival_input(rival: str, model: Path, scratch: Path) -> Path | None:
    """Returns the file that a rival reads, or None if the model has no such formulation."""
    method = rival.partition("-")[2]
    if method == "indicator" and {".lp", ".mps"} & set(model.suffixes):
        return model
    if rival == "cpsat":
        run(GDP, "convert", model, scratch / "model.json")
        return scratch / "model.json"
    file = scratch / f"{method}.lp"
    if not file.exists():
        try:
            run(GDP, "reformulate", model, "--method", method, "--prune", "none", "-o", file)
        except Refused as reason:
            print(f"{rival} does not enter: {reason}", file=sys.stderr)
            return None
    return file


def solve_rival(rival: str, file: Path, limit: float, scratch: Path) -> Result:
    # The answer goes through a file, because native solvers may print to standard output.
    out = scratch / f"{rival}.result"
    run(
        *(sys.executable, "-m", "rivals.solvers", rival, file, limit, out),
        timeout=limit + GRACE_SECONDS,
        PYTHONPATH=str(ROOT / "benchmarks"),
    )
    return Result(**json.loads(out.read_text()))
