OPENQASM 3.0;
include "stdgates.inc";

// Search: at which index does y stand in x?
//   problem = find
//   n = 11
//   alphabet = dna "ACGT", 2 qubits a symbol
//   x = "CTGAATTCGCA"
//   y = "GAATTC"
// Compiled by fsmc --optimize qubits --form oracle --gates toffoli --target portable --text table
//
// Registers:
//   str_y   the string y: bit t of symbol k at index 2k + t
//   index   where the search looks: bit i at index i
//   result  the answer is XORed into it
//   path    1 along the way to the row that is looked up
//   flag    the answer, until it is undone

qubit[12] str_y;
qubit[4] index;
qubit[1] result;
qubit[5] path;
qubit[1] flag;

// load target=str_y
x str_y[1];
x str_y[6];
x str_y[7];
x str_y[8];
x str_y[9];
x str_y[10];

// lookup address=index[0:3], out=str_y, rows=6, pitch=2
x index[2];
ccx index[2], index[1], path[1];
cx index[2], path[1];
ccx path[1], index[0], path[0];
cx path[1], path[0];
cx path[0], str_y[0];
cx path[0], str_y[2];
cx path[0], str_y[3];
cx path[0], str_y[5];
cx path[0], str_y[10];
cx path[0], str_y[11];
cx path[1], path[0];
cx path[0], str_y[0];
cx path[0], str_y[1];
cx path[0], str_y[3];
cx path[0], str_y[8];
cx path[0], str_y[9];
cx path[0], str_y[10];
cx path[0], str_y[11];
ccx path[1], index[0], path[0];
cx index[2], path[1];
ccx path[1], index[0], path[0];
cx path[1], path[0];
cx path[0], str_y[1];
cx path[0], str_y[6];
cx path[0], str_y[7];
cx path[0], str_y[8];
cx path[0], str_y[9];
cx path[0], str_y[10];
cx path[1], path[0];
cx path[0], str_y[4];
cx path[0], str_y[5];
cx path[0], str_y[6];
cx path[0], str_y[7];
cx path[0], str_y[8];
cx path[0], str_y[11];
ccx path[1], index[0], path[0];
ccx index[2], index[1], path[1];
x index[2];
ccx index[2], index[0], path[0];
cx index[2], path[0];
cx path[0], str_y[2];
cx path[0], str_y[3];
cx path[0], str_y[4];
cx path[0], str_y[5];
cx path[0], str_y[6];
cx path[0], str_y[9];
cx path[0], str_y[10];
cx index[2], path[0];
cx path[0], str_y[0];
cx path[0], str_y[1];
cx path[0], str_y[2];
cx path[0], str_y[3];
cx path[0], str_y[4];
cx path[0], str_y[7];
cx path[0], str_y[8];
ccx index[2], index[0], path[0];

// flip target=str_y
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

// at_most value=index, limit=5, out=path[4]
x path[4];
cx index[1], path[0];
ccx index[2], path[0], path[1];
x index[3];
ccx index[3], path[1], path[2];
x index[3];
cx index[3], path[2];
cx path[2], path[4];

// copy source=index[1], out=path[0]
cx index[1], path[0];

// folded_and head=path[4], bits=str_y, out=flag, clean=path[0]
ccx path[4], str_y[0], path[0];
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
x path[4];
ccx str_y[0], str_y[1], path[4];
ccx path[0], path[4], flag[0];

// copy source=flag, out=result
cx flag[0], result[0];

// undo folded_and head=path[4], bits=str_y, out=flag, clean=path[0]
ccx path[0], path[4], flag[0];
ccx str_y[0], str_y[1], path[4];
x path[4];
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
ccx path[4], str_y[0], path[0];

// undo copy source=index[1], out=path[0]
cx index[1], path[0];

// undo at_most value=index, limit=5, out=path[4]
cx path[2], path[4];
cx index[3], path[2];
x index[3];
ccx index[3], path[1], path[2];
x index[3];
ccx index[2], path[0], path[1];
cx index[1], path[0];
x path[4];

// undo flip target=str_y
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

// undo lookup address=index[0:3], out=str_y, rows=6, pitch=2
ccx index[2], index[0], path[0];
cx path[0], str_y[0];
cx path[0], str_y[1];
cx path[0], str_y[2];
cx path[0], str_y[3];
cx path[0], str_y[4];
cx path[0], str_y[7];
cx path[0], str_y[8];
cx index[2], path[0];
cx path[0], str_y[2];
cx path[0], str_y[3];
cx path[0], str_y[4];
cx path[0], str_y[5];
cx path[0], str_y[6];
cx path[0], str_y[9];
cx path[0], str_y[10];
cx index[2], path[0];
ccx index[2], index[0], path[0];
x index[2];
ccx index[2], index[1], path[1];
ccx path[1], index[0], path[0];
cx path[0], str_y[4];
cx path[0], str_y[5];
cx path[0], str_y[6];
cx path[0], str_y[7];
cx path[0], str_y[8];
cx path[0], str_y[11];
cx path[1], path[0];
cx path[0], str_y[1];
cx path[0], str_y[6];
cx path[0], str_y[7];
cx path[0], str_y[8];
cx path[0], str_y[9];
cx path[0], str_y[10];
cx path[1], path[0];
ccx path[1], index[0], path[0];
cx index[2], path[1];
ccx path[1], index[0], path[0];
cx path[0], str_y[0];
cx path[0], str_y[1];
cx path[0], str_y[3];
cx path[0], str_y[8];
cx path[0], str_y[9];
cx path[0], str_y[10];
cx path[0], str_y[11];
cx path[1], path[0];
cx path[0], str_y[0];
cx path[0], str_y[2];
cx path[0], str_y[3];
cx path[0], str_y[5];
cx path[0], str_y[10];
cx path[0], str_y[11];
cx path[1], path[0];
ccx path[1], index[0], path[0];
cx index[2], path[1];
ccx index[2], index[1], path[1];
x index[2];

// undo load target=str_y
x str_y[1];
x str_y[6];
x str_y[7];
x str_y[8];
x str_y[9];
x str_y[10];
