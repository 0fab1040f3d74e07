"""Starts `./gdp` and the rivals' processes."""

import json
import os
import subprocess
import sys
from pathlib import Path
from time import perf_counter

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


def solve_ours(model: Path, limit: float) -> Result:
    """Times the whole process. The result is named for the method that finished."""
    # An edit since the last model would otherwise put a build into this time.
    prepare_launcher()
    start = perf_counter()
    output = run(
        GDP, "solve", model, "--time-limit", limit, "--json", timeout=limit + GRACE_SECONDS
    )
    seconds = perf_counter() - start
    answer = json.loads(output)
    status = "open" if answer["status"] in ("feasible", "unknown") else answer["status"]
    return Result(
        f"gdp4j {answer['method']}", status, seconds, answer["objective"], answer["bound"]
    )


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
