OPENQASM 3.0;
include "stdgates.inc";

// Fixed Substring Matching: do x and y share a window of length d at the same position?
//   problem = sfsc
//   n = 6
//   d = 5
//   alphabet = binary "01", 1 qubit for each symbol
//   x = "101100"
//   y = input(6)
// The circuit measures into answer, and does not return its ancillas to zero.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize balanced --form circuit --gates toffoli --target portable
//
// Registers:
//   str_x       the string x: one qubit for each symbol
//   str_y       the string y: one qubit for each symbol
//   result      the answer
//   miss_0      1 where no window in a group of 1 can match
//   best_1      1 where a window in a group of 2 can still match
//   core        1 where the symbols that a group's windows share all agree
//   core_nodes  ancillas: the inner nodes of a tree of ANDs

qubit[6] str_x;
qubit[6] str_y;
qubit[1] result;
qubit[2] miss_0;
qubit[1] best_1;
qubit[1] core;
qubit[2] core_nodes;
bit[1] answer;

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

// cnot source=str_y[0], out=miss_0[0], negate
x miss_0[0];
cx str_y[0], miss_0[0];

// cnot source=str_y[5], out=miss_0[1], negate
x miss_0[1];
cx str_y[5], miss_0[1];

// and a=miss_0[0], b=miss_0[1], out=best_1, negate
x best_1[0];
ccx miss_0[0], miss_0[1], best_1[0];

// and_tree source=str_y[1:5], out=core, width=4, pitch=4
ccx str_y[1], str_y[2], core_nodes[0];
ccx str_y[3], str_y[4], core_nodes[1];
ccx core_nodes[0], core_nodes[1], core[0];

// and a=best_1, b=core, out=result
ccx best_1[0], core[0], result[0];

answer[0] = measure result[0];
