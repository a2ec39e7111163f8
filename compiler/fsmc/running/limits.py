"""The limit on the hits of one run."""

from fsmc.errors import FsmError

MAX_HITS = 1_000_000


def require_listable(hits: float) -> None:
    if hits > MAX_HITS:
        message = f"there are more than {MAX_HITS:,} hits, which is the most that --all lists"
        hint = "ask for a longer window or fewer differences, or take a slice of the strings"
        raise FsmError(message, hint)
