OPENQASM 3.0;
include "stdgates.inc";

// Search: where does y occur in x?
//   problem = find
//   n = 11
//   alphabet = dna "ACGT", 2 qubits for each symbol
//   x = "CTGAATTCGCA"
//   y = "GAATTC"
//   expect = true
// The circuit measures into answer, and does not return its ancillas to zero.
// A value s of index is marked if a match starts at position s of x, counted from 0.
// The index has 4 bits. It gets 6 rounds, in stretches of 1, 2, 3.
// If any value is marked, a shot hits one with probability 9/10 or more.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize toffoli --form circuit --gates toffoli --target compact
//
// Registers:
//   str_x          the string x: 2 qubits for each symbol, lowest bit first
//   str_y          the string y: 2 qubits for each symbol, lowest bit first
//   index          the value that the search tries, lowest bit first
//   result         the answer
//   matches        1 if the window at the front matches
//   fits           1 if the window ends inside x
//   window_nodes   ancillas: the inner nodes of a tree of ANDs
//   over           ancillas: a comparison with a constant
//   searching      1 if the index was unmarked when a stretch began
//   searched       the same for each earlier stretch
//   reflect_nodes  ancillas: for the diffusion operator

qubit[22] str_x;
qubit[12] str_y;
qubit[4] index;
qubit[1] result;
qubit[1] matches;
qubit[1] fits;
qubit[10] window_nodes;
qubit[3] over;
qubit[1] searching;
qubit[2] searched;
qubit[2] reflect_nodes;
bit[5] answer;

// load target=str_x
x str_x[0];
x str_x[2];
x str_x[3];
x str_x[5];
x str_x[10];
x str_x[11];
x str_x[12];
x str_x[13];
x str_x[14];
x str_x[17];
x str_x[18];

// load target=str_y
x str_y[1];
x str_y[6];
x str_y[7];
x str_y[8];
x str_y[9];
x str_y[10];

// hadamard target=index
h index[0:3];

// controlled_shift controls=index[2], target=str_x, by=8, keep=18
cswap index[2], str_x[0], str_x[8];
cswap index[2], str_x[1], str_x[9];
cswap index[2], str_x[2], str_x[10];
cswap index[2], str_x[3], str_x[11];
cswap index[2], str_x[4], str_x[12];
cswap index[2], str_x[5], str_x[13];
cswap index[2], str_x[6], str_x[14];
cswap index[2], str_x[7], str_x[15];
cswap index[2], str_x[8], str_x[16];
cswap index[2], str_x[9], str_x[17];
cx str_x[10], str_x[18];
ccx index[2], str_x[18], str_x[10];
cx str_x[11], str_x[19];
ccx index[2], str_x[19], str_x[11];
cx str_x[12], str_x[20];
ccx index[2], str_x[20], str_x[12];
cx str_x[13], str_x[21];
ccx index[2], str_x[21], str_x[13];

// controlled_shift controls=index[1], target=str_x[0:18], by=4, keep=14
cswap index[1], str_x[0], str_x[4];
cswap index[1], str_x[1], str_x[5];
cswap index[1], str_x[2], str_x[6];
cswap index[1], str_x[3], str_x[7];
cswap index[1], str_x[4], str_x[8];
cswap index[1], str_x[5], str_x[9];
cswap index[1], str_x[6], str_x[10];
cswap index[1], str_x[7], str_x[11];
cswap index[1], str_x[8], str_x[12];
cswap index[1], str_x[9], str_x[13];
cx str_x[10], str_x[14];
ccx index[1], str_x[14], str_x[10];
cx str_x[11], str_x[15];
ccx index[1], str_x[15], str_x[11];
cx str_x[12], str_x[16];
ccx index[1], str_x[16], str_x[12];
cx str_x[13], str_x[17];
ccx index[1], str_x[17], str_x[13];

// controlled_shift controls=index[0], target=str_x[0:14], by=2, keep=12
cswap index[0], str_x[0], str_x[2];
cswap index[0], str_x[1], str_x[3];
cswap index[0], str_x[2], str_x[4];
cswap index[0], str_x[3], str_x[5];
cswap index[0], str_x[4], str_x[6];
cswap index[0], str_x[5], str_x[7];
cswap index[0], str_x[6], str_x[8];
cswap index[0], str_x[7], str_x[9];
cswap index[0], str_x[8], str_x[10];
cswap index[0], str_x[9], str_x[11];
cx str_x[10], str_x[12];
ccx index[0], str_x[12], str_x[10];
cx str_x[11], str_x[13];
ccx index[0], str_x[13], str_x[11];

// xnor x=str_x[0:12], y=str_y
cx str_x[0:11], str_y[0:11];
x str_y[0:11];

// and_tree source=str_y, out=matches, width=12, pitch=12
ccx str_y[0:2:10], str_y[1:2:11], window_nodes[0:5];
ccx window_nodes[0:2:4], window_nodes[1:2:5], window_nodes[6:8];
ccx window_nodes[6], window_nodes[7], window_nodes[9];
ccx window_nodes[8], window_nodes[9], matches[0];

// at_most_constant value=index, limit=5, out=fits
x fits[0];
cx index[1], over[0];
ccx index[2], over[0], over[1];
x index[3];
ccx index[3], over[1], over[2];
x index[3];
cx index[3], over[2];
cx over[2], fits[0];

// Stretch 1 of 3

// and a=matches, b=fits, out=searching, negate
x searching[0];
ccx matches[0], fits[0], searching[0];

// 1 Grover iteration
for int i in [0:0] {

// phase_flip target=matches, control=fits
cz matches[0], fits[0];

// inverse of at_most_constant value=index, limit=5, out=fits
cx over[2], fits[0];
cx index[3], over[2];
x index[3];
ccx index[3], over[1], over[2];
x index[3];
ccx index[2], over[0], over[1];
cx index[1], over[0];
x fits[0];

// inverse of and_tree source=str_y, out=matches, width=12, pitch=12
ccx window_nodes[8], window_nodes[9], matches[0];
ccx window_nodes[6], window_nodes[7], window_nodes[9];
ccx window_nodes[0:2:4], window_nodes[1:2:5], window_nodes[6:8];
ccx str_y[0:2:10], str_y[1:2:11], window_nodes[0:5];

// inverse of xnor x=str_x[0:12], y=str_y
x str_y[0:11];
cx str_x[0:11], str_y[0:11];

// inverse of controlled_shift controls=index[0], target=str_x[0:14], by=2, keep=12
ccx index[0], str_x[13], str_x[11];
cx str_x[11], str_x[13];
ccx index[0], str_x[12], str_x[10];
cx str_x[10], str_x[12];
cswap index[0], str_x[9], str_x[11];
cswap index[0], str_x[8], str_x[10];
cswap index[0], str_x[7], str_x[9];
cswap index[0], str_x[6], str_x[8];
cswap index[0], str_x[5], str_x[7];
cswap index[0], str_x[4], str_x[6];
cswap index[0], str_x[3], str_x[5];
cswap index[0], str_x[2], str_x[4];
cswap index[0], str_x[1], str_x[3];
cswap index[0], str_x[0], str_x[2];

// inverse of controlled_shift controls=index[1], target=str_x[0:18], by=4, keep=14
ccx index[1], str_x[17], str_x[13];
cx str_x[13], str_x[17];
ccx index[1], str_x[16], str_x[12];
cx str_x[12], str_x[16];
ccx index[1], str_x[15], str_x[11];
cx str_x[11], str_x[15];
ccx index[1], str_x[14], str_x[10];
cx str_x[10], str_x[14];
cswap index[1], str_x[9], str_x[13];
cswap index[1], str_x[8], str_x[12];
cswap index[1], str_x[7], str_x[11];
cswap index[1], str_x[6], str_x[10];
cswap index[1], str_x[5], str_x[9];
cswap index[1], str_x[4], str_x[8];
cswap index[1], str_x[3], str_x[7];
cswap index[1], str_x[2], str_x[6];
cswap index[1], str_x[1], str_x[5];
cswap index[1], str_x[0], str_x[4];

// inverse of controlled_shift controls=index[2], target=str_x, by=8, keep=18
ccx index[2], str_x[21], str_x[13];
cx str_x[13], str_x[21];
ccx index[2], str_x[20], str_x[12];
cx str_x[12], str_x[20];
ccx index[2], str_x[19], str_x[11];
cx str_x[11], str_x[19];
ccx index[2], str_x[18], str_x[10];
cx str_x[10], str_x[18];
cswap index[2], str_x[9], str_x[17];
cswap index[2], str_x[8], str_x[16];
cswap index[2], str_x[7], str_x[15];
cswap index[2], str_x[6], str_x[14];
cswap index[2], str_x[5], str_x[13];
cswap index[2], str_x[4], str_x[12];
cswap index[2], str_x[3], str_x[11];
cswap index[2], str_x[2], str_x[10];
cswap index[2], str_x[1], str_x[9];
cswap index[2], str_x[0], str_x[8];

// diffusion index=index, control=searching
h index[0:3];
x index[0:3];
ccx index[0:2:2], index[1:2:3], reflect_nodes[0:1];
ccx reflect_nodes[0], reflect_nodes[1], result[0];
cz result[0], searching[0];
ccx reflect_nodes[0], reflect_nodes[1], result[0];
ccx index[0:2:2], index[1:2:3], reflect_nodes[0:1];
x index[0:3];
h index[0:3];

// controlled_shift controls=index[2], target=str_x, by=8, keep=18
cswap index[2], str_x[0], str_x[8];
cswap index[2], str_x[1], str_x[9];
cswap index[2], str_x[2], str_x[10];
cswap index[2], str_x[3], str_x[11];
cswap index[2], str_x[4], str_x[12];
cswap index[2], str_x[5], str_x[13];
cswap index[2], str_x[6], str_x[14];
cswap index[2], str_x[7], str_x[15];
cswap index[2], str_x[8], str_x[16];
cswap index[2], str_x[9], str_x[17];
cx str_x[10], str_x[18];
ccx index[2], str_x[18], str_x[10];
cx str_x[11], str_x[19];
ccx index[2], str_x[19], str_x[11];
cx str_x[12], str_x[20];
ccx index[2], str_x[20], str_x[12];
cx str_x[13], str_x[21];
ccx index[2], str_x[21], str_x[13];

// controlled_shift controls=index[1], target=str_x[0:18], by=4, keep=14
cswap index[1], str_x[0], str_x[4];
cswap index[1], str_x[1], str_x[5];
cswap index[1], str_x[2], str_x[6];
cswap index[1], str_x[3], str_x[7];
cswap index[1], str_x[4], str_x[8];
cswap index[1], str_x[5], str_x[9];
cswap index[1], str_x[6], str_x[10];
cswap index[1], str_x[7], str_x[11];
cswap index[1], str_x[8], str_x[12];
cswap index[1], str_x[9], str_x[13];
cx str_x[10], str_x[14];
ccx index[1], str_x[14], str_x[10];
cx str_x[11], str_x[15];
ccx index[1], str_x[15], str_x[11];
cx str_x[12], str_x[16];
ccx index[1], str_x[16], str_x[12];
cx str_x[13], str_x[17];
ccx index[1], str_x[17], str_x[13];

// controlled_shift controls=index[0], target=str_x[0:14], by=2, keep=12
cswap index[0], str_x[0], str_x[2];
cswap index[0], str_x[1], str_x[3];
cswap index[0], str_x[2], str_x[4];
cswap index[0], str_x[3], str_x[5];
cswap index[0], str_x[4], str_x[6];
cswap index[0], str_x[5], str_x[7];
cswap index[0], str_x[6], str_x[8];
cswap index[0], str_x[7], str_x[9];
cswap index[0], str_x[8], str_x[10];
cswap index[0], str_x[9], str_x[11];
cx str_x[10], str_x[12];
ccx index[0], str_x[12], str_x[10];
cx str_x[11], str_x[13];
ccx index[0], str_x[13], str_x[11];

// xnor x=str_x[0:12], y=str_y
cx str_x[0:11], str_y[0:11];
x str_y[0:11];

// and_tree source=str_y, out=matches, width=12, pitch=12
ccx str_y[0:2:10], str_y[1:2:11], window_nodes[0:5];
ccx window_nodes[0:2:4], window_nodes[1:2:5], window_nodes[6:8];
ccx window_nodes[6], window_nodes[7], window_nodes[9];
ccx window_nodes[8], window_nodes[9], matches[0];

// at_most_constant value=index, limit=5, out=fits
x fits[0];
cx index[1], over[0];
ccx index[2], over[0], over[1];
x index[3];
ccx index[3], over[1], over[2];
x index[3];
cx index[3], over[2];
cx over[2], fits[0];
}

// Stretch 2 of 3
cx searching[0], searched[0];
cx searched[0], searching[0];

// and a=matches, b=fits, out=searching, negate
x searching[0];
ccx matches[0], fits[0], searching[0];

// 2 Grover iterations
for int i in [0:1] {

// phase_flip target=matches, control=fits
cz matches[0], fits[0];

// inverse of at_most_constant value=index, limit=5, out=fits
cx over[2], fits[0];
cx index[3], over[2];
x index[3];
ccx index[3], over[1], over[2];
x index[3];
ccx index[2], over[0], over[1];
cx index[1], over[0];
x fits[0];

// inverse of and_tree source=str_y, out=matches, width=12, pitch=12
ccx window_nodes[8], window_nodes[9], matches[0];
ccx window_nodes[6], window_nodes[7], window_nodes[9];
ccx window_nodes[0:2:4], window_nodes[1:2:5], window_nodes[6:8];
ccx str_y[0:2:10], str_y[1:2:11], window_nodes[0:5];

// inverse of xnor x=str_x[0:12], y=str_y
x str_y[0:11];
cx str_x[0:11], str_y[0:11];

// inverse of controlled_shift controls=index[0], target=str_x[0:14], by=2, keep=12
ccx index[0], str_x[13], str_x[11];
cx str_x[11], str_x[13];
ccx index[0], str_x[12], str_x[10];
cx str_x[10], str_x[12];
cswap index[0], str_x[9], str_x[11];
cswap index[0], str_x[8], str_x[10];
cswap index[0], str_x[7], str_x[9];
cswap index[0], str_x[6], str_x[8];
cswap index[0], str_x[5], str_x[7];
cswap index[0], str_x[4], str_x[6];
cswap index[0], str_x[3], str_x[5];
cswap index[0], str_x[2], str_x[4];
cswap index[0], str_x[1], str_x[3];
cswap index[0], str_x[0], str_x[2];

// inverse of controlled_shift controls=index[1], target=str_x[0:18], by=4, keep=14
ccx index[1], str_x[17], str_x[13];
cx str_x[13], str_x[17];
ccx index[1], str_x[16], str_x[12];
cx str_x[12], str_x[16];
ccx index[1], str_x[15], str_x[11];
cx str_x[11], str_x[15];
ccx index[1], str_x[14], str_x[10];
cx str_x[10], str_x[14];
cswap index[1], str_x[9], str_x[13];
cswap index[1], str_x[8], str_x[12];
cswap index[1], str_x[7], str_x[11];
cswap index[1], str_x[6], str_x[10];
cswap index[1], str_x[5], str_x[9];
cswap index[1], str_x[4], str_x[8];
cswap index[1], str_x[3], str_x[7];
cswap index[1], str_x[2], str_x[6];
cswap index[1], str_x[1], str_x[5];
cswap index[1], str_x[0], str_x[4];

// inverse of controlled_shift controls=index[2], target=str_x, by=8, keep=18
ccx index[2], str_x[21], str_x[13];
cx str_x[13], str_x[21];
ccx index[2], str_x[20], str_x[12];
cx str_x[12], str_x[20];
ccx index[2], str_x[19], str_x[11];
cx str_x[11], str_x[19];
ccx index[2], str_x[18], str_x[10];
cx str_x[10], str_x[18];
cswap index[2], str_x[9], str_x[17];
cswap index[2], str_x[8], str_x[16];
cswap index[2], str_x[7], str_x[15];
cswap index[2], str_x[6], str_x[14];
cswap index[2], str_x[5], str_x[13];
cswap index[2], str_x[4], str_x[12];
cswap index[2], str_x[3], str_x[11];
cswap index[2], str_x[2], str_x[10];
cswap index[2], str_x[1], str_x[9];
cswap index[2], str_x[0], str_x[8];

// diffusion index=index, control=searching
h index[0:3];
x index[0:3];
ccx index[0:2:2], index[1:2:3], reflect_nodes[0:1];
ccx reflect_nodes[0], reflect_nodes[1], result[0];
cz result[0], searching[0];
ccx reflect_nodes[0], reflect_nodes[1], result[0];
ccx index[0:2:2], index[1:2:3], reflect_nodes[0:1];
x index[0:3];
h index[0:3];

// controlled_shift controls=index[2], target=str_x, by=8, keep=18
cswap index[2], str_x[0], str_x[8];
cswap index[2], str_x[1], str_x[9];
cswap index[2], str_x[2], str_x[10];
cswap index[2], str_x[3], str_x[11];
cswap index[2], str_x[4], str_x[12];
cswap index[2], str_x[5], str_x[13];
cswap index[2], str_x[6], str_x[14];
cswap index[2], str_x[7], str_x[15];
cswap index[2], str_x[8], str_x[16];
cswap index[2], str_x[9], str_x[17];
cx str_x[10], str_x[18];
ccx index[2], str_x[18], str_x[10];
cx str_x[11], str_x[19];
ccx index[2], str_x[19], str_x[11];
cx str_x[12], str_x[20];
ccx index[2], str_x[20], str_x[12];
cx str_x[13], str_x[21];
ccx index[2], str_x[21], str_x[13];

// controlled_shift controls=index[1], target=str_x[0:18], by=4, keep=14
cswap index[1], str_x[0], str_x[4];
cswap index[1], str_x[1], str_x[5];
cswap index[1], str_x[2], str_x[6];
cswap index[1], str_x[3], str_x[7];
cswap index[1], str_x[4], str_x[8];
cswap index[1], str_x[5], str_x[9];
cswap index[1], str_x[6], str_x[10];
cswap index[1], str_x[7], str_x[11];
cswap index[1], str_x[8], str_x[12];
cswap index[1], str_x[9], str_x[13];
cx str_x[10], str_x[14];
ccx index[1], str_x[14], str_x[10];
cx str_x[11], str_x[15];
ccx index[1], str_x[15], str_x[11];
cx str_x[12], str_x[16];
ccx index[1], str_x[16], str_x[12];
cx str_x[13], str_x[17];
ccx index[1], str_x[17], str_x[13];

// controlled_shift controls=index[0], target=str_x[0:14], by=2, keep=12
cswap index[0], str_x[0], str_x[2];
cswap index[0], str_x[1], str_x[3];
cswap index[0], str_x[2], str_x[4];
cswap index[0], str_x[3], str_x[5];
cswap index[0], str_x[4], str_x[6];
cswap index[0], str_x[5], str_x[7];
cswap index[0], str_x[6], str_x[8];
cswap index[0], str_x[7], str_x[9];
cswap index[0], str_x[8], str_x[10];
cswap index[0], str_x[9], str_x[11];
cx str_x[10], str_x[12];
ccx index[0], str_x[12], str_x[10];
cx str_x[11], str_x[13];
ccx index[0], str_x[13], str_x[11];

// xnor x=str_x[0:12], y=str_y
cx str_x[0:11], str_y[0:11];
x str_y[0:11];

// and_tree source=str_y, out=matches, width=12, pitch=12
ccx str_y[0:2:10], str_y[1:2:11], window_nodes[0:5];
ccx window_nodes[0:2:4], window_nodes[1:2:5], window_nodes[6:8];
ccx window_nodes[6], window_nodes[7], window_nodes[9];
ccx window_nodes[8], window_nodes[9], matches[0];

// at_most_constant value=index, limit=5, out=fits
x fits[0];
cx index[1], over[0];
ccx index[2], over[0], over[1];
x index[3];
ccx index[3], over[1], over[2];
x index[3];
cx index[3], over[2];
cx over[2], fits[0];
}

// Stretch 3 of 3
cx searching[0], searched[1];
cx searched[1], searching[0];

// and a=matches, b=fits, out=searching, negate
x searching[0];
ccx matches[0], fits[0], searching[0];

// 3 Grover iterations
for int i in [0:2] {

// phase_flip target=matches, control=fits
cz matches[0], fits[0];

// inverse of at_most_constant value=index, limit=5, out=fits
cx over[2], fits[0];
cx index[3], over[2];
x index[3];
ccx index[3], over[1], over[2];
x index[3];
ccx index[2], over[0], over[1];
cx index[1], over[0];
x fits[0];

// inverse of and_tree source=str_y, out=matches, width=12, pitch=12
ccx window_nodes[8], window_nodes[9], matches[0];
ccx window_nodes[6], window_nodes[7], window_nodes[9];
ccx window_nodes[0:2:4], window_nodes[1:2:5], window_nodes[6:8];
ccx str_y[0:2:10], str_y[1:2:11], window_nodes[0:5];

// inverse of xnor x=str_x[0:12], y=str_y
x str_y[0:11];
cx str_x[0:11], str_y[0:11];

// inverse of controlled_shift controls=index[0], target=str_x[0:14], by=2, keep=12
ccx index[0], str_x[13], str_x[11];
cx str_x[11], str_x[13];
ccx index[0], str_x[12], str_x[10];
cx str_x[10], str_x[12];
cswap index[0], str_x[9], str_x[11];
cswap index[0], str_x[8], str_x[10];
cswap index[0], str_x[7], str_x[9];
cswap index[0], str_x[6], str_x[8];
cswap index[0], str_x[5], str_x[7];
cswap index[0], str_x[4], str_x[6];
cswap index[0], str_x[3], str_x[5];
cswap index[0], str_x[2], str_x[4];
cswap index[0], str_x[1], str_x[3];
cswap index[0], str_x[0], str_x[2];

// inverse of controlled_shift controls=index[1], target=str_x[0:18], by=4, keep=14
ccx index[1], str_x[17], str_x[13];
cx str_x[13], str_x[17];
ccx index[1], str_x[16], str_x[12];
cx str_x[12], str_x[16];
ccx index[1], str_x[15], str_x[11];
cx str_x[11], str_x[15];
ccx index[1], str_x[14], str_x[10];
cx str_x[10], str_x[14];
cswap index[1], str_x[9], str_x[13];
cswap index[1], str_x[8], str_x[12];
cswap index[1], str_x[7], str_x[11];
cswap index[1], str_x[6], str_x[10];
cswap index[1], str_x[5], str_x[9];
cswap index[1], str_x[4], str_x[8];
cswap index[1], str_x[3], str_x[7];
cswap index[1], str_x[2], str_x[6];
cswap index[1], str_x[1], str_x[5];
cswap index[1], str_x[0], str_x[4];

// inverse of controlled_shift controls=index[2], target=str_x, by=8, keep=18
ccx index[2], str_x[21], str_x[13];
cx str_x[13], str_x[21];
ccx index[2], str_x[20], str_x[12];
cx str_x[12], str_x[20];
ccx index[2], str_x[19], str_x[11];
cx str_x[11], str_x[19];
ccx index[2], str_x[18], str_x[10];
cx str_x[10], str_x[18];
cswap index[2], str_x[9], str_x[17];
cswap index[2], str_x[8], str_x[16];
cswap index[2], str_x[7], str_x[15];
cswap index[2], str_x[6], str_x[14];
cswap index[2], str_x[5], str_x[13];
cswap index[2], str_x[4], str_x[12];
cswap index[2], str_x[3], str_x[11];
cswap index[2], str_x[2], str_x[10];
cswap index[2], str_x[1], str_x[9];
cswap index[2], str_x[0], str_x[8];

// diffusion index=index, control=searching
h index[0:3];
x index[0:3];
ccx index[0:2:2], index[1:2:3], reflect_nodes[0:1];
ccx reflect_nodes[0], reflect_nodes[1], result[0];
cz result[0], searching[0];
ccx reflect_nodes[0], reflect_nodes[1], result[0];
ccx index[0:2:2], index[1:2:3], reflect_nodes[0:1];
x index[0:3];
h index[0:3];

// controlled_shift controls=index[2], target=str_x, by=8, keep=18
cswap index[2], str_x[0], str_x[8];
cswap index[2], str_x[1], str_x[9];
cswap index[2], str_x[2], str_x[10];
cswap index[2], str_x[3], str_x[11];
cswap index[2], str_x[4], str_x[12];
cswap index[2], str_x[5], str_x[13];
cswap index[2], str_x[6], str_x[14];
cswap index[2], str_x[7], str_x[15];
cswap index[2], str_x[8], str_x[16];
cswap index[2], str_x[9], str_x[17];
cx str_x[10], str_x[18];
ccx index[2], str_x[18], str_x[10];
cx str_x[11], str_x[19];
ccx index[2], str_x[19], str_x[11];
cx str_x[12], str_x[20];
ccx index[2], str_x[20], str_x[12];
cx str_x[13], str_x[21];
ccx index[2], str_x[21], str_x[13];

// controlled_shift controls=index[1], target=str_x[0:18], by=4, keep=14
cswap index[1], str_x[0], str_x[4];
cswap index[1], str_x[1], str_x[5];
cswap index[1], str_x[2], str_x[6];
cswap index[1], str_x[3], str_x[7];
cswap index[1], str_x[4], str_x[8];
cswap index[1], str_x[5], str_x[9];
cswap index[1], str_x[6], str_x[10];
cswap index[1], str_x[7], str_x[11];
cswap index[1], str_x[8], str_x[12];
cswap index[1], str_x[9], str_x[13];
cx str_x[10], str_x[14];
ccx index[1], str_x[14], str_x[10];
cx str_x[11], str_x[15];
ccx index[1], str_x[15], str_x[11];
cx str_x[12], str_x[16];
ccx index[1], str_x[16], str_x[12];
cx str_x[13], str_x[17];
ccx index[1], str_x[17], str_x[13];

// controlled_shift controls=index[0], target=str_x[0:14], by=2, keep=12
cswap index[0], str_x[0], str_x[2];
cswap index[0], str_x[1], str_x[3];
cswap index[0], str_x[2], str_x[4];
cswap index[0], str_x[3], str_x[5];
cswap index[0], str_x[4], str_x[6];
cswap index[0], str_x[5], str_x[7];
cswap index[0], str_x[6], str_x[8];
cswap index[0], str_x[7], str_x[9];
cswap index[0], str_x[8], str_x[10];
cswap index[0], str_x[9], str_x[11];
cx str_x[10], str_x[12];
ccx index[0], str_x[12], str_x[10];
cx str_x[11], str_x[13];
ccx index[0], str_x[13], str_x[11];

// xnor x=str_x[0:12], y=str_y
cx str_x[0:11], str_y[0:11];
x str_y[0:11];

// and_tree source=str_y, out=matches, width=12, pitch=12
ccx str_y[0:2:10], str_y[1:2:11], window_nodes[0:5];
ccx window_nodes[0:2:4], window_nodes[1:2:5], window_nodes[6:8];
ccx window_nodes[6], window_nodes[7], window_nodes[9];
ccx window_nodes[8], window_nodes[9], matches[0];

// at_most_constant value=index, limit=5, out=fits
x fits[0];
cx index[1], over[0];
ccx index[2], over[0], over[1];
x index[3];
ccx index[3], over[1], over[2];
x index[3];
cx index[3], over[2];
cx over[2], fits[0];
}

// and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

answer[0] = measure result[0];
answer[1] = measure index[0];
answer[2] = measure index[1];
answer[3] = measure index[2];
answer[4] = measure index[3];
