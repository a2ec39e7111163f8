OPENQASM 3.0;
include "stdgates.inc";

// Search: at which offset do x and y share a window of length d?
//   problem = lcs
//   n = 7
//   d = 3
//   alphabet = binary "01", 1 qubit for each symbol
//   x = "0010111"
//   y = "11010"
//   expect = true
// The circuit measures into answer, and does not return its ancillas to zero.
// A value s of index is marked if two windows match that start at i in x and at j in y,
// where (i - j) mod 8 = s. Positions count from 0.
// The index has 3 bits. It gets 3 rounds, in stretches of 1, 2.
// If any value is marked, a shot hits one with probability 9/10 or more.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize paper --form circuit --gates toffoli --target portable
//
// Registers:
//   str_x          the string x: one qubit for each symbol
//   str_y          the string y: one qubit for each symbol
//   index          the value that the search tries, lowest bit first
//   result         the answer
//   ring           the longer string, padded to a power of two
//   turn_fan       ancillas: copies of a control
//   below          qubit t is 1 if the ring has rotated by more than t
//   spread_1       copies of bit 1 of index
//   spread_2       copies of bit 2 of index
//   same           1 where the two symbols agree
//   kept           1 where the strings agree, with zeros between the two ends of the longer one
//   inside         1 where the ring holds no padding
//   window_d       the length d, lowest bit first
//   lambda_0       lambda^0: 1 where a shared window of 1 starts
//   lambda_1       lambda^1: 1 where a shared window of 2 starts
//   d_init         D^-1: 1 where a window may start
//   d_0            D^0: 1 just past a shared window of d mod 2
//   d_1            D^1: 1 just past a shared window of d mod 4
//   fan            ancillas: copies of a control
//   spare          ancillas: partial ANDs
//   searching      1 if the index was unmarked when a stretch began
//   searched       the same for each earlier stretch
//   reflect_nodes  ancillas: for the diffusion operator

qubit[7] str_x;
qubit[5] str_y;
qubit[3] index;
qubit[1] result;
qubit[8] ring;
qubit[4] turn_fan;
qubit[8] below;
qubit[2] spread_1;
qubit[4] spread_2;
qubit[5] same;
qubit[5] kept;
qubit[5] inside;
qubit[2] window_d;
qubit[5] lambda_0;
qubit[5] lambda_1;
qubit[6] d_init;
qubit[6] d_0;
qubit[6] d_1;
qubit[6] fan;
qubit[5] spare;
qubit[1] searching;
qubit[1] searched;
qubit[1] reflect_nodes;
bit[4] answer;

// load target=str_x
x str_x[2];
x str_x[4];
x str_x[5];
x str_x[6];

// load target=str_y
x str_y[0];
x str_y[1];
x str_y[3];

// hadamard target=index
h index[0];
h index[1];
h index[2];

// cnot source=str_x, out=ring[0:7]
cx str_x[0], ring[0];
cx str_x[1], ring[1];
cx str_x[2], ring[2];
cx str_x[3], ring[3];
cx str_x[4], ring[4];
cx str_x[5], ring[5];
cx str_x[6], ring[6];

// rotation control=index[0], target=ring, shift=7
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cswap turn_fan[0], ring[0], ring[6];
cswap turn_fan[1], ring[1], ring[5];
cswap turn_fan[2], ring[2], ring[4];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// rotation control=index[1], target=ring, shift=6
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cswap turn_fan[0], ring[0], ring[5];
cswap turn_fan[1], ring[1], ring[4];
cswap turn_fan[2], ring[2], ring[3];
cswap turn_fan[3], ring[6], ring[7];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// rotation control=index[2], target=ring, shift=4
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cswap turn_fan[0], ring[0], ring[3];
cswap turn_fan[1], ring[1], ring[2];
cswap turn_fan[2], ring[4], ring[7];
cswap turn_fan[3], ring[5], ring[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// fan_out control=index[1], out=spread_1
cx index[1], spread_1[0];
cx index[1], spread_1[1];

// fan_out control=index[2], out=spread_2
cx index[2], spread_2[0];
cx index[2], spread_2[1];
cx spread_2[0], spread_2[2];
cx index[2], spread_2[3];

// thermometer bits=(index[0] spread_1 spread_2), out=below
cx index[0], below[0];
ccx spread_1[0], below[0], below[2];
cx below[2], below[0];
cx spread_1[0], below[0];
cx spread_1[1], below[1];
ccx spread_2[0], below[0], below[4];
ccx spread_2[1], below[1], below[5];
ccx spread_2[2], below[2], below[6];
cx below[4], below[0];
cx below[5], below[1];
cx below[6], below[2];
cx spread_2[0], below[0];
cx spread_2[1], below[1];
cx spread_2[2], below[2];
cx spread_2[3], below[3];

// match x=ring[0:5], y=str_y, out=same, width=1
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];

// cnot source=below[6:1:-1], out=inside, negate
x inside[0];
x inside[1];
x inside[2];
x inside[3];
x inside[4];
cx below[6], inside[0];
cx below[5], inside[1];
cx below[4], inside[2];
cx below[3], inside[3];
cx below[2], inside[4];

// cnot source=below[7:2:-1], out=inside
cx below[7], inside[0];
cx below[6], inside[1];
cx below[5], inside[2];
cx below[4], inside[3];
cx below[3], inside[4];

// and a=same, b=inside, out=kept
ccx same[0], inside[0], kept[0];
ccx same[1], inside[1], kept[1];
ccx same[2], inside[2], kept[2];
ccx same[3], inside[3], kept[3];
ccx same[4], inside[4], kept[4];

// load target=window_d
x window_d[0];
x window_d[1];

// reversal target=window_d
swap window_d[0], window_d[1];

// not target=d_init
x d_init[0];
x d_init[1];
x d_init[2];
x d_init[3];
x d_init[4];
x d_init[5];

// cnot source=kept, out=lambda_0
cx kept[0], lambda_0[0];
cx kept[1], lambda_0[1];
cx kept[2], lambda_0[2];
cx kept[3], lambda_0[3];
cx kept[4], lambda_0[4];

// extension source=lambda_0, out=lambda_1[0:4], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[2], lambda_0[3], lambda_1[2];
ccx lambda_0[1], lambda_0[2], lambda_1[1];
ccx lambda_0[3], lambda_0[4], lambda_1[3];

// conjunction control=window_d[0], a=lambda_0, b=d_init[0:5], out=d_0[0:5]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx fan[3], spare[3], d_0[3];
ccx fan[4], spare[4], d_0[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
cx fan[0], fan[4];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cswap fan[0], d_0[0], d_0[5];
cswap fan[1], d_0[1], d_0[4];
cswap fan[2], d_0[2], d_0[3];
cswap fan[0], d_0[1], d_0[5];
cswap fan[1], d_0[2], d_0[4];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
ccx fan[4], d_init[4], d_0[4];
ccx fan[5], d_init[5], d_0[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// conjunction control=window_d[1], a=lambda_1, b=d_0[0:5], out=d_1[0:5]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx fan[3], spare[3], d_1[3];
ccx fan[4], spare[4], d_1[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
cx fan[0], fan[4];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cswap fan[0], d_1[0], d_1[5];
cswap fan[1], d_1[1], d_1[4];
cswap fan[2], d_1[2], d_1[3];
cswap fan[0], d_1[0], d_1[1];
cswap fan[1], d_1[2], d_1[5];
cswap fan[2], d_1[3], d_1[4];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
ccx fan[4], d_0[4], d_1[4];
ccx fan[5], d_0[5], d_1[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// disjunction source=d_1, out=result, restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
ccx spare[0], spare[1], spare[3];
x result[0];
ccx spare[2], spare[3], result[0];
ccx spare[0], spare[1], spare[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];

// Stretch 1 of 2

// cnot source=result, out=searching, negate
x searching[0];
cx result[0], searching[0];

// Grover iteration 1 of 1

// phase_flip target=result
z result[0];

// inverse of disjunction source=d_1, out=result, restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
ccx spare[0], spare[1], spare[3];
ccx spare[2], spare[3], result[0];
x result[0];
ccx spare[0], spare[1], spare[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];

// inverse of reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
ccx fan[4], d_0[4], d_1[4];
ccx fan[5], d_0[5], d_1[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// inverse of rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cswap fan[1], d_1[2], d_1[5];
cswap fan[2], d_1[3], d_1[4];
cswap fan[0], d_1[0], d_1[1];
cswap fan[0], d_1[0], d_1[5];
cswap fan[1], d_1[1], d_1[4];
cswap fan[2], d_1[2], d_1[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of conjunction control=window_d[1], a=lambda_1, b=d_0[0:5], out=d_1[0:5]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx fan[3], spare[3], d_1[3];
ccx fan[4], spare[4], d_1[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
cx fan[0], fan[4];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
ccx fan[4], d_init[4], d_0[4];
ccx fan[5], d_init[5], d_0[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// inverse of rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cswap fan[0], d_0[1], d_0[5];
cswap fan[1], d_0[2], d_0[4];
cswap fan[0], d_0[0], d_0[5];
cswap fan[1], d_0[1], d_0[4];
cswap fan[2], d_0[2], d_0[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of conjunction control=window_d[0], a=lambda_0, b=d_init[0:5], out=d_0[0:5]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx fan[3], spare[3], d_0[3];
ccx fan[4], spare[4], d_0[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
cx fan[0], fan[4];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of extension source=lambda_0, out=lambda_1[0:4], shift=1
ccx lambda_0[1], lambda_0[2], lambda_1[1];
ccx lambda_0[3], lambda_0[4], lambda_1[3];
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[2], lambda_0[3], lambda_1[2];

// inverse of cnot source=kept, out=lambda_0
cx kept[0], lambda_0[0];
cx kept[1], lambda_0[1];
cx kept[2], lambda_0[2];
cx kept[3], lambda_0[3];
cx kept[4], lambda_0[4];

// inverse of not target=d_init
x d_init[0];
x d_init[1];
x d_init[2];
x d_init[3];
x d_init[4];
x d_init[5];

// inverse of reversal target=window_d
swap window_d[0], window_d[1];

// inverse of load target=window_d
x window_d[0];
x window_d[1];

// inverse of and a=same, b=inside, out=kept
ccx same[0], inside[0], kept[0];
ccx same[1], inside[1], kept[1];
ccx same[2], inside[2], kept[2];
ccx same[3], inside[3], kept[3];
ccx same[4], inside[4], kept[4];

// inverse of cnot source=below[7:2:-1], out=inside
cx below[7], inside[0];
cx below[6], inside[1];
cx below[5], inside[2];
cx below[4], inside[3];
cx below[3], inside[4];

// inverse of cnot source=below[6:1:-1], out=inside, negate
cx below[6], inside[0];
cx below[5], inside[1];
cx below[4], inside[2];
cx below[3], inside[3];
cx below[2], inside[4];
x inside[0];
x inside[1];
x inside[2];
x inside[3];
x inside[4];

// inverse of match x=ring[0:5], y=str_y, out=same, width=1
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];

// inverse of thermometer bits=(index[0] spread_1 spread_2), out=below
cx spread_2[3], below[3];
cx spread_2[0], below[0];
cx spread_2[1], below[1];
cx spread_2[2], below[2];
cx below[4], below[0];
cx below[5], below[1];
cx below[6], below[2];
ccx spread_2[0], below[0], below[4];
ccx spread_2[1], below[1], below[5];
ccx spread_2[2], below[2], below[6];
cx spread_1[1], below[1];
cx spread_1[0], below[0];
cx below[2], below[0];
ccx spread_1[0], below[0], below[2];
cx index[0], below[0];

// inverse of fan_out control=index[2], out=spread_2
cx index[2], spread_2[3];
cx spread_2[0], spread_2[2];
cx index[2], spread_2[1];
cx index[2], spread_2[0];

// inverse of fan_out control=index[1], out=spread_1
cx index[1], spread_1[1];
cx index[1], spread_1[0];

// inverse of rotation control=index[2], target=ring, shift=4
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cswap turn_fan[2], ring[4], ring[7];
cswap turn_fan[3], ring[5], ring[6];
cswap turn_fan[0], ring[0], ring[3];
cswap turn_fan[1], ring[1], ring[2];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// inverse of rotation control=index[1], target=ring, shift=6
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cswap turn_fan[3], ring[6], ring[7];
cswap turn_fan[0], ring[0], ring[5];
cswap turn_fan[1], ring[1], ring[4];
cswap turn_fan[2], ring[2], ring[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// inverse of rotation control=index[0], target=ring, shift=7
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cswap turn_fan[0], ring[0], ring[6];
cswap turn_fan[1], ring[1], ring[5];
cswap turn_fan[2], ring[2], ring[4];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// inverse of cnot source=str_x, out=ring[0:7]
cx str_x[0], ring[0];
cx str_x[1], ring[1];
cx str_x[2], ring[2];
cx str_x[3], ring[3];
cx str_x[4], ring[4];
cx str_x[5], ring[5];
cx str_x[6], ring[6];

// diffusion index=index, control=searching
h index[0];
h index[1];
h index[2];
x index[0];
x index[1];
x index[2];
ccx index[0], index[1], reflect_nodes[0];
ccx index[2], reflect_nodes[0], result[0];
cz result[0], searching[0];
ccx index[2], reflect_nodes[0], result[0];
ccx index[0], index[1], reflect_nodes[0];
x index[0];
x index[1];
x index[2];
h index[0];
h index[1];
h index[2];

// cnot source=str_x, out=ring[0:7]
cx str_x[0], ring[0];
cx str_x[1], ring[1];
cx str_x[2], ring[2];
cx str_x[3], ring[3];
cx str_x[4], ring[4];
cx str_x[5], ring[5];
cx str_x[6], ring[6];

// rotation control=index[0], target=ring, shift=7
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cswap turn_fan[0], ring[0], ring[6];
cswap turn_fan[1], ring[1], ring[5];
cswap turn_fan[2], ring[2], ring[4];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// rotation control=index[1], target=ring, shift=6
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cswap turn_fan[0], ring[0], ring[5];
cswap turn_fan[1], ring[1], ring[4];
cswap turn_fan[2], ring[2], ring[3];
cswap turn_fan[3], ring[6], ring[7];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// rotation control=index[2], target=ring, shift=4
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cswap turn_fan[0], ring[0], ring[3];
cswap turn_fan[1], ring[1], ring[2];
cswap turn_fan[2], ring[4], ring[7];
cswap turn_fan[3], ring[5], ring[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// fan_out control=index[1], out=spread_1
cx index[1], spread_1[0];
cx index[1], spread_1[1];

// fan_out control=index[2], out=spread_2
cx index[2], spread_2[0];
cx index[2], spread_2[1];
cx spread_2[0], spread_2[2];
cx index[2], spread_2[3];

// thermometer bits=(index[0] spread_1 spread_2), out=below
cx index[0], below[0];
ccx spread_1[0], below[0], below[2];
cx below[2], below[0];
cx spread_1[0], below[0];
cx spread_1[1], below[1];
ccx spread_2[0], below[0], below[4];
ccx spread_2[1], below[1], below[5];
ccx spread_2[2], below[2], below[6];
cx below[4], below[0];
cx below[5], below[1];
cx below[6], below[2];
cx spread_2[0], below[0];
cx spread_2[1], below[1];
cx spread_2[2], below[2];
cx spread_2[3], below[3];

// match x=ring[0:5], y=str_y, out=same, width=1
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];

// cnot source=below[6:1:-1], out=inside, negate
x inside[0];
x inside[1];
x inside[2];
x inside[3];
x inside[4];
cx below[6], inside[0];
cx below[5], inside[1];
cx below[4], inside[2];
cx below[3], inside[3];
cx below[2], inside[4];

// cnot source=below[7:2:-1], out=inside
cx below[7], inside[0];
cx below[6], inside[1];
cx below[5], inside[2];
cx below[4], inside[3];
cx below[3], inside[4];

// and a=same, b=inside, out=kept
ccx same[0], inside[0], kept[0];
ccx same[1], inside[1], kept[1];
ccx same[2], inside[2], kept[2];
ccx same[3], inside[3], kept[3];
ccx same[4], inside[4], kept[4];

// load target=window_d
x window_d[0];
x window_d[1];

// reversal target=window_d
swap window_d[0], window_d[1];

// not target=d_init
x d_init[0];
x d_init[1];
x d_init[2];
x d_init[3];
x d_init[4];
x d_init[5];

// cnot source=kept, out=lambda_0
cx kept[0], lambda_0[0];
cx kept[1], lambda_0[1];
cx kept[2], lambda_0[2];
cx kept[3], lambda_0[3];
cx kept[4], lambda_0[4];

// extension source=lambda_0, out=lambda_1[0:4], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[2], lambda_0[3], lambda_1[2];
ccx lambda_0[1], lambda_0[2], lambda_1[1];
ccx lambda_0[3], lambda_0[4], lambda_1[3];

// conjunction control=window_d[0], a=lambda_0, b=d_init[0:5], out=d_0[0:5]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx fan[3], spare[3], d_0[3];
ccx fan[4], spare[4], d_0[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
cx fan[0], fan[4];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cswap fan[0], d_0[0], d_0[5];
cswap fan[1], d_0[1], d_0[4];
cswap fan[2], d_0[2], d_0[3];
cswap fan[0], d_0[1], d_0[5];
cswap fan[1], d_0[2], d_0[4];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
ccx fan[4], d_init[4], d_0[4];
ccx fan[5], d_init[5], d_0[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// conjunction control=window_d[1], a=lambda_1, b=d_0[0:5], out=d_1[0:5]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx fan[3], spare[3], d_1[3];
ccx fan[4], spare[4], d_1[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
cx fan[0], fan[4];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cswap fan[0], d_1[0], d_1[5];
cswap fan[1], d_1[1], d_1[4];
cswap fan[2], d_1[2], d_1[3];
cswap fan[0], d_1[0], d_1[1];
cswap fan[1], d_1[2], d_1[5];
cswap fan[2], d_1[3], d_1[4];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
ccx fan[4], d_0[4], d_1[4];
ccx fan[5], d_0[5], d_1[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// disjunction source=d_1, out=result, restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
ccx spare[0], spare[1], spare[3];
x result[0];
ccx spare[2], spare[3], result[0];
ccx spare[0], spare[1], spare[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];

// Stretch 2 of 2
cx searching[0], searched[0];
cx searched[0], searching[0];

// cnot source=result, out=searching, negate
x searching[0];
cx result[0], searching[0];

// Grover iteration 1 of 2

// phase_flip target=result
z result[0];

// inverse of disjunction source=d_1, out=result, restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
ccx spare[0], spare[1], spare[3];
ccx spare[2], spare[3], result[0];
x result[0];
ccx spare[0], spare[1], spare[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];

// inverse of reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
ccx fan[4], d_0[4], d_1[4];
ccx fan[5], d_0[5], d_1[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// inverse of rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cswap fan[1], d_1[2], d_1[5];
cswap fan[2], d_1[3], d_1[4];
cswap fan[0], d_1[0], d_1[1];
cswap fan[0], d_1[0], d_1[5];
cswap fan[1], d_1[1], d_1[4];
cswap fan[2], d_1[2], d_1[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of conjunction control=window_d[1], a=lambda_1, b=d_0[0:5], out=d_1[0:5]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx fan[3], spare[3], d_1[3];
ccx fan[4], spare[4], d_1[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
cx fan[0], fan[4];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
ccx fan[4], d_init[4], d_0[4];
ccx fan[5], d_init[5], d_0[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// inverse of rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cswap fan[0], d_0[1], d_0[5];
cswap fan[1], d_0[2], d_0[4];
cswap fan[0], d_0[0], d_0[5];
cswap fan[1], d_0[1], d_0[4];
cswap fan[2], d_0[2], d_0[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of conjunction control=window_d[0], a=lambda_0, b=d_init[0:5], out=d_0[0:5]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx fan[3], spare[3], d_0[3];
ccx fan[4], spare[4], d_0[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
cx fan[0], fan[4];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of extension source=lambda_0, out=lambda_1[0:4], shift=1
ccx lambda_0[1], lambda_0[2], lambda_1[1];
ccx lambda_0[3], lambda_0[4], lambda_1[3];
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[2], lambda_0[3], lambda_1[2];

// inverse of cnot source=kept, out=lambda_0
cx kept[0], lambda_0[0];
cx kept[1], lambda_0[1];
cx kept[2], lambda_0[2];
cx kept[3], lambda_0[3];
cx kept[4], lambda_0[4];

// inverse of not target=d_init
x d_init[0];
x d_init[1];
x d_init[2];
x d_init[3];
x d_init[4];
x d_init[5];

// inverse of reversal target=window_d
swap window_d[0], window_d[1];

// inverse of load target=window_d
x window_d[0];
x window_d[1];

// inverse of and a=same, b=inside, out=kept
ccx same[0], inside[0], kept[0];
ccx same[1], inside[1], kept[1];
ccx same[2], inside[2], kept[2];
ccx same[3], inside[3], kept[3];
ccx same[4], inside[4], kept[4];

// inverse of cnot source=below[7:2:-1], out=inside
cx below[7], inside[0];
cx below[6], inside[1];
cx below[5], inside[2];
cx below[4], inside[3];
cx below[3], inside[4];

// inverse of cnot source=below[6:1:-1], out=inside, negate
cx below[6], inside[0];
cx below[5], inside[1];
cx below[4], inside[2];
cx below[3], inside[3];
cx below[2], inside[4];
x inside[0];
x inside[1];
x inside[2];
x inside[3];
x inside[4];

// inverse of match x=ring[0:5], y=str_y, out=same, width=1
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];

// inverse of thermometer bits=(index[0] spread_1 spread_2), out=below
cx spread_2[3], below[3];
cx spread_2[0], below[0];
cx spread_2[1], below[1];
cx spread_2[2], below[2];
cx below[4], below[0];
cx below[5], below[1];
cx below[6], below[2];
ccx spread_2[0], below[0], below[4];
ccx spread_2[1], below[1], below[5];
ccx spread_2[2], below[2], below[6];
cx spread_1[1], below[1];
cx spread_1[0], below[0];
cx below[2], below[0];
ccx spread_1[0], below[0], below[2];
cx index[0], below[0];

// inverse of fan_out control=index[2], out=spread_2
cx index[2], spread_2[3];
cx spread_2[0], spread_2[2];
cx index[2], spread_2[1];
cx index[2], spread_2[0];

// inverse of fan_out control=index[1], out=spread_1
cx index[1], spread_1[1];
cx index[1], spread_1[0];

// inverse of rotation control=index[2], target=ring, shift=4
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cswap turn_fan[2], ring[4], ring[7];
cswap turn_fan[3], ring[5], ring[6];
cswap turn_fan[0], ring[0], ring[3];
cswap turn_fan[1], ring[1], ring[2];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// inverse of rotation control=index[1], target=ring, shift=6
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cswap turn_fan[3], ring[6], ring[7];
cswap turn_fan[0], ring[0], ring[5];
cswap turn_fan[1], ring[1], ring[4];
cswap turn_fan[2], ring[2], ring[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// inverse of rotation control=index[0], target=ring, shift=7
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cswap turn_fan[0], ring[0], ring[6];
cswap turn_fan[1], ring[1], ring[5];
cswap turn_fan[2], ring[2], ring[4];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// inverse of cnot source=str_x, out=ring[0:7]
cx str_x[0], ring[0];
cx str_x[1], ring[1];
cx str_x[2], ring[2];
cx str_x[3], ring[3];
cx str_x[4], ring[4];
cx str_x[5], ring[5];
cx str_x[6], ring[6];

// diffusion index=index, control=searching
h index[0];
h index[1];
h index[2];
x index[0];
x index[1];
x index[2];
ccx index[0], index[1], reflect_nodes[0];
ccx index[2], reflect_nodes[0], result[0];
cz result[0], searching[0];
ccx index[2], reflect_nodes[0], result[0];
ccx index[0], index[1], reflect_nodes[0];
x index[0];
x index[1];
x index[2];
h index[0];
h index[1];
h index[2];

// cnot source=str_x, out=ring[0:7]
cx str_x[0], ring[0];
cx str_x[1], ring[1];
cx str_x[2], ring[2];
cx str_x[3], ring[3];
cx str_x[4], ring[4];
cx str_x[5], ring[5];
cx str_x[6], ring[6];

// rotation control=index[0], target=ring, shift=7
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cswap turn_fan[0], ring[0], ring[6];
cswap turn_fan[1], ring[1], ring[5];
cswap turn_fan[2], ring[2], ring[4];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// rotation control=index[1], target=ring, shift=6
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cswap turn_fan[0], ring[0], ring[5];
cswap turn_fan[1], ring[1], ring[4];
cswap turn_fan[2], ring[2], ring[3];
cswap turn_fan[3], ring[6], ring[7];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// rotation control=index[2], target=ring, shift=4
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cswap turn_fan[0], ring[0], ring[3];
cswap turn_fan[1], ring[1], ring[2];
cswap turn_fan[2], ring[4], ring[7];
cswap turn_fan[3], ring[5], ring[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// fan_out control=index[1], out=spread_1
cx index[1], spread_1[0];
cx index[1], spread_1[1];

// fan_out control=index[2], out=spread_2
cx index[2], spread_2[0];
cx index[2], spread_2[1];
cx spread_2[0], spread_2[2];
cx index[2], spread_2[3];

// thermometer bits=(index[0] spread_1 spread_2), out=below
cx index[0], below[0];
ccx spread_1[0], below[0], below[2];
cx below[2], below[0];
cx spread_1[0], below[0];
cx spread_1[1], below[1];
ccx spread_2[0], below[0], below[4];
ccx spread_2[1], below[1], below[5];
ccx spread_2[2], below[2], below[6];
cx below[4], below[0];
cx below[5], below[1];
cx below[6], below[2];
cx spread_2[0], below[0];
cx spread_2[1], below[1];
cx spread_2[2], below[2];
cx spread_2[3], below[3];

// match x=ring[0:5], y=str_y, out=same, width=1
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];

// cnot source=below[6:1:-1], out=inside, negate
x inside[0];
x inside[1];
x inside[2];
x inside[3];
x inside[4];
cx below[6], inside[0];
cx below[5], inside[1];
cx below[4], inside[2];
cx below[3], inside[3];
cx below[2], inside[4];

// cnot source=below[7:2:-1], out=inside
cx below[7], inside[0];
cx below[6], inside[1];
cx below[5], inside[2];
cx below[4], inside[3];
cx below[3], inside[4];

// and a=same, b=inside, out=kept
ccx same[0], inside[0], kept[0];
ccx same[1], inside[1], kept[1];
ccx same[2], inside[2], kept[2];
ccx same[3], inside[3], kept[3];
ccx same[4], inside[4], kept[4];

// load target=window_d
x window_d[0];
x window_d[1];

// reversal target=window_d
swap window_d[0], window_d[1];

// not target=d_init
x d_init[0];
x d_init[1];
x d_init[2];
x d_init[3];
x d_init[4];
x d_init[5];

// cnot source=kept, out=lambda_0
cx kept[0], lambda_0[0];
cx kept[1], lambda_0[1];
cx kept[2], lambda_0[2];
cx kept[3], lambda_0[3];
cx kept[4], lambda_0[4];

// extension source=lambda_0, out=lambda_1[0:4], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[2], lambda_0[3], lambda_1[2];
ccx lambda_0[1], lambda_0[2], lambda_1[1];
ccx lambda_0[3], lambda_0[4], lambda_1[3];

// conjunction control=window_d[0], a=lambda_0, b=d_init[0:5], out=d_0[0:5]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx fan[3], spare[3], d_0[3];
ccx fan[4], spare[4], d_0[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
cx fan[0], fan[4];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cswap fan[0], d_0[0], d_0[5];
cswap fan[1], d_0[1], d_0[4];
cswap fan[2], d_0[2], d_0[3];
cswap fan[0], d_0[1], d_0[5];
cswap fan[1], d_0[2], d_0[4];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
ccx fan[4], d_init[4], d_0[4];
ccx fan[5], d_init[5], d_0[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// conjunction control=window_d[1], a=lambda_1, b=d_0[0:5], out=d_1[0:5]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx fan[3], spare[3], d_1[3];
ccx fan[4], spare[4], d_1[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
cx fan[0], fan[4];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cswap fan[0], d_1[0], d_1[5];
cswap fan[1], d_1[1], d_1[4];
cswap fan[2], d_1[2], d_1[3];
cswap fan[0], d_1[0], d_1[1];
cswap fan[1], d_1[2], d_1[5];
cswap fan[2], d_1[3], d_1[4];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
ccx fan[4], d_0[4], d_1[4];
ccx fan[5], d_0[5], d_1[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// disjunction source=d_1, out=result, restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
ccx spare[0], spare[1], spare[3];
x result[0];
ccx spare[2], spare[3], result[0];
ccx spare[0], spare[1], spare[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];

// Grover iteration 2 of 2

// phase_flip target=result
z result[0];

// inverse of disjunction source=d_1, out=result, restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
ccx spare[0], spare[1], spare[3];
ccx spare[2], spare[3], result[0];
x result[0];
ccx spare[0], spare[1], spare[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];

// inverse of reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
ccx fan[4], d_0[4], d_1[4];
ccx fan[5], d_0[5], d_1[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// inverse of rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cswap fan[1], d_1[2], d_1[5];
cswap fan[2], d_1[3], d_1[4];
cswap fan[0], d_1[0], d_1[1];
cswap fan[0], d_1[0], d_1[5];
cswap fan[1], d_1[1], d_1[4];
cswap fan[2], d_1[2], d_1[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of conjunction control=window_d[1], a=lambda_1, b=d_0[0:5], out=d_1[0:5]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx fan[3], spare[3], d_1[3];
ccx fan[4], spare[4], d_1[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
cx fan[0], fan[4];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
ccx fan[4], d_init[4], d_0[4];
ccx fan[5], d_init[5], d_0[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// inverse of rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cswap fan[0], d_0[1], d_0[5];
cswap fan[1], d_0[2], d_0[4];
cswap fan[0], d_0[0], d_0[5];
cswap fan[1], d_0[1], d_0[4];
cswap fan[2], d_0[2], d_0[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of conjunction control=window_d[0], a=lambda_0, b=d_init[0:5], out=d_0[0:5]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx fan[3], spare[3], d_0[3];
ccx fan[4], spare[4], d_0[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
cx fan[0], fan[4];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of extension source=lambda_0, out=lambda_1[0:4], shift=1
ccx lambda_0[1], lambda_0[2], lambda_1[1];
ccx lambda_0[3], lambda_0[4], lambda_1[3];
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[2], lambda_0[3], lambda_1[2];

// inverse of cnot source=kept, out=lambda_0
cx kept[0], lambda_0[0];
cx kept[1], lambda_0[1];
cx kept[2], lambda_0[2];
cx kept[3], lambda_0[3];
cx kept[4], lambda_0[4];

// inverse of not target=d_init
x d_init[0];
x d_init[1];
x d_init[2];
x d_init[3];
x d_init[4];
x d_init[5];

// inverse of reversal target=window_d
swap window_d[0], window_d[1];

// inverse of load target=window_d
x window_d[0];
x window_d[1];

// inverse of and a=same, b=inside, out=kept
ccx same[0], inside[0], kept[0];
ccx same[1], inside[1], kept[1];
ccx same[2], inside[2], kept[2];
ccx same[3], inside[3], kept[3];
ccx same[4], inside[4], kept[4];

// inverse of cnot source=below[7:2:-1], out=inside
cx below[7], inside[0];
cx below[6], inside[1];
cx below[5], inside[2];
cx below[4], inside[3];
cx below[3], inside[4];

// inverse of cnot source=below[6:1:-1], out=inside, negate
cx below[6], inside[0];
cx below[5], inside[1];
cx below[4], inside[2];
cx below[3], inside[3];
cx below[2], inside[4];
x inside[0];
x inside[1];
x inside[2];
x inside[3];
x inside[4];

// inverse of match x=ring[0:5], y=str_y, out=same, width=1
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];

// inverse of thermometer bits=(index[0] spread_1 spread_2), out=below
cx spread_2[3], below[3];
cx spread_2[0], below[0];
cx spread_2[1], below[1];
cx spread_2[2], below[2];
cx below[4], below[0];
cx below[5], below[1];
cx below[6], below[2];
ccx spread_2[0], below[0], below[4];
ccx spread_2[1], below[1], below[5];
ccx spread_2[2], below[2], below[6];
cx spread_1[1], below[1];
cx spread_1[0], below[0];
cx below[2], below[0];
ccx spread_1[0], below[0], below[2];
cx index[0], below[0];

// inverse of fan_out control=index[2], out=spread_2
cx index[2], spread_2[3];
cx spread_2[0], spread_2[2];
cx index[2], spread_2[1];
cx index[2], spread_2[0];

// inverse of fan_out control=index[1], out=spread_1
cx index[1], spread_1[1];
cx index[1], spread_1[0];

// inverse of rotation control=index[2], target=ring, shift=4
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cswap turn_fan[2], ring[4], ring[7];
cswap turn_fan[3], ring[5], ring[6];
cswap turn_fan[0], ring[0], ring[3];
cswap turn_fan[1], ring[1], ring[2];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// inverse of rotation control=index[1], target=ring, shift=6
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cswap turn_fan[3], ring[6], ring[7];
cswap turn_fan[0], ring[0], ring[5];
cswap turn_fan[1], ring[1], ring[4];
cswap turn_fan[2], ring[2], ring[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// inverse of rotation control=index[0], target=ring, shift=7
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cswap turn_fan[0], ring[0], ring[6];
cswap turn_fan[1], ring[1], ring[5];
cswap turn_fan[2], ring[2], ring[4];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// inverse of cnot source=str_x, out=ring[0:7]
cx str_x[0], ring[0];
cx str_x[1], ring[1];
cx str_x[2], ring[2];
cx str_x[3], ring[3];
cx str_x[4], ring[4];
cx str_x[5], ring[5];
cx str_x[6], ring[6];

// diffusion index=index, control=searching
h index[0];
h index[1];
h index[2];
x index[0];
x index[1];
x index[2];
ccx index[0], index[1], reflect_nodes[0];
ccx index[2], reflect_nodes[0], result[0];
cz result[0], searching[0];
ccx index[2], reflect_nodes[0], result[0];
ccx index[0], index[1], reflect_nodes[0];
x index[0];
x index[1];
x index[2];
h index[0];
h index[1];
h index[2];

// cnot source=str_x, out=ring[0:7]
cx str_x[0], ring[0];
cx str_x[1], ring[1];
cx str_x[2], ring[2];
cx str_x[3], ring[3];
cx str_x[4], ring[4];
cx str_x[5], ring[5];
cx str_x[6], ring[6];

// rotation control=index[0], target=ring, shift=7
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cswap turn_fan[0], ring[0], ring[6];
cswap turn_fan[1], ring[1], ring[5];
cswap turn_fan[2], ring[2], ring[4];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// rotation control=index[1], target=ring, shift=6
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cswap turn_fan[0], ring[0], ring[5];
cswap turn_fan[1], ring[1], ring[4];
cswap turn_fan[2], ring[2], ring[3];
cswap turn_fan[3], ring[6], ring[7];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// rotation control=index[2], target=ring, shift=4
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cswap turn_fan[0], ring[0], ring[7];
cswap turn_fan[1], ring[1], ring[6];
cswap turn_fan[2], ring[2], ring[5];
cswap turn_fan[3], ring[3], ring[4];
cswap turn_fan[0], ring[0], ring[3];
cswap turn_fan[1], ring[1], ring[2];
cswap turn_fan[2], ring[4], ring[7];
cswap turn_fan[3], ring[5], ring[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// fan_out control=index[1], out=spread_1
cx index[1], spread_1[0];
cx index[1], spread_1[1];

// fan_out control=index[2], out=spread_2
cx index[2], spread_2[0];
cx index[2], spread_2[1];
cx spread_2[0], spread_2[2];
cx index[2], spread_2[3];

// thermometer bits=(index[0] spread_1 spread_2), out=below
cx index[0], below[0];
ccx spread_1[0], below[0], below[2];
cx below[2], below[0];
cx spread_1[0], below[0];
cx spread_1[1], below[1];
ccx spread_2[0], below[0], below[4];
ccx spread_2[1], below[1], below[5];
ccx spread_2[2], below[2], below[6];
cx below[4], below[0];
cx below[5], below[1];
cx below[6], below[2];
cx spread_2[0], below[0];
cx spread_2[1], below[1];
cx spread_2[2], below[2];
cx spread_2[3], below[3];

// match x=ring[0:5], y=str_y, out=same, width=1
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
ccx ring[0], str_y[0], same[0];
ccx ring[1], str_y[1], same[1];
ccx ring[2], str_y[2], same[2];
ccx ring[3], str_y[3], same[3];
ccx ring[4], str_y[4], same[4];
x ring[0];
x ring[1];
x ring[2];
x ring[3];
x ring[4];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];

// cnot source=below[6:1:-1], out=inside, negate
x inside[0];
x inside[1];
x inside[2];
x inside[3];
x inside[4];
cx below[6], inside[0];
cx below[5], inside[1];
cx below[4], inside[2];
cx below[3], inside[3];
cx below[2], inside[4];

// cnot source=below[7:2:-1], out=inside
cx below[7], inside[0];
cx below[6], inside[1];
cx below[5], inside[2];
cx below[4], inside[3];
cx below[3], inside[4];

// and a=same, b=inside, out=kept
ccx same[0], inside[0], kept[0];
ccx same[1], inside[1], kept[1];
ccx same[2], inside[2], kept[2];
ccx same[3], inside[3], kept[3];
ccx same[4], inside[4], kept[4];

// load target=window_d
x window_d[0];
x window_d[1];

// reversal target=window_d
swap window_d[0], window_d[1];

// not target=d_init
x d_init[0];
x d_init[1];
x d_init[2];
x d_init[3];
x d_init[4];
x d_init[5];

// cnot source=kept, out=lambda_0
cx kept[0], lambda_0[0];
cx kept[1], lambda_0[1];
cx kept[2], lambda_0[2];
cx kept[3], lambda_0[3];
cx kept[4], lambda_0[4];

// extension source=lambda_0, out=lambda_1[0:4], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[2], lambda_0[3], lambda_1[2];
ccx lambda_0[1], lambda_0[2], lambda_1[1];
ccx lambda_0[3], lambda_0[4], lambda_1[3];

// conjunction control=window_d[0], a=lambda_0, b=d_init[0:5], out=d_0[0:5]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx fan[3], spare[3], d_0[3];
ccx fan[4], spare[4], d_0[4];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
cx fan[0], fan[4];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cswap fan[0], d_0[0], d_0[5];
cswap fan[1], d_0[1], d_0[4];
cswap fan[2], d_0[2], d_0[3];
cswap fan[0], d_0[1], d_0[5];
cswap fan[1], d_0[2], d_0[4];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
ccx fan[4], d_init[4], d_0[4];
ccx fan[5], d_init[5], d_0[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// conjunction control=window_d[1], a=lambda_1, b=d_0[0:5], out=d_1[0:5]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx fan[3], spare[3], d_1[3];
ccx fan[4], spare[4], d_1[4];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
cx fan[0], fan[4];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cswap fan[0], d_1[0], d_1[5];
cswap fan[1], d_1[1], d_1[4];
cswap fan[2], d_1[2], d_1[3];
cswap fan[0], d_1[0], d_1[1];
cswap fan[1], d_1[2], d_1[5];
cswap fan[2], d_1[3], d_1[4];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
ccx fan[4], d_0[4], d_1[4];
ccx fan[5], d_0[5], d_1[5];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// disjunction source=d_1, out=result, restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
ccx spare[0], spare[1], spare[3];
x result[0];
ccx spare[2], spare[3], result[0];
ccx spare[0], spare[1], spare[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];

answer[0] = measure result[0];
answer[1] = measure index[0];
answer[2] = measure index[1];
answer[3] = measure index[2];
