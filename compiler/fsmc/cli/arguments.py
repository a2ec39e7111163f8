"""The command line's grammar."""

import argparse
import os
from collections.abc import Callable, Iterable, Sequence
from typing import NoReturn

from fsmc import __version__
from fsmc.api.checking import ENGINES, TIMEOUT
from fsmc.cli.help import CHOICE_HELP, COMMANDS, COMPILE
from fsmc.errors import FsmError
from fsmc.options import AUTO, CHOICES, MAX_GATES
from fsmc.pipeline.gate_names import DEFAULT_NAME
from fsmc.wording import did_you_mean, suggest


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise FsmError(message, f"see {self.prog} --help")

    def choice(self, *flags: str, of: Sequence[str], help: str, default: str | None) -> None:
        """An option that takes one of some words, in any case."""

        def convert(word: str) -> str:
            if word.lower() not in of:
                raise FsmError(f"unknown value '{word}' for {flags[-1]}", suggest(word, of))
            return word.lower()

        if default:
            help = f"{help} (default: {default})"
        self.add_argument(*flags, type=convert, choices=of, default=default, help=help)

    def flag(self, name: str, help: str) -> None:
        self.add_argument(name, action="store_true", help=help)


def _not_negative(convert: Callable[[str], float]) -> Callable[[str], float]:
    def number(word: str) -> float:  # argparse puts this function's name in its error.
        value = convert(word)
        if not value >= 0:
            raise ValueError
        return value

    return number


def parse(words: Iterable[str]) -> argparse.Namespace:
    rest = list(words)
    if rest[:1] == ["compile"] and not os.path.isfile("compile"):
        del rest[0]  # Compiling needs no command, but people expect one.
    command = rest.pop(0) if rest and rest[0] in COMMANDS else COMPILE
    parser = _parser(command)
    arguments, unknown = parser.parse_known_intermixed_args(rest)
    arguments.command = command
    if unknown:
        hint = _hint_for_unexpected(unknown[0], arguments, parser)
        raise FsmError(f"unexpected argument '{unknown[0]}'", hint)
    return arguments


def _hint_for_unexpected(word: str, arguments: argparse.Namespace, parser: _Parser) -> str:
    see_help = f"see {parser.prog} --help"
    if word.startswith("-"):
        return did_you_mean(word, parser._option_string_actions) or see_help
    # A misspelt command is taken for the instance, which leaves the real instance over.
    commands = [name for name in COMMANDS if name != COMPILE]
    if guess := did_you_mean(arguments.instance, commands):
        return guess
    if arguments.command == COMPILE:
        return "to name the output, use -o; a command goes first"
    return see_help


def _parser(command: str) -> _Parser:
    name = f"fsmc {command}".strip()
    second_file = {"check": " [file.qasm]", "diff": " golden.qasm | FOLDER"}.get(command, "")
    parser = _Parser(
        prog=name,
        usage=f"{name} instance.fsm{second_file} [options]",
        description=COMMANDS[command].description,
        epilog=COMMANDS[command].examples,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        # An abbreviation that works today could clash with a flag that is added later.
        allow_abbrev=False,
    )
    help = 'an .fsm file, or "-" for standard input'
    parser.add_argument("instance", help=f"{help}; or a folder" if command == "diff" else help)
    _ADD_ARGUMENTS[command](parser)
    parser.add_argument("--version", action="version", version=f"fsmc {__version__}")
    return parser


def _for_compile(parser: _Parser) -> None:
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="the file to write (default: standard output)"
    )
    _circuit_options(parser, max_gates=MAX_GATES)
    help = "write a whole program, one gate definition, or the intermediate representation"
    parser.choice("--emit", of=("qasm", "gate", "ir"), help=help, default="qasm")
    parser.flag("--check", "also check the circuit, as fsmc check does")
    _checking_options(parser)


def _for_check(parser: _Parser) -> None:
    parser.add_argument("qasm", nargs="?", help="a file to check; by default one is compiled")
    help = "a JSON file that says which qubits hold each register, after routing"
    parser.add_argument("--layout", metavar="FILE", help=help)
    _circuit_options(parser, max_gates=MAX_GATES)
    # A file may contradict only the options that the user gave.
    parser.set_defaults(**dict.fromkeys(CHOICES))
    help = "check a whole program, or one gate definition"
    parser.choice("--emit", of=("qasm", "gate"), help=help, default="qasm")
    _checking_options(parser)
    _json(parser)


def _for_diff(parser: _Parser) -> None:
    help = "a file that fsmc wrote, whose heading gives the options"
    parser.add_argument("qasm", nargs="?", help=help)
    parser.flag("--update", "write what is stale again, and in a folder also what is missing")
    parser.flag("--check", "also check each file, as fsmc check does")
    _max_gates(parser, MAX_GATES)
    _json(parser)


def _for_run(parser: _Parser) -> None:
    _choices(parser, without="pattern", optimize="toffoli", text=None)
    # A run takes these only to say why they do not apply.
    for flag in ("--rounds", "--marked"):
        parser.add_argument(flag, type=int, help=argparse.SUPPRESS)
    _max_gates(parser, MAX_GATES)
    _seed(parser)
    parser.flag("--best", "find a hit with the fewest mismatches or edits")
    parser.flag("--all", "list every match; with --best, only those with the fewest differences")
    _json(parser)


def _for_stats(parser: _Parser) -> None:
    _circuit_options(parser, max_gates=None)  # It writes no gates, so any size will do.
    parser.flag("--compare", "show the costs of every -O side by side")
    parser.flag("--parts", "also split the counts by stage, such as the lookup and the scan")
    _json(parser)


def _for_trace(parser: _Parser) -> None:
    parser.choice("--text", of=CHOICES["text"], help=CHOICE_HELP["text"], default=None)
    parser.choice(
        "--pattern", of=CHOICES["pattern"], help=CHOICE_HELP["pattern"], default="register"
    )
    _index_bits(parser)
    _rounds(parser)
    _max_gates(parser, MAX_GATES)


def _for_draw(parser: _Parser) -> None:
    help = "a .pdf, .svg or .png file to write (default: print text)"
    parser.add_argument("-o", "--output", metavar="FILE", help=help)
    _circuit_options(parser, max_gates=None)


_ADD_ARGUMENTS = {
    COMPILE: _for_compile,
    "check": _for_check,
    "diff": _for_diff,
    "run": _for_run,
    "stats": _for_stats,
    "trace": _for_trace,
    "draw": _for_draw,
}


def _circuit_options(parser: _Parser, *, max_gates: int | None) -> None:
    _choices(parser)
    help = "take the best circuit with at most N ancillas, and add idle ones up to exactly N"
    parser.add_argument("--ancillas", type=_not_negative(int), metavar="N", help=help)
    help = "add a control qubit to an oracle or a round; check infers this from a file"
    parser.add_argument("--controlled", action=argparse.BooleanOptionalAction, help=help)
    _rounds(parser)
    _max_gates(parser, max_gates)


def _choices(parser: _Parser, *, without: str = "", **other_defaults: str | None) -> None:
    for name, words in CHOICES.items():
        if name == without:
            continue
        flags = ["-O", "--optimize"] if name == "optimize" else [f"--{name}"]
        default = other_defaults.get(name, words[0])
        help = CHOICE_HELP[name]
        if default is None:
            help += " (default: whichever is quicker to simulate)"
        parser.choice(*flags, of=words, help=help, default=default)
    help = "take the best circuit for -O among those that fit on N qubits"
    parser.add_argument("--max-qubits", type=_not_negative(int), metavar="N", help=help)
    _index_bits(parser)


def _index_bits(parser: _Parser) -> None:
    def size(word: str) -> int | str:  # argparse puts this function's name in its error.
        return AUTO if word.lower() == AUTO else int(word)

    help = "the qubits of a search's index; with fewer, each value stands for more positions"
    parser.add_argument("--index-bits", type=size, metavar="K|auto", help=help)


def _checking_options(parser: _Parser) -> None:
    parser.add_argument("--name", help=f"the name of the gate (default: {DEFAULT_NAME})")
    help = "the simulator; auto picks one of fsmc's own, and adds Qiskit Aer if that is quick"
    parser.choice("--engine", of=ENGINES, help=help, default="auto")
    parser.flag("--prove", "check, and prove the circuit correct for every input")
    parser.add_argument(
        "--timeout",
        type=_not_negative(float),
        default=TIMEOUT,
        metavar="SECONDS",
        help=f"the time limit of the proof (default: {TIMEOUT:g})",
    )
    _seed(parser)


def _rounds(parser: _Parser) -> None:
    help = "plain Grover with R iterations (default: a search for any number of matches)"
    parser.add_argument("--rounds", type=int, metavar="R", help=help)
    help = "plain Grover with the best rounds for T marked values"
    parser.add_argument("--marked", type=int, metavar="T", help=help)


def _max_gates(parser: _Parser, default: int | None) -> None:
    help = "refuse a circuit with more gates than this"
    if default is not None:
        help += f" (default: {default:,})"
    parser.add_argument(
        "--max-gates", type=_not_negative(int), default=default, metavar="N", help=help
    )


def _seed(parser: _Parser) -> None:
    help = "the seed of all random choices (default: 0)"
    parser.add_argument("--seed", type=_not_negative(int), default=0, metavar="N", help=help)


def _json(parser: _Parser) -> None:
    parser.flag("--json", "print a JSON object")
