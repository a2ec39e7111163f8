"""A sketch as text for a terminal."""

import html
import shutil
from typing import Any

from fsmc.drawing.sketch import Box, Column, Sketch

# A wire has a row of its own, and one above and below for the edges of its boxes.
_ROWS = 3


class Drawing(str):
    """A drawing as text, which a notebook shows as a terminal would."""

    __slots__ = ()

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(self)

    def _repr_html_(self) -> str:
        # Lines must neither wrap nor be spaced out, or the wires would break.
        style = "white-space: pre; overflow-x: auto; line-height: 1.1"
        return f'<pre style="{style}">{html.escape(self)}</pre>'


def as_text(sketch: Sketch) -> Drawing:
    """It is folded to the width of the terminal."""
    width = max(60, shutil.get_terminal_size((120, 0)).columns)
    margin = _margin(sketch)
    folds = [[margin]]
    used = len(margin[0])
    for column in sketch.columns:
        rows = _rows_of(column, wires=len(sketch.wires))
        if used + len(rows[0]) > width and len(folds[-1]) > 1:
            folds.append([margin])
            used = len(margin[0])
        folds[-1].append(rows)
        used += len(rows[0])
    texts = []
    for fold in folds:
        lines = ("".join(parts).rstrip() for parts in zip(*fold, strict=True))
        # A row that would hold only vertical lines is left out, unless it is a box's edge.
        texts.append("\n".join(line for line in lines if line.strip(" │┊")))
    return Drawing("\n\n".join(texts))


def _margin(sketch: Sketch) -> list[str]:
    """Each wire's name, and its width if that is more than one qubit."""
    widths = [f"/{wire.qubits}" if wire.qubits > 1 else "" for wire in sketch.wires]
    longest_label = max(len(wire.label) for wire in sketch.wires)
    longest_width = max(map(len, widths))
    blank = " " * (longest_label + longest_width + 4)
    rows = [blank]
    for wire, width in zip(sketch.wires, widths, strict=True):
        rows += [blank, f"{wire.label:>{longest_label}}: ─{width:─<{longest_width}}─", blank]
    return rows


def _rows_of(column: Column, *, wires: int) -> list[str]:
    """The first is for the words of a loop."""
    if isinstance(column, str):
        width = len(column) + 2
        return [f" {column} ", *["┊".center(width, fill) for fill in " ─ "] * wires]
    width = max(len(box.label) for box in column) + 6
    rows = [" " * width, *[fill * width for fill in " ─ "] * wires]
    for box in column:
        _draw(box, rows, width)
    return rows


def _draw(box: Box, rows: list[str], width: int) -> None:
    def row_of(wire: int) -> int:
        return 2 + _ROWS * wire

    def put(row: int, text: str, *, at: int) -> None:
        rows[row] = rows[row][:at] + text + rows[row][at + len(text) :]

    middle = width // 2
    for row in range(row_of(box.span[0]), row_of(box.span[-1])):
        put(row, "┼" if row % _ROWS == 2 else "│", at=middle)
    for wire, is_filled in box.dots.items():
        put(row_of(wire), "■" if is_filled else "o", at=middle)
    label = box.label.replace("\n", " ")
    inside = len(label) + 2
    left = middle - inside // 2 - 1
    first, last = row_of(box.top), row_of(box.bottom)
    for row in range(first, last + 1):
        text = f" {label} " if row == (first + last) // 2 else " " * inside
        put(row, f"┤{text}├" if row % _ROWS == 2 else f"│{text}│", at=left)
    put(first - 1, f"┌{'─' * inside}┐", at=left)
    put(last + 1, f"└{'─' * inside}┘", at=left)
    if box.span[0] < box.top:
        put(first - 1, "┴", at=middle)
    if box.span[-1] > box.bottom:
        put(last + 1, "┬", at=middle)
