OPENQASM 3.0;
include "stdgates.inc";

// Fixed Substring Matching: do x and y share a window of length d at the same position?
//   problem = sfsc
//   n = 8
//   d = 3
//   alphabet = binary "01", 1 qubit for each symbol
//   x = "10000001"
//   y = "10111111"
//   expect = false
// The circuit measures into answer, and does not return its ancillas to zero.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize paper --form circuit --gates toffoli --target portable
//
// Registers:
//   str_x     the string x: one qubit for each symbol
//   str_y     the string y: one qubit for each symbol
//   len_d     the length d, lowest bit first
//   result    the answer
//   lambda_0  lambda^0: 1 where a shared window of 1 starts
//   lambda_1  lambda^1: 1 where a shared window of 2 starts
//   d_init    D^-1: 1 where a window may start
//   d_0       D^0: 1 just past a shared window of d mod 2
//   d_1       D^1: 1 just past a shared window of d mod 4
//   fan       ancillas: copies of a control
//   spare     ancillas: partial ANDs

qubit[8] str_x;
qubit[8] str_y;
qubit[2] len_d;
qubit[1] result;
qubit[8] lambda_0;
qubit[8] lambda_1;
qubit[9] d_init;
qubit[9] d_0;
qubit[9] d_1;
qubit[9] fan;
qubit[8] spare;
bit[1] answer;

// load target=str_x
x str_x[0];
x str_x[7];

// load target=str_y
x str_y[0];
x str_y[2];
x str_y[3];
x str_y[4];
x str_y[5];
x str_y[6];
x str_y[7];

// load target=len_d
x len_d[0];
x len_d[1];

// reversal target=len_d
swap len_d[0], len_d[1];

// not target=d_init
x d_init[0];
x d_init[1];
x d_init[2];
x d_init[3];
x d_init[4];
x d_init[5];
x d_init[6];
x d_init[7];
x d_init[8];

// match x=str_x, y=str_y, out=lambda_0, width=1
ccx str_x[0], str_y[0], lambda_0[0];
ccx str_x[1], str_y[1], lambda_0[1];
ccx str_x[2], str_y[2], lambda_0[2];
ccx str_x[3], str_y[3], lambda_0[3];
ccx str_x[4], str_y[4], lambda_0[4];
ccx str_x[5], str_y[5], lambda_0[5];
ccx str_x[6], str_y[6], lambda_0[6];
ccx str_x[7], str_y[7], lambda_0[7];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x str_x[4];
x str_x[5];
x str_x[6];
x str_x[7];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x str_y[5];
x str_y[6];
x str_y[7];
ccx str_x[0], str_y[0], lambda_0[0];
ccx str_x[1], str_y[1], lambda_0[1];
ccx str_x[2], str_y[2], lambda_0[2];
ccx str_x[3], str_y[3], lambda_0[3];
ccx str_x[4], str_y[4], lambda_0[4];
ccx str_x[5], str_y[5], lambda_0[5];
ccx str_x[6], str_y[6], lambda_0[6];
ccx str_x[7], str_y[7], lambda_0[7];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x str_x[4];
x str_x[5];
x str_x[6];
x str_x[7];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x str_y[5];
x str_y[6];
x str_y[7];

// extension source=lambda_0, out=lambda_1[0:7], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[2], lambda_0[3], lambda_1[2];
ccx lambda_0[4], lambda_0[5], lambda_1[4];
ccx lambda_0[6], lambda_0[7], lambda_1[6];
ccx lambda_0[1], lambda_0[2], lambda_1[1];
ccx lambda_0[3], lambda_0[4], lambda_1[3];
ccx lambda_0[5], lambda_0[6], lambda_1[5];

// conjunction control=len_d[0], a=lambda_0, b=d_init[0:8], out=d_0[0:8]
cx len_d[0], fan[0];
cx len_d[0], fan[1];
cx fan[0], fan[2];
cx len_d[0], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[0], fan[7];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
ccx lambda_0[5], d_init[5], spare[5];
ccx lambda_0[6], d_init[6], spare[6];
ccx lambda_0[7], d_init[7], spare[7];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx fan[3], spare[3], d_0[3];
ccx fan[4], spare[4], d_0[4];
ccx fan[5], spare[5], d_0[5];
ccx fan[6], spare[6], d_0[6];
ccx fan[7], spare[7], d_0[7];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
ccx lambda_0[5], d_init[5], spare[5];
ccx lambda_0[6], d_init[6], spare[6];
ccx lambda_0[7], d_init[7], spare[7];
cx len_d[0], fan[7];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[0], fan[3];
cx fan[0], fan[2];
cx len_d[0], fan[1];
cx len_d[0], fan[0];

// rotation control=len_d[0], target=d_0, shift=1
cx len_d[0], fan[0];
cx len_d[0], fan[1];
cx fan[0], fan[2];
cx len_d[0], fan[3];
cswap fan[0], d_0[0], d_0[8];
cswap fan[1], d_0[1], d_0[7];
cswap fan[2], d_0[2], d_0[6];
cswap fan[3], d_0[3], d_0[5];
cswap fan[0], d_0[1], d_0[8];
cswap fan[1], d_0[2], d_0[7];
cswap fan[2], d_0[3], d_0[6];
cswap fan[3], d_0[4], d_0[5];
cx len_d[0], fan[3];
cx fan[0], fan[2];
cx len_d[0], fan[1];
cx len_d[0], fan[0];

// reverse_copy control=len_d[0], source=d_init, out=d_0
x len_d[0];
cx len_d[0], fan[0];
cx len_d[0], fan[1];
cx fan[0], fan[2];
cx len_d[0], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[0], fan[7];
cx fan[0], fan[8];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
ccx fan[4], d_init[4], d_0[4];
ccx fan[5], d_init[5], d_0[5];
ccx fan[6], d_init[6], d_0[6];
ccx fan[7], d_init[7], d_0[7];
ccx fan[8], d_init[8], d_0[8];
cx fan[0], fan[8];
cx len_d[0], fan[7];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[0], fan[3];
cx fan[0], fan[2];
cx len_d[0], fan[1];
cx len_d[0], fan[0];
x len_d[0];

// conjunction control=len_d[1], a=lambda_1, b=d_0[0:8], out=d_1[0:8]
cx len_d[1], fan[0];
cx len_d[1], fan[1];
cx fan[0], fan[2];
cx len_d[1], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[1], fan[7];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
ccx lambda_1[5], d_0[5], spare[5];
ccx lambda_1[6], d_0[6], spare[6];
ccx lambda_1[7], d_0[7], spare[7];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx fan[3], spare[3], d_1[3];
ccx fan[4], spare[4], d_1[4];
ccx fan[5], spare[5], d_1[5];
ccx fan[6], spare[6], d_1[6];
ccx fan[7], spare[7], d_1[7];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
ccx lambda_1[5], d_0[5], spare[5];
ccx lambda_1[6], d_0[6], spare[6];
ccx lambda_1[7], d_0[7], spare[7];
cx len_d[1], fan[7];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[1], fan[3];
cx fan[0], fan[2];
cx len_d[1], fan[1];
cx len_d[1], fan[0];

// rotation control=len_d[1], target=d_1, shift=2
cx len_d[1], fan[0];
cx len_d[1], fan[1];
cx fan[0], fan[2];
cx len_d[1], fan[3];
cswap fan[0], d_1[0], d_1[8];
cswap fan[1], d_1[1], d_1[7];
cswap fan[2], d_1[2], d_1[6];
cswap fan[3], d_1[3], d_1[5];
cswap fan[0], d_1[0], d_1[1];
cswap fan[1], d_1[2], d_1[8];
cswap fan[2], d_1[3], d_1[7];
cswap fan[3], d_1[4], d_1[6];
cx len_d[1], fan[3];
cx fan[0], fan[2];
cx len_d[1], fan[1];
cx len_d[1], fan[0];

// reverse_copy control=len_d[1], source=d_0, out=d_1
x len_d[1];
cx len_d[1], fan[0];
cx len_d[1], fan[1];
cx fan[0], fan[2];
cx len_d[1], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[1], fan[7];
cx fan[0], fan[8];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
ccx fan[4], d_0[4], d_1[4];
ccx fan[5], d_0[5], d_1[5];
ccx fan[6], d_0[6], d_1[6];
ccx fan[7], d_0[7], d_1[7];
ccx fan[8], d_0[8], d_1[8];
cx fan[0], fan[8];
cx len_d[1], fan[7];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[1], fan[3];
cx fan[0], fan[2];
cx len_d[1], fan[1];
cx len_d[1], fan[0];
x len_d[1];

// disjunction source=d_1, out=result, restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];
x d_1[6];
x d_1[7];
x d_1[8];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
ccx d_1[6], d_1[7], spare[3];
ccx d_1[8], spare[0], spare[4];
ccx spare[1], spare[2], spare[5];
ccx spare[3], spare[4], spare[6];
x result[0];
ccx spare[5], spare[6], result[0];
ccx spare[1], spare[2], spare[5];
ccx spare[3], spare[4], spare[6];
ccx d_1[8], spare[0], spare[4];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx d_1[4], d_1[5], spare[2];
ccx d_1[6], d_1[7], spare[3];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
x d_1[4];
x d_1[5];
x d_1[6];
x d_1[7];
x d_1[8];

answer[0] = measure result[0];
