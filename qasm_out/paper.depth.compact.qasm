OPENQASM 3.0;
include "stdgates.inc";

// Fixed Substring Matching: do x and y share a window of length d at the same position?
//   problem = sfsc
//   n = 16
//   d = 5
//   alphabet = dna "ACGT", 2 qubits for each symbol
//   x = "AGCCATGCCAATGCAT"
//   y = "CGCGATACCAATTCAT"
//   expect = true
// The circuit measures into answer, and does not return its ancillas to zero.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize depth --form circuit --gates toffoli --target compact
//
// Registers:
//   str_x     the string x: 2 qubits for each symbol, lowest bit first
//   str_y     the string y: 2 qubits for each symbol, lowest bit first
//   result    the answer
//   same      1 where the two symbols agree
//   miss_0    1 where no window in a group of 1 can match
//   left_1    1 where a block of 2 symbols agrees
//   right_1   1 where a block of 2 symbols agrees
//   best_1    1 where a window in a group of 2 can still match
//   miss_1    1 where no window in a group of 2 can match
//   best_2    1 where a window in a group of 4 can still match
//   core      1 where the symbols that a group's windows share all agree
//   miss      1 where no window of a group matches
//   or_nodes  ancillas: the inner nodes of a tree of ANDs

qubit[32] str_x;
qubit[32] str_y;
qubit[1] result;
qubit[16] same;
qubit[12] miss_0;
qubit[5] left_1;
qubit[5] right_1;
qubit[6] best_1;
qubit[6] miss_1;
qubit[3] best_2;
qubit[3] core;
qubit[3] miss;
qubit[1] or_nodes;
bit[1] answer;

// load target=str_x
x str_x[3];
x str_x[4];
x str_x[6];
x str_x[10];
x str_x[11];
x str_x[13];
x str_x[14];
x str_x[16];
x str_x[22];
x str_x[23];
x str_x[25];
x str_x[26];
x str_x[30];
x str_x[31];

// load target=str_y
x str_y[0];
x str_y[3];
x str_y[4];
x str_y[7];
x str_y[10];
x str_y[11];
x str_y[14];
x str_y[16];
x str_y[22];
x str_y[23];
x str_y[24];
x str_y[25];
x str_y[26];
x str_y[30];
x str_y[31];

// xnor x=str_x, y=str_y
cx str_x[0:31], str_y[0:31];
x str_y[0:31];

// and_tree source=str_y, out=same, width=2, pitch=2
ccx str_y[0:2:30], str_y[1:2:31], same[0:15];

// cnot source=same[0:11:2], out=miss_0[0:11:2], negate
x miss_0[0:2:10];
cx same[0:2:10], miss_0[0:2:10];

// cnot source=same[5:16:2], out=miss_0[1:12:2], negate
x miss_0[1:2:11];
cx same[5:2:15], miss_0[1:2:11];

// and a=same[1:10:2], b=same[2:11:2], out=left_1
ccx same[1:2:9], same[2:2:10], left_1[0:4];

// and a=same[5:14:2], b=same[6:15:2], out=right_1
ccx same[5:2:13], same[6:2:14], right_1[0:4];

// and a=miss_0[0:11:2], b=miss_0[1:12:2], out=best_1, negate
x best_1[0:5];
ccx miss_0[0:2:10], miss_0[1:2:11], best_1[0:5];

// and a=best_1[0:5:2], b=left_1[0:5:2], out=miss_1[0:5:2], negate
x miss_1[0:2:4];
ccx best_1[0:2:4], left_1[0:2:4], miss_1[0:2:4];

// and a=best_1[1:6:2], b=right_1[0:5:2], out=miss_1[1:6:2], negate
x miss_1[1:2:5];
ccx best_1[1:2:5], right_1[0:2:4], miss_1[1:2:5];

// and a=miss_1[0:5:2], b=miss_1[1:6:2], out=best_2, negate
x best_2[0:2];
ccx miss_1[0:2:4], miss_1[1:2:5], best_2[0:2];

// and_tree source=same[3:13], out=core, width=2, pitch=4
ccx same[3:4:11], same[4:4:12], core[0:2];

// and a=best_2, b=core, out=miss, negate
x miss[0:2];
ccx best_2[0:2], core[0:2], miss[0:2];

// and_tree source=miss, out=result, width=3, pitch=3, negate
ccx miss[0], miss[1], or_nodes[0];
x result[0];
ccx miss[2], or_nodes[0], result[0];

answer[0] = measure result[0];
