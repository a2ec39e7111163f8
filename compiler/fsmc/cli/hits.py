"""What a run found, as text for people."""

from collections.abc import Iterator

from fsmc import Instance, Result
from fsmc.cli.picture import picture, window_of
from fsmc.errors import printable
from fsmc.problem.dna import is_nucleic
from fsmc.problem.origin import Origin
from fsmc.record import Entry

# More hits than this get a line each, and no picture.
MOST_IN_FULL = 8

Row = tuple[str, str]


def shown(found: Result, instance: Instance, every: bool) -> str:
    rows = [("answer", str(found.answer).lower())]
    if every and found.hits:
        rows.append(("hits", f"{len(found.hits):,}"))
    for hit in found.hits:
        if len(found.hits) > MOST_IN_FULL:
            rows.append(("", ", ".join(text for _, text in _facts(hit, instance))))
        else:
            gap = [("", "")] * (len(found.hits) > 1)
            rows += [*gap, *_window(hit, instance), *_facts(hit, instance)]
    rows += [("", "")] * (len(found.hits) > 1)
    if found.hits and not every and (instance.kind.is_search or instance.problem == "sfsc"):
        rows.append(("more", "there may be other hits, which --all lists"))
    shots, rounds = _counted(found.shots, "shot"), _counted(found.rounds, "Grover round")
    rows.append(
        ("cost", f"{shots} with {rounds} in all, on up to {_counted(found.qubits, 'qubit')}")
    )
    return "\n".join(f"{key + ':' * bool(key):9}{value}".rstrip() for key, value in rows)


def _window(hit: Entry, instance: Instance) -> Iterator[Row]:
    window = window_of(hit, instance)
    if (
        instance.allowed
        or instance.other_strand
        or instance.has_wildcards
        or instance.problem == "distance"
    ):
        yield from (("window" * (k == 0), line) for k, line in enumerate(picture(hit, instance)))
    else:
        yield (
            "window",
            printable(window if len(window) <= 64 else f"{window[:30]}...{window[-30:]}"),
        )
    yield "length", str(hit.length)


def _facts(hit: Entry, instance: Instance) -> Iterator[Row]:
    starts = {key: at for key, at in (("x", hit.x_start), ("y", hit.y_start)) if at is not None}
    yield "at", " and ".join(f"{key}[{at}:{at + hit.length}]" for key, at in starts.items())
    for key, at in starts.items():
        if origin := instance.origins.get(key):
            yield "in", _in_the_file(origin, at, hit.length, _unit(instance, key))
    if instance.strand == "both":
        yield "strand", hit.strand
    if instance.mismatches is not None:
        yield "differ", _counted(hit.differences, "mismatch", "es")
    elif instance.edits is not None or instance.problem == "distance":
        yield "differ", _counted(hit.differences, "edit")


def _in_the_file(origin: Origin, at: int, length: int, unit: str) -> str:
    first, last = origin.places(at, length)
    where = f"{printable(origin.name)}, {unit} {first} to {last}"
    return f"{where}{', reverse-complemented' * origin.turned} (counted from 1)"


def _unit(instance: Instance, key: str) -> str:
    if "-" in instance.alphabet.symbols and "-" in getattr(instance, key):
        return "columns"
    if instance.alphabet.name == "protein":
        return "residues"
    return "bases" if is_nucleic(instance.alphabet) else "symbols"


def _counted(count: int, name: str, plural: str = "s") -> str:
    return f"{count:,} {name}{plural * (count != 1)}"
