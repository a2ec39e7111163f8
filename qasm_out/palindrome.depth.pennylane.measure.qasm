OPENQASM 3.0;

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
// Compiled by fsmc --optimize depth --form circuit --gates toffoli --target pennylane --uncompute measure
//
// Registers:
//   str_x          the string x: 2 qubits for each symbol, lowest bit first
//   index          the value that the search tries, lowest bit first
//   result         the answer
//   matches        1 if the window at the front matches
//   fits           1 if the window ends inside x
//   fan_1          copies of bit 1 of index
//   fan_0          copies of bit 0 of index
//   window_nodes   ancillas: the inner nodes of a tree of ANDs
//   over           ancillas: a comparison with a constant
//   searching      1 if the index was unmarked when a stretch began
//   searched       the same for each earlier stretch
//   reflect_nodes  ancillas: for the diffusion operator

qubit[14] str_x;
qubit[3] index;
qubit[1] result;
qubit[1] matches;
qubit[1] fits;
qubit[6] fan_1;
qubit[6] fan_0;
qubit[2] window_nodes;
qubit[3] over;
qubit[1] searching;
qubit[1] searched;
qubit[1] reflect_nodes;
bit[4] answer;
bit m;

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

// fan_out control=index[1], out=fan_1
cx index[1], fan_1[0];
cx index[1], fan_1[1];
cx fan_1[0], fan_1[2];
cx index[1], fan_1[3];
cx fan_1[0], fan_1[4];
cx fan_1[1], fan_1[5];

// controlled_shift controls=fan_1, target=str_x, by=4, keep=14
cswap fan_1[0], str_x[0], str_x[12];
cswap fan_1[1], str_x[1], str_x[13];
cswap fan_1[2], str_x[4], str_x[8];
cswap fan_1[3], str_x[5], str_x[9];
cswap fan_1[0], str_x[0], str_x[8];
cswap fan_1[1], str_x[1], str_x[9];
cswap fan_1[4], str_x[2], str_x[10];
cswap fan_1[5], str_x[3], str_x[11];
cswap fan_1[4], str_x[2], str_x[6];
cswap fan_1[5], str_x[3], str_x[7];

// fan_out control=index[0], out=fan_0
cx index[0], fan_0[0];
cx index[0], fan_0[1];
cx fan_0[0], fan_0[2];
cx index[0], fan_0[3];
cx fan_0[0], fan_0[4];
cx fan_0[1], fan_0[5];

// controlled_shift controls=fan_0, target=str_x[0:12], by=2, keep=12
cswap fan_0[0], str_x[0], str_x[10];
cswap fan_0[1], str_x[1], str_x[11];
cswap fan_0[2], str_x[2], str_x[8];
cswap fan_0[3], str_x[3], str_x[9];
cswap fan_0[4], str_x[4], str_x[6];
cswap fan_0[5], str_x[5], str_x[7];
cswap fan_0[0], str_x[0], str_x[8];
cswap fan_0[1], str_x[1], str_x[9];
cswap fan_0[2], str_x[2], str_x[6];
cswap fan_0[3], str_x[3], str_x[7];

// xnor x=str_x[8:5:-2], y=str_x[0:3:2]
cx str_x[8], str_x[0];
cx str_x[6], str_x[2];
x str_x[0];
x str_x[2];

// xnor x=str_x[9:6:-2], y=str_x[1:4:2]
cx str_x[9], str_x[1];
cx str_x[7], str_x[3];
x str_x[1];
x str_x[3];

// and_tree source=str_x[0:4], out=matches, width=4, pitch=4
ccx str_x[0], str_x[1], window_nodes[0];
ccx str_x[2], str_x[3], window_nodes[1];
ccx window_nodes[0], window_nodes[1], matches[0];

// at_most_constant value=index, limit=2, out=fits
x fits[0];
cx index[0], over[0];
ccx index[1], over[0], over[1];
x index[2];
ccx index[2], over[1], over[2];
x index[2];
cx index[2], over[2];
cx over[2], fits[0];

// Stretch 1 of 2

// and a=matches, b=fits, out=searching, negate
x searching[0];
ccx matches[0], fits[0], searching[0];

// Grover iteration 1 of 1

// phase_flip target=matches, control=fits
cz matches[0], fits[0];

// inverse of at_most_constant value=index, limit=2, out=fits
cx over[2], fits[0];
cx index[2], over[2];
x index[2];
h over[2];
let a0 = over[2];
m = measure a0;
if (m) cz index[2], over[1];
if (m) x over[2];
x index[2];
h over[1];
let a1 = over[1];
m = measure a1;
if (m) cz index[1], over[0];
if (m) x over[1];
cx index[0], over[0];
x fits[0];

// inverse of and_tree source=str_x[0:4], out=matches, width=4, pitch=4
h matches[0];
let a2 = matches[0];
m = measure a2;
if (m) cz window_nodes[0], window_nodes[1];
if (m) x matches[0];
h window_nodes[0];
let a3 = window_nodes[0];
m = measure a3;
if (m) cz str_x[0], str_x[1];
if (m) x window_nodes[0];
h window_nodes[1];
let a4 = window_nodes[1];
m = measure a4;
if (m) cz str_x[2], str_x[3];
if (m) x window_nodes[1];

// inverse of xnor x=str_x[9:6:-2], y=str_x[1:4:2]
x str_x[1];
x str_x[3];
cx str_x[9], str_x[1];
cx str_x[7], str_x[3];

// inverse of xnor x=str_x[8:5:-2], y=str_x[0:3:2]
x str_x[0];
x str_x[2];
cx str_x[8], str_x[0];
cx str_x[6], str_x[2];

// inverse of controlled_shift controls=fan_0, target=str_x[0:12], by=2, keep=12
cswap fan_0[2], str_x[2], str_x[6];
cswap fan_0[3], str_x[3], str_x[7];
cswap fan_0[0], str_x[0], str_x[8];
cswap fan_0[1], str_x[1], str_x[9];
cswap fan_0[4], str_x[4], str_x[6];
cswap fan_0[5], str_x[5], str_x[7];
cswap fan_0[2], str_x[2], str_x[8];
cswap fan_0[3], str_x[3], str_x[9];
cswap fan_0[0], str_x[0], str_x[10];
cswap fan_0[1], str_x[1], str_x[11];

// inverse of fan_out control=index[0], out=fan_0
cx fan_0[0], fan_0[4];
cx fan_0[1], fan_0[5];
cx index[0], fan_0[3];
cx fan_0[0], fan_0[2];
cx index[0], fan_0[1];
cx index[0], fan_0[0];

// inverse of controlled_shift controls=fan_1, target=str_x, by=4, keep=14
cswap fan_1[4], str_x[2], str_x[6];
cswap fan_1[5], str_x[3], str_x[7];
cswap fan_1[4], str_x[2], str_x[10];
cswap fan_1[5], str_x[3], str_x[11];
cswap fan_1[0], str_x[0], str_x[8];
cswap fan_1[1], str_x[1], str_x[9];
cswap fan_1[2], str_x[4], str_x[8];
cswap fan_1[3], str_x[5], str_x[9];
cswap fan_1[0], str_x[0], str_x[12];
cswap fan_1[1], str_x[1], str_x[13];

// inverse of fan_out control=index[1], out=fan_1
cx fan_1[0], fan_1[4];
cx fan_1[1], fan_1[5];
cx index[1], fan_1[3];
cx fan_1[0], fan_1[2];
cx index[1], fan_1[1];
cx index[1], fan_1[0];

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
h result[0];
let a5 = result[0];
m = measure a5;
if (m) cz index[2], reflect_nodes[0];
if (m) x result[0];
h reflect_nodes[0];
let a6 = reflect_nodes[0];
m = measure a6;
if (m) cz index[0], index[1];
if (m) x reflect_nodes[0];
x index[0];
x index[1];
x index[2];
h index[0];
h index[1];
h index[2];

// fan_out control=index[1], out=fan_1
cx index[1], fan_1[0];
cx index[1], fan_1[1];
cx fan_1[0], fan_1[2];
cx index[1], fan_1[3];
cx fan_1[0], fan_1[4];
cx fan_1[1], fan_1[5];

// controlled_shift controls=fan_1, target=str_x, by=4, keep=14
cswap fan_1[0], str_x[0], str_x[12];
cswap fan_1[1], str_x[1], str_x[13];
cswap fan_1[2], str_x[4], str_x[8];
cswap fan_1[3], str_x[5], str_x[9];
cswap fan_1[0], str_x[0], str_x[8];
cswap fan_1[1], str_x[1], str_x[9];
cswap fan_1[4], str_x[2], str_x[10];
cswap fan_1[5], str_x[3], str_x[11];
cswap fan_1[4], str_x[2], str_x[6];
cswap fan_1[5], str_x[3], str_x[7];

// fan_out control=index[0], out=fan_0
cx index[0], fan_0[0];
cx index[0], fan_0[1];
cx fan_0[0], fan_0[2];
cx index[0], fan_0[3];
cx fan_0[0], fan_0[4];
cx fan_0[1], fan_0[5];

// controlled_shift controls=fan_0, target=str_x[0:12], by=2, keep=12
cswap fan_0[0], str_x[0], str_x[10];
cswap fan_0[1], str_x[1], str_x[11];
cswap fan_0[2], str_x[2], str_x[8];
cswap fan_0[3], str_x[3], str_x[9];
cswap fan_0[4], str_x[4], str_x[6];
cswap fan_0[5], str_x[5], str_x[7];
cswap fan_0[0], str_x[0], str_x[8];
cswap fan_0[1], str_x[1], str_x[9];
cswap fan_0[2], str_x[2], str_x[6];
cswap fan_0[3], str_x[3], str_x[7];

// xnor x=str_x[8:5:-2], y=str_x[0:3:2]
cx str_x[8], str_x[0];
cx str_x[6], str_x[2];
x str_x[0];
x str_x[2];

// xnor x=str_x[9:6:-2], y=str_x[1:4:2]
cx str_x[9], str_x[1];
cx str_x[7], str_x[3];
x str_x[1];
x str_x[3];

// and_tree source=str_x[0:4], out=matches, width=4, pitch=4
ccx str_x[0], str_x[1], window_nodes[0];
ccx str_x[2], str_x[3], window_nodes[1];
ccx window_nodes[0], window_nodes[1], matches[0];

// at_most_constant value=index, limit=2, out=fits
x fits[0];
cx index[0], over[0];
ccx index[1], over[0], over[1];
x index[2];
ccx index[2], over[1], over[2];
x index[2];
cx index[2], over[2];
cx over[2], fits[0];

// Stretch 2 of 2
cx searching[0], searched[0];
cx searched[0], searching[0];

// and a=matches, b=fits, out=searching, negate
x searching[0];
ccx matches[0], fits[0], searching[0];

// Grover iteration 1 of 2

// phase_flip target=matches, control=fits
cz matches[0], fits[0];

// inverse of at_most_constant value=index, limit=2, out=fits
cx over[2], fits[0];
cx index[2], over[2];
x index[2];
h over[2];
let a7 = over[2];
m = measure a7;
if (m) cz index[2], over[1];
if (m) x over[2];
x index[2];
h over[1];
let a8 = over[1];
m = measure a8;
if (m) cz index[1], over[0];
if (m) x over[1];
cx index[0], over[0];
x fits[0];

// inverse of and_tree source=str_x[0:4], out=matches, width=4, pitch=4
h matches[0];
let a9 = matches[0];
m = measure a9;
if (m) cz window_nodes[0], window_nodes[1];
if (m) x matches[0];
h window_nodes[0];
let a10 = window_nodes[0];
m = measure a10;
if (m) cz str_x[0], str_x[1];
if (m) x window_nodes[0];
h window_nodes[1];
let a11 = window_nodes[1];
m = measure a11;
if (m) cz str_x[2], str_x[3];
if (m) x window_nodes[1];

// inverse of xnor x=str_x[9:6:-2], y=str_x[1:4:2]
x str_x[1];
x str_x[3];
cx str_x[9], str_x[1];
cx str_x[7], str_x[3];

// inverse of xnor x=str_x[8:5:-2], y=str_x[0:3:2]
x str_x[0];
x str_x[2];
cx str_x[8], str_x[0];
cx str_x[6], str_x[2];

// inverse of controlled_shift controls=fan_0, target=str_x[0:12], by=2, keep=12
cswap fan_0[2], str_x[2], str_x[6];
cswap fan_0[3], str_x[3], str_x[7];
cswap fan_0[0], str_x[0], str_x[8];
cswap fan_0[1], str_x[1], str_x[9];
cswap fan_0[4], str_x[4], str_x[6];
cswap fan_0[5], str_x[5], str_x[7];
cswap fan_0[2], str_x[2], str_x[8];
cswap fan_0[3], str_x[3], str_x[9];
cswap fan_0[0], str_x[0], str_x[10];
cswap fan_0[1], str_x[1], str_x[11];

// inverse of fan_out control=index[0], out=fan_0
cx fan_0[0], fan_0[4];
cx fan_0[1], fan_0[5];
cx index[0], fan_0[3];
cx fan_0[0], fan_0[2];
cx index[0], fan_0[1];
cx index[0], fan_0[0];

// inverse of controlled_shift controls=fan_1, target=str_x, by=4, keep=14
cswap fan_1[4], str_x[2], str_x[6];
cswap fan_1[5], str_x[3], str_x[7];
cswap fan_1[4], str_x[2], str_x[10];
cswap fan_1[5], str_x[3], str_x[11];
cswap fan_1[0], str_x[0], str_x[8];
cswap fan_1[1], str_x[1], str_x[9];
cswap fan_1[2], str_x[4], str_x[8];
cswap fan_1[3], str_x[5], str_x[9];
cswap fan_1[0], str_x[0], str_x[12];
cswap fan_1[1], str_x[1], str_x[13];

// inverse of fan_out control=index[1], out=fan_1
cx fan_1[0], fan_1[4];
cx fan_1[1], fan_1[5];
cx index[1], fan_1[3];
cx fan_1[0], fan_1[2];
cx index[1], fan_1[1];
cx index[1], fan_1[0];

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
h result[0];
let a12 = result[0];
m = measure a12;
if (m) cz index[2], reflect_nodes[0];
if (m) x result[0];
h reflect_nodes[0];
let a13 = reflect_nodes[0];
m = measure a13;
if (m) cz index[0], index[1];
if (m) x reflect_nodes[0];
x index[0];
x index[1];
x index[2];
h index[0];
h index[1];
h index[2];

// fan_out control=index[1], out=fan_1
cx index[1], fan_1[0];
cx index[1], fan_1[1];
cx fan_1[0], fan_1[2];
cx index[1], fan_1[3];
cx fan_1[0], fan_1[4];
cx fan_1[1], fan_1[5];

// controlled_shift controls=fan_1, target=str_x, by=4, keep=14
cswap fan_1[0], str_x[0], str_x[12];
cswap fan_1[1], str_x[1], str_x[13];
cswap fan_1[2], str_x[4], str_x[8];
cswap fan_1[3], str_x[5], str_x[9];
cswap fan_1[0], str_x[0], str_x[8];
cswap fan_1[1], str_x[1], str_x[9];
cswap fan_1[4], str_x[2], str_x[10];
cswap fan_1[5], str_x[3], str_x[11];
cswap fan_1[4], str_x[2], str_x[6];
cswap fan_1[5], str_x[3], str_x[7];

// fan_out control=index[0], out=fan_0
cx index[0], fan_0[0];
cx index[0], fan_0[1];
cx fan_0[0], fan_0[2];
cx index[0], fan_0[3];
cx fan_0[0], fan_0[4];
cx fan_0[1], fan_0[5];

// controlled_shift controls=fan_0, target=str_x[0:12], by=2, keep=12
cswap fan_0[0], str_x[0], str_x[10];
cswap fan_0[1], str_x[1], str_x[11];
cswap fan_0[2], str_x[2], str_x[8];
cswap fan_0[3], str_x[3], str_x[9];
cswap fan_0[4], str_x[4], str_x[6];
cswap fan_0[5], str_x[5], str_x[7];
cswap fan_0[0], str_x[0], str_x[8];
cswap fan_0[1], str_x[1], str_x[9];
cswap fan_0[2], str_x[2], str_x[6];
cswap fan_0[3], str_x[3], str_x[7];

// xnor x=str_x[8:5:-2], y=str_x[0:3:2]
cx str_x[8], str_x[0];
cx str_x[6], str_x[2];
x str_x[0];
x str_x[2];

// xnor x=str_x[9:6:-2], y=str_x[1:4:2]
cx str_x[9], str_x[1];
cx str_x[7], str_x[3];
x str_x[1];
x str_x[3];

// and_tree source=str_x[0:4], out=matches, width=4, pitch=4
ccx str_x[0], str_x[1], window_nodes[0];
ccx str_x[2], str_x[3], window_nodes[1];
ccx window_nodes[0], window_nodes[1], matches[0];

// at_most_constant value=index, limit=2, out=fits
x fits[0];
cx index[0], over[0];
ccx index[1], over[0], over[1];
x index[2];
ccx index[2], over[1], over[2];
x index[2];
cx index[2], over[2];
cx over[2], fits[0];

// Grover iteration 2 of 2

// phase_flip target=matches, control=fits
cz matches[0], fits[0];

// inverse of at_most_constant value=index, limit=2, out=fits
cx over[2], fits[0];
cx index[2], over[2];
x index[2];
h over[2];
let a14 = over[2];
m = measure a14;
if (m) cz index[2], over[1];
if (m) x over[2];
x index[2];
h over[1];
let a15 = over[1];
m = measure a15;
if (m) cz index[1], over[0];
if (m) x over[1];
cx index[0], over[0];
x fits[0];

// inverse of and_tree source=str_x[0:4], out=matches, width=4, pitch=4
h matches[0];
let a16 = matches[0];
m = measure a16;
if (m) cz window_nodes[0], window_nodes[1];
if (m) x matches[0];
h window_nodes[0];
let a17 = window_nodes[0];
m = measure a17;
if (m) cz str_x[0], str_x[1];
if (m) x window_nodes[0];
h window_nodes[1];
let a18 = window_nodes[1];
m = measure a18;
if (m) cz str_x[2], str_x[3];
if (m) x window_nodes[1];

// inverse of xnor x=str_x[9:6:-2], y=str_x[1:4:2]
x str_x[1];
x str_x[3];
cx str_x[9], str_x[1];
cx str_x[7], str_x[3];

// inverse of xnor x=str_x[8:5:-2], y=str_x[0:3:2]
x str_x[0];
x str_x[2];
cx str_x[8], str_x[0];
cx str_x[6], str_x[2];

// inverse of controlled_shift controls=fan_0, target=str_x[0:12], by=2, keep=12
cswap fan_0[2], str_x[2], str_x[6];
cswap fan_0[3], str_x[3], str_x[7];
cswap fan_0[0], str_x[0], str_x[8];
cswap fan_0[1], str_x[1], str_x[9];
cswap fan_0[4], str_x[4], str_x[6];
cswap fan_0[5], str_x[5], str_x[7];
cswap fan_0[2], str_x[2], str_x[8];
cswap fan_0[3], str_x[3], str_x[9];
cswap fan_0[0], str_x[0], str_x[10];
cswap fan_0[1], str_x[1], str_x[11];

// inverse of fan_out control=index[0], out=fan_0
cx fan_0[0], fan_0[4];
cx fan_0[1], fan_0[5];
cx index[0], fan_0[3];
cx fan_0[0], fan_0[2];
cx index[0], fan_0[1];
cx index[0], fan_0[0];

// inverse of controlled_shift controls=fan_1, target=str_x, by=4, keep=14
cswap fan_1[4], str_x[2], str_x[6];
cswap fan_1[5], str_x[3], str_x[7];
cswap fan_1[4], str_x[2], str_x[10];
cswap fan_1[5], str_x[3], str_x[11];
cswap fan_1[0], str_x[0], str_x[8];
cswap fan_1[1], str_x[1], str_x[9];
cswap fan_1[2], str_x[4], str_x[8];
cswap fan_1[3], str_x[5], str_x[9];
cswap fan_1[0], str_x[0], str_x[12];
cswap fan_1[1], str_x[1], str_x[13];

// inverse of fan_out control=index[1], out=fan_1
cx fan_1[0], fan_1[4];
cx fan_1[1], fan_1[5];
cx index[1], fan_1[3];
cx fan_1[0], fan_1[2];
cx index[1], fan_1[1];
cx index[1], fan_1[0];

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
h result[0];
let a19 = result[0];
m = measure a19;
if (m) cz index[2], reflect_nodes[0];
if (m) x result[0];
h reflect_nodes[0];
let a20 = reflect_nodes[0];
m = measure a20;
if (m) cz index[0], index[1];
if (m) x reflect_nodes[0];
x index[0];
x index[1];
x index[2];
h index[0];
h index[1];
h index[2];

// fan_out control=index[1], out=fan_1
cx index[1], fan_1[0];
cx index[1], fan_1[1];
cx fan_1[0], fan_1[2];
cx index[1], fan_1[3];
cx fan_1[0], fan_1[4];
cx fan_1[1], fan_1[5];

// controlled_shift controls=fan_1, target=str_x, by=4, keep=14
cswap fan_1[0], str_x[0], str_x[12];
cswap fan_1[1], str_x[1], str_x[13];
cswap fan_1[2], str_x[4], str_x[8];
cswap fan_1[3], str_x[5], str_x[9];
cswap fan_1[0], str_x[0], str_x[8];
cswap fan_1[1], str_x[1], str_x[9];
cswap fan_1[4], str_x[2], str_x[10];
cswap fan_1[5], str_x[3], str_x[11];
cswap fan_1[4], str_x[2], str_x[6];
cswap fan_1[5], str_x[3], str_x[7];

// fan_out control=index[0], out=fan_0
cx index[0], fan_0[0];
cx index[0], fan_0[1];
cx fan_0[0], fan_0[2];
cx index[0], fan_0[3];
cx fan_0[0], fan_0[4];
cx fan_0[1], fan_0[5];

// controlled_shift controls=fan_0, target=str_x[0:12], by=2, keep=12
cswap fan_0[0], str_x[0], str_x[10];
cswap fan_0[1], str_x[1], str_x[11];
cswap fan_0[2], str_x[2], str_x[8];
cswap fan_0[3], str_x[3], str_x[9];
cswap fan_0[4], str_x[4], str_x[6];
cswap fan_0[5], str_x[5], str_x[7];
cswap fan_0[0], str_x[0], str_x[8];
cswap fan_0[1], str_x[1], str_x[9];
cswap fan_0[2], str_x[2], str_x[6];
cswap fan_0[3], str_x[3], str_x[7];

// xnor x=str_x[8:5:-2], y=str_x[0:3:2]
cx str_x[8], str_x[0];
cx str_x[6], str_x[2];
x str_x[0];
x str_x[2];

// xnor x=str_x[9:6:-2], y=str_x[1:4:2]
cx str_x[9], str_x[1];
cx str_x[7], str_x[3];
x str_x[1];
x str_x[3];

// and_tree source=str_x[0:4], out=matches, width=4, pitch=4
ccx str_x[0], str_x[1], window_nodes[0];
ccx str_x[2], str_x[3], window_nodes[1];
ccx window_nodes[0], window_nodes[1], matches[0];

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

let out0 = result[0];
answer[0] = measure out0;
let out1 = index[0];
answer[1] = measure out1;
let out2 = index[1];
answer[2] = measure out2;
let out3 = index[2];
answer[3] = measure out3;
