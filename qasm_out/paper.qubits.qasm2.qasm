OPENQASM 2.0;
include "qelib1.inc";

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
// Compiled by fsmc --optimize qubits --form circuit --gates toffoli --target qasm2
//
// Registers:
//   str_x   the string x: 2 qubits for each symbol, lowest bit first
//   str_y   the string y: 2 qubits for each symbol, lowest bit first
//   result  the answer

qreg str_x[32];
qreg str_y[32];
qreg result[1];
creg answer[1];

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
cx str_x[0], str_y[0];
cx str_x[1], str_y[1];
cx str_x[2], str_y[2];
cx str_x[3], str_y[3];
cx str_x[4], str_y[4];
cx str_x[5], str_y[5];
cx str_x[6], str_y[6];
cx str_x[7], str_y[7];
cx str_x[8], str_y[8];
cx str_x[9], str_y[9];
cx str_x[10], str_y[10];
cx str_x[11], str_y[11];
cx str_x[12], str_y[12];
cx str_x[13], str_y[13];
cx str_x[14], str_y[14];
cx str_x[15], str_y[15];
cx str_x[16], str_y[16];
cx str_x[17], str_y[17];
cx str_x[18], str_y[18];
cx str_x[19], str_y[19];
cx str_x[20], str_y[20];
cx str_x[21], str_y[21];
cx str_x[22], str_y[22];
cx str_x[23], str_y[23];
cx str_x[24], str_y[24];
cx str_x[25], str_y[25];
cx str_x[26], str_y[26];
cx str_x[27], str_y[27];
cx str_x[28], str_y[28];
cx str_x[29], str_y[29];
cx str_x[30], str_y[30];
cx str_x[31], str_y[31];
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
x str_y[21];
x str_y[22];
x str_y[23];
x str_y[24];
x str_y[25];
x str_y[26];
x str_y[27];
x str_y[28];
x str_y[29];
x str_y[30];
x str_y[31];

// inverse of dirty_window_scan bits=str_y[12:32], dirty=str_x[0:20], out=result, d=5, width=2, control=str_x[20], negate
cx str_x[20], result[0];
cx str_x[9], result[0];
ccx str_y[21], str_x[8], str_x[9];
ccx str_y[20], str_x[7], str_x[8];
ccx str_y[19], str_x[6], str_x[7];
ccx str_y[18], str_x[5], str_x[6];
ccx str_y[17], str_x[4], str_x[5];
ccx str_y[16], str_x[3], str_x[4];
ccx str_y[15], str_x[2], str_x[3];
ccx str_y[14], str_x[1], str_x[2];
ccx str_y[13], str_x[0], str_x[1];
cx str_x[13], str_x[1];
cx str_x[15], str_x[3];
cx str_x[17], str_x[5];
cx str_x[19], str_x[7];
cx str_x[11], str_x[1];
cx str_x[13], str_x[3];
cx str_x[15], str_x[5];
cx str_x[17], str_x[7];
cx str_x[19], str_x[9];
ccx str_y[12], str_x[11], str_x[0];
ccx str_y[31], str_x[18], str_x[19];
ccx str_y[30], str_x[17], str_x[18];
ccx str_y[29], str_x[16], str_x[17];
ccx str_y[28], str_x[15], str_x[16];
ccx str_y[27], str_x[14], str_x[15];
ccx str_y[26], str_x[13], str_x[14];
ccx str_y[25], str_x[12], str_x[13];
ccx str_y[24], str_x[11], str_x[12];
ccx str_y[23], str_x[10], str_x[11];
ccx str_x[20], str_y[22], str_x[10];
ccx str_x[20], str_y[12], str_x[0];
ccx str_y[23], str_x[10], str_x[11];
ccx str_y[24], str_x[11], str_x[12];
ccx str_y[25], str_x[12], str_x[13];
ccx str_y[26], str_x[13], str_x[14];
ccx str_y[27], str_x[14], str_x[15];
ccx str_y[28], str_x[15], str_x[16];
ccx str_y[29], str_x[16], str_x[17];
ccx str_y[30], str_x[17], str_x[18];
ccx str_y[31], str_x[18], str_x[19];
ccx str_y[12], str_x[11], str_x[0];
cx str_x[11], str_x[1];
cx str_x[13], str_x[3];
cx str_x[15], str_x[5];
cx str_x[17], str_x[7];
cx str_x[19], str_x[9];
cx str_x[13], str_x[1];
cx str_x[15], str_x[3];
cx str_x[17], str_x[5];
cx str_x[19], str_x[7];
ccx str_y[13], str_x[0], str_x[1];
ccx str_y[14], str_x[1], str_x[2];
ccx str_y[15], str_x[2], str_x[3];
ccx str_y[16], str_x[3], str_x[4];
ccx str_y[17], str_x[4], str_x[5];
ccx str_y[18], str_x[5], str_x[6];
ccx str_y[19], str_x[6], str_x[7];
ccx str_y[20], str_x[7], str_x[8];
ccx str_y[21], str_x[8], str_x[9];
cx str_x[9], result[0];

// dirty_window_scan bits=str_y[0:20], dirty=str_x[0:20], out=str_x[20], d=5, width=2, negate
cx str_x[9], str_x[20];
ccx str_y[9], str_x[8], str_x[9];
ccx str_y[8], str_x[7], str_x[8];
ccx str_y[7], str_x[6], str_x[7];
ccx str_y[6], str_x[5], str_x[6];
ccx str_y[5], str_x[4], str_x[5];
ccx str_y[4], str_x[3], str_x[4];
ccx str_y[3], str_x[2], str_x[3];
ccx str_y[2], str_x[1], str_x[2];
ccx str_y[1], str_x[0], str_x[1];
cx str_x[13], str_x[1];
cx str_x[15], str_x[3];
cx str_x[17], str_x[5];
cx str_x[19], str_x[7];
cx str_x[11], str_x[1];
cx str_x[13], str_x[3];
cx str_x[15], str_x[5];
cx str_x[17], str_x[7];
cx str_x[19], str_x[9];
ccx str_y[0], str_x[11], str_x[0];
ccx str_y[19], str_x[18], str_x[19];
ccx str_y[18], str_x[17], str_x[18];
ccx str_y[17], str_x[16], str_x[17];
ccx str_y[16], str_x[15], str_x[16];
ccx str_y[15], str_x[14], str_x[15];
ccx str_y[14], str_x[13], str_x[14];
ccx str_y[13], str_x[12], str_x[13];
ccx str_y[12], str_x[11], str_x[12];
ccx str_y[11], str_x[10], str_x[11];
cx str_y[0], str_x[0];
cx str_y[10], str_x[10];
ccx str_y[11], str_x[10], str_x[11];
ccx str_y[12], str_x[11], str_x[12];
ccx str_y[13], str_x[12], str_x[13];
ccx str_y[14], str_x[13], str_x[14];
ccx str_y[15], str_x[14], str_x[15];
ccx str_y[16], str_x[15], str_x[16];
ccx str_y[17], str_x[16], str_x[17];
ccx str_y[18], str_x[17], str_x[18];
ccx str_y[19], str_x[18], str_x[19];
ccx str_y[0], str_x[11], str_x[0];
cx str_x[11], str_x[1];
cx str_x[13], str_x[3];
cx str_x[15], str_x[5];
cx str_x[17], str_x[7];
cx str_x[19], str_x[9];
cx str_x[13], str_x[1];
cx str_x[15], str_x[3];
cx str_x[17], str_x[5];
cx str_x[19], str_x[7];
ccx str_y[1], str_x[0], str_x[1];
ccx str_y[2], str_x[1], str_x[2];
ccx str_y[3], str_x[2], str_x[3];
ccx str_y[4], str_x[3], str_x[4];
ccx str_y[5], str_x[4], str_x[5];
ccx str_y[6], str_x[5], str_x[6];
ccx str_y[7], str_x[6], str_x[7];
ccx str_y[8], str_x[7], str_x[8];
ccx str_y[9], str_x[8], str_x[9];
cx str_x[9], str_x[20];
x str_x[20];

// dirty_window_scan bits=str_y[12:32], dirty=str_x[0:20], out=result, d=5, width=2, control=str_x[20], negate
cx str_x[9], result[0];
ccx str_y[21], str_x[8], str_x[9];
ccx str_y[20], str_x[7], str_x[8];
ccx str_y[19], str_x[6], str_x[7];
ccx str_y[18], str_x[5], str_x[6];
ccx str_y[17], str_x[4], str_x[5];
ccx str_y[16], str_x[3], str_x[4];
ccx str_y[15], str_x[2], str_x[3];
ccx str_y[14], str_x[1], str_x[2];
ccx str_y[13], str_x[0], str_x[1];
cx str_x[13], str_x[1];
cx str_x[15], str_x[3];
cx str_x[17], str_x[5];
cx str_x[19], str_x[7];
cx str_x[11], str_x[1];
cx str_x[13], str_x[3];
cx str_x[15], str_x[5];
cx str_x[17], str_x[7];
cx str_x[19], str_x[9];
ccx str_y[12], str_x[11], str_x[0];
ccx str_y[31], str_x[18], str_x[19];
ccx str_y[30], str_x[17], str_x[18];
ccx str_y[29], str_x[16], str_x[17];
ccx str_y[28], str_x[15], str_x[16];
ccx str_y[27], str_x[14], str_x[15];
ccx str_y[26], str_x[13], str_x[14];
ccx str_y[25], str_x[12], str_x[13];
ccx str_y[24], str_x[11], str_x[12];
ccx str_y[23], str_x[10], str_x[11];
ccx str_x[20], str_y[12], str_x[0];
ccx str_x[20], str_y[22], str_x[10];
ccx str_y[23], str_x[10], str_x[11];
ccx str_y[24], str_x[11], str_x[12];
ccx str_y[25], str_x[12], str_x[13];
ccx str_y[26], str_x[13], str_x[14];
ccx str_y[27], str_x[14], str_x[15];
ccx str_y[28], str_x[15], str_x[16];
ccx str_y[29], str_x[16], str_x[17];
ccx str_y[30], str_x[17], str_x[18];
ccx str_y[31], str_x[18], str_x[19];
ccx str_y[12], str_x[11], str_x[0];
cx str_x[11], str_x[1];
cx str_x[13], str_x[3];
cx str_x[15], str_x[5];
cx str_x[17], str_x[7];
cx str_x[19], str_x[9];
cx str_x[13], str_x[1];
cx str_x[15], str_x[3];
cx str_x[17], str_x[5];
cx str_x[19], str_x[7];
ccx str_y[13], str_x[0], str_x[1];
ccx str_y[14], str_x[1], str_x[2];
ccx str_y[15], str_x[2], str_x[3];
ccx str_y[16], str_x[3], str_x[4];
ccx str_y[17], str_x[4], str_x[5];
ccx str_y[18], str_x[5], str_x[6];
ccx str_y[19], str_x[6], str_x[7];
ccx str_y[20], str_x[7], str_x[8];
ccx str_y[21], str_x[8], str_x[9];
cx str_x[9], result[0];
cx str_x[20], result[0];

// not target=result
x result[0];

measure result[0] -> answer[0];
