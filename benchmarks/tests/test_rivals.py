"""The rules of the comparison, with scripted solvers."""

import json
from pathlib import Path

import pytest

from rivals import processes
from rivals.ablation import Contributions, Trial
from rivals.agreement import disagreements
from rivals.cache import Cache
from rivals.closure import share
from rivals.contest import Contest
from rivals.models import Model, groups
from rivals.result import Result, RunFailed
from rivals.table import Table

NEEDS = {"highs-hull": 30, "highs-bigm": 8, "scip-bigm": 9, "scip-hull": 3, "scip-indicator": 4}


@pytest.fixture
def race(tmp_path, monkeypatch):
    """Runs a contest, and returns it with the limit of each rival that had to run."""
    path = tmp_path / "model.json"
    path.write_text("{}")

    def run(limit=20, scip="1", fresh=False, jobs=1, whole=False):
        limits = {}

        def solve(rival, file, given, scratch):
            if rival == "cpsat":
                raise RunFailed("crashed")
            limits[rival] = given
            status = "optimal" if NEEDS[rival] <= given else "open"
            return Result(rival, status, min(given, NEEDS[rival]))

        monkeypatch.setattr(processes, "solve_rival", solve)
        monkeypatch.setattr(processes, "rival_input", lambda rival, model, scratch: model)
        cache = Cache(tmp_path, path, {"highs": "1", "scip": scip, "cpsat": "1"}, limit, fresh)
        contest = Contest(Model(path, whole), limit, cache, tmp_path)
        contest.run(jobs)
        return contest, limits

    return run


def test_later_rivals_get_the_best_time_so_far(race):
    contest, limits = race()
    assert list(limits.values()) == [20, 20, 8, 8, 3]
    assert contest.best() == race(fresh=True, jobs=2)[0].best() == Result("scip-hull", "optimal", 3)


def test_the_cache_depends_on_content_version_and_limit(race, tmp_path):
    best = race()[0].best()
    again, limits = race()
    assert (again.best(), limits) == (best, {})
    assert set(race(scip="2")[1]) == {"scip-bigm", "scip-hull", "scip-indicator"}
    assert set(race(limit=10)[1]) == set(race(fresh=True)[1]) == set(NEEDS)
    (tmp_path / "model.json").write_text("{ }")
    assert set(race()[1]) == set(NEEDS)


def test_a_stopped_run_is_repeated_once_the_proof_that_stopped_it_is_gone(race, tmp_path):
    race()
    next(tmp_path.glob("*/scip-hull-*")).write_text(
        json.dumps({"given": 20, "result": {"who": "scip-hull", "status": "open"}})
    )
    contest, limits = race()
    assert (contest.best().who, limits) == ("scip-indicator", {"scip-indicator": 8})


def test_a_crash_is_reported_and_the_others_run(race):
    contest, limits = race(whole=True)
    assert (contest.failures, set(limits)) == (["cpsat failed: crashed"], set(NEEDS))


@pytest.mark.parametrize(
    ("status", "objective", "bound", "maximises", "faults"),
    [
        ("optimal", 100.009, 100, False, 0),
        ("optimal", 100.02, 100.02, False, 1),
        ("infeasible", None, None, False, 1),
        ("open", 110, 90, False, 0),
        ("open", 110, 101, False, 1),
        ("open", 99, 90, False, 1),
        ("open", 90, 110, True, 0),
        ("open", 90, 99, True, 1),
        ("open", None, None, True, 0),
    ],
)
def test_results_against_an_optimum_of_100(status, objective, bound, maximises, faults):
    found = list(disagreements([Result("scip", status, 1, objective, bound, maximises)], 100))
    assert len(found) == faults
    assert all("scip" in fault and "expected.json" in fault for fault in found)


def test_no_proof_counts_as_twice_the_limit(capsys):
    table = Table("kinds", 20)
    table.add("a", Result("cpsat", "open", 20, 100, 95), Result("gdp4j cdcl", "optimal", 3.1))
    table.add("b", Result("cpsat", "optimal", 1), Result("gdp4j hull", "optimal", 4))
    table.finish()
    out = capsys.readouterr().out
    assert "| `a` | cpsat | (5.00%) | cdcl | 3.10 | 10.00 |" in out
    assert "**2.00**; worst ratio 0.40, on `b`" in out


def test_a_list_gives_its_public_group_and_the_facts_of_other_files(tmp_path: Path):
    expected = tmp_path / "expected.json"
    entries = [{"file": "a.json", "whole": True, "optimum": 7}, {"file": "b.lp", "public": True}]
    expected.write_text(json.dumps(entries))
    assert groups([expected, tmp_path / "a.json"], [1], []) == {
        "public": [Model(tmp_path / "b.lp", public=True)],
        "files": [Model(tmp_path / "a.json", True, 7)],
    }
    assert list(groups([], [1], [])) == ["kinds", "families"]
    with pytest.raises(ValueError, match="group public"):
        groups([], [1], ["public"])


def test_only_the_parts_that_acted_are_left_out(capsys):
    whole = Trial(
        Result("gdp4j hull", "optimal", 1),
        ["strengthening symmetry: rows added 3", "reaggregated the hulls", "the search finished"],
    )
    without = {"symmetry": Result("", "open"), "reaggregated": Result("", "optimal", 0)}
    parts = Contributions(limit=10)
    parts.measure("model", whole, lambda part: Trial(without[part], []))
    parts.finish()
    printed = capsys.readouterr().out
    assert "| `symmetry` | 10.50 |" in printed
    assert "| `reaggregated` | 0.50 |" in printed


@pytest.mark.parametrize(
    ("bound", "start", "end", "expected"),
    [(4, 2, 10, 0.25), (6, 10, 2, 0.5), (None, 2, 10, 0), (1, 2, 10, 0), (5, 5, 5, 1)],
)
def test_the_share_of_the_gap_is_the_same_in_either_sense(bound, start, end, expected):
    assert share(bound, start, end) == expected
