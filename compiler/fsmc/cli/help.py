"""The descriptions and examples that --help prints for each command."""

from typing import NamedTuple


class CommandHelp(NamedTuple):
    description: str
    examples: str


# Compiling is the command that needs no name.
COMPILE = ""
COMMANDS = {
    COMPILE: CommandHelp(
        "Compile a Fixed Substring Matching problem, or a whole search, to OpenQASM.",
        """\
other commands, each with its own --help:
  fsmc run      find the answer by sampling the circuits on a simulator
  fsmc check    simulate or prove a circuit against the definition
  fsmc diff     compare a golden file with what the instance compiles to now
  fsmc stats    count a circuit's qubits, gates and depth
  fsmc trace    print the paper's vectors, or a search's probability of a hit
  fsmc draw     draw a circuit

an instance file:
  problem = sfsc      # do x and y share d symbols in a row, at the same position?
  x = "0110"          # or file("a.fa")[0:256], or input(64) for a quantum input
  y = "0111"
  d = 3               # or input

the paper's other two problems:
  problem = fpm       # the same question about position 0
  problem = ffm       # the same question about a position such as j = 2, or j = input

the paper's one circuit for all three, with problem = sfsc:
  starts = input      # a quantum input that says where the window may start

searches:
  problem = find      # where does the pattern y occur in the text x?
  problem = lcs       # a common substring of x and y, of length d
  problem = lps       # a palindrome in x, of length d

strings that differ:
  mismatches = 2      # the Hamming distance that a match may have
  edits = 2           # the Levenshtein distance, for find and distance
  problem = distance  # are the whole of x and y that close to each other?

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

exit status: 0 done, 1 a check did not pass or a file differs, 2 bad input or usage""",
    ),
    "run": CommandHelp(
        "Answer an instance from shots of its circuits, with a simulator for a quantum computer.",
        """\
With no d, lcs and lps find the longest window. With neither edits nor mismatches,
distance finds the edit distance.

examples:
  fsmc run instance.fsm
  fsmc run instance.fsm --best --all
  fsmc run instance.fsm --seed 7 --json""",
    ),
    "check": CommandHelp(
        "Simulate a circuit from its text, and compare it with the classical definition.",
        """\
examples:
  fsmc check instance.fsm
  fsmc check instance.fsm -O depth --prove
  fsmc check instance.fsm edited.qasm --form oracle --json
  fsmc check instance.fsm routed.qasm --layout layout.json""",
    ),
    "diff": CommandHelp(
        "Compile an instance with the options in a file's heading, and compare the statements.",
        """\
Comments and white space never count. In a folder, NAME.qasm, NAME.anything.qasm and the
same with .inc belong to the longest such NAME.fsm beside them.

examples:
  fsmc diff instance.fsm golden.qasm
  fsmc diff instance.fsm golden.qasm --update
  fsmc diff golden/ --check

exit status: 0 the same or updated, 1 different or a check failed, 2 bad input or usage""",
    ),
    "stats": CommandHelp(
        "Give a circuit's exact costs without writing it.",
        """\
examples:
  fsmc stats instance.fsm --compare
  fsmc stats instance.fsm -O toffoli --parts
  fsmc stats instance.fsm -O toffoli --gates clifford+t --json""",
    ),
    "trace": CommandHelp(
        "Print the vectors of the paper's circuit, or for a search, the probability of a hit\n"
        "after each number of Grover iterations.",
        "example:\n  fsmc trace instance.fsm",
    ),
    "draw": CommandHelp(
        "Draw a wire for each register and a box for each operator.",
        "examples:\n  fsmc draw instance.fsm\n  fsmc draw instance.fsm -O depth -o circuit.svg",
    ),
}

CHOICE_HELP = {
    "optimize": "the paper's circuit; the least depth, the fewest Toffolis or the fewest qubits; "
    "or low depth with few Toffolis",
    "form": "circuit measures the answer, oracle XORs it into result, phase flips the sign "
    "where it is true, and round is one Grover iteration",
    "gates": "keep Toffolis and controlled swaps, or decompose them into Clifford+T",
    "target": "the dialect of OpenQASM; Qiskit loads compact fastest",
    "uncompute": "uncompute an AND by its inverse, or by a measurement, which takes no T gate",
    "text": "hold a search's text in qubits, or read a given one from a lookup table (QROM)",
    "pattern": "hold the pattern of find in qubits, or read both strings from tables",
}
