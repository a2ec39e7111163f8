"""Finds advice to use an option that a command was given."""

import re

# With these, advice about a given option is to change it.
CHANGES = r"(?:raise|lower|leave out|without|contradicts|neither|nor|fewer|keep one:) $"


def recommended_again(words, done):
    """The options among the words that a hint or a note of that run recommends."""
    words = ["-O" if word == "--optimize" else word for word in words]
    lines = (done.err + done.out).splitlines()
    advice = [line for line in lines if re.match(r"\s*(?:hint|note):|    --|error: out of", line)]
    found = []
    for flag, value in zip(words, [*words[1:], "-"], strict=False):
        if not re.fullmatch(r"--[a-z-]+|-O", flag):
            continue
        option = flag if value.startswith("-") else f"{flag} {value}"
        for line in advice:
            for use in re.finditer(rf"{re.escape(option)}(?![\w-]| needs)", line):
                if not re.search(CHANGES, line[: use.start()]):
                    found.append(option)
    return found
