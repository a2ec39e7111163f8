OPENQASM 3.0;
include "stdgates.inc";

// Fixed Substring Matching: do x and y share a window of length d at the same position?
//   problem = sfsc
//   n = 6
//   d = 5
//   alphabet = binary "01", 1 qubit for each symbol
//   x = "101100"
//   y = input(6)
// The oracle flips the sign if the answer is true. Its ancillas end at zero.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize toffoli --form phase --gates clifford+t --target portable
//
// Registers:
//   str_x       the string x: one qubit for each symbol
//   str_y       the string y: one qubit for each symbol
//   last        for the last group: whether a window's own symbols agree, and whether the shared do
//   core_nodes  ancillas: the inner nodes of a tree of ANDs

qubit[6] str_x;
qubit[6] str_y;
qubit[2] last;
qubit[2] core_nodes;

// load target=str_x
x str_x[0];
x str_x[2];
x str_x[3];

// xnor x=str_x, y=str_y
cx str_x[0], str_y[0];
cx str_x[1], str_y[1];
cx str_x[2], str_y[2];
cx str_x[3], str_y[3];
cx str_x[4], str_y[4];
cx str_x[5], str_y[5];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x str_y[5];

// in_place_window_scan source=str_y, out=last[0], d=5, steps=1
x str_y[5];
h last[0];
t last[0];
cx str_y[0], last[0];
tdg last[0];
cx str_y[5], last[0];
t last[0];
cx str_y[0], last[0];
tdg last[0];
h last[0];
sdg last[0];
x str_y[5];
cx str_y[5], last[0];

// and_tree source=str_y[1:5], out=last[1], width=4, pitch=4
h core_nodes[0];
t core_nodes[0];
cx str_y[2], core_nodes[0];
tdg core_nodes[0];
cx str_y[1], core_nodes[0];
t core_nodes[0];
cx str_y[2], core_nodes[0];
tdg core_nodes[0];
h core_nodes[0];
sdg core_nodes[0];
h core_nodes[1];
t core_nodes[1];
cx str_y[4], core_nodes[1];
tdg core_nodes[1];
cx str_y[3], core_nodes[1];
t core_nodes[1];
cx str_y[4], core_nodes[1];
tdg core_nodes[1];
h core_nodes[1];
sdg core_nodes[1];
h last[1];
t last[1];
cx core_nodes[1], last[1];
tdg last[1];
cx core_nodes[0], last[1];
t last[1];
cx core_nodes[1], last[1];
tdg last[1];
h last[1];
sdg last[1];

// phase_flip target=last[0], control=last[1]
h last[1];
cx last[0], last[1];
h last[1];

// inverse of and_tree source=str_y[1:5], out=last[1], width=4, pitch=4
s last[1];
h last[1];
t last[1];
cx core_nodes[1], last[1];
tdg last[1];
cx core_nodes[0], last[1];
t last[1];
cx core_nodes[1], last[1];
tdg last[1];
h last[1];
s core_nodes[0];
h core_nodes[0];
t core_nodes[0];
cx str_y[2], core_nodes[0];
tdg core_nodes[0];
cx str_y[1], core_nodes[0];
t core_nodes[0];
cx str_y[2], core_nodes[0];
tdg core_nodes[0];
h core_nodes[0];
s core_nodes[1];
h core_nodes[1];
t core_nodes[1];
cx str_y[4], core_nodes[1];
tdg core_nodes[1];
cx str_y[3], core_nodes[1];
t core_nodes[1];
cx str_y[4], core_nodes[1];
tdg core_nodes[1];
h core_nodes[1];

// inverse of in_place_window_scan source=str_y, out=last[0], d=5, steps=1
cx str_y[5], last[0];
x str_y[5];
s last[0];
h last[0];
t last[0];
cx str_y[0], last[0];
tdg last[0];
cx str_y[5], last[0];
t last[0];
cx str_y[0], last[0];
tdg last[0];
h last[0];
x str_y[5];

// inverse of xnor x=str_x, y=str_y
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x str_y[5];
cx str_x[0], str_y[0];
cx str_x[1], str_y[1];
cx str_x[2], str_y[2];
cx str_x[3], str_y[3];
cx str_x[4], str_y[4];
cx str_x[5], str_y[5];

// inverse of load target=str_x
x str_x[0];
x str_x[2];
x str_x[3];
