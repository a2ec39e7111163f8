OPENQASM 3.0;
include "stdgates.inc";

// Search: where does x hold a palindrome of length d?
//   problem = lps
//   n = 7
//   d = 5
//   alphabet = "abns", 2 qubits for each symbol
//   x = "bananas"
//   expect = true
// The circuit measures into answer, and does not return its ancillas to zero.
// A value s of index is marked if a match starts at position s of x, counted from 0.
// The index has 3 bits. It gets 3 rounds, in stretches of 1, 2.
// If any value is marked, a shot hits one with probability 9/10 or more.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize paper --form circuit --gates toffoli --target portable
//
// Registers:
//   str_x          the string x: 2 qubits for each symbol, lowest bit first
//   index          the value that the search tries, lowest bit first
//   result         the answer
//   matches        1 if the window at the front matches
//   fits           1 if the window ends inside x
//   turn_fan       ancillas: copies of a control
//   mirror         the window's second half, backwards
//   window_d       the length d, lowest bit first
//   lambda_0       lambda^0: 1 where a shared window of 1 starts
//   lambda_1       lambda^1: 1 where a shared window of 2 starts
//   d_init         D^-1: 1 where a window may start
//   d_0            D^0: 1 just past a shared window of d mod 2
//   d_1            D^1: 1 just past a shared window of d mod 4
//   fan            ancillas: copies of a control
//   spare          ancillas: partial ANDs
//   over           ancillas: a comparison with a constant
//   searching      1 if the index was unmarked when a stretch began
//   searched       the same for each earlier stretch
//   reflect_nodes  ancillas: for the diffusion operator

qubit[14] str_x;
qubit[3] index;
qubit[1] result;
qubit[1] matches;
qubit[1] fits;
qubit[7] turn_fan;
qubit[4] mirror;
qubit[2] window_d;
qubit[2] lambda_0;
qubit[2] lambda_1;
qubit[3] d_init;
qubit[3] d_0;
qubit[3] d_1;
qubit[3] fan;
qubit[4] spare;
qubit[3] over;
qubit[1] searching;
qubit[1] searched;
qubit[1] reflect_nodes;
bit[4] answer;

// load target=str_x
x str_x[0];
x str_x[5];
x str_x[9];
x str_x[12];
x str_x[13];

// hadamard target=index
h index[0];
h index[1];
h index[2];

// rotation control=index[0], target=str_x, shift=12
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[6], str_x[12], str_x[13];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// rotation control=index[1], target=str_x, shift=10
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[9];
cswap turn_fan[1], str_x[1], str_x[8];
cswap turn_fan[2], str_x[2], str_x[7];
cswap turn_fan[3], str_x[3], str_x[6];
cswap turn_fan[4], str_x[4], str_x[5];
cswap turn_fan[5], str_x[10], str_x[13];
cswap turn_fan[6], str_x[11], str_x[12];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// rotation control=index[2], target=str_x, shift=6
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[5];
cswap turn_fan[1], str_x[1], str_x[4];
cswap turn_fan[2], str_x[2], str_x[3];
cswap turn_fan[3], str_x[6], str_x[13];
cswap turn_fan[4], str_x[7], str_x[12];
cswap turn_fan[5], str_x[8], str_x[11];
cswap turn_fan[6], str_x[9], str_x[10];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// cnot source=str_x[8:5:-2], out=mirror[0:3:2]
cx str_x[8], mirror[0];
cx str_x[6], mirror[2];

// cnot source=str_x[9:6:-2], out=mirror[1:4:2]
cx str_x[9], mirror[1];
cx str_x[7], mirror[3];

// load target=window_d
x window_d[0];

// reversal target=window_d
swap window_d[0], window_d[1];

// not target=d_init[0]
x d_init[0];

// match x=str_x[0:4], y=mirror, out=lambda_0, width=2
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx spare[0], spare[1], lambda_0[0];
ccx spare[2], spare[3], lambda_0[1];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];

// extension source=lambda_0, out=lambda_1[0], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];

// conjunction control=window_d[0], a=lambda_0, b=d_init[0:2], out=d_0[0:2]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cswap fan[0], d_0[0], d_0[2];
cswap fan[0], d_0[1], d_0[2];
cx window_d[0], fan[0];

// reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// conjunction control=window_d[1], a=lambda_1, b=d_0[0:2], out=d_1[0:2]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cswap fan[0], d_1[0], d_1[2];
cswap fan[0], d_1[0], d_1[1];
cx window_d[1], fan[0];

// reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// disjunction source=d_1, out=matches, restore
x d_1[0];
x d_1[1];
x d_1[2];
ccx d_1[0], d_1[1], spare[0];
x matches[0];
ccx d_1[2], spare[0], matches[0];
ccx d_1[0], d_1[1], spare[0];
x d_1[0];
x d_1[1];
x d_1[2];

// at_most_constant value=index, limit=2, out=fits
x fits[0];
cx index[0], over[0];
ccx index[1], over[0], over[1];
x index[2];
ccx index[2], over[1], over[2];
x index[2];
cx index[2], over[2];
cx over[2], fits[0];

// and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// Stretch 1 of 2

// cnot source=result, out=searching, negate
x searching[0];
cx result[0], searching[0];

// Grover iteration 1 of 1

// phase_flip target=result
z result[0];

// inverse of and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// inverse of at_most_constant value=index, limit=2, out=fits
cx over[2], fits[0];
cx index[2], over[2];
x index[2];
ccx index[2], over[1], over[2];
x index[2];
ccx index[1], over[0], over[1];
cx index[0], over[0];
x fits[0];

// inverse of disjunction source=d_1, out=matches, restore
x d_1[0];
x d_1[1];
x d_1[2];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], spare[0], matches[0];
x matches[0];
ccx d_1[0], d_1[1], spare[0];
x d_1[0];
x d_1[1];
x d_1[2];

// inverse of reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// inverse of rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cswap fan[0], d_1[0], d_1[1];
cswap fan[0], d_1[0], d_1[2];
cx window_d[1], fan[0];

// inverse of conjunction control=window_d[1], a=lambda_1, b=d_0[0:2], out=d_1[0:2]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// inverse of rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cswap fan[0], d_0[1], d_0[2];
cswap fan[0], d_0[0], d_0[2];
cx window_d[0], fan[0];

// inverse of conjunction control=window_d[0], a=lambda_0, b=d_init[0:2], out=d_0[0:2]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of extension source=lambda_0, out=lambda_1[0], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];

// inverse of match x=str_x[0:4], y=mirror, out=lambda_0, width=2
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx spare[0], spare[1], lambda_0[0];
ccx spare[2], spare[3], lambda_0[1];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];

// inverse of not target=d_init[0]
x d_init[0];

// inverse of reversal target=window_d
swap window_d[0], window_d[1];

// inverse of load target=window_d
x window_d[0];

// inverse of cnot source=str_x[9:6:-2], out=mirror[1:4:2]
cx str_x[9], mirror[1];
cx str_x[7], mirror[3];

// inverse of cnot source=str_x[8:5:-2], out=mirror[0:3:2]
cx str_x[8], mirror[0];
cx str_x[6], mirror[2];

// inverse of rotation control=index[2], target=str_x, shift=6
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[3], str_x[6], str_x[13];
cswap turn_fan[4], str_x[7], str_x[12];
cswap turn_fan[5], str_x[8], str_x[11];
cswap turn_fan[6], str_x[9], str_x[10];
cswap turn_fan[0], str_x[0], str_x[5];
cswap turn_fan[1], str_x[1], str_x[4];
cswap turn_fan[2], str_x[2], str_x[3];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// inverse of rotation control=index[1], target=str_x, shift=10
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[5], str_x[10], str_x[13];
cswap turn_fan[6], str_x[11], str_x[12];
cswap turn_fan[0], str_x[0], str_x[9];
cswap turn_fan[1], str_x[1], str_x[8];
cswap turn_fan[2], str_x[2], str_x[7];
cswap turn_fan[3], str_x[3], str_x[6];
cswap turn_fan[4], str_x[4], str_x[5];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// inverse of rotation control=index[0], target=str_x, shift=12
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[6], str_x[12], str_x[13];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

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

// rotation control=index[0], target=str_x, shift=12
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[6], str_x[12], str_x[13];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// rotation control=index[1], target=str_x, shift=10
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[9];
cswap turn_fan[1], str_x[1], str_x[8];
cswap turn_fan[2], str_x[2], str_x[7];
cswap turn_fan[3], str_x[3], str_x[6];
cswap turn_fan[4], str_x[4], str_x[5];
cswap turn_fan[5], str_x[10], str_x[13];
cswap turn_fan[6], str_x[11], str_x[12];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// rotation control=index[2], target=str_x, shift=6
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[5];
cswap turn_fan[1], str_x[1], str_x[4];
cswap turn_fan[2], str_x[2], str_x[3];
cswap turn_fan[3], str_x[6], str_x[13];
cswap turn_fan[4], str_x[7], str_x[12];
cswap turn_fan[5], str_x[8], str_x[11];
cswap turn_fan[6], str_x[9], str_x[10];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// cnot source=str_x[8:5:-2], out=mirror[0:3:2]
cx str_x[8], mirror[0];
cx str_x[6], mirror[2];

// cnot source=str_x[9:6:-2], out=mirror[1:4:2]
cx str_x[9], mirror[1];
cx str_x[7], mirror[3];

// load target=window_d
x window_d[0];

// reversal target=window_d
swap window_d[0], window_d[1];

// not target=d_init[0]
x d_init[0];

// match x=str_x[0:4], y=mirror, out=lambda_0, width=2
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx spare[0], spare[1], lambda_0[0];
ccx spare[2], spare[3], lambda_0[1];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];

// extension source=lambda_0, out=lambda_1[0], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];

// conjunction control=window_d[0], a=lambda_0, b=d_init[0:2], out=d_0[0:2]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cswap fan[0], d_0[0], d_0[2];
cswap fan[0], d_0[1], d_0[2];
cx window_d[0], fan[0];

// reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// conjunction control=window_d[1], a=lambda_1, b=d_0[0:2], out=d_1[0:2]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cswap fan[0], d_1[0], d_1[2];
cswap fan[0], d_1[0], d_1[1];
cx window_d[1], fan[0];

// reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// disjunction source=d_1, out=matches, restore
x d_1[0];
x d_1[1];
x d_1[2];
ccx d_1[0], d_1[1], spare[0];
x matches[0];
ccx d_1[2], spare[0], matches[0];
ccx d_1[0], d_1[1], spare[0];
x d_1[0];
x d_1[1];
x d_1[2];

// at_most_constant value=index, limit=2, out=fits
x fits[0];
cx index[0], over[0];
ccx index[1], over[0], over[1];
x index[2];
ccx index[2], over[1], over[2];
x index[2];
cx index[2], over[2];
cx over[2], fits[0];

// and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// Stretch 2 of 2
cx searching[0], searched[0];
cx searched[0], searching[0];

// cnot source=result, out=searching, negate
x searching[0];
cx result[0], searching[0];

// Grover iteration 1 of 2

// phase_flip target=result
z result[0];

// inverse of and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// inverse of at_most_constant value=index, limit=2, out=fits
cx over[2], fits[0];
cx index[2], over[2];
x index[2];
ccx index[2], over[1], over[2];
x index[2];
ccx index[1], over[0], over[1];
cx index[0], over[0];
x fits[0];

// inverse of disjunction source=d_1, out=matches, restore
x d_1[0];
x d_1[1];
x d_1[2];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], spare[0], matches[0];
x matches[0];
ccx d_1[0], d_1[1], spare[0];
x d_1[0];
x d_1[1];
x d_1[2];

// inverse of reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// inverse of rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cswap fan[0], d_1[0], d_1[1];
cswap fan[0], d_1[0], d_1[2];
cx window_d[1], fan[0];

// inverse of conjunction control=window_d[1], a=lambda_1, b=d_0[0:2], out=d_1[0:2]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// inverse of rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cswap fan[0], d_0[1], d_0[2];
cswap fan[0], d_0[0], d_0[2];
cx window_d[0], fan[0];

// inverse of conjunction control=window_d[0], a=lambda_0, b=d_init[0:2], out=d_0[0:2]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of extension source=lambda_0, out=lambda_1[0], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];

// inverse of match x=str_x[0:4], y=mirror, out=lambda_0, width=2
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx spare[0], spare[1], lambda_0[0];
ccx spare[2], spare[3], lambda_0[1];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];

// inverse of not target=d_init[0]
x d_init[0];

// inverse of reversal target=window_d
swap window_d[0], window_d[1];

// inverse of load target=window_d
x window_d[0];

// inverse of cnot source=str_x[9:6:-2], out=mirror[1:4:2]
cx str_x[9], mirror[1];
cx str_x[7], mirror[3];

// inverse of cnot source=str_x[8:5:-2], out=mirror[0:3:2]
cx str_x[8], mirror[0];
cx str_x[6], mirror[2];

// inverse of rotation control=index[2], target=str_x, shift=6
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[3], str_x[6], str_x[13];
cswap turn_fan[4], str_x[7], str_x[12];
cswap turn_fan[5], str_x[8], str_x[11];
cswap turn_fan[6], str_x[9], str_x[10];
cswap turn_fan[0], str_x[0], str_x[5];
cswap turn_fan[1], str_x[1], str_x[4];
cswap turn_fan[2], str_x[2], str_x[3];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// inverse of rotation control=index[1], target=str_x, shift=10
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[5], str_x[10], str_x[13];
cswap turn_fan[6], str_x[11], str_x[12];
cswap turn_fan[0], str_x[0], str_x[9];
cswap turn_fan[1], str_x[1], str_x[8];
cswap turn_fan[2], str_x[2], str_x[7];
cswap turn_fan[3], str_x[3], str_x[6];
cswap turn_fan[4], str_x[4], str_x[5];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// inverse of rotation control=index[0], target=str_x, shift=12
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[6], str_x[12], str_x[13];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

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

// rotation control=index[0], target=str_x, shift=12
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[6], str_x[12], str_x[13];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// rotation control=index[1], target=str_x, shift=10
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[9];
cswap turn_fan[1], str_x[1], str_x[8];
cswap turn_fan[2], str_x[2], str_x[7];
cswap turn_fan[3], str_x[3], str_x[6];
cswap turn_fan[4], str_x[4], str_x[5];
cswap turn_fan[5], str_x[10], str_x[13];
cswap turn_fan[6], str_x[11], str_x[12];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// rotation control=index[2], target=str_x, shift=6
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[5];
cswap turn_fan[1], str_x[1], str_x[4];
cswap turn_fan[2], str_x[2], str_x[3];
cswap turn_fan[3], str_x[6], str_x[13];
cswap turn_fan[4], str_x[7], str_x[12];
cswap turn_fan[5], str_x[8], str_x[11];
cswap turn_fan[6], str_x[9], str_x[10];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// cnot source=str_x[8:5:-2], out=mirror[0:3:2]
cx str_x[8], mirror[0];
cx str_x[6], mirror[2];

// cnot source=str_x[9:6:-2], out=mirror[1:4:2]
cx str_x[9], mirror[1];
cx str_x[7], mirror[3];

// load target=window_d
x window_d[0];

// reversal target=window_d
swap window_d[0], window_d[1];

// not target=d_init[0]
x d_init[0];

// match x=str_x[0:4], y=mirror, out=lambda_0, width=2
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx spare[0], spare[1], lambda_0[0];
ccx spare[2], spare[3], lambda_0[1];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];

// extension source=lambda_0, out=lambda_1[0], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];

// conjunction control=window_d[0], a=lambda_0, b=d_init[0:2], out=d_0[0:2]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cswap fan[0], d_0[0], d_0[2];
cswap fan[0], d_0[1], d_0[2];
cx window_d[0], fan[0];

// reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// conjunction control=window_d[1], a=lambda_1, b=d_0[0:2], out=d_1[0:2]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cswap fan[0], d_1[0], d_1[2];
cswap fan[0], d_1[0], d_1[1];
cx window_d[1], fan[0];

// reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// disjunction source=d_1, out=matches, restore
x d_1[0];
x d_1[1];
x d_1[2];
ccx d_1[0], d_1[1], spare[0];
x matches[0];
ccx d_1[2], spare[0], matches[0];
ccx d_1[0], d_1[1], spare[0];
x d_1[0];
x d_1[1];
x d_1[2];

// at_most_constant value=index, limit=2, out=fits
x fits[0];
cx index[0], over[0];
ccx index[1], over[0], over[1];
x index[2];
ccx index[2], over[1], over[2];
x index[2];
cx index[2], over[2];
cx over[2], fits[0];

// and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// Grover iteration 2 of 2

// phase_flip target=result
z result[0];

// inverse of and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// inverse of at_most_constant value=index, limit=2, out=fits
cx over[2], fits[0];
cx index[2], over[2];
x index[2];
ccx index[2], over[1], over[2];
x index[2];
ccx index[1], over[0], over[1];
cx index[0], over[0];
x fits[0];

// inverse of disjunction source=d_1, out=matches, restore
x d_1[0];
x d_1[1];
x d_1[2];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], spare[0], matches[0];
x matches[0];
ccx d_1[0], d_1[1], spare[0];
x d_1[0];
x d_1[1];
x d_1[2];

// inverse of reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// inverse of rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cswap fan[0], d_1[0], d_1[1];
cswap fan[0], d_1[0], d_1[2];
cx window_d[1], fan[0];

// inverse of conjunction control=window_d[1], a=lambda_1, b=d_0[0:2], out=d_1[0:2]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// inverse of rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cswap fan[0], d_0[1], d_0[2];
cswap fan[0], d_0[0], d_0[2];
cx window_d[0], fan[0];

// inverse of conjunction control=window_d[0], a=lambda_0, b=d_init[0:2], out=d_0[0:2]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of extension source=lambda_0, out=lambda_1[0], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];

// inverse of match x=str_x[0:4], y=mirror, out=lambda_0, width=2
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx spare[0], spare[1], lambda_0[0];
ccx spare[2], spare[3], lambda_0[1];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];

// inverse of not target=d_init[0]
x d_init[0];

// inverse of reversal target=window_d
swap window_d[0], window_d[1];

// inverse of load target=window_d
x window_d[0];

// inverse of cnot source=str_x[9:6:-2], out=mirror[1:4:2]
cx str_x[9], mirror[1];
cx str_x[7], mirror[3];

// inverse of cnot source=str_x[8:5:-2], out=mirror[0:3:2]
cx str_x[8], mirror[0];
cx str_x[6], mirror[2];

// inverse of rotation control=index[2], target=str_x, shift=6
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[3], str_x[6], str_x[13];
cswap turn_fan[4], str_x[7], str_x[12];
cswap turn_fan[5], str_x[8], str_x[11];
cswap turn_fan[6], str_x[9], str_x[10];
cswap turn_fan[0], str_x[0], str_x[5];
cswap turn_fan[1], str_x[1], str_x[4];
cswap turn_fan[2], str_x[2], str_x[3];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// inverse of rotation control=index[1], target=str_x, shift=10
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[5], str_x[10], str_x[13];
cswap turn_fan[6], str_x[11], str_x[12];
cswap turn_fan[0], str_x[0], str_x[9];
cswap turn_fan[1], str_x[1], str_x[8];
cswap turn_fan[2], str_x[2], str_x[7];
cswap turn_fan[3], str_x[3], str_x[6];
cswap turn_fan[4], str_x[4], str_x[5];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// inverse of rotation control=index[0], target=str_x, shift=12
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[6], str_x[12], str_x[13];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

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

// rotation control=index[0], target=str_x, shift=12
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[6], str_x[12], str_x[13];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// rotation control=index[1], target=str_x, shift=10
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[9];
cswap turn_fan[1], str_x[1], str_x[8];
cswap turn_fan[2], str_x[2], str_x[7];
cswap turn_fan[3], str_x[3], str_x[6];
cswap turn_fan[4], str_x[4], str_x[5];
cswap turn_fan[5], str_x[10], str_x[13];
cswap turn_fan[6], str_x[11], str_x[12];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// rotation control=index[2], target=str_x, shift=6
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[5];
cswap turn_fan[1], str_x[1], str_x[4];
cswap turn_fan[2], str_x[2], str_x[3];
cswap turn_fan[3], str_x[6], str_x[13];
cswap turn_fan[4], str_x[7], str_x[12];
cswap turn_fan[5], str_x[8], str_x[11];
cswap turn_fan[6], str_x[9], str_x[10];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// cnot source=str_x[8:5:-2], out=mirror[0:3:2]
cx str_x[8], mirror[0];
cx str_x[6], mirror[2];

// cnot source=str_x[9:6:-2], out=mirror[1:4:2]
cx str_x[9], mirror[1];
cx str_x[7], mirror[3];

// load target=window_d
x window_d[0];

// reversal target=window_d
swap window_d[0], window_d[1];

// not target=d_init[0]
x d_init[0];

// match x=str_x[0:4], y=mirror, out=lambda_0, width=2
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
ccx spare[0], spare[1], lambda_0[0];
ccx spare[2], spare[3], lambda_0[1];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];
x mirror[0];
x mirror[1];
x mirror[2];
x mirror[3];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
ccx str_x[0], mirror[0], spare[0];
ccx str_x[1], mirror[1], spare[1];
ccx str_x[2], mirror[2], spare[2];
ccx str_x[3], mirror[3], spare[3];

// extension source=lambda_0, out=lambda_1[0], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];

// conjunction control=window_d[0], a=lambda_0, b=d_init[0:2], out=d_0[0:2]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cswap fan[0], d_0[0], d_0[2];
cswap fan[0], d_0[1], d_0[2];
cx window_d[0], fan[0];

// reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// conjunction control=window_d[1], a=lambda_1, b=d_0[0:2], out=d_1[0:2]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cswap fan[0], d_1[0], d_1[2];
cswap fan[0], d_1[0], d_1[1];
cx window_d[1], fan[0];

// reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// disjunction source=d_1, out=matches, restore
x d_1[0];
x d_1[1];
x d_1[2];
ccx d_1[0], d_1[1], spare[0];
x matches[0];
ccx d_1[2], spare[0], matches[0];
ccx d_1[0], d_1[1], spare[0];
x d_1[0];
x d_1[1];
x d_1[2];

// at_most_constant value=index, limit=2, out=fits
x fits[0];
cx index[0], over[0];
ccx index[1], over[0], over[1];
x index[2];
ccx index[2], over[1], over[2];
x index[2];
cx index[2], over[2];
cx over[2], fits[0];

// and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

answer[0] = measure result[0];
answer[1] = measure index[0];
answer[2] = measure index[1];
answer[3] = measure index[2];
