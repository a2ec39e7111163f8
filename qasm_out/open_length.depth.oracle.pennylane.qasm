OPENQASM 3.0;

// Fixed Substring Matching: do x and y share a window of length d at the same position?
//   problem = sfsc
//   n = 8
//   d = input(bits=4)
//   alphabet = binary "01", 1 qubit for each symbol
//   x = input(8)
//   y = input(8)
// The oracle XORs the answer into result. Its ancillas end at zero.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize depth --form oracle --gates toffoli --target pennylane
//
// Registers:
//   str_x     the string x: one qubit for each symbol
//   str_y     the string y: one qubit for each symbol
//   len_d     the length d, lowest bit first
//   result    the answer is XORed into this
//   lambda_1  1 where a shared window of 2 starts
//   lambda_2  1 where a shared window of 4 starts
//   lambda_3  1 where a shared window of 8 starts
//   ok        1 where a shared window starts that is as long as the bits of d so far
//   fan_0     copies of bit 0 of d
//   longer_0  what ok becomes if bit 0 of d is 1
//   fan_1     copies of bit 1 of d
//   longer_1  what ok becomes if bit 1 of d is 1
//   fan_2     copies of bit 2 of d
//   longer_2  what ok becomes if bit 2 of d is 1
//   fan_3     copies of bit 3 of d
//   longer_3  what ok becomes if bit 3 of d is 1
//   or_nodes  ancillas: the inner nodes of a tree of ANDs

qubit[8] str_x;
qubit[8] str_y;
qubit[4] len_d;
qubit[1] result;
qubit[7] lambda_1;
qubit[5] lambda_2;
qubit[1] lambda_3;
qubit[9] ok;
qubit[9] fan_0;
qubit[9] longer_0;
qubit[9] fan_1;
qubit[9] longer_1;
qubit[9] fan_2;
qubit[9] longer_2;
qubit[8] fan_3;
qubit[8] longer_3;
qubit[6] or_nodes;

// xnor x=str_x, y=str_y
cx str_x[0], str_y[0];
cx str_x[1], str_y[1];
cx str_x[2], str_y[2];
cx str_x[3], str_y[3];
cx str_x[4], str_y[4];
cx str_x[5], str_y[5];
cx str_x[6], str_y[6];
cx str_x[7], str_y[7];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x str_y[5];
x str_y[6];
x str_y[7];

// extension source=str_y, out=lambda_1, shift=1
ccx str_y[0], str_y[1], lambda_1[0];
ccx str_y[2], str_y[3], lambda_1[2];
ccx str_y[4], str_y[5], lambda_1[4];
ccx str_y[6], str_y[7], lambda_1[6];
ccx str_y[1], str_y[2], lambda_1[1];
ccx str_y[3], str_y[4], lambda_1[3];
ccx str_y[5], str_y[6], lambda_1[5];

// extension source=lambda_1, out=lambda_2, shift=2
ccx lambda_1[0], lambda_1[2], lambda_2[0];
ccx lambda_1[1], lambda_1[3], lambda_2[1];
ccx lambda_1[4], lambda_1[6], lambda_2[4];
ccx lambda_1[2], lambda_1[4], lambda_2[2];
ccx lambda_1[3], lambda_1[5], lambda_2[3];

// extension source=lambda_2, out=lambda_3, shift=4
ccx lambda_2[0], lambda_2[4], lambda_3[0];

// not target=ok
x ok[0];
x ok[1];
x ok[2];
x ok[3];
x ok[4];
x ok[5];
x ok[6];
x ok[7];
x ok[8];

// fan_out control=len_d[0], out=fan_0
cx len_d[0], fan_0[0];
cx len_d[0], fan_0[1];
cx fan_0[0], fan_0[2];
cx len_d[0], fan_0[3];
cx fan_0[0], fan_0[4];
cx fan_0[1], fan_0[5];
cx fan_0[2], fan_0[6];
cx len_d[0], fan_0[7];
cx fan_0[0], fan_0[8];

// cnot source=str_y, out=longer_0[0:8]
cx str_y[0], longer_0[0];
cx str_y[1], longer_0[1];
cx str_y[2], longer_0[2];
cx str_y[3], longer_0[3];
cx str_y[4], longer_0[4];
cx str_y[5], longer_0[5];
cx str_y[6], longer_0[6];
cx str_y[7], longer_0[7];

// controlled_swap controls=fan_0, a=ok, b=longer_0
cswap fan_0[0], ok[0], longer_0[0];
cswap fan_0[1], ok[1], longer_0[1];
cswap fan_0[2], ok[2], longer_0[2];
cswap fan_0[3], ok[3], longer_0[3];
cswap fan_0[4], ok[4], longer_0[4];
cswap fan_0[5], ok[5], longer_0[5];
cswap fan_0[6], ok[6], longer_0[6];
cswap fan_0[7], ok[7], longer_0[7];
cswap fan_0[8], ok[8], longer_0[8];

// fan_out control=len_d[1], out=fan_1
cx len_d[1], fan_1[0];
cx len_d[1], fan_1[1];
cx fan_1[0], fan_1[2];
cx len_d[1], fan_1[3];
cx fan_1[0], fan_1[4];
cx fan_1[1], fan_1[5];
cx fan_1[2], fan_1[6];
cx len_d[1], fan_1[7];
cx fan_1[0], fan_1[8];

// and a=lambda_1, b=ok[2:9], out=longer_1[0:7]
ccx lambda_1[0], ok[2], longer_1[0];
ccx lambda_1[1], ok[3], longer_1[1];
ccx lambda_1[2], ok[4], longer_1[2];
ccx lambda_1[3], ok[5], longer_1[3];
ccx lambda_1[4], ok[6], longer_1[4];
ccx lambda_1[5], ok[7], longer_1[5];
ccx lambda_1[6], ok[8], longer_1[6];

// controlled_swap controls=fan_1, a=ok, b=longer_1
cswap fan_1[0], ok[0], longer_1[0];
cswap fan_1[1], ok[1], longer_1[1];
cswap fan_1[2], ok[2], longer_1[2];
cswap fan_1[3], ok[3], longer_1[3];
cswap fan_1[4], ok[4], longer_1[4];
cswap fan_1[5], ok[5], longer_1[5];
cswap fan_1[6], ok[6], longer_1[6];
cswap fan_1[7], ok[7], longer_1[7];
cswap fan_1[8], ok[8], longer_1[8];

// fan_out control=len_d[2], out=fan_2
cx len_d[2], fan_2[0];
cx len_d[2], fan_2[1];
cx fan_2[0], fan_2[2];
cx len_d[2], fan_2[3];
cx fan_2[0], fan_2[4];
cx fan_2[1], fan_2[5];
cx fan_2[2], fan_2[6];
cx len_d[2], fan_2[7];
cx fan_2[0], fan_2[8];

// and a=lambda_2, b=ok[4:9], out=longer_2[0:5]
ccx lambda_2[0], ok[4], longer_2[0];
ccx lambda_2[1], ok[5], longer_2[1];
ccx lambda_2[2], ok[6], longer_2[2];
ccx lambda_2[3], ok[7], longer_2[3];
ccx lambda_2[4], ok[8], longer_2[4];

// controlled_swap controls=fan_2, a=ok, b=longer_2
cswap fan_2[0], ok[0], longer_2[0];
cswap fan_2[1], ok[1], longer_2[1];
cswap fan_2[2], ok[2], longer_2[2];
cswap fan_2[3], ok[3], longer_2[3];
cswap fan_2[4], ok[4], longer_2[4];
cswap fan_2[5], ok[5], longer_2[5];
cswap fan_2[6], ok[6], longer_2[6];
cswap fan_2[7], ok[7], longer_2[7];
cswap fan_2[8], ok[8], longer_2[8];

// fan_out control=len_d[3], out=fan_3
cx len_d[3], fan_3[0];
cx len_d[3], fan_3[1];
cx fan_3[0], fan_3[2];
cx len_d[3], fan_3[3];
cx fan_3[0], fan_3[4];
cx fan_3[1], fan_3[5];
cx fan_3[2], fan_3[6];
cx len_d[3], fan_3[7];

// and a=lambda_3, b=ok[8], out=longer_3[0]
ccx lambda_3[0], ok[8], longer_3[0];

// controlled_swap controls=fan_3, a=ok[0:8], b=longer_3
cswap fan_3[0], ok[0], longer_3[0];
cswap fan_3[1], ok[1], longer_3[1];
cswap fan_3[2], ok[2], longer_3[2];
cswap fan_3[3], ok[3], longer_3[3];
cswap fan_3[4], ok[4], longer_3[4];
cswap fan_3[5], ok[5], longer_3[5];
cswap fan_3[6], ok[6], longer_3[6];
cswap fan_3[7], ok[7], longer_3[7];

// not target=ok[0:8]
x ok[0];
x ok[1];
x ok[2];
x ok[3];
x ok[4];
x ok[5];
x ok[6];
x ok[7];

// and_tree source=ok[0:8], width=8, pitch=8
ccx ok[0], ok[1], or_nodes[0];
ccx ok[2], ok[3], or_nodes[1];
ccx ok[4], ok[5], or_nodes[2];
ccx ok[6], ok[7], or_nodes[3];
ccx or_nodes[0], or_nodes[1], or_nodes[4];
ccx or_nodes[2], or_nodes[3], or_nodes[5];

// not target=result
x result[0];

// toffoli a=or_nodes[4], b=or_nodes[5], out=result, exact
ccx or_nodes[4], or_nodes[5], result[0];

// inverse of and_tree source=ok[0:8], width=8, pitch=8
ccx or_nodes[0], or_nodes[1], or_nodes[4];
ccx or_nodes[2], or_nodes[3], or_nodes[5];
ccx ok[0], ok[1], or_nodes[0];
ccx ok[2], ok[3], or_nodes[1];
ccx ok[4], ok[5], or_nodes[2];
ccx ok[6], ok[7], or_nodes[3];

// inverse of not target=ok[0:8]
x ok[0];
x ok[1];
x ok[2];
x ok[3];
x ok[4];
x ok[5];
x ok[6];
x ok[7];

// inverse of controlled_swap controls=fan_3, a=ok[0:8], b=longer_3
cswap fan_3[0], ok[0], longer_3[0];
cswap fan_3[1], ok[1], longer_3[1];
cswap fan_3[2], ok[2], longer_3[2];
cswap fan_3[3], ok[3], longer_3[3];
cswap fan_3[4], ok[4], longer_3[4];
cswap fan_3[5], ok[5], longer_3[5];
cswap fan_3[6], ok[6], longer_3[6];
cswap fan_3[7], ok[7], longer_3[7];

// inverse of and a=lambda_3, b=ok[8], out=longer_3[0]
ccx lambda_3[0], ok[8], longer_3[0];

// inverse of fan_out control=len_d[3], out=fan_3
cx len_d[3], fan_3[7];
cx fan_3[0], fan_3[4];
cx fan_3[1], fan_3[5];
cx fan_3[2], fan_3[6];
cx len_d[3], fan_3[3];
cx fan_3[0], fan_3[2];
cx len_d[3], fan_3[1];
cx len_d[3], fan_3[0];

// inverse of controlled_swap controls=fan_2, a=ok, b=longer_2
cswap fan_2[0], ok[0], longer_2[0];
cswap fan_2[1], ok[1], longer_2[1];
cswap fan_2[2], ok[2], longer_2[2];
cswap fan_2[3], ok[3], longer_2[3];
cswap fan_2[4], ok[4], longer_2[4];
cswap fan_2[5], ok[5], longer_2[5];
cswap fan_2[6], ok[6], longer_2[6];
cswap fan_2[7], ok[7], longer_2[7];
cswap fan_2[8], ok[8], longer_2[8];

// inverse of and a=lambda_2, b=ok[4:9], out=longer_2[0:5]
ccx lambda_2[0], ok[4], longer_2[0];
ccx lambda_2[1], ok[5], longer_2[1];
ccx lambda_2[2], ok[6], longer_2[2];
ccx lambda_2[3], ok[7], longer_2[3];
ccx lambda_2[4], ok[8], longer_2[4];

// inverse of fan_out control=len_d[2], out=fan_2
cx fan_2[0], fan_2[8];
cx len_d[2], fan_2[7];
cx fan_2[0], fan_2[4];
cx fan_2[1], fan_2[5];
cx fan_2[2], fan_2[6];
cx len_d[2], fan_2[3];
cx fan_2[0], fan_2[2];
cx len_d[2], fan_2[1];
cx len_d[2], fan_2[0];

// inverse of controlled_swap controls=fan_1, a=ok, b=longer_1
cswap fan_1[0], ok[0], longer_1[0];
cswap fan_1[1], ok[1], longer_1[1];
cswap fan_1[2], ok[2], longer_1[2];
cswap fan_1[3], ok[3], longer_1[3];
cswap fan_1[4], ok[4], longer_1[4];
cswap fan_1[5], ok[5], longer_1[5];
cswap fan_1[6], ok[6], longer_1[6];
cswap fan_1[7], ok[7], longer_1[7];
cswap fan_1[8], ok[8], longer_1[8];

// inverse of and a=lambda_1, b=ok[2:9], out=longer_1[0:7]
ccx lambda_1[0], ok[2], longer_1[0];
ccx lambda_1[1], ok[3], longer_1[1];
ccx lambda_1[2], ok[4], longer_1[2];
ccx lambda_1[3], ok[5], longer_1[3];
ccx lambda_1[4], ok[6], longer_1[4];
ccx lambda_1[5], ok[7], longer_1[5];
ccx lambda_1[6], ok[8], longer_1[6];

// inverse of fan_out control=len_d[1], out=fan_1
cx fan_1[0], fan_1[8];
cx len_d[1], fan_1[7];
cx fan_1[0], fan_1[4];
cx fan_1[1], fan_1[5];
cx fan_1[2], fan_1[6];
cx len_d[1], fan_1[3];
cx fan_1[0], fan_1[2];
cx len_d[1], fan_1[1];
cx len_d[1], fan_1[0];

// inverse of controlled_swap controls=fan_0, a=ok, b=longer_0
cswap fan_0[0], ok[0], longer_0[0];
cswap fan_0[1], ok[1], longer_0[1];
cswap fan_0[2], ok[2], longer_0[2];
cswap fan_0[3], ok[3], longer_0[3];
cswap fan_0[4], ok[4], longer_0[4];
cswap fan_0[5], ok[5], longer_0[5];
cswap fan_0[6], ok[6], longer_0[6];
cswap fan_0[7], ok[7], longer_0[7];
cswap fan_0[8], ok[8], longer_0[8];

// inverse of cnot source=str_y, out=longer_0[0:8]
cx str_y[0], longer_0[0];
cx str_y[1], longer_0[1];
cx str_y[2], longer_0[2];
cx str_y[3], longer_0[3];
cx str_y[4], longer_0[4];
cx str_y[5], longer_0[5];
cx str_y[6], longer_0[6];
cx str_y[7], longer_0[7];

// inverse of fan_out control=len_d[0], out=fan_0
cx fan_0[0], fan_0[8];
cx len_d[0], fan_0[7];
cx fan_0[0], fan_0[4];
cx fan_0[1], fan_0[5];
cx fan_0[2], fan_0[6];
cx len_d[0], fan_0[3];
cx fan_0[0], fan_0[2];
cx len_d[0], fan_0[1];
cx len_d[0], fan_0[0];

// inverse of not target=ok
x ok[0];
x ok[1];
x ok[2];
x ok[3];
x ok[4];
x ok[5];
x ok[6];
x ok[7];
x ok[8];

// inverse of extension source=lambda_2, out=lambda_3, shift=4
ccx lambda_2[0], lambda_2[4], lambda_3[0];

// inverse of extension source=lambda_1, out=lambda_2, shift=2
ccx lambda_1[2], lambda_1[4], lambda_2[2];
ccx lambda_1[3], lambda_1[5], lambda_2[3];
ccx lambda_1[4], lambda_1[6], lambda_2[4];
ccx lambda_1[0], lambda_1[2], lambda_2[0];
ccx lambda_1[1], lambda_1[3], lambda_2[1];

// inverse of extension source=str_y, out=lambda_1, shift=1
ccx str_y[1], str_y[2], lambda_1[1];
ccx str_y[3], str_y[4], lambda_1[3];
ccx str_y[5], str_y[6], lambda_1[5];
ccx str_y[0], str_y[1], lambda_1[0];
ccx str_y[2], str_y[3], lambda_1[2];
ccx str_y[4], str_y[5], lambda_1[4];
ccx str_y[6], str_y[7], lambda_1[6];

// inverse of xnor x=str_x, y=str_y
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x str_y[5];
x str_y[6];
x str_y[7];
cx str_x[0], str_y[0];
cx str_x[1], str_y[1];
cx str_x[2], str_y[2];
cx str_x[3], str_y[3];
cx str_x[4], str_y[4];
cx str_x[5], str_y[5];
cx str_x[6], str_y[6];
cx str_x[7], str_y[7];
