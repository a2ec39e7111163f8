"""A sketch as a picture for a paper. All lengths are in points, and y grows downwards."""

import io
import os
from functools import cache

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import Arc, Circle, Rectangle
from matplotlib.textpath import TextToPath

from fsmc.drawing.sketch import MEASURE, Box, Column, Sketch
from fsmc.errors import FsmError

# The text of a page is about so wide. A longer circuit is folded.
PAGE_WIDTH = 500
FONT_SIZE = 8
# A PNG is scaled down to at most these sizes.
MAX_PIXELS = 16e6
MAX_HEIGHT = 60000
# A picture with so many boxes takes about two seconds.
QUICK_BOXES = 400

_SMALL = 6
_PITCH = 22
_BOX_HEIGHT = 17
_GAP = 5
_HEADROOM = 24
_INK = "#1b2a41"
_FILL = "#dbe7f6"
# Random ids and the date are left out, so that a file is the same every time.
_METADATA = {"pdf": {"CreationDate": None}, "svg": {"Date": None}, "png": {}}
# Text stays text. Publishers refuse the fonts of type 3 that a PDF would have by default.
_SETTINGS = {"svg.hashsalt": "fsmc", "svg.fonttype": "none", "pdf.fonttype": 42}


def is_quick_to_draw(sketch: Sketch) -> bool:
    boxes = sum(len(column) for column in sketch.columns if isinstance(column, list))
    return boxes + len(sketch.wires) * len(_folds(sketch)) / 2 <= QUICK_BOXES


def as_picture(sketch: Sketch, path: str | os.PathLike[str]) -> bytes:
    """The bytes of a PDF, an SVG or a PNG, as the ending of `path` says."""
    kind = os.path.splitext(path)[1].lower().removeprefix(".")
    if kind not in _METADATA:
        message = f"cannot tell what to draw from the name {os.fspath(path)}"
        raise FsmError(message, "end it in .pdf, .svg or .png, or leave out -o for text")
    folds = _folds(sketch)
    has_loops = any(isinstance(column, str) for column in sketch.columns)
    headroom = _HEADROOM if has_loops else _PITCH / 2 + 2
    fold_height = headroom + _PITCH * (len(sketch.wires) - 0.5) + 2
    width = _margin(sketch) + max(sum(map(_width, fold)) for fold in folds) + _GAP
    height = fold_height * len(folds)
    # A user's own style must not change the widths that the layout has measured.
    with matplotlib.rc_context(matplotlib.rcParamsDefault | _SETTINGS):  # type: ignore[arg-type]
        figure = Figure(figsize=(width / 72, height / 72))
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0))
        axes.set_axis_off()
        for number, fold in enumerate(folds):
            _Fold(axes, top=number * fold_height + headroom, sketch=sketch).draw(fold)
        dpi = 72 * min(3, (MAX_PIXELS / (width * height)) ** 0.5, MAX_HEIGHT / height)
        picture = io.BytesIO()
        figure.savefig(picture, format=kind, dpi=dpi, metadata=_METADATA[kind])
    return picture.getvalue()


def _folds(sketch: Sketch) -> list[list[Column]]:
    room = PAGE_WIDTH - _margin(sketch)
    folds: list[list[Column]] = [[]]
    for column in sketch.columns:
        if folds[-1] and sum(map(_width, folds[-1])) + _width(column) > room:
            folds.append([])
        folds[-1].append(column)
    return folds


def _margin(sketch: Sketch) -> float:
    """The room for the wires' names and widths."""
    widest = max(wire.qubits for wire in sketch.wires)
    return _room_for_names(sketch) + _text_width(str(widest), _SMALL) + 2 * _GAP


def _room_for_names(sketch: Sketch) -> float:
    return max(_text_width(wire.label, FONT_SIZE + 1) for wire in sketch.wires) + 2 * _GAP


def _width(column: Column) -> float:
    if isinstance(column, str):
        return max(_text_width(line, _SMALL) for line in _wrapped(column).split("\n")) + _GAP
    return max(map(_box_width, column)) + _GAP


def _wrapped(words: str) -> str:
    return words.replace("end of ", "end of\n").replace(" ×", "\n×")


def _box_width(box: Box) -> float:
    lines = [] if box.label == MEASURE else box.label.split("\n")
    return max([_BOX_HEIGHT, *(_text_width(line, _size_of(box)) + _GAP for line in lines)])


def _size_of(box: Box) -> int:
    return _SMALL if "\n" in box.label else FONT_SIZE


@cache
def _text_width(text: str, size: int) -> float:
    font = FontProperties(family="DejaVu Sans", size=size)
    return float(TextToPath().get_text_width_height_descent(text, font, ismath=False)[0])


class _Fold:
    """One line of the picture, whose first wire is at `top`."""

    def __init__(self, axes: Axes, *, top: float, sketch: Sketch) -> None:
        self.axes = axes
        self.sketch = sketch
        self.ys = [top + _PITCH * wire for wire in range(len(sketch.wires))]

    def draw(self, columns: list[Column]) -> None:
        start = _room_for_names(self.sketch)
        x = _margin(self.sketch)
        end = x + sum(map(_width, columns))
        for (label, qubits), y in zip(self.sketch.wires, self.ys, strict=True):
            self._text(start - _GAP, y, label, FONT_SIZE + 1, ha="right")
            self._line([start, end], [y, y])
            if qubits > 1:
                middle = (start + x) / 2
                self._line([middle - 2, middle + 2], [y + 3, y - 3])
                self._text(middle, y - 7, str(qubits), _SMALL)
        for column in columns:
            middle = x + _width(column) / 2
            if isinstance(column, str):
                self._line([middle] * 2, [self.ys[0] - 7, self.ys[-1] + 7], style="--")
                self._text(middle, self.ys[0] - 15, _wrapped(column), _SMALL)
            else:
                for box in column:
                    self._box(box, middle)
            x += _width(column)

    def _box(self, box: Box, x: float) -> None:
        if box.dots:
            self._line([x, x], [self.ys[box.span[0]], self.ys[box.span[-1]]])
        for wire, is_filled in box.dots.items():
            self._shape(Circle((x, self.ys[wire]), 2.3), fill=_INK if is_filled else "white")
        top, bottom = self.ys[box.top], self.ys[box.bottom]
        corner = (x - _box_width(box) / 2, top - _BOX_HEIGHT / 2)
        self._shape(Rectangle(corner, _box_width(box), bottom - top + _BOX_HEIGHT), fill=_FILL)
        if box.label == MEASURE:
            self._shape(Arc((x, top + 3), 11, 11, theta1=180, theta2=360), fill="none")
            self._line([x, x + 4], [top + 3, top - 5], above=True)
        else:
            self._text(x, (top + bottom) / 2, box.label, _size_of(box))

    def _line(
        self, xs: list[float], ys: list[float], *, style: str = "-", above: bool = False
    ) -> None:
        self.axes.plot(xs, ys, style, color=_INK, linewidth=0.7, zorder=3 if above else 1)

    def _shape(self, shape: Circle | Rectangle | Arc, *, fill: str) -> None:
        shape.set(facecolor=fill, edgecolor=_INK, linewidth=0.7, zorder=2)
        self.axes.add_artist(shape)

    def _text(self, x: float, y: float, text: str, size: int, *, ha: str = "center") -> None:
        self.axes.text(x, y, text, size=size, ha=ha, va="center", color=_INK, parse_math=False)
