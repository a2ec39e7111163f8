"""The one source of cases for the tests that hold the manual's general claims.

It draws from fsmc's own tables of problems, keys and options, and fsmc decides which combinations
are legal. So whatever is added to a table is drawn too, and tests/project/test_generator.py fails
for anything that is not.
"""

import random
from typing import NamedTuple

import fsmc
from fsmc.options import AUTO, CHOICES, NAMES, Options, form_named
from fsmc.problem.alphabet import NAMED
from fsmc.problem.definition import PROBLEMS
from fsmc.problem.keys import KEYS, MATCHING_KEYS, takes
from fsmc.problem.values import Count, Keyword
from support.definition import answer, default_bits
from support.indexes import comb_sizes, tiled_sizes

ALPHABETS = [*NAMED, "binary", "dna", "abc"]
BASES = ["dna", "dna", "rna", "ACGTN", "ACGTYM"]
# Tiny and lopsided shapes, and those on either side of a power of two.
SHORT = (1, 2, 3, 4, 5, 7, 8, 9, 12, 16, 17)
LONG = (*SHORT, 24, 33, 50, 64, 100)
A_SEED_WITH_A_PATTERN_TABLE = list(PROBLEMS).index("find") + 2 * len(PROBLEMS)


class Case(NamedTuple):
    """`given` has a value for every key. `instance` has quantum inputs in place of some of them."""

    given: fsmc.Instance
    instance: fsmc.Instance
    options: dict

    def compiled(self, **changes):
        return fsmc.compile(self.instance, **(self.options | changes))


def draw(seed, *, lengths=SHORT, without=()):
    """A legal case. Seeds in a row take the problems and the strategies in turn.

    The options in `without` stay at their defaults, and the keys in it stay given. "rounds" there
    stands for "marked" too.
    """
    if "rounds" in without:
        without = (*without, "marked")
    rng = random.Random(seed)
    given = _instance(rng, problem=_in_turn(PROBLEMS, seed), lengths=lengths)
    options = {"optimize": _in_turn(CHOICES["optimize"], seed)}
    for name in NAMES:
        if name not in (*options, *without, *BUDGETS, "pattern"):
            options = _if_legal(given, options, name, _option(rng, name, given))
    if "pattern" not in without and seed % (4 * len(PROBLEMS)) == A_SEED_WITH_A_PATTERN_TABLE:
        given, options = _with_a_pattern_table(rng, given, options)
    instance = _with_inputs(rng, given, options)
    instance = _with_a_position_as_input(random.Random(-seed), instance, without)
    for name, budget in BUDGETS.items():
        if name not in without and rng.random() < 0.25:
            options[name] = budget(rng, instance, options)
    return Case(given, instance, options)


def values_of(key):
    """Some values for a key whose entry in the table says what kind it takes."""
    values = KEYS[key].values
    if isinstance(values, Count):
        return [0, 1, 1, 2, 3, 20]
    return list(values.words) if isinstance(values, Keyword) else [True, True, True, False]


def _in_turn(choices, seed):
    return list(choices)[seed % len(choices)]


def _instance(rng, *, problem, lengths):
    kind = PROBLEMS[problem]
    has_keys_for_dna = any(key.needs_bases and problem in key.problems for key in KEYS.values())
    alphabet = rng.choice(BASES if has_keys_for_dna and rng.random() < 0.7 else ALPHABETS)
    symbols = NAMED[alphabet].symbols if alphabet in NAMED else alphabet
    n = rng.choice(lengths)
    m = rng.choice(lengths) if kind.is_search or rng.random() < 0.3 else n
    if kind.has_pattern:
        n, m = max(n, m), min(n, m)
    # A text of few symbols has many matches, and a noisy copy of it has near misses.
    x = "".join(rng.choices(rng.choice([symbols[:2], symbols[:4], symbols]), k=n))
    keys = {"x": x, "alphabet": alphabet}
    if takes(problem, "y"):
        start = rng.randrange(n) if kind.is_search else 0
        keys["y"] = _noisy(rng, (x * (m + 1))[start : start + m], symbols)
        n = min(n, m)
    if takes(problem, "d"):
        keys["d"] = rng.choice([rng.randint(1, n), min(n, 2), min(n, 4)])
    if takes(problem, "j"):
        keys["j"] = rng.randint(0, n - keys["d"])
    instance = fsmc.Instance(problem, **keys)

    for key in rng.sample(MATCHING_KEYS, k=len(MATCHING_KEYS)):
        if takes(problem, key) and rng.random() < (0.4 if key == "mismatches" else 0.8):
            instance = _varied_if_legal(instance, **{key: rng.choice(values_of(key))})
    if instance.rule.limit_is_sought:
        instance = instance.varied(edits=rng.choice(values_of("edits")))
    if instance.rule.wildcards:
        instance = instance.varied(y=_noisy(rng, instance.y, "RYSWKMBDHVN"))
    return instance.varied(expect=answer(instance))


def _noisy(rng, string, symbols):
    return "".join(rng.choice(symbols) if rng.random() < 0.2 else each for each in string)


def _varied_if_legal(instance, **changes):
    try:
        return instance.varied(**changes)
    except fsmc.FsmError:
        return instance


def _option(rng, name, instance):
    if name in CHOICES:
        return rng.choice(CHOICES[name])
    return {
        "controlled": rng.random() < 0.4,
        "rounds": rng.choice([None, None, rng.randrange(4)]),
        "marked": rng.choice([None, None, 1, 2]),
        "index_bits": rng.choice([None, AUTO, _any_index_size(rng, instance)]),
    }[name]


def _with_a_pattern_table(rng, given, options):
    """Few instances allow one, so this takes away the keys that stand in its way."""
    exact = given.varied(
        **dict.fromkeys(MATCHING_KEYS), x=given.x * 2, y=given.x[-1] + given.x[: given.y_length]
    )
    exact = exact.varied(expect=answer(exact))
    options = options | {"pattern": "table", "text": "table"}
    if isinstance(options.get("index_bits"), int):
        options["index_bits"] = rng.choice(comb_sizes(exact))
    return exact, options


def _any_index_size(rng, instance):
    if not instance.is_search:
        return None
    if instance.kind.has_offsets and rng.random() < 0.7:
        return rng.choice(tiled_sizes(instance))
    least = default_bits(instance) if instance.kind.has_offsets else 1
    return rng.choice(range(least, default_bits(instance) + 1))


def _if_legal(instance, options, name, value):
    more = options | {name: value}
    return more if _is_legal(instance, more) else options


def _is_legal(instance, options):
    form = form_named(options.get("form", "circuit"))
    try:
        Options(**(options | {"form": form})).require_for(instance)
    except fsmc.FsmError:
        return False
    return True


def _with_inputs(rng, given, options):
    # A whole search or a round on quantum inputs takes seconds to check.
    if given.is_search and not form_named(options.get("form", "circuit")).is_oracle:
        return given
    instance = given
    inputs = {"x": fsmc.Input(given.x_length), "y": fsmc.Input(given.y_length), "d": fsmc.Input()}
    for key, value in inputs.items():
        if getattr(given, key) is not None and rng.random() < 0.4:
            opened = _varied_if_legal(instance, **{key: value})
            instance = opened if _is_legal(opened, options) else instance
    return instance


def _with_a_position_as_input(rng, instance, without):
    bits = instance.start.bit_length() or 1
    inputs = {"j": rng.choice([fsmc.Input(), fsmc.Input(bits=bits)]), "starts": fsmc.Input()}
    for key, value in inputs.items():
        if key not in without and takes(instance.problem, key) and rng.random() < 0.5:
            instance = _varied_if_legal(instance, **{key: value})
    return instance


def _max_qubits(rng, instance, options):
    """A budget that is tight, ample or between the two, and that some circuit fits."""
    narrowest = "paper" if options["optimize"] == "paper" else "qubits"
    least = fsmc.compile(instance, **(options | {"optimize": narrowest})).compilation.program.qubits
    return least + rng.choice([0, least // 4, least, 10**6])


def _ancillas(rng, instance, options):
    """The same for the ancillas. It is drawn first, since a budget of qubits must hold them."""
    narrowest = "paper" if options["optimize"] == "paper" else "qubits"
    program = fsmc.compile(instance, **(options | {"optimize": narrowest})).compilation.program
    least = program.ancillas
    if narrowest == "paper" and not instance.is_search:
        least += instance.d_bits  # Its register for a given d then counts as ancillas.
    return least + rng.choice([0, least // 4 + 1, program.qubits])


# What these options may be depends on the circuit, so they are drawn last.
BUDGETS = {"ancillas": _ancillas, "max_qubits": _max_qubits}
