"""What the writers are known to lose, and the refusals that are accepted, each with its reason."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from models import Model


def _without_constant(model: Model) -> Model:
    return replace(model, constant=0)


def _without_sets(model: Model) -> Model:
    return replace(model, sets=[])


def _minimised(model: Model) -> Model:
    return replace(model, maximize=False)


def _costs_negated(model: Model) -> Model:
    if not model.maximize:
        return model
    return replace(model, maximize=False, columns=[replace(c, cost=-c.cost) for c in model.columns])


@dataclass(frozen=True)
class Loss:
    """Files that match the pattern hold the changed model, so its optimum is the one required."""

    files: str
    change: Callable[[Model], Model]


# A file's key is its writer and flavour, as in pulp/plain.mps, with "-bare" after it once its
# comments are stripped. docs/lp-and-mps.md lists these losses for users.
LOSSES = [
    Loss(r"python-mip/|pulp/", _without_constant),
    Loss(r"python-mip/|pulp/.*\.mps", _without_sets),
    Loss(r"python-mip/.*\.lp|docplex/.*\.mps", _costs_negated),
    Loss(r"python-mip/.*\.mps|glpk/.*\.mps", _minimised),
]

# The comments of these files hold part of the model, so they are not also tried without them.
COMMENTS_MATTER = r"pulp/(plain|renamed)\.mps|glpk/.*\.lp|lp_solve/.*\.mps|or-tools/.*\.lp"


def as_written(key: str, model: Model) -> Model:
    for loss in LOSSES:
        if re.match(loss.files, key):
            model = loss.change(model)
    return model


def is_noted_term(key: str, model: Model, notes: str) -> bool:
    """lp_solve writes a column -x as it writes the term -x, so a note is all that can be asked."""
    return bool(re.match(r"lp_solve/.*\.lp", key)) and model.hostile == "-x" and "minus" in notes


@dataclass(frozen=True)
class Refusal:
    files: str
    message: str
    reason: str
    # The awkward names of which the model must have one; if there are none, any model will do.
    names: tuple[str, ...] = ()

    def covers(self, key: str, model: Model, message: str) -> bool:
        return bool(
            re.match(self.files, key)
            and re.search(r":\d+:\d+: .*" + self.message, message)
            and (not self.names or any(c.name in self.names for c in model.columns))
        )


KEYWORDS = ("end", "st", "bounds", "min", "max", "bin", "gen", "sos")
LIKE_NUMBERS = ("2x", "7", "-x")
WITH_SPACES = "is a value missing, or does a name hold a space"

REFUSALS = [
    Refusal(r".*\.lp", '"inf" can be neither', "a column named inf", ("inf",)),
    Refusal(
        r"(python-mip|docplex|glpk|pyomo)/.*\.lp|.*\.lp-bare",
        "rename the column",
        "a column named like a heading",
        KEYWORDS,
    ),
    Refusal(r".*\.lp", "rename the column", "a name that starts like a number", LIKE_NUMBERS),
    Refusal(r".*\.lp", "could be one name or an expression", "a name that could be a sum"),
    Refusal(
        r"lp_solve/.*\.lp",
        "in lp_solve's LP format, expected",
        "a name that breaks lp_solve's own syntax",
        (*LIKE_NUMBERS, "x;y"),
    ),
    Refusal(r"docplex/.*\.mps-bare", WITH_SPACES, "a name with a space, and no signature"),
    Refusal(
        r"or-tools/.*\.mps-bare",
        "is not in COLUMNS",
        "a bound of an unlisted column, and no signature",
    ),
    Refusal(r"lp_solve/fixed\.mps", "cuts names to 8 characters", "names cut to the same letters"),
]
