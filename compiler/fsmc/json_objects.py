"""Results that can be read both by attribute and as the JSON objects that the command prints."""

from collections.abc import Iterator, Mapping
from typing import Any

from fsmc.wording import brief


class JsonObject(Mapping[str, Any]):
    """A base for dataclasses, so that `stats.depth`, `stats["depth"]` and `dict(stats)` work."""

    def __getitem__(self, key: str) -> Any:
        return vars(self)[key]

    def __iter__(self) -> Iterator[str]:
        return iter(vars(self))

    def __len__(self) -> int:
        return len(vars(self))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(self._fields())})"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """A notebook shows a line for each field."""
        lines = "".join(f"  {field},\n" for field in self._fields())
        printer.text(f"{type(self).__name__}(\n{lines})")

    def _fields(self) -> list[str]:
        return [f"{key}={brief(value)}" for key, value in vars(self).items()]


class Entry(dict[str, Any]):
    """An object inside a JsonObject. It is a real dict, so `json.dumps(dict(result))` works."""

    def __getattr__(self, key: str) -> Any:
        try:
            return self[key]
        except KeyError:
            raise AttributeError(key) from None
