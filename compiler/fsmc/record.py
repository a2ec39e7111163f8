"""Results that read both as attributes and as the JSON objects that the command prints."""

from collections.abc import Iterator, Mapping
from typing import Any


class Record(Mapping[str, Any]):
    """A base for dataclasses: `record.depth`, `record["depth"]` and `dict(record)` all work."""

    def __getitem__(self, key: str) -> Any:
        return vars(self)[key]

    def __iter__(self) -> Iterator[str]:
        return iter(vars(self))

    def __len__(self) -> int:
        return len(vars(self))


class Entry(dict[str, Any]):
    """An object inside a record. It is a real dict, so that `json.dumps(dict(record))` works."""

    def __getattr__(self, key: str) -> Any:
        try:
            return self[key]
        except KeyError:
            raise AttributeError(key) from None
