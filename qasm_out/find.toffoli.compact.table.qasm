OPENQASM 3.0;
include "stdgates.inc";

// Search: where does y occur in x?
//   problem = find
//   n = 11
//   alphabet = dna "ACGT", 2 qubits for each symbol
//   x = "CTGAATTCGCA"
//   y = "GAATTC"
//   expect = true
// The circuit measures into answer, and does not return its ancillas to zero.
// A value s of index is marked if a match starts at position s of x, counted from 0.
// The index has 4 bits. It gets 6 rounds, in stretches of 1, 2, 3.
// If any value is marked, a shot hits one with probability 9/10 or more.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize toffoli --form circuit --gates toffoli --target compact --text table
//
// Registers:
//   str_y      the string y: 2 qubits for each symbol, lowest bit first
//   index      the value that the search tries, lowest bit first
//   result     the answer
//   spare      ancillas that the lookup and the comparison use in turn
//   selectors  1 for the row of the table that the index addresses
//   searching  1 if the index was unmarked when a stretch began
//   searched   the same for each earlier stretch

qubit[12] str_y;
qubit[4] index;
qubit[1] result;
qubit[5] spare;
qubit[6] selectors;
qubit[1] searching;
qubit[2] searched;
bit[5] answer;

// load target=str_y
x str_y[1];
x str_y[6];
x str_y[7];
x str_y[8];
x str_y[9];
x str_y[10];

// hadamard target=index
h index[0:3];

// decoder address=index[0:3], out=selectors
x selectors[0];
cx index[2], selectors[4];
cx selectors[4], selectors[0];
ccx index[1], selectors[0], selectors[2];
cx selectors[2], selectors[0];
ccx index[0], selectors[0], selectors[1];
cx selectors[1], selectors[0];
ccx index[0], selectors[2], selectors[3];
cx selectors[3], selectors[2];
ccx index[0], selectors[4], selectors[5];
cx selectors[5], selectors[4];

// read_rows selectors=selectors, out=str_y, rows=6, set_size=2, copies=1
cx selectors[0], str_y[2];
cx selectors[0], str_y[5];
cx selectors[2], str_y[1];
cx selectors[2], str_y[9];
cx selectors[2], str_y[10];
cx selectors[4], str_y[5];
cx selectors[4], str_y[6];
cx selectors[4], str_y[9];
cx selectors[4], str_y[10];
cx selectors[1], str_y[1];
cx selectors[1], str_y[8];
cx selectors[1], str_y[9];
cx selectors[3], str_y[4];
cx selectors[3], str_y[5];
cx selectors[3], str_y[11];
cx selectors[5], str_y[0];
cx selectors[5], str_y[1];
cx selectors[5], str_y[7];
cx selectors[5], str_y[8];
cx selectors[1:2:5], selectors[0:2:4];
cx selectors[0], str_y[0];
cx selectors[0], str_y[3];
cx selectors[0], str_y[10];
cx selectors[0], str_y[11];
cx selectors[2], str_y[6];
cx selectors[2], str_y[7];
cx selectors[2], str_y[8];
cx selectors[4], str_y[2];
cx selectors[4], str_y[3];
cx selectors[4], str_y[4];
cx selectors[1:2:5], selectors[0:2:4];

// not target=str_y
x str_y[0:11];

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

// Stretch 1 of 3

// and a=spare[0], b=spare[4], out=searching, negate
x searching[0];
ccx spare[0], spare[4], searching[0];

// 1 Grover iteration
for int i in [0:0] {

// phase_flip target=spare[0], control=spare[4]
cz spare[0], spare[4];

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
x str_y[0:11];

// inverse of read_rows selectors=selectors, out=str_y, rows=6, set_size=2, copies=1
cx selectors[1:2:5], selectors[0:2:4];
cx selectors[0], str_y[0];
cx selectors[0], str_y[3];
cx selectors[0], str_y[10];
cx selectors[0], str_y[11];
cx selectors[2], str_y[6];
cx selectors[2], str_y[7];
cx selectors[2], str_y[8];
cx selectors[4], str_y[2];
cx selectors[4], str_y[3];
cx selectors[4], str_y[4];
cx selectors[1:2:5], selectors[0:2:4];
cx selectors[1], str_y[1];
cx selectors[1], str_y[8];
cx selectors[1], str_y[9];
cx selectors[3], str_y[4];
cx selectors[3], str_y[5];
cx selectors[3], str_y[11];
cx selectors[5], str_y[0];
cx selectors[5], str_y[1];
cx selectors[5], str_y[7];
cx selectors[5], str_y[8];
cx selectors[0], str_y[2];
cx selectors[0], str_y[5];
cx selectors[2], str_y[1];
cx selectors[2], str_y[9];
cx selectors[2], str_y[10];
cx selectors[4], str_y[5];
cx selectors[4], str_y[6];
cx selectors[4], str_y[9];
cx selectors[4], str_y[10];

// inverse of decoder address=index[0:3], out=selectors
cx selectors[5], selectors[4];
ccx index[0], selectors[4], selectors[5];
cx selectors[3], selectors[2];
ccx index[0], selectors[2], selectors[3];
cx selectors[1], selectors[0];
ccx index[0], selectors[0], selectors[1];
cx selectors[2], selectors[0];
ccx index[1], selectors[0], selectors[2];
cx selectors[4], selectors[0];
cx index[2], selectors[4];
x selectors[0];

// diffusion index=index, control=searching
h index[0:3];
x index[0:3];
ccx index[0:2:2], index[1:2:3], spare[0:1];
ccx spare[0], spare[1], result[0];
cz result[0], searching[0];
ccx spare[0], spare[1], result[0];
ccx index[0:2:2], index[1:2:3], spare[0:1];
x index[0:3];
h index[0:3];

// decoder address=index[0:3], out=selectors
x selectors[0];
cx index[2], selectors[4];
cx selectors[4], selectors[0];
ccx index[1], selectors[0], selectors[2];
cx selectors[2], selectors[0];
ccx index[0], selectors[0], selectors[1];
cx selectors[1], selectors[0];
ccx index[0], selectors[2], selectors[3];
cx selectors[3], selectors[2];
ccx index[0], selectors[4], selectors[5];
cx selectors[5], selectors[4];

// read_rows selectors=selectors, out=str_y, rows=6, set_size=2, copies=1
cx selectors[0], str_y[2];
cx selectors[0], str_y[5];
cx selectors[2], str_y[1];
cx selectors[2], str_y[9];
cx selectors[2], str_y[10];
cx selectors[4], str_y[5];
cx selectors[4], str_y[6];
cx selectors[4], str_y[9];
cx selectors[4], str_y[10];
cx selectors[1], str_y[1];
cx selectors[1], str_y[8];
cx selectors[1], str_y[9];
cx selectors[3], str_y[4];
cx selectors[3], str_y[5];
cx selectors[3], str_y[11];
cx selectors[5], str_y[0];
cx selectors[5], str_y[1];
cx selectors[5], str_y[7];
cx selectors[5], str_y[8];
cx selectors[1:2:5], selectors[0:2:4];
cx selectors[0], str_y[0];
cx selectors[0], str_y[3];
cx selectors[0], str_y[10];
cx selectors[0], str_y[11];
cx selectors[2], str_y[6];
cx selectors[2], str_y[7];
cx selectors[2], str_y[8];
cx selectors[4], str_y[2];
cx selectors[4], str_y[3];
cx selectors[4], str_y[4];
cx selectors[1:2:5], selectors[0:2:4];

// not target=str_y
x str_y[0:11];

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
}

// Stretch 2 of 3
cx searching[0], searched[0];
cx searched[0], searching[0];

// and a=spare[0], b=spare[4], out=searching, negate
x searching[0];
ccx spare[0], spare[4], searching[0];

// 2 Grover iterations
for int i in [0:1] {

// phase_flip target=spare[0], control=spare[4]
cz spare[0], spare[4];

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
x str_y[0:11];

// inverse of read_rows selectors=selectors, out=str_y, rows=6, set_size=2, copies=1
cx selectors[1:2:5], selectors[0:2:4];
cx selectors[0], str_y[0];
cx selectors[0], str_y[3];
cx selectors[0], str_y[10];
cx selectors[0], str_y[11];
cx selectors[2], str_y[6];
cx selectors[2], str_y[7];
cx selectors[2], str_y[8];
cx selectors[4], str_y[2];
cx selectors[4], str_y[3];
cx selectors[4], str_y[4];
cx selectors[1:2:5], selectors[0:2:4];
cx selectors[1], str_y[1];
cx selectors[1], str_y[8];
cx selectors[1], str_y[9];
cx selectors[3], str_y[4];
cx selectors[3], str_y[5];
cx selectors[3], str_y[11];
cx selectors[5], str_y[0];
cx selectors[5], str_y[1];
cx selectors[5], str_y[7];
cx selectors[5], str_y[8];
cx selectors[0], str_y[2];
cx selectors[0], str_y[5];
cx selectors[2], str_y[1];
cx selectors[2], str_y[9];
cx selectors[2], str_y[10];
cx selectors[4], str_y[5];
cx selectors[4], str_y[6];
cx selectors[4], str_y[9];
cx selectors[4], str_y[10];

// inverse of decoder address=index[0:3], out=selectors
cx selectors[5], selectors[4];
ccx index[0], selectors[4], selectors[5];
cx selectors[3], selectors[2];
ccx index[0], selectors[2], selectors[3];
cx selectors[1], selectors[0];
ccx index[0], selectors[0], selectors[1];
cx selectors[2], selectors[0];
ccx index[1], selectors[0], selectors[2];
cx selectors[4], selectors[0];
cx index[2], selectors[4];
x selectors[0];

// diffusion index=index, control=searching
h index[0:3];
x index[0:3];
ccx index[0:2:2], index[1:2:3], spare[0:1];
ccx spare[0], spare[1], result[0];
cz result[0], searching[0];
ccx spare[0], spare[1], result[0];
ccx index[0:2:2], index[1:2:3], spare[0:1];
x index[0:3];
h index[0:3];

// decoder address=index[0:3], out=selectors
x selectors[0];
cx index[2], selectors[4];
cx selectors[4], selectors[0];
ccx index[1], selectors[0], selectors[2];
cx selectors[2], selectors[0];
ccx index[0], selectors[0], selectors[1];
cx selectors[1], selectors[0];
ccx index[0], selectors[2], selectors[3];
cx selectors[3], selectors[2];
ccx index[0], selectors[4], selectors[5];
cx selectors[5], selectors[4];

// read_rows selectors=selectors, out=str_y, rows=6, set_size=2, copies=1
cx selectors[0], str_y[2];
cx selectors[0], str_y[5];
cx selectors[2], str_y[1];
cx selectors[2], str_y[9];
cx selectors[2], str_y[10];
cx selectors[4], str_y[5];
cx selectors[4], str_y[6];
cx selectors[4], str_y[9];
cx selectors[4], str_y[10];
cx selectors[1], str_y[1];
cx selectors[1], str_y[8];
cx selectors[1], str_y[9];
cx selectors[3], str_y[4];
cx selectors[3], str_y[5];
cx selectors[3], str_y[11];
cx selectors[5], str_y[0];
cx selectors[5], str_y[1];
cx selectors[5], str_y[7];
cx selectors[5], str_y[8];
cx selectors[1:2:5], selectors[0:2:4];
cx selectors[0], str_y[0];
cx selectors[0], str_y[3];
cx selectors[0], str_y[10];
cx selectors[0], str_y[11];
cx selectors[2], str_y[6];
cx selectors[2], str_y[7];
cx selectors[2], str_y[8];
cx selectors[4], str_y[2];
cx selectors[4], str_y[3];
cx selectors[4], str_y[4];
cx selectors[1:2:5], selectors[0:2:4];

// not target=str_y
x str_y[0:11];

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
}

// Stretch 3 of 3
cx searching[0], searched[1];
cx searched[1], searching[0];

// and a=spare[0], b=spare[4], out=searching, negate
x searching[0];
ccx spare[0], spare[4], searching[0];

// 3 Grover iterations
for int i in [0:2] {

// phase_flip target=spare[0], control=spare[4]
cz spare[0], spare[4];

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
x str_y[0:11];

// inverse of read_rows selectors=selectors, out=str_y, rows=6, set_size=2, copies=1
cx selectors[1:2:5], selectors[0:2:4];
cx selectors[0], str_y[0];
cx selectors[0], str_y[3];
cx selectors[0], str_y[10];
cx selectors[0], str_y[11];
cx selectors[2], str_y[6];
cx selectors[2], str_y[7];
cx selectors[2], str_y[8];
cx selectors[4], str_y[2];
cx selectors[4], str_y[3];
cx selectors[4], str_y[4];
cx selectors[1:2:5], selectors[0:2:4];
cx selectors[1], str_y[1];
cx selectors[1], str_y[8];
cx selectors[1], str_y[9];
cx selectors[3], str_y[4];
cx selectors[3], str_y[5];
cx selectors[3], str_y[11];
cx selectors[5], str_y[0];
cx selectors[5], str_y[1];
cx selectors[5], str_y[7];
cx selectors[5], str_y[8];
cx selectors[0], str_y[2];
cx selectors[0], str_y[5];
cx selectors[2], str_y[1];
cx selectors[2], str_y[9];
cx selectors[2], str_y[10];
cx selectors[4], str_y[5];
cx selectors[4], str_y[6];
cx selectors[4], str_y[9];
cx selectors[4], str_y[10];

// inverse of decoder address=index[0:3], out=selectors
cx selectors[5], selectors[4];
ccx index[0], selectors[4], selectors[5];
cx selectors[3], selectors[2];
ccx index[0], selectors[2], selectors[3];
cx selectors[1], selectors[0];
ccx index[0], selectors[0], selectors[1];
cx selectors[2], selectors[0];
ccx index[1], selectors[0], selectors[2];
cx selectors[4], selectors[0];
cx index[2], selectors[4];
x selectors[0];

// diffusion index=index, control=searching
h index[0:3];
x index[0:3];
ccx index[0:2:2], index[1:2:3], spare[0:1];
ccx spare[0], spare[1], result[0];
cz result[0], searching[0];
ccx spare[0], spare[1], result[0];
ccx index[0:2:2], index[1:2:3], spare[0:1];
x index[0:3];
h index[0:3];

// decoder address=index[0:3], out=selectors
x selectors[0];
cx index[2], selectors[4];
cx selectors[4], selectors[0];
ccx index[1], selectors[0], selectors[2];
cx selectors[2], selectors[0];
ccx index[0], selectors[0], selectors[1];
cx selectors[1], selectors[0];
ccx index[0], selectors[2], selectors[3];
cx selectors[3], selectors[2];
ccx index[0], selectors[4], selectors[5];
cx selectors[5], selectors[4];

// read_rows selectors=selectors, out=str_y, rows=6, set_size=2, copies=1
cx selectors[0], str_y[2];
cx selectors[0], str_y[5];
cx selectors[2], str_y[1];
cx selectors[2], str_y[9];
cx selectors[2], str_y[10];
cx selectors[4], str_y[5];
cx selectors[4], str_y[6];
cx selectors[4], str_y[9];
cx selectors[4], str_y[10];
cx selectors[1], str_y[1];
cx selectors[1], str_y[8];
cx selectors[1], str_y[9];
cx selectors[3], str_y[4];
cx selectors[3], str_y[5];
cx selectors[3], str_y[11];
cx selectors[5], str_y[0];
cx selectors[5], str_y[1];
cx selectors[5], str_y[7];
cx selectors[5], str_y[8];
cx selectors[1:2:5], selectors[0:2:4];
cx selectors[0], str_y[0];
cx selectors[0], str_y[3];
cx selectors[0], str_y[10];
cx selectors[0], str_y[11];
cx selectors[2], str_y[6];
cx selectors[2], str_y[7];
cx selectors[2], str_y[8];
cx selectors[4], str_y[2];
cx selectors[4], str_y[3];
cx selectors[4], str_y[4];
cx selectors[1:2:5], selectors[0:2:4];

// not target=str_y
x str_y[0:11];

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
}

// and a=spare[0], b=spare[4], out=result
ccx spare[0], spare[4], result[0];

answer[0] = measure result[0];
answer[1] = measure index[0];
answer[2] = measure index[1];
answer[3] = measure index[2];
answer[4] = measure index[3];
