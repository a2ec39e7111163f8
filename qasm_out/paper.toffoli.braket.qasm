OPENQASM 3.0;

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
// Compiled by fsmc --optimize toffoli --form circuit --gates toffoli --target braket
//
// Registers:
//   str_x   the string x: 2 qubits for each symbol, lowest bit first
//   str_y   the string y: 2 qubits for each symbol, lowest bit first
//   result  the answer
//   same    1 where the two symbols agree
//   hit     1 where a window of a group matches
//   found   ancillas: the steps of Horner's rule

qubit[32] str_x;
qubit[32] str_y;
qubit[1] result;
qubit[16] same;
qubit[2] hit;
qubit[8] found;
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
cnot str_x[0], str_y[0];
cnot str_x[1], str_y[1];
cnot str_x[2], str_y[2];
cnot str_x[3], str_y[3];
cnot str_x[4], str_y[4];
cnot str_x[5], str_y[5];
cnot str_x[6], str_y[6];
cnot str_x[7], str_y[7];
cnot str_x[8], str_y[8];
cnot str_x[9], str_y[9];
cnot str_x[10], str_y[10];
cnot str_x[11], str_y[11];
cnot str_x[12], str_y[12];
cnot str_x[13], str_y[13];
cnot str_x[14], str_y[14];
cnot str_x[15], str_y[15];
cnot str_x[16], str_y[16];
cnot str_x[17], str_y[17];
cnot str_x[18], str_y[18];
cnot str_x[19], str_y[19];
cnot str_x[20], str_y[20];
cnot str_x[21], str_y[21];
cnot str_x[22], str_y[22];
cnot str_x[23], str_y[23];
cnot str_x[24], str_y[24];
cnot str_x[25], str_y[25];
cnot str_x[26], str_y[26];
cnot str_x[27], str_y[27];
cnot str_x[28], str_y[28];
cnot str_x[29], str_y[29];
cnot str_x[30], str_y[30];
cnot str_x[31], str_y[31];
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

// and_tree source=str_y, out=same, width=2, pitch=2
ccnot str_y[0], str_y[1], same[0];
ccnot str_y[2], str_y[3], same[1];
ccnot str_y[4], str_y[5], same[2];
ccnot str_y[6], str_y[7], same[3];
ccnot str_y[8], str_y[9], same[4];
ccnot str_y[10], str_y[11], same[5];
ccnot str_y[12], str_y[13], same[6];
ccnot str_y[14], str_y[15], same[7];
ccnot str_y[16], str_y[17], same[8];
ccnot str_y[18], str_y[19], same[9];
ccnot str_y[20], str_y[21], same[10];
ccnot str_y[22], str_y[23], same[11];
ccnot str_y[24], str_y[25], same[12];
ccnot str_y[26], str_y[27], same[13];
ccnot str_y[28], str_y[29], same[14];
ccnot str_y[30], str_y[31], same[15];

// in_place_window_scan source=same, out=hit, d=5, steps=5
ccnot same[5], same[6], found[2];
ccnot same[11], same[12], found[3];
ccnot found[2], same[7], found[4];
ccnot found[3], same[13], found[5];
ccnot found[4], same[8], found[6];
ccnot found[5], same[14], found[7];
ccnot found[6], same[9], hit[0];
ccnot found[7], same[15], hit[1];
x same[5];
x same[11];
ccnot same[5], same[0], found[0];
ccnot same[11], same[6], found[1];
x same[5];
x same[11];
cnot same[5], found[0];
cnot same[11], found[1];
cnot found[2], found[0];
cnot found[3], found[1];
ccnot found[0], same[1], found[2];
ccnot found[1], same[7], found[3];
cnot found[4], found[2];
cnot found[5], found[3];
ccnot found[2], same[2], found[4];
ccnot found[3], same[8], found[5];
cnot found[6], found[4];
cnot found[7], found[5];
ccnot found[4], same[3], found[6];
ccnot found[5], same[9], found[7];
cnot hit[0], found[6];
cnot hit[1], found[7];
ccnot found[6], same[4], hit[0];
ccnot found[7], same[10], hit[1];

// disjunction source=hit, out=result
x hit[0];
x hit[1];
x result[0];
ccnot hit[0], hit[1], result[0];

answer[0] = measure result[0];
