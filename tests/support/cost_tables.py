"""The rows of the manual's tables of costs. Each table is a list of functions that give one row."""

import random
from functools import partial
from operator import itemgetter

import fsmc
from support.constants import STRATEGIES
from support.instances import opened, real, search, shape


def row(*cells):
    return (
        "| " + " | ".join(f"{cell:,}" if isinstance(cell, int) else cell for cell in cells) + " |"
    )


def three_figures(instance, optimize, form="circuit", text="register"):
    stats = fsmc.compile(instance, optimize, form, text=text).stats()
    return stats.qubits, stats.toffoli_count, stats.depth


def headline(optimize):
    return row(f"`{optimize}`", *three_figures(shape(1024, 341), optimize))


def fixed(optimize, d):
    label = d if isinstance(d, int) else f"an input of {d.bits} bits"
    return row(f"`{optimize}`", label, *three_figures(shape(1024, d), optimize))


def oracle(instance, optimize):
    in_clifford_t = [
        fsmc.compile(instance, optimize, "phase", "clifford+t", uncompute=how).stats()
        for how in ("unitary", "measure")
    ]
    t_counts = [f"{stats.qubits:,} / {stats.t_count:,}" for stats in in_clifford_t]
    figures = three_figures(instance, optimize, "phase")
    return row(f"`{instance.problem}`", f"`{optimize}`", *figures, *t_counts)


def by_strategy(label, instance, form, text="register"):
    cells = [three_figures(instance, optimize, form, text) for optimize in STRATEGIES[1:]]
    return row(label, *(" / ".join(f"{figure:,}" for figure in cell) for cell in cells))


def whole_search(problem, text, index_bits, pattern="register"):
    rest = (
        'y = file("MT-human.fa")[9000:9032]'
        if problem == "find"
        else 'y = file("MT-orang.fa")\nd = 134'
    )
    instance = real(f'problem = {problem}\nalphabet = dna\nx = file("MT-human.fa")\n{rest}')
    options = {"gates": "clifford+t", "uncompute": "measure", "text": text, "pattern": pattern}
    default, plain = (
        fsmc.compile(instance, "toffoli", index_bits=index_bits, marked=marked, **options).stats()
        for marked in (None, 1)
    )

    def both(figure):
        return f"{figure(default):,} / {figure(plain):,}"

    label = "`--pattern table`" if pattern == "table" else f"`--text {text}`"
    if index_bits:
        label += f" `--index-bits {index_bits}`"
    keys = ("index_bits", "rounds", "qubits", "t_count")
    cells = [both(itemgetter(key)) for key in keys]
    cells += [both(lambda stats: stats.counts["cx"]), both(itemgetter("depth"))]
    return row(f"`{problem}`", label.replace("` `", " "), *cells)


def random_symbols(n, symbols):
    return "".join(random.Random(0).choices(symbols, k=n))


ORACLES = [
    shape(1024, 341),
    search("find", 1024, 16),
    search("lps", 1024, d=32),
    search("lcs", 1024, 1024, 32),
]
BINARY = fsmc.Instance("find", random_symbols(1024, "01"), fsmc.Input(16))
GENOME = fsmc.Instance("find", random_symbols(16_569, "ACGT"), fsmc.Input(32), alphabet="dna")
DIFFERENCES = [
    ("`find`, 1024 / 16, 2 mismatches", opened("find", 1024, 16, mismatches=2), "phase"),
    ("`find`, DNA, 1024 / 32, 2 edits", opened("find", 1024, 32, alphabet="dna", edits=2), "phase"),
    (
        "`sfsc`, 1024 / 341, 10 mismatches",
        opened("sfsc", 1024, 1024, 341, mismatches=10),
        "circuit",
    ),
    (
        "`distance`, DNA, 1024, 32 edits",
        opened("distance", 1024, 1024, alphabet="dna", edits=32),
        "circuit",
    ),
]
LOOKUPS = [
    ("binary, 1024 / 16", BINARY, "phase", "table"),
    ("DNA, 16,569 / 32", GENOME, "phase", "table"),
    ("the same, with 2 edits", GENOME.varied(edits=2), "phase", "table"),
    ("the same, exact, in a register", GENOME.shape, "phase"),
]
SEARCHES = [
    ("find", "register", None),
    ("find", "register", "auto"),
    ("find", "table", None),
    ("find", "table", "auto"),
    ("find", "table", None, "table"),
    ("lcs", "register", None),
    ("lcs", "table", None),
]

POSITIONS = [
    ("`starts`, `d` = 341", opened("sfsc", 1024, 1024, 341, starts=fsmc.Input()), "circuit"),
    ("`j`, `d` = 341", opened("ffm", 1024, 1024, 341, fsmc.Input()), "circuit"),
    ("`j`, `d` = 16", opened("ffm", 1024, 1024, 16, fsmc.Input()), "circuit"),
]

TABLES = {
    "positions": [partial(by_strategy, *each) for each in POSITIONS],
    "headline": [partial(headline, optimize) for optimize in STRATEGIES],
    "fixed": [
        *(partial(fixed, optimize, 341) for optimize in STRATEGIES),
        *(partial(fixed, optimize, fsmc.Input(bits=9)) for optimize in STRATEGIES[:4]),
    ],
    "oracles": [partial(oracle, each, optimize) for each in ORACLES for optimize in STRATEGIES],
    "differences": [partial(by_strategy, *each) for each in DIFFERENCES],
    "tables": [partial(by_strategy, *each) for each in LOOKUPS],
    "searches": [partial(whole_search, *each) for each in SEARCHES],
}
