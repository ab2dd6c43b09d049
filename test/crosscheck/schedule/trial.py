"""trial.py full|quick [PATTERN]: runs the studies of whole-life advice whose name matches."""

import re
import sys
from typing import Callable

import large_fleet
import outlook
import policies
import small_fleets
import verdicts
from register import Database

STUDIES: dict[str, dict[str, Callable[[Database], None]]] = {
    "full": {
        "small fleets": lambda database: small_fleets.study(database, fleets=10),
        "large fleet": lambda database: large_fleet.study(database, size=2000, seconds=10),
        "policies, tight": lambda database: policies.study(database, size=300, budget=400, years=40, seeds=10, standard_errors=2),
        "policies, ample": lambda database: policies.study(database, size=300, budget=1000, years=40, seeds=10, standard_errors=2),
        "outlook, given": lambda database: outlook.study(database, size=300, budget=400, seeds=80, given=True),
        "outlook, fitted": lambda database: outlook.study(database, size=300, budget=400, seeds=80, given=False),
    },
    "quick": {
        "small fleets": lambda database: small_fleets.study(database, fleets=1),
        "large fleet": lambda database: large_fleet.study(database, size=300, seconds=1, settings=1),
        "policies": lambda database: policies.study(database, size=300, budget=1000, years=10, seeds=2, standard_errors=0),
        "outlook": lambda database: outlook.study(database, size=300, budget=400, seeds=8, given=True),
    },
}

if __name__ == "__main__":
    for name, study in STUDIES[sys.argv[1]].items():
        if re.search(sys.argv[2] if len(sys.argv) > 2 else "", name):
            print(f"# {name}")
            study(Database())
    sys.exit(verdicts.finish())
