"""Keeps the rivals' results on one model between runs."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path

from .result import Result


class Cache:
    """A file for each model's content, rival, version of its solver and time limit."""

    def __init__(
        self, folder: Path, model: Path, versions: Mapping[str, str], limit: float, fresh: bool
    ) -> None:
        self.folder = folder / hashlib.sha256(model.read_bytes()).hexdigest()
        self.versions = versions
        self.limit = limit
        self.fresh = fresh

    def get(self, rival: str, seconds: float) -> Result | None:
        """Returns a result, unless it is of a run that was stopped before these seconds."""
        if self.fresh or not self.file(rival).exists():
            return None
        entry = json.loads(self.file(rival).read_text())
        result = Result(**entry["result"])
        return None if result.status == "open" and entry["given"] < seconds else result

    def put(self, result: Result, given: float) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        # Renaming leaves no half-written entry behind after Ctrl-C.
        draft = self.folder / f"{result.who}.draft"
        draft.write_text(json.dumps({"given": given, "result": asdict(result)}))
        draft.replace(self.file(result.who))

    def file(self, rival: str) -> Path:
        version = self.versions[rival.partition("-")[0]]
        return self.folder / f"{rival}-{version}-{self.limit:g}s.json"
