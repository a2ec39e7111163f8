OPENQASM 3.0;
include "stdgates.inc";

// Fixed Substring Matching: do x and y share a window of length d at the same position?
//   problem = sfsc
//   n = 10
//   d = 6
//   mismatches = 1
//   alphabet = binary "01", 1 qubit for each symbol
//   x = "0110100110"
//   y = "1010110101"
//   expect = true
// The oracle XORs the answer into result. Its ancillas end at zero.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize qubits --form oracle --gates toffoli --target portable
//
// Registers:
//   str_x    the string x: one qubit for each symbol
//   str_y    the string y: one qubit for each symbol
//   result   the answer is XORed into this
//   count    the symbols that agree, from a start at which the top bit says that they are enough
//   hits     the number of windows that match
//   carries  ancillas: partial ANDs

qubit[10] str_x;
qubit[10] str_y;
qubit[1] result;
qubit[4] count;
qubit[3] hits;
qubit[2] carries;

// load target=str_x
x str_x[1];
x str_x[2];
x str_x[4];
x str_x[7];
x str_x[8];

// load target=str_y
x str_y[0];
x str_y[2];
x str_y[4];
x str_y[5];
x str_y[7];
x str_y[9];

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

// load target=count
x count[0];
x count[1];

// for j < 6: increment
ccx str_y[0], count[0], carries[0];
ccx carries[0], count[1], carries[1];
ccx carries[1], count[2], count[3];
cx carries[1], count[2];
ccx carries[0], count[1], carries[1];
cx carries[0], count[1];
ccx str_y[0], count[0], carries[0];
cx str_y[0], count[0];
ccx str_y[1], count[0], carries[0];
ccx carries[0], count[1], carries[1];
ccx carries[1], count[2], count[3];
cx carries[1], count[2];
ccx carries[0], count[1], carries[1];
cx carries[0], count[1];
ccx str_y[1], count[0], carries[0];
cx str_y[1], count[0];
ccx str_y[2], count[0], carries[0];
ccx carries[0], count[1], carries[1];
ccx carries[1], count[2], count[3];
cx carries[1], count[2];
ccx carries[0], count[1], carries[1];
cx carries[0], count[1];
ccx str_y[2], count[0], carries[0];
cx str_y[2], count[0];
ccx str_y[3], count[0], carries[0];
ccx carries[0], count[1], carries[1];
ccx carries[1], count[2], count[3];
cx carries[1], count[2];
ccx carries[0], count[1], carries[1];
cx carries[0], count[1];
ccx str_y[3], count[0], carries[0];
cx str_y[3], count[0];
ccx str_y[4], count[0], carries[0];
ccx carries[0], count[1], carries[1];
ccx carries[1], count[2], count[3];
cx carries[1], count[2];
ccx carries[0], count[1], carries[1];
cx carries[0], count[1];
ccx str_y[4], count[0], carries[0];
cx str_y[4], count[0];
ccx str_y[5], count[0], carries[0];
ccx carries[0], count[1], carries[1];
ccx carries[1], count[2], count[3];
cx carries[1], count[2];
ccx carries[0], count[1], carries[1];
cx carries[0], count[1];
ccx str_y[5], count[0], carries[0];
cx str_y[5], count[0];

// increment control=count[3], counter=hits
ccx count[3], hits[0], carries[0];
ccx carries[0], hits[1], hits[2];
cx carries[0], hits[1];
ccx count[3], hits[0], carries[0];
cx count[3], hits[0];

// for j < 4: cnot, increment
cx str_y[0], str_y[6];
cx str_y[0], count[0];
cx str_y[0], count[1];
cx str_y[0], count[2];
cx str_y[0], count[3];
ccx str_y[6], count[0], carries[0];
ccx carries[0], count[1], carries[1];
ccx carries[1], count[2], count[3];
cx carries[1], count[2];
ccx carries[0], count[1], carries[1];
cx carries[0], count[1];
ccx str_y[6], count[0], carries[0];
cx str_y[6], count[0];
cx str_y[0], count[0];
cx str_y[0], count[1];
cx str_y[0], count[2];
cx str_y[0], count[3];
cx str_y[0], str_y[6];
ccx count[3], hits[0], carries[0];
ccx carries[0], hits[1], hits[2];
cx carries[0], hits[1];
ccx count[3], hits[0], carries[0];
cx count[3], hits[0];
cx str_y[1], str_y[7];
cx str_y[1], count[0];
cx str_y[1], count[1];
cx str_y[1], count[2];
cx str_y[1], count[3];
ccx str_y[7], count[0], carries[0];
ccx carries[0], count[1], carries[1];
ccx carries[1], count[2], count[3];
cx carries[1], count[2];
ccx carries[0], count[1], carries[1];
cx carries[0], count[1];
ccx str_y[7], count[0], carries[0];
cx str_y[7], count[0];
cx str_y[1], count[0];
cx str_y[1], count[1];
cx str_y[1], count[2];
cx str_y[1], count[3];
cx str_y[1], str_y[7];
ccx count[3], hits[0], carries[0];
ccx carries[0], hits[1], hits[2];
cx carries[0], hits[1];
ccx count[3], hits[0], carries[0];
cx count[3], hits[0];
cx str_y[2], str_y[8];
cx str_y[2], count[0];
cx str_y[2], count[1];
cx str_y[2], count[2];
cx str_y[2], count[3];
ccx str_y[8], count[0], carries[0];
ccx carries[0], count[1], carries[1];
ccx carries[1], count[2], count[3];
cx carries[1], count[2];
ccx carries[0], count[1], carries[1];
cx carries[0], count[1];
ccx str_y[8], count[0], carries[0];
cx str_y[8], count[0];
cx str_y[2], count[0];
cx str_y[2], count[1];
cx str_y[2], count[2];
cx str_y[2], count[3];
cx str_y[2], str_y[8];
ccx count[3], hits[0], carries[0];
ccx carries[0], hits[1], hits[2];
cx carries[0], hits[1];
ccx count[3], hits[0], carries[0];
cx count[3], hits[0];
cx str_y[3], str_y[9];
cx str_y[3], count[0];
cx str_y[3], count[1];
cx str_y[3], count[2];
cx str_y[3], count[3];
ccx str_y[9], count[0], carries[0];
ccx carries[0], count[1], carries[1];
ccx carries[1], count[2], count[3];
cx carries[1], count[2];
ccx carries[0], count[1], carries[1];
cx carries[0], count[1];
ccx str_y[9], count[0], carries[0];
cx str_y[9], count[0];
cx str_y[3], count[0];
cx str_y[3], count[1];
cx str_y[3], count[2];
cx str_y[3], count[3];
cx str_y[3], str_y[9];
ccx count[3], hits[0], carries[0];
ccx carries[0], hits[1], hits[2];
cx carries[0], hits[1];
ccx count[3], hits[0], carries[0];
cx count[3], hits[0];

// not target=hits
x hits[0];
x hits[1];
x hits[2];

// and_tree source=hits, width=3, pitch=3
ccx hits[0], hits[1], carries[0];

// not target=result
x result[0];

// toffoli a=hits[2], b=carries[0], out=result, exact
ccx hits[2], carries[0], result[0];

// inverse of and_tree source=hits, width=3, pitch=3
ccx hits[0], hits[1], carries[0];

// inverse of not target=hits
x hits[0];
x hits[1];
x hits[2];

// inverse of for j < 4: cnot, increment
cx count[3], hits[0];
ccx count[3], hits[0], carries[0];
cx carries[0], hits[1];
ccx carries[0], hits[1], hits[2];
ccx count[3], hits[0], carries[0];
cx str_y[3], str_y[9];
cx str_y[3], count[3];
cx str_y[3], count[2];
cx str_y[3], count[1];
cx str_y[3], count[0];
cx str_y[9], count[0];
ccx str_y[9], count[0], carries[0];
cx carries[0], count[1];
ccx carries[0], count[1], carries[1];
cx carries[1], count[2];
ccx carries[1], count[2], count[3];
ccx carries[0], count[1], carries[1];
ccx str_y[9], count[0], carries[0];
cx str_y[3], count[3];
cx str_y[3], count[2];
cx str_y[3], count[1];
cx str_y[3], count[0];
cx str_y[3], str_y[9];
cx count[3], hits[0];
ccx count[3], hits[0], carries[0];
cx carries[0], hits[1];
ccx carries[0], hits[1], hits[2];
ccx count[3], hits[0], carries[0];
cx str_y[2], str_y[8];
cx str_y[2], count[3];
cx str_y[2], count[2];
cx str_y[2], count[1];
cx str_y[2], count[0];
cx str_y[8], count[0];
ccx str_y[8], count[0], carries[0];
cx carries[0], count[1];
ccx carries[0], count[1], carries[1];
cx carries[1], count[2];
ccx carries[1], count[2], count[3];
ccx carries[0], count[1], carries[1];
ccx str_y[8], count[0], carries[0];
cx str_y[2], count[3];
cx str_y[2], count[2];
cx str_y[2], count[1];
cx str_y[2], count[0];
cx str_y[2], str_y[8];
cx count[3], hits[0];
ccx count[3], hits[0], carries[0];
cx carries[0], hits[1];
ccx carries[0], hits[1], hits[2];
ccx count[3], hits[0], carries[0];
cx str_y[1], str_y[7];
cx str_y[1], count[3];
cx str_y[1], count[2];
cx str_y[1], count[1];
cx str_y[1], count[0];
cx str_y[7], count[0];
ccx str_y[7], count[0], carries[0];
cx carries[0], count[1];
ccx carries[0], count[1], carries[1];
cx carries[1], count[2];
ccx carries[1], count[2], count[3];
ccx carries[0], count[1], carries[1];
ccx str_y[7], count[0], carries[0];
cx str_y[1], count[3];
cx str_y[1], count[2];
cx str_y[1], count[1];
cx str_y[1], count[0];
cx str_y[1], str_y[7];
cx count[3], hits[0];
ccx count[3], hits[0], carries[0];
cx carries[0], hits[1];
ccx carries[0], hits[1], hits[2];
ccx count[3], hits[0], carries[0];
cx str_y[0], str_y[6];
cx str_y[0], count[3];
cx str_y[0], count[2];
cx str_y[0], count[1];
cx str_y[0], count[0];
cx str_y[6], count[0];
ccx str_y[6], count[0], carries[0];
cx carries[0], count[1];
ccx carries[0], count[1], carries[1];
cx carries[1], count[2];
ccx carries[1], count[2], count[3];
ccx carries[0], count[1], carries[1];
ccx str_y[6], count[0], carries[0];
cx str_y[0], count[3];
cx str_y[0], count[2];
cx str_y[0], count[1];
cx str_y[0], count[0];
cx str_y[0], str_y[6];

// inverse of increment control=count[3], counter=hits
cx count[3], hits[0];
ccx count[3], hits[0], carries[0];
cx carries[0], hits[1];
ccx carries[0], hits[1], hits[2];
ccx count[3], hits[0], carries[0];

// inverse of for j < 6: increment
cx str_y[5], count[0];
ccx str_y[5], count[0], carries[0];
cx carries[0], count[1];
ccx carries[0], count[1], carries[1];
cx carries[1], count[2];
ccx carries[1], count[2], count[3];
ccx carries[0], count[1], carries[1];
ccx str_y[5], count[0], carries[0];
cx str_y[4], count[0];
ccx str_y[4], count[0], carries[0];
cx carries[0], count[1];
ccx carries[0], count[1], carries[1];
cx carries[1], count[2];
ccx carries[1], count[2], count[3];
ccx carries[0], count[1], carries[1];
ccx str_y[4], count[0], carries[0];
cx str_y[3], count[0];
ccx str_y[3], count[0], carries[0];
cx carries[0], count[1];
ccx carries[0], count[1], carries[1];
cx carries[1], count[2];
ccx carries[1], count[2], count[3];
ccx carries[0], count[1], carries[1];
ccx str_y[3], count[0], carries[0];
cx str_y[2], count[0];
ccx str_y[2], count[0], carries[0];
cx carries[0], count[1];
ccx carries[0], count[1], carries[1];
cx carries[1], count[2];
ccx carries[1], count[2], count[3];
ccx carries[0], count[1], carries[1];
ccx str_y[2], count[0], carries[0];
cx str_y[1], count[0];
ccx str_y[1], count[0], carries[0];
cx carries[0], count[1];
ccx carries[0], count[1], carries[1];
cx carries[1], count[2];
ccx carries[1], count[2], count[3];
ccx carries[0], count[1], carries[1];
ccx str_y[1], count[0], carries[0];
cx str_y[0], count[0];
ccx str_y[0], count[0], carries[0];
cx carries[0], count[1];
ccx carries[0], count[1], carries[1];
cx carries[1], count[2];
ccx carries[1], count[2], count[3];
ccx carries[0], count[1], carries[1];
ccx str_y[0], count[0], carries[0];

// inverse of load target=count
x count[0];
x count[1];

// inverse of xnor x=str_x, y=str_y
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

// inverse of load target=str_y
x str_y[0];
x str_y[2];
x str_y[4];
x str_y[5];
x str_y[7];
x str_y[9];

// inverse of load target=str_x
x str_x[1];
x str_x[2];
x str_x[4];
x str_x[7];
x str_x[8];
