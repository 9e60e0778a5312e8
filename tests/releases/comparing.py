"""Compares what a release did with what happens now. Additions are allowed."""


def losses(recorded, observed, where="$"):
    """Describes each recorded key, item or value that is gone or different."""
    if isinstance(recorded, dict) and isinstance(observed, dict):
        for key, value in recorded.items():
            if key in observed:
                yield from losses(value, observed[key], f"{where}.{key}")
            else:
                yield f"{where}.{key} is gone"
    elif isinstance(recorded, list) and isinstance(observed, list):
        # The items keep their order, and new ones may stand among them.
        start = 0
        for item in recorded:
            matches = (at for at in range(start, len(observed)) if not any(losses(item, observed[at])))
            if (match := next(matches, None)) is None:
                yield f"{where} has lost {item!r}"
            else:
                start = match + 1
    elif recorded is True and isinstance(observed, dict):
        # A protocol's capability may grow from `true` into a table of options.
        return
    elif recorded != observed or isinstance(recorded, bool) != isinstance(observed, bool):
        yield f"{where} was {recorded!r} and is {observed!r}"
