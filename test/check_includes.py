"""Checks that includes go down the layers, and never in a circle. The argument is src."""
import graphlib
import re
import sys
from pathlib import Path

# A folder may use those before it.
LAYERS = [
    "core/support", "core/numeric", "core/life", "core/economics", "core/protection",
    "core/fleet/data", "core/fleet/model", "core/fleet/decide", "core/import",
    "pg/support", "pg/numeric", "pg/life", "pg/economics", "pg/protection",
    "pg/import", "pg/register", "pg/fleet", "pg/report",
]


def layer_of(name: str) -> int | None:
    return next((i for i, layer in enumerate(LAYERS) if name.startswith(layer + "/")), None)


def faults(root: Path) -> list[str]:
    found: list[str] = []
    # A source file and its header count as one module, so two that call each other are a circle.
    uses: dict[str, set[str]] = {}
    for path in sorted(root.glob("**/*.[ch]")):
        name = path.relative_to(root).as_posix()
        layer = layer_of(name)
        if layer is None:
            found.append(f"{name} is in no layer")
            continue
        for included in re.findall(r'^#include "([^"]+)"', path.read_text(), re.MULTILINE):
            other = layer_of(included)
            if other is None and name.startswith("core/"):
                found.append(f"{name} includes {included}, which is not part of the core")
            elif other is not None and other > layer:
                found.append(f"{name} includes {included}, from a later layer")
            elif other is not None and included[:-2] != name[:-2]:
                uses.setdefault(name[:-2], set()).add(included[:-2])
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        found.append("a circle of includes: " + " <- ".join(error.args[1]))
    return found


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]))) or None)
