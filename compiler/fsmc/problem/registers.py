"""The table of the interface registers, which are those that users may rely on.

The compiler declares them from this table, and gate definitions, drawings, layouts, the checker and
the prover all read it. Every other qubit is an ancilla.
"""

from collections.abc import Callable
from typing import NamedTuple

from fsmc.problem.forms import Form
from fsmc.problem.instance import Instance
from fsmc.problem.interface import Interface
from fsmc.problem.values import Input


class InterfaceRegister(NamedTuple):
    """It holds either a number with its lowest bit first, or a string of codes.

    Attributes:
        key: what its value is called, in an instance and in a counterexample.
        role: what it holds, for the comments of an emitted file.
        size: its qubits, or 0 if the circuit has no use for it.
        is_input: whether it may start in any state, if a circuit has it.
        symbol_width: the qubits of one code of a string. None if it holds a number.
        fixed_value: what a number counts as where it is no input.
    """

    name: str
    key: str
    role: str
    size: Callable[[Instance, Interface], int]
    is_input: Callable[[Instance, Form], bool]
    symbol_width: Callable[[Instance], int] | None = None
    fixed_value: Callable[[Instance], int] = lambda instance: 0

    @property
    def is_number(self) -> bool:
        return self.symbol_width is None


CONTROL = InterfaceRegister(
    name="control",
    key="control",
    role="if this is 0, the circuit does nothing",
    size=lambda instance, interface: 1 if interface.controlled else 0,
    is_input=lambda instance, form: True,
    fixed_value=lambda instance: 1,
)
INDEX = InterfaceRegister(
    name="index",
    key="index",
    role="the value that the search tries, lowest bit first",
    size=lambda instance, interface: interface.index_bits,
    is_input=lambda instance, form: form.is_oracle,
)
STR_X = InterfaceRegister(
    name="str_x",
    key="x",
    role="the string x",
    size=lambda instance, interface: 0 if interface.looks_up_x else instance.x_bits,
    is_input=lambda instance, form: isinstance(instance.x, Input),
    symbol_width=lambda instance: instance.alphabet.width,
)
STR_Y = InterfaceRegister(
    name="str_y",
    key="y",
    role="the string y",
    size=lambda instance, interface: 0 if interface.looks_up_y else instance.y_bits,
    is_input=lambda instance, form: isinstance(instance.y, Input),
    symbol_width=lambda instance: instance.y_alphabet.width,
)
# The paper's circuit has this register for a given d too. The checker then counts it as ancillas.
LEN_D = InterfaceRegister(
    name="len_d",
    key="d",
    role="the length d, lowest bit first",
    size=lambda instance, interface: instance.d_bits if instance.d_is_input else 0,
    is_input=lambda instance, form: True,
    fixed_value=lambda instance: instance.windows.length,
)
STARTS = InterfaceRegister(
    name="starts",
    key="starts",
    role="D^-1, which is 1 at each position where a window may start",
    size=lambda instance, interface: instance.n + 1 if instance.has_mask else 0,
    is_input=lambda instance, form: True,
    symbol_width=lambda instance: 1,
)
POS_J = InterfaceRegister(
    name="pos_j",
    key="j",
    role="the position j, lowest bit first",
    size=lambda instance, interface: instance.j_bits,
    is_input=lambda instance, form: True,
)
RESULT = InterfaceRegister(
    name="result",
    key="result",
    role="the answer",
    size=lambda instance, interface: 1 if interface.form.has_result else 0,
    is_input=lambda instance, form: form is Form.ORACLE,
)

# By their names, in the order of a gate's arguments.
INTERFACE = {
    register.name: register
    for register in (CONTROL, INDEX, STR_X, STR_Y, LEN_D, STARTS, POS_J, RESULT)
}
# A whole program declares them in that order too, but with the two that a search measures last.
DECLARED = tuple(sorted(INTERFACE, key=lambda name: name in (INDEX.name, RESULT.name)))


def register_sizes(instance: Instance, interface: Interface) -> dict[str, int]:
    """The interface registers of a circuit, in the order of a gate's arguments."""
    sizes = {name: register.size(instance, interface) for name, register in INTERFACE.items()}
    return {name: size for name, size in sizes.items() if size}
