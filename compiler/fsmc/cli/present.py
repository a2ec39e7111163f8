"""Reports, results and costs as text for people."""

from typing import TextIO

from fsmc import Report, Stats
from fsmc.cli.terminal import paint

_FIGURES = {
    "qubits": "qubits",
    "workspace": "  of them workspace",
    "gates": "gates",
    "depth": "depth",
    "toffoli_count": "Toffoli count",
    "toffoli_depth": "Toffoli depth",
    "t_count": "T count",
    "t_depth": "T depth",
    "measurements": "measurements",
}


def report(found: Report, stream: TextIO) -> str:
    ran = (f"{name} on {n:,} input{'s' * (n != 1)}" for name, n in found.engines.items())
    several = found.exhaustive and max(found.engines.values()) > 1
    rows = [("engines", (", ".join(ran) or "none") + " (every input was tried)" * several)]
    if found.answer is not None:
        rows.insert(0, ("answer", str(found.answer).lower()))
    if found.probability is not None:
        rows.insert(-1, ("hit", f"with probability {found.probability:.6f}"))
    if found.proved:
        rows.append(("proof", "proved for every input"))
    rows += [("note", note) for note in found.notes]
    lines = [f"{key + ':':9}{value}" for key, value in rows]
    if found.ok:
        return "\n".join([*lines, paint("check passed", "green", stream)])
    verdict = ("check failed", "red") if found.verdict == "failed" else ("not verified", "yellow")
    lines.append(f"{paint(*verdict, stream)}: {found.reason}")
    if found.counterexample:
        lines.append("counterexample:")
        lines += [f"  {key} = {_literal(value)}" for key, value in found.counterexample.items()]
    return "\n".join(lines)


def _literal(value: str | int) -> str:
    """As an .fsm file would have it, unless it holds characters that must be escaped."""
    if isinstance(value, str) and value.isprintable() and '"' not in value:
        return f'"{value}"'
    return repr(value)


def costs(columns: dict[str, Stats], stream: TextIO) -> str:
    """A column for each strategy. Where there are several, the least of a row is marked."""
    every = list(columns.values())
    rows = {
        label: [stats[key] for stats in every]
        for key, label in _FIGURES.items()
        if key == "workspace" or any(stats[key] for stats in every)
    }
    compared = len(rows)
    for name in sorted({name for stats in every for name in stats.counts} - {"measure"}):
        rows[f"{name} gates"] = [stats.counts.get(name, 0) for stats in every]
    first = max(map(len, rows))
    width = 2 + max(len(f"{value:,}") for row in rows.values() for value in (*row, 10**5))
    lines = [" " * first + "".join(f"{name:>{width}}" for name in columns)]
    for number, (label, values) in enumerate(rows.items()):
        cells = [f"{value:>{width},}" for value in values]
        if len(values) > 1 and number < compared:
            best = values.index(min(values))
            cells[best] = paint(cells[best], "bold", stream)
        lines += [""] * (number == compared) + [f"{label:{first}}{''.join(cells)}"]
    return "\n".join(lines)
