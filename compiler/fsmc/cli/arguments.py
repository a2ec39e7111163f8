"""The command line's grammar and its help."""

import argparse
from collections.abc import Callable, Iterable, Sequence
from typing import NoReturn

from fsmc import __version__
from fsmc.api.checking import ENGINES, TIMEOUT
from fsmc.api.definitions import DEFAULT_NAME
from fsmc.api.options import CHOICES, MAX_GATES
from fsmc.errors import FsmError, suggest

_HELP = {
    "optimize": "the paper's circuit; the least depth, Toffolis or qubits; or a balance",
    "form": "load, compute and measure; XOR into result; flip the sign; or one Grover round",
    "gates": "Toffolis and controlled swaps as they are, or exact Clifford+T",
    "target": "the dialect: portable; compact, which Qiskit loads fastest; or another",
    "uncompute": "undo an AND by its inverse, or by a measurement, which takes no T gate",
    "text": "hold x in qubits, or for find and lps, look a given x up",
}

_FOR_A_RUN = {"optimize": "toffoli", "text": "table where it applies"}

# For each command: what it does, and examples. "" is compiling, which needs no name.
COMMANDS = {
    "": (
        "Compile a Fixed Substring Matching problem, or a whole search, to OpenQASM.",
        """\
other commands, each with its own --help:
  fsmc run      find the answer by sampling the circuits on a simulator
  fsmc check    simulate or prove a circuit against the definition
  fsmc stats    count a circuit's qubits, gates and depth
  fsmc trace    print the paper's vectors, or a search's rounds
  fsmc draw     draw a circuit

an instance file:
  problem = sfsc      # or fpm, or ffm with j = 2
  x = "0110"          # or file("a.fa")[0:256], or input(64)
  y = "0111"
  d = 3               # or input

searches:
  problem = find      # where does the pattern y stand in the text x?
  problem = lcs       # a common substring of x and y, of length d
  problem = lps       # a palindrome in x, of length d

strings that differ:
  mismatches = 2      # so many pairs of a window may differ
  edits = 2           # for find: substitutions, insertions and deletions
  problem = distance  # are x and y within those of each other?

with alphabet = dna or rna:
  strand = both       # find y or its reverse complement
  wildcards = iupac   # y may hold N, R, Y and the other codes for sets of bases
  complement = true   # an lps window is its own reverse complement
  y = revcomp("GAT")  # the reverse complement of any given string

examples:
  fsmc instance.fsm -o out.qasm --check
  fsmc instance.fsm -O toffoli --form phase --gates clifford+t -o oracle.qasm
  fsmc instance.fsm -O toffoli --text table --form round --controlled --emit gate -o round.inc
  fsmc instance.fsm --emit ir

exit status: 0 done, 1 a check did not pass, 2 bad input or usage""",
    ),
    "run": (
        "Answer an instance from shots of its circuits, with a simulator for a quantum computer.",
        """\
With no d, lcs and lps find the longest window. With neither edits nor mismatches,
distance finds the edit distance.

examples:
  fsmc run instance.fsm
  fsmc run instance.fsm --best --all
  fsmc run instance.fsm --seed 7 --json""",
    ),
    "check": (
        "Run a circuit from its text, and hold it against the classical definition.",
        """\
examples:
  fsmc check instance.fsm
  fsmc check instance.fsm -O depth --prove
  fsmc check instance.fsm edited.qasm --form oracle --json
  fsmc check instance.fsm routed.qasm --layout layout.json""",
    ),
    "stats": (
        "Give a circuit's exact costs without writing it.",
        """\
examples:
  fsmc stats instance.fsm --compare
  fsmc stats instance.fsm -O toffoli --gates clifford+t --json""",
    ),
    "trace": (
        "Print the vectors of the paper's circuit, or a search's chance of a hit after each round.",
        "example:\n  fsmc trace instance.fsm",
    ),
    "draw": (
        "Draw a wire for each register and a box for each operator.",
        "examples:\n  fsmc draw instance.fsm\n  fsmc draw instance.fsm -O depth -o circuit.svg",
    ),
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise FsmError(message, f"see {self.prog} --help")

    def choice(self, *flags: str, of: Sequence[str], help: str, default: str = "") -> None:
        def convert(word: str) -> str:
            if word.lower() not in of:
                raise FsmError(f"unknown value '{word}' for {flags[-1]}", suggest(word, of))
            return word.lower()

        default = default or of[0]
        help = f"{help} ({default})"
        self.add_argument(*flags, type=convert, choices=of, default=default, help=help)

    def flag(self, name: str, help: str) -> None:
        self.add_argument(name, action="store_true", help=help)


def _number(kind: Callable[[str], float]) -> Callable[[str], float]:
    def number(word: str) -> float:
        value = kind(word)
        if not value >= 0:
            raise ValueError
        return value

    return number


def parse(words: Iterable[str]) -> argparse.Namespace:
    rest = list(words)
    command = rest.pop(0) if rest and rest[0] in COMMANDS else ""
    parser = _parser(command)
    arguments, unknown = parser.parse_known_intermixed_args(rest)
    if unknown:
        hint = f"see {parser.prog} --help"
        if unknown[0].startswith("-"):
            guess = suggest(unknown[0], parser._option_string_actions)
        else:
            guess = suggest(arguments.instance, filter(None, COMMANDS))
            hint = hint if command else "to name the output, use -o; a command goes first"
        raise FsmError(f"unexpected argument '{unknown[0]}'", guess if "mean" in guess else hint)
    arguments.command = command
    return arguments


def _parser(command: str) -> _Parser:
    description, examples = COMMANDS[command]
    name = f"fsmc {command}".strip()
    parser = _Parser(
        prog=name,
        usage=f"{name} instance.fsm{' [file.qasm]' * (command == 'check')} [options]",
        description=description,
        epilog=examples,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        # An abbreviation that works today could clash with a flag added later.
        allow_abbrev=False,
    )
    parser.add_argument("instance", help='an .fsm file, or "-" for standard input')
    if command == "check":
        parser.add_argument("qasm", nargs="?", help="a file to check; by default one is compiled")
        parser.add_argument(
            "--layout", metavar="FILE", help="JSON that says which qubits are the registers"
        )
    if command in ("", "draw"):
        what = (
            "an .svg or .png file; by default, text" if command else "by default, standard output"
        )
        parser.add_argument("-o", "--output", metavar="FILE", help=what)
    if command != "trace":
        for option, values in CHOICES.items():
            short = ["-O"] if option == "optimize" else []
            default = _FOR_A_RUN.get(option, "") if command == "run" else ""
            parser.choice(*short, f"--{option}", of=values, help=_HELP[option], default=default)
        if command == "run":
            parser.set_defaults(text=None)
        else:
            parser.flag("--controlled", "add a qubit that switches an oracle or a round on")
    # run takes it only to say why it cannot.
    usual = "a search's Grover rounds (those that suit one match)"
    parser.add_argument(
        "--rounds", type=int, metavar="R", help=argparse.SUPPRESS if command == "run" else usual
    )
    parser.add_argument(
        "--max-gates",
        type=_number(int),
        # stats and draw make no gates, so by default they take a circuit of any size.
        default=None if command in ("stats", "draw") else MAX_GATES,
        metavar="N",
        help="refuse a larger circuit" + " (100 million)" * (command not in ("stats", "draw")),
    )
    if not command:
        parser.flag("--check", "also check the circuit, as fsmc check does")
    if command in ("", "check"):
        what = "a whole program, or one gate definition" + ", or the IR" * (not command)
        parser.choice("--emit", of=("qasm", "gate", "ir")[: 2 if command else 3], help=what)
        parser.add_argument("--name", help=f"the name of that gate ({DEFAULT_NAME})")
        parser.choice(
            "--engine", of=ENGINES, help="auto runs bits or else product, and Aer if quick"
        )
        parser.flag("--prove", "check, and prove the circuit right for every input")
        parser.add_argument(
            "--timeout",
            type=_number(float),
            default=TIMEOUT,
            metavar="SECONDS",
            help=f"the time limit of the proof ({TIMEOUT:g})",
        )
    if command in ("", "check", "run"):
        parser.add_argument(
            "--seed", type=_number(int), default=0, metavar="N", help="chooses the samples (0)"
        )
    if command == "run":
        parser.flag("--best", "find a hit with the fewest mismatches or edits")
        parser.flag("--all", "find every hit; with --best, every one with the fewest")
    if command == "stats":
        parser.flag("--compare", "set the strategies side by side")
    if command in ("check", "stats", "run"):
        parser.flag("--json", "print a JSON object")
    parser.add_argument("--version", action="version", version=f"fsmc {__version__}")
    return parser
