"""TAP, with the studies' tables as comments."""

results: list[bool] = []


def check(passed: bool, description: str) -> None:
    results.append(bool(passed))
    print(f"{'ok' if passed else 'not ok'} {len(results)} - {description}", flush=True)


def row(*cells: object) -> None:
    print("# | " + " | ".join(map(str, cells)) + " |", flush=True)


def finish() -> int:
    print(f"1..{len(results)}")
    return 0 if all(results) else 1
