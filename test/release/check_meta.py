"""Checks a distribution's META.json against version 1.0.0 of the PGXN Meta Spec."""

import json
import re
import sys
from pathlib import Path

REQUIRED = {"name", "version", "abstract", "maintainer", "license", "provides", "meta-spec"}
OPTIONAL = {"description", "generated_by", "tags", "no_index", "prereqs", "release_status", "resources"}


def check(folder: Path, version: str) -> None:
    meta = json.loads((folder / "META.json").read_text())
    assert REQUIRED <= set(meta) <= REQUIRED | OPTIONAL, sorted(meta)
    assert re.fullmatch(r"\d+\.\d+\.\d+", version) and meta["version"] == version
    assert meta["meta-spec"]["version"] == "1.0.0"
    assert meta["release_status"] in ("stable", "testing", "unstable")
    assert meta["license"] == "gpl_3"
    assert all(re.fullmatch(r"[^/\\]{2,255}", tag) for tag in meta["tags"])
    extension = meta["provides"][meta["name"]]
    assert extension["version"] == version
    assert (folder / extension["file"]).is_file() and (folder / extension["docfile"]).is_file()


check(Path(sys.argv[1]), sys.argv[2])
