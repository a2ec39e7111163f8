OPENQASM 3.0;
include "stdgates.inc";

// Search: where does y occur in x?
//   problem = find
//   n = 11
//   alphabet = dna "ACGT", 2 qubits for each symbol
//   x = "CTGAATTCGCA"
//   y = "GAATTC"
//   expect = true
// The oracle XORs the answer into result. Its ancillas end at zero.
// A value s of index is marked if a match starts at position s of x, counted from 0.
// The index has 4 bits.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize qubits --form oracle --gates toffoli --target portable --text table
//
// Registers:
//   str_y   the string y: 2 qubits for each symbol, lowest bit first
//   index   the value that the search tries, lowest bit first
//   result  the answer is XORed into this
//   spare   ancillas that the lookup and the comparison use in turn

qubit[12] str_y;
qubit[4] index;
qubit[1] result;
qubit[5] spare;

// load target=str_y
x str_y[1];
x str_y[6];
x str_y[7];
x str_y[8];
x str_y[9];
x str_y[10];

// qrom address=index[0:3], out=(str_y), rows=6, group=1
x index[2];
ccx index[2], index[1], spare[1];
cx index[2], spare[1];
ccx spare[1], index[0], spare[0];
cx spare[1], str_y[0];
cx spare[1], str_y[2];
cx spare[1], str_y[3];
cx spare[1], str_y[5];
cx spare[1], str_y[10];
cx spare[1], str_y[11];
cx spare[0], str_y[1];
cx spare[0], str_y[2];
cx spare[0], str_y[5];
cx spare[0], str_y[8];
cx spare[0], str_y[9];
ccx spare[1], index[0], spare[0];
cx index[2], spare[1];
ccx spare[1], index[0], spare[0];
cx spare[1], str_y[1];
cx spare[1], str_y[6];
cx spare[1], str_y[7];
cx spare[1], str_y[8];
cx spare[1], str_y[9];
cx spare[1], str_y[10];
cx spare[0], str_y[1];
cx spare[0], str_y[4];
cx spare[0], str_y[5];
cx spare[0], str_y[9];
cx spare[0], str_y[10];
cx spare[0], str_y[11];
ccx spare[1], index[0], spare[0];
ccx index[2], index[1], spare[1];
x index[2];
ccx index[2], index[0], spare[0];
cx index[2], str_y[2];
cx index[2], str_y[3];
cx index[2], str_y[4];
cx index[2], str_y[5];
cx index[2], str_y[6];
cx index[2], str_y[9];
cx index[2], str_y[10];
cx spare[0], str_y[0];
cx spare[0], str_y[1];
cx spare[0], str_y[5];
cx spare[0], str_y[6];
cx spare[0], str_y[7];
cx spare[0], str_y[8];
cx spare[0], str_y[9];
cx spare[0], str_y[10];
ccx index[2], index[0], spare[0];

// not target=str_y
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

// at_most_constant value=index, limit=5, out=spare[4]
x spare[4];
cx index[1], spare[0];
ccx index[2], spare[0], spare[1];
x index[3];
ccx index[3], spare[1], spare[2];
x index[3];
cx index[3], spare[2];
cx spare[2], spare[4];

// cnot source=index[1], out=spare[0]
cx index[1], spare[0];

// conditionally_clean_and head=spare[4], bits=str_y, clean=spare[0]
ccx spare[4], str_y[0], spare[0];
x str_y[0];
ccx str_y[1], str_y[2], str_y[0];
x str_y[2];
ccx str_y[3], str_y[4], str_y[2];
x str_y[4];
ccx str_y[5], str_y[6], str_y[4];
x str_y[6];
ccx str_y[7], str_y[8], str_y[6];
x str_y[8];
ccx str_y[9], str_y[10], str_y[8];
x str_y[7];
ccx str_y[8], str_y[11], str_y[7];
x str_y[5];
ccx str_y[6], str_y[7], str_y[5];
x str_y[3];
ccx str_y[4], str_y[5], str_y[3];
x str_y[1];
ccx str_y[2], str_y[3], str_y[1];
x spare[4];
ccx str_y[0], str_y[1], spare[4];

// toffoli a=spare[0], b=spare[4], out=result, exact
ccx spare[0], spare[4], result[0];

// inverse of conditionally_clean_and head=spare[4], bits=str_y, clean=spare[0]
ccx str_y[0], str_y[1], spare[4];
x spare[4];
ccx str_y[2], str_y[3], str_y[1];
x str_y[1];
ccx str_y[4], str_y[5], str_y[3];
x str_y[3];
ccx str_y[6], str_y[7], str_y[5];
x str_y[5];
ccx str_y[8], str_y[11], str_y[7];
x str_y[7];
ccx str_y[9], str_y[10], str_y[8];
x str_y[8];
ccx str_y[7], str_y[8], str_y[6];
x str_y[6];
ccx str_y[5], str_y[6], str_y[4];
x str_y[4];
ccx str_y[3], str_y[4], str_y[2];
x str_y[2];
ccx str_y[1], str_y[2], str_y[0];
x str_y[0];
ccx spare[4], str_y[0], spare[0];

// inverse of cnot source=index[1], out=spare[0]
cx index[1], spare[0];

// inverse of at_most_constant value=index, limit=5, out=spare[4]
cx spare[2], spare[4];
cx index[3], spare[2];
x index[3];
ccx index[3], spare[1], spare[2];
x index[3];
ccx index[2], spare[0], spare[1];
cx index[1], spare[0];
x spare[4];

// inverse of not target=str_y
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

// inverse of qrom address=index[0:3], out=(str_y), rows=6, group=1
ccx index[2], index[0], spare[0];
cx spare[0], str_y[0];
cx spare[0], str_y[1];
cx spare[0], str_y[5];
cx spare[0], str_y[6];
cx spare[0], str_y[7];
cx spare[0], str_y[8];
cx spare[0], str_y[9];
cx spare[0], str_y[10];
cx index[2], str_y[2];
cx index[2], str_y[3];
cx index[2], str_y[4];
cx index[2], str_y[5];
cx index[2], str_y[6];
cx index[2], str_y[9];
cx index[2], str_y[10];
ccx index[2], index[0], spare[0];
x index[2];
ccx index[2], index[1], spare[1];
ccx spare[1], index[0], spare[0];
cx spare[0], str_y[1];
cx spare[0], str_y[4];
cx spare[0], str_y[5];
cx spare[0], str_y[9];
cx spare[0], str_y[10];
cx spare[0], str_y[11];
cx spare[1], str_y[1];
cx spare[1], str_y[6];
cx spare[1], str_y[7];
cx spare[1], str_y[8];
cx spare[1], str_y[9];
cx spare[1], str_y[10];
ccx spare[1], index[0], spare[0];
cx index[2], spare[1];
ccx spare[1], index[0], spare[0];
cx spare[0], str_y[1];
cx spare[0], str_y[2];
cx spare[0], str_y[5];
cx spare[0], str_y[8];
cx spare[0], str_y[9];
cx spare[1], str_y[0];
cx spare[1], str_y[2];
cx spare[1], str_y[3];
cx spare[1], str_y[5];
cx spare[1], str_y[10];
cx spare[1], str_y[11];
ccx spare[1], index[0], spare[0];
cx index[2], spare[1];
ccx index[2], index[1], spare[1];
x index[2];

// inverse of load target=str_y
x str_y[1];
x str_y[6];
x str_y[7];
x str_y[8];
x str_y[9];
x str_y[10];
