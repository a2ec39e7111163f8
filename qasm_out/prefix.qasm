OPENQASM 3.0;
include "stdgates.inc";

// Fixed Substring Matching: do x and y share a window of length d at the start?
//   problem = fpm
//   n = 7
//   d = 4
//   alphabet = "aemnqrtu", 3 qubits for each symbol
//   x = "quantum"
//   y = "quartet"
//   expect = false
// The circuit measures into answer, and does not return its ancillas to zero.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize paper --form circuit --gates toffoli --target portable
//
// Registers:
//   str_x     the string x: 3 qubits for each symbol, lowest bit first
//   str_y     the string y: 3 qubits for each symbol, lowest bit first
//   len_d     the length d, lowest bit first
//   result    the answer
//   lambda_0  lambda^0: 1 where a shared window of 1 starts
//   lambda_1  lambda^1: 1 where a shared window of 2 starts
//   lambda_2  lambda^2: 1 where a shared window of 4 starts
//   d_init    D^-1: 1 where a window may start
//   d_0       D^0: 1 just past a shared window of d mod 2
//   d_1       D^1: 1 just past a shared window of d mod 4
//   d_2       D^2: 1 just past a shared window of d mod 8
//   fan       ancillas: copies of a control
//   spare     ancillas: partial ANDs

qubit[21] str_x;
qubit[21] str_y;
qubit[3] len_d;
qubit[1] result;
qubit[7] lambda_0;
qubit[7] lambda_1;
qubit[7] lambda_2;
qubit[8] d_init;
qubit[8] d_0;
qubit[8] d_1;
qubit[8] d_2;
qubit[8] fan;
qubit[28] spare;
bit[1] answer;

// load target=str_x
x str_x[2];
x str_x[3];
x str_x[4];
x str_x[5];
x str_x[9];
x str_x[10];
x str_x[13];
x str_x[14];
x str_x[15];
x str_x[16];
x str_x[17];
x str_x[19];

// load target=str_y
x str_y[2];
x str_y[3];
x str_y[4];
x str_y[5];
x str_y[9];
x str_y[11];
x str_y[13];
x str_y[14];
x str_y[15];
x str_y[19];
x str_y[20];

// load target=len_d
x len_d[0];

// reversal target=len_d
swap len_d[0], len_d[2];

// not target=d_init[0]
x d_init[0];

// match x=str_x, y=str_y, out=lambda_0, width=3
ccx str_x[0], str_y[0], spare[0];
ccx str_x[1], str_y[1], spare[1];
ccx str_x[2], str_y[2], spare[2];
ccx str_x[3], str_y[3], spare[3];
ccx str_x[4], str_y[4], spare[4];
ccx str_x[5], str_y[5], spare[5];
ccx str_x[6], str_y[6], spare[6];
ccx str_x[7], str_y[7], spare[7];
ccx str_x[8], str_y[8], spare[8];
ccx str_x[9], str_y[9], spare[9];
ccx str_x[10], str_y[10], spare[10];
ccx str_x[11], str_y[11], spare[11];
ccx str_x[12], str_y[12], spare[12];
ccx str_x[13], str_y[13], spare[13];
ccx str_x[14], str_y[14], spare[14];
ccx str_x[15], str_y[15], spare[15];
ccx str_x[16], str_y[16], spare[16];
ccx str_x[17], str_y[17], spare[17];
ccx str_x[18], str_y[18], spare[18];
ccx str_x[19], str_y[19], spare[19];
ccx str_x[20], str_y[20], spare[20];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x str_x[4];
x str_x[5];
x str_x[6];
x str_x[7];
x str_x[8];
x str_x[9];
x str_x[10];
x str_x[11];
x str_x[12];
x str_x[13];
x str_x[14];
x str_x[15];
x str_x[16];
x str_x[17];
x str_x[18];
x str_x[19];
x str_x[20];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x str_y[5];
x str_y[6];
x str_y[7];
x str_y[8];
x str_y[9];
x str_y[10];
x str_y[11];
x str_y[12];
x str_y[13];
x str_y[14];
x str_y[15];
x str_y[16];
x str_y[17];
x str_y[18];
x str_y[19];
x str_y[20];
ccx str_x[0], str_y[0], spare[0];
ccx str_x[1], str_y[1], spare[1];
ccx str_x[2], str_y[2], spare[2];
ccx str_x[3], str_y[3], spare[3];
ccx str_x[4], str_y[4], spare[4];
ccx str_x[5], str_y[5], spare[5];
ccx str_x[6], str_y[6], spare[6];
ccx str_x[7], str_y[7], spare[7];
ccx str_x[8], str_y[8], spare[8];
ccx str_x[9], str_y[9], spare[9];
ccx str_x[10], str_y[10], spare[10];
ccx str_x[11], str_y[11], spare[11];
ccx str_x[12], str_y[12], spare[12];
ccx str_x[13], str_y[13], spare[13];
ccx str_x[14], str_y[14], spare[14];
ccx str_x[15], str_y[15], spare[15];
ccx str_x[16], str_y[16], spare[16];
ccx str_x[17], str_y[17], spare[17];
ccx str_x[18], str_y[18], spare[18];
ccx str_x[19], str_y[19], spare[19];
ccx str_x[20], str_y[20], spare[20];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x str_x[4];
x str_x[5];
x str_x[6];
x str_x[7];
x str_x[8];
x str_x[9];
x str_x[10];
x str_x[11];
x str_x[12];
x str_x[13];
x str_x[14];
x str_x[15];
x str_x[16];
x str_x[17];
x str_x[18];
x str_x[19];
x str_x[20];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x str_y[5];
x str_y[6];
x str_y[7];
x str_y[8];
x str_y[9];
x str_y[10];
x str_y[11];
x str_y[12];
x str_y[13];
x str_y[14];
x str_y[15];
x str_y[16];
x str_y[17];
x str_y[18];
x str_y[19];
x str_y[20];
ccx spare[0], spare[1], spare[21];
ccx spare[3], spare[4], spare[22];
ccx spare[6], spare[7], spare[23];
ccx spare[9], spare[10], spare[24];
ccx spare[12], spare[13], spare[25];
ccx spare[15], spare[16], spare[26];
ccx spare[18], spare[19], spare[27];
ccx spare[2], spare[21], lambda_0[0];
ccx spare[5], spare[22], lambda_0[1];
ccx spare[8], spare[23], lambda_0[2];
ccx spare[11], spare[24], lambda_0[3];
ccx spare[14], spare[25], lambda_0[4];
ccx spare[17], spare[26], lambda_0[5];
ccx spare[20], spare[27], lambda_0[6];
ccx spare[0], spare[1], spare[21];
ccx spare[3], spare[4], spare[22];
ccx spare[6], spare[7], spare[23];
ccx spare[9], spare[10], spare[24];
ccx spare[12], spare[13], spare[25];
ccx spare[15], spare[16], spare[26];
ccx spare[18], spare[19], spare[27];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x str_y[5];
x str_y[6];
x str_y[7];
x str_y[8];
x str_y[9];
x str_y[10];
x str_y[11];
x str_y[12];
x str_y[13];
x str_y[14];
x str_y[15];
x str_y[16];
x str_y[17];
x str_y[18];
x str_y[19];
x str_y[20];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x str_x[4];
x str_x[5];
x str_x[6];
x str_x[7];
x str_x[8];
x str_x[9];
x str_x[10];
x str_x[11];
x str_x[12];
x str_x[13];
x str_x[14];
x str_x[15];
x str_x[16];
x str_x[17];
x str_x[18];
x str_x[19];
x str_x[20];
ccx str_x[0], str_y[0], spare[0];
ccx str_x[1], str_y[1], spare[1];
ccx str_x[2], str_y[2], spare[2];
ccx str_x[3], str_y[3], spare[3];
ccx str_x[4], str_y[4], spare[4];
ccx str_x[5], str_y[5], spare[5];
ccx str_x[6], str_y[6], spare[6];
ccx str_x[7], str_y[7], spare[7];
ccx str_x[8], str_y[8], spare[8];
ccx str_x[9], str_y[9], spare[9];
ccx str_x[10], str_y[10], spare[10];
ccx str_x[11], str_y[11], spare[11];
ccx str_x[12], str_y[12], spare[12];
ccx str_x[13], str_y[13], spare[13];
ccx str_x[14], str_y[14], spare[14];
ccx str_x[15], str_y[15], spare[15];
ccx str_x[16], str_y[16], spare[16];
ccx str_x[17], str_y[17], spare[17];
ccx str_x[18], str_y[18], spare[18];
ccx str_x[19], str_y[19], spare[19];
ccx str_x[20], str_y[20], spare[20];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
x str_y[5];
x str_y[6];
x str_y[7];
x str_y[8];
x str_y[9];
x str_y[10];
x str_y[11];
x str_y[12];
x str_y[13];
x str_y[14];
x str_y[15];
x str_y[16];
x str_y[17];
x str_y[18];
x str_y[19];
x str_y[20];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x str_x[4];
x str_x[5];
x str_x[6];
x str_x[7];
x str_x[8];
x str_x[9];
x str_x[10];
x str_x[11];
x str_x[12];
x str_x[13];
x str_x[14];
x str_x[15];
x str_x[16];
x str_x[17];
x str_x[18];
x str_x[19];
x str_x[20];
ccx str_x[0], str_y[0], spare[0];
ccx str_x[1], str_y[1], spare[1];
ccx str_x[2], str_y[2], spare[2];
ccx str_x[3], str_y[3], spare[3];
ccx str_x[4], str_y[4], spare[4];
ccx str_x[5], str_y[5], spare[5];
ccx str_x[6], str_y[6], spare[6];
ccx str_x[7], str_y[7], spare[7];
ccx str_x[8], str_y[8], spare[8];
ccx str_x[9], str_y[9], spare[9];
ccx str_x[10], str_y[10], spare[10];
ccx str_x[11], str_y[11], spare[11];
ccx str_x[12], str_y[12], spare[12];
ccx str_x[13], str_y[13], spare[13];
ccx str_x[14], str_y[14], spare[14];
ccx str_x[15], str_y[15], spare[15];
ccx str_x[16], str_y[16], spare[16];
ccx str_x[17], str_y[17], spare[17];
ccx str_x[18], str_y[18], spare[18];
ccx str_x[19], str_y[19], spare[19];
ccx str_x[20], str_y[20], spare[20];

// extension source=lambda_0, out=lambda_1[0:6], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[2], lambda_0[3], lambda_1[2];
ccx lambda_0[4], lambda_0[5], lambda_1[4];
ccx lambda_0[1], lambda_0[2], lambda_1[1];
ccx lambda_0[3], lambda_0[4], lambda_1[3];
ccx lambda_0[5], lambda_0[6], lambda_1[5];

// extension source=lambda_1, out=lambda_2[0:4], shift=2
ccx lambda_1[0], lambda_1[2], lambda_2[0];
ccx lambda_1[1], lambda_1[3], lambda_2[1];
ccx lambda_1[2], lambda_1[4], lambda_2[2];
ccx lambda_1[3], lambda_1[5], lambda_2[3];

// conjunction control=len_d[0], a=lambda_0, b=d_init[0:7], out=d_0[0:7]
cx len_d[0], fan[0];
cx len_d[0], fan[1];
cx fan[0], fan[2];
cx len_d[0], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
ccx lambda_0[5], d_init[5], spare[5];
ccx lambda_0[6], d_init[6], spare[6];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx fan[3], spare[3], d_0[3];
ccx fan[4], spare[4], d_0[4];
ccx fan[5], spare[5], d_0[5];
ccx fan[6], spare[6], d_0[6];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx lambda_0[3], d_init[3], spare[3];
ccx lambda_0[4], d_init[4], spare[4];
ccx lambda_0[5], d_init[5], spare[5];
ccx lambda_0[6], d_init[6], spare[6];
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
cswap fan[0], d_0[0], d_0[7];
cswap fan[1], d_0[1], d_0[6];
cswap fan[2], d_0[2], d_0[5];
cswap fan[3], d_0[3], d_0[4];
cswap fan[0], d_0[1], d_0[7];
cswap fan[1], d_0[2], d_0[6];
cswap fan[2], d_0[3], d_0[5];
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
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
ccx fan[4], d_init[4], d_0[4];
ccx fan[5], d_init[5], d_0[5];
ccx fan[6], d_init[6], d_0[6];
ccx fan[7], d_init[7], d_0[7];
cx len_d[0], fan[7];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[0], fan[3];
cx fan[0], fan[2];
cx len_d[0], fan[1];
cx len_d[0], fan[0];
x len_d[0];

// conjunction control=len_d[1], a=lambda_1, b=d_0[0:7], out=d_1[0:7]
cx len_d[1], fan[0];
cx len_d[1], fan[1];
cx fan[0], fan[2];
cx len_d[1], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
ccx lambda_1[5], d_0[5], spare[5];
ccx lambda_1[6], d_0[6], spare[6];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx fan[3], spare[3], d_1[3];
ccx fan[4], spare[4], d_1[4];
ccx fan[5], spare[5], d_1[5];
ccx fan[6], spare[6], d_1[6];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx lambda_1[3], d_0[3], spare[3];
ccx lambda_1[4], d_0[4], spare[4];
ccx lambda_1[5], d_0[5], spare[5];
ccx lambda_1[6], d_0[6], spare[6];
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
cswap fan[0], d_1[0], d_1[7];
cswap fan[1], d_1[1], d_1[6];
cswap fan[2], d_1[2], d_1[5];
cswap fan[3], d_1[3], d_1[4];
cswap fan[0], d_1[0], d_1[1];
cswap fan[1], d_1[2], d_1[7];
cswap fan[2], d_1[3], d_1[6];
cswap fan[3], d_1[4], d_1[5];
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
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
ccx fan[4], d_0[4], d_1[4];
ccx fan[5], d_0[5], d_1[5];
ccx fan[6], d_0[6], d_1[6];
ccx fan[7], d_0[7], d_1[7];
cx len_d[1], fan[7];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[1], fan[3];
cx fan[0], fan[2];
cx len_d[1], fan[1];
cx len_d[1], fan[0];
x len_d[1];

// conjunction control=len_d[2], a=lambda_2, b=d_1[0:7], out=d_2[0:7]
cx len_d[2], fan[0];
cx len_d[2], fan[1];
cx fan[0], fan[2];
cx len_d[2], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
ccx lambda_2[0], d_1[0], spare[0];
ccx lambda_2[1], d_1[1], spare[1];
ccx lambda_2[2], d_1[2], spare[2];
ccx lambda_2[3], d_1[3], spare[3];
ccx lambda_2[4], d_1[4], spare[4];
ccx lambda_2[5], d_1[5], spare[5];
ccx lambda_2[6], d_1[6], spare[6];
ccx fan[0], spare[0], d_2[0];
ccx fan[1], spare[1], d_2[1];
ccx fan[2], spare[2], d_2[2];
ccx fan[3], spare[3], d_2[3];
ccx fan[4], spare[4], d_2[4];
ccx fan[5], spare[5], d_2[5];
ccx fan[6], spare[6], d_2[6];
ccx lambda_2[0], d_1[0], spare[0];
ccx lambda_2[1], d_1[1], spare[1];
ccx lambda_2[2], d_1[2], spare[2];
ccx lambda_2[3], d_1[3], spare[3];
ccx lambda_2[4], d_1[4], spare[4];
ccx lambda_2[5], d_1[5], spare[5];
ccx lambda_2[6], d_1[6], spare[6];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[2], fan[3];
cx fan[0], fan[2];
cx len_d[2], fan[1];
cx len_d[2], fan[0];

// rotation control=len_d[2], target=d_2, shift=4
cx len_d[2], fan[0];
cx len_d[2], fan[1];
cx fan[0], fan[2];
cx len_d[2], fan[3];
cswap fan[0], d_2[0], d_2[7];
cswap fan[1], d_2[1], d_2[6];
cswap fan[2], d_2[2], d_2[5];
cswap fan[3], d_2[3], d_2[4];
cswap fan[0], d_2[0], d_2[3];
cswap fan[1], d_2[1], d_2[2];
cswap fan[2], d_2[4], d_2[7];
cswap fan[3], d_2[5], d_2[6];
cx len_d[2], fan[3];
cx fan[0], fan[2];
cx len_d[2], fan[1];
cx len_d[2], fan[0];

// reverse_copy control=len_d[2], source=d_1, out=d_2
x len_d[2];
cx len_d[2], fan[0];
cx len_d[2], fan[1];
cx fan[0], fan[2];
cx len_d[2], fan[3];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[2], fan[7];
ccx fan[0], d_1[0], d_2[0];
ccx fan[1], d_1[1], d_2[1];
ccx fan[2], d_1[2], d_2[2];
ccx fan[3], d_1[3], d_2[3];
ccx fan[4], d_1[4], d_2[4];
ccx fan[5], d_1[5], d_2[5];
ccx fan[6], d_1[6], d_2[6];
ccx fan[7], d_1[7], d_2[7];
cx len_d[2], fan[7];
cx fan[0], fan[4];
cx fan[1], fan[5];
cx fan[2], fan[6];
cx len_d[2], fan[3];
cx fan[0], fan[2];
cx len_d[2], fan[1];
cx len_d[2], fan[0];
x len_d[2];

// disjunction source=d_2, out=result, restore
x d_2[0];
x d_2[1];
x d_2[2];
x d_2[3];
x d_2[4];
x d_2[5];
x d_2[6];
x d_2[7];
ccx d_2[0], d_2[1], spare[0];
ccx d_2[2], d_2[3], spare[1];
ccx d_2[4], d_2[5], spare[2];
ccx d_2[6], d_2[7], spare[3];
ccx spare[0], spare[1], spare[4];
ccx spare[2], spare[3], spare[5];
x result[0];
ccx spare[4], spare[5], result[0];
ccx spare[0], spare[1], spare[4];
ccx spare[2], spare[3], spare[5];
ccx d_2[0], d_2[1], spare[0];
ccx d_2[2], d_2[3], spare[1];
ccx d_2[4], d_2[5], spare[2];
ccx d_2[6], d_2[7], spare[3];
x d_2[0];
x d_2[1];
x d_2[2];
x d_2[3];
x d_2[4];
x d_2[5];
x d_2[6];
x d_2[7];

answer[0] = measure result[0];
