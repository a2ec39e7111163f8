"""Reports and costs as text for people."""

import json
from collections.abc import Iterable, Iterator
from typing import NamedTuple, TextIO

from fsmc import Report, Stats
from fsmc.checker.report import ALL_INPUTS
from fsmc.cli.terminal import paint
from fsmc.wording import counted

_FIGURES = {
    "qubits": "qubits",
    "workspace": "  of them ancillas",
    "gates": "gates",
    "depth": "depth",
    "toffoli_count": "Toffoli count",
    "toffoli_depth": "Toffoli depth",
    "t_count": "T count",
    "t_depth": "T depth",
    "measurements": "measurements",
}
_SETTINGS = {"index_bits": "index bits", "rounds": "rounds"}
_NARROWEST_COLUMN = len("100,000")
_FULL_BAR = 30


class Field(NamedTuple):
    """One line of a report. A line without a label continues the one before."""

    label: str
    value: str


def as_lines(fields: Iterable[Field]) -> list[str]:
    return [f"{label + ':' if label else '':9}{value}".rstrip() for label, value in fields]


def report(found: Report, stream: TextIO) -> str:
    lines = as_lines(_fields(found))
    if found.ok and (found.exhaustive or found.proved):
        lines.append(paint("check passed", "green", stream))
    elif found.ok:
        lines.append(paint("check passed on samples only", "yellow", stream))
    elif found.verdict == "failed":
        lines.append(f"{paint('check failed', 'red', stream)}: {found.reason}")
    else:
        lines.append(f"{paint('not verified', 'yellow', stream)}: {found.reason}")
    if found.counterexample:
        lines.append("counterexample:")
        lines += [f"  {key} = {_literal(value)}" for key, value in found.counterexample.items()]
    if found.suggested_layout:
        lines += ["it passes with this --layout:", f"  {json.dumps(found.suggested_layout)}"]
    return "\n".join(lines)


def _fields(found: Report) -> Iterator[Field]:
    if found.answer is not None:
        yield Field("answer", str(found.answer).lower())
    if found.probability is not None:
        yield Field("hit", f"with probability {found.probability:.6f}")
    ran = [f"{name} on {counted(inputs, 'input')}" for name, inputs in found.engines.items()]
    engines = ", ".join(ran) or "none"
    if found.exhaustive and max(found.engines.values()) > 1:
        engines += " (every input was tried)"
    yield Field("engines", engines)
    if found.proved:
        only = "" if found.proved_for == ALL_INPUTS else "only "
        yield Field("proof", f"proved {only}for {found.proved_for}")
    yield from (Field("note", note) for note in found.notes)


def _literal(value: str | int) -> str:
    """The value as an .fsm file would have it, unless it holds characters that need escaping."""
    if isinstance(value, str) and value.isprintable() and '"' not in value:
        return f'"{value}"'
    return repr(value)


def costs(columns: dict[str, Stats], stream: TextIO) -> str:
    """A table with a column for each strategy. If there are several, each row's best is bold."""
    every = list(columns.values())
    figures = {}
    for key, label in _FIGURES.items():
        values = [stats[key] for stats in every]
        if any(values) or key == "workspace":
            figures[label] = values
    gate_names = sorted({name for stats in every for name in stats.counts} - {"measure"})
    gates = {f"{name} gates": [stats.counts.get(name, 0) for stats in every] for name in gate_names}

    settings = {
        label: [stats[key] for stats in every]
        for key, label in _SETTINGS.items()
        if every[0][key] is not None
    }

    rows = settings | figures | gates
    label_width = max(map(len, rows))
    widest = max(len(f"{value:,}") for values in rows.values() for value in values)
    width = 2 + max(_NARROWEST_COLUMN, widest)

    def line(label: str, *, marks_best: bool) -> str:
        values = rows[label]
        cells = [f"{value:>{width},}" for value in values]
        if marks_best and len(values) > 1:
            best = values.index(min(values))
            cells[best] = paint(cells[best], "bold", stream)
        return f"{label:{label_width}}{''.join(cells)}"

    lines = [" " * label_width + "".join(f"{name:>{width}}" for name in columns)]
    lines += [line(label, marks_best=False) for label in settings]
    lines += [line(label, marks_best=True) for label in figures]
    if gates:
        lines += ["", *(line(label, marks_best=False) for label in gates)]
    return "\n".join(lines)


def parts(strategy: str, stats: Stats) -> str:
    """A row for each stage. Its bar is its share of the Toffolis or T gates, if there are any."""
    keys = ["gates"]
    keys += [key for key in ("toffoli_count", "t_count") if stats[key]]
    key_of_the_bar = keys[-1]
    rows = [[f"-O {strategy}", *(_FIGURES[key] for key in keys), "share"]]
    bars = [""]
    for name, part in stats.parts.items():
        share = part[key_of_the_bar] / stats[key_of_the_bar]
        rows.append([name, *(f"{part[key]:,}" for key in keys), f"{share:.1%}"])
        bars.append("#" * round(share * _FULL_BAR))

    name_width, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    lines = []
    for (name, *numbers), bar in zip(rows, bars, strict=True):
        aligned = [number.rjust(width) for number, width in zip(numbers, widths, strict=True)]
        lines.append("  ".join([name.ljust(name_width), *aligned, bar]).rstrip())
    return "\n".join(lines)
