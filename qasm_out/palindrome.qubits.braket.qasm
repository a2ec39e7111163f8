OPENQASM 3.0;

// Search: where does x hold a palindrome of length d?
//   problem = lps
//   n = 7
//   d = 5
//   alphabet = "abns", 2 qubits for each symbol
//   x = "bananas"
//   expect = true
// The circuit measures into answer, and does not return its ancillas to zero.
// A value s of index is marked if a match starts at position s of x, counted from 0.
// The index has 3 bits. It gets 3 rounds, in stretches of 1, 2.
// If any value is marked, a shot hits one with probability 9/10 or more.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize qubits --form circuit --gates toffoli --target braket
//
// Registers:
//   str_x      the string x: 2 qubits for each symbol, lowest bit first
//   index      the value that the search tries, lowest bit first
//   result     the answer
//   matches    1 if the window at the front matches
//   fits       1 if the window ends inside x
//   searching  1 if the index was unmarked when a stretch began
//   searched   the same for each earlier stretch

qubit[14] str_x;
qubit[3] index;
qubit[1] result;
qubit[1] matches;
qubit[1] fits;
qubit[1] searching;
qubit[1] searched;
bit[4] answer;

// load target=str_x
x str_x[0];
x str_x[5];
x str_x[9];
x str_x[12];
x str_x[13];

// hadamard target=index
h index[0];
h index[1];
h index[2];

// controlled_shift controls=index[1], target=str_x, by=4, keep=12
cswap index[1], str_x[0], str_x[4];
cswap index[1], str_x[1], str_x[5];
cswap index[1], str_x[2], str_x[6];
cswap index[1], str_x[3], str_x[7];
cswap index[1], str_x[4], str_x[8];
cswap index[1], str_x[5], str_x[9];
cswap index[1], str_x[6], str_x[10];
cswap index[1], str_x[7], str_x[11];
cnot str_x[8], str_x[12];
ccnot index[1], str_x[12], str_x[8];
cnot str_x[9], str_x[13];
ccnot index[1], str_x[13], str_x[9];

// controlled_shift controls=index[0], target=str_x[0:12], by=2, keep=10
cswap index[0], str_x[0], str_x[2];
cswap index[0], str_x[1], str_x[3];
cswap index[0], str_x[2], str_x[4];
cswap index[0], str_x[3], str_x[5];
cswap index[0], str_x[4], str_x[6];
cswap index[0], str_x[5], str_x[7];
cswap index[0], str_x[6], str_x[8];
cswap index[0], str_x[7], str_x[9];
cnot str_x[8], str_x[10];
ccnot index[0], str_x[10], str_x[8];
cnot str_x[9], str_x[11];
ccnot index[0], str_x[11], str_x[9];

// xnor x=str_x[8:5:-2], y=str_x[0:3:2]
cnot str_x[8], str_x[0];
cnot str_x[6], str_x[2];
x str_x[0];
x str_x[2];

// xnor x=str_x[9:6:-2], y=str_x[1:4:2]
cnot str_x[9], str_x[1];
cnot str_x[7], str_x[3];
x str_x[1];
x str_x[3];

// dirty_window_scan bits=str_x[0:4], dirty=str_x[6:10], out=matches, d=2, width=2
cnot str_x[9], matches[0];
ccnot str_x[3], str_x[8], str_x[9];
ccnot str_x[2], str_x[7], str_x[8];
ccnot str_x[1], str_x[6], str_x[7];
cnot str_x[0], str_x[6];
ccnot str_x[1], str_x[6], str_x[7];
ccnot str_x[2], str_x[7], str_x[8];
ccnot str_x[3], str_x[8], str_x[9];
cnot str_x[9], matches[0];

// at_most_constant value=index, limit=2, out=fits, dirty
x fits[0];
cnot str_x[2], fits[0];
x index[2];
ccnot index[2], str_x[1], str_x[2];
x index[2];
ccnot index[1], str_x[0], str_x[1];
cnot index[0], str_x[0];
ccnot index[1], str_x[0], str_x[1];
x index[2];
ccnot index[2], str_x[1], str_x[2];
x index[2];
cnot index[2], str_x[2];
cnot str_x[2], fits[0];

// Stretch 1 of 2

// and a=matches, b=fits, out=searching, negate
x searching[0];
ccnot matches[0], fits[0], searching[0];

// 1 Grover iteration
for int i in [0:0] {

// phase_flip target=matches, control=fits
cz matches[0], fits[0];

// inverse of at_most_constant value=index, limit=2, out=fits, dirty
cnot str_x[2], fits[0];
cnot index[2], str_x[2];
x index[2];
ccnot index[2], str_x[1], str_x[2];
x index[2];
ccnot index[1], str_x[0], str_x[1];
cnot index[0], str_x[0];
ccnot index[1], str_x[0], str_x[1];
x index[2];
ccnot index[2], str_x[1], str_x[2];
x index[2];
cnot str_x[2], fits[0];
x fits[0];

// inverse of dirty_window_scan bits=str_x[0:4], dirty=str_x[6:10], out=matches, d=2, width=2
cnot str_x[9], matches[0];
ccnot str_x[3], str_x[8], str_x[9];
ccnot str_x[2], str_x[7], str_x[8];
ccnot str_x[1], str_x[6], str_x[7];
cnot str_x[0], str_x[6];
ccnot str_x[1], str_x[6], str_x[7];
ccnot str_x[2], str_x[7], str_x[8];
ccnot str_x[3], str_x[8], str_x[9];
cnot str_x[9], matches[0];

// inverse of xnor x=str_x[9:6:-2], y=str_x[1:4:2]
x str_x[1];
x str_x[3];
cnot str_x[9], str_x[1];
cnot str_x[7], str_x[3];

// inverse of xnor x=str_x[8:5:-2], y=str_x[0:3:2]
x str_x[0];
x str_x[2];
cnot str_x[8], str_x[0];
cnot str_x[6], str_x[2];

// inverse of controlled_shift controls=index[0], target=str_x[0:12], by=2, keep=10
ccnot index[0], str_x[11], str_x[9];
cnot str_x[9], str_x[11];
ccnot index[0], str_x[10], str_x[8];
cnot str_x[8], str_x[10];
cswap index[0], str_x[7], str_x[9];
cswap index[0], str_x[6], str_x[8];
cswap index[0], str_x[5], str_x[7];
cswap index[0], str_x[4], str_x[6];
cswap index[0], str_x[3], str_x[5];
cswap index[0], str_x[2], str_x[4];
cswap index[0], str_x[1], str_x[3];
cswap index[0], str_x[0], str_x[2];

// inverse of controlled_shift controls=index[1], target=str_x, by=4, keep=12
ccnot index[1], str_x[13], str_x[9];
cnot str_x[9], str_x[13];
ccnot index[1], str_x[12], str_x[8];
cnot str_x[8], str_x[12];
cswap index[1], str_x[7], str_x[11];
cswap index[1], str_x[6], str_x[10];
cswap index[1], str_x[5], str_x[9];
cswap index[1], str_x[4], str_x[8];
cswap index[1], str_x[3], str_x[7];
cswap index[1], str_x[2], str_x[6];
cswap index[1], str_x[1], str_x[5];
cswap index[1], str_x[0], str_x[4];

// diffusion index=index, dirty, control=searching
h index[0];
h index[1];
h index[2];
x index[0];
x index[1];
x index[2];
cnot str_x[2], result[0];
ccnot index[2], str_x[1], str_x[2];
ccnot index[1], str_x[0], str_x[1];
cnot index[0], str_x[0];
ccnot index[1], str_x[0], str_x[1];
ccnot index[2], str_x[1], str_x[2];
cnot str_x[2], result[0];
cz result[0], searching[0];
cnot str_x[2], result[0];
ccnot index[2], str_x[1], str_x[2];
ccnot index[1], str_x[0], str_x[1];
cnot index[0], str_x[0];
ccnot index[1], str_x[0], str_x[1];
ccnot index[2], str_x[1], str_x[2];
cnot str_x[2], result[0];
x index[0];
x index[1];
x index[2];
h index[0];
h index[1];
h index[2];

// controlled_shift controls=index[1], target=str_x, by=4, keep=12
cswap index[1], str_x[0], str_x[4];
cswap index[1], str_x[1], str_x[5];
cswap index[1], str_x[2], str_x[6];
cswap index[1], str_x[3], str_x[7];
cswap index[1], str_x[4], str_x[8];
cswap index[1], str_x[5], str_x[9];
cswap index[1], str_x[6], str_x[10];
cswap index[1], str_x[7], str_x[11];
cnot str_x[8], str_x[12];
ccnot index[1], str_x[12], str_x[8];
cnot str_x[9], str_x[13];
ccnot index[1], str_x[13], str_x[9];

// controlled_shift controls=index[0], target=str_x[0:12], by=2, keep=10
cswap index[0], str_x[0], str_x[2];
cswap index[0], str_x[1], str_x[3];
cswap index[0], str_x[2], str_x[4];
cswap index[0], str_x[3], str_x[5];
cswap index[0], str_x[4], str_x[6];
cswap index[0], str_x[5], str_x[7];
cswap index[0], str_x[6], str_x[8];
cswap index[0], str_x[7], str_x[9];
cnot str_x[8], str_x[10];
ccnot index[0], str_x[10], str_x[8];
cnot str_x[9], str_x[11];
ccnot index[0], str_x[11], str_x[9];

// xnor x=str_x[8:5:-2], y=str_x[0:3:2]
cnot str_x[8], str_x[0];
cnot str_x[6], str_x[2];
x str_x[0];
x str_x[2];

// xnor x=str_x[9:6:-2], y=str_x[1:4:2]
cnot str_x[9], str_x[1];
cnot str_x[7], str_x[3];
x str_x[1];
x str_x[3];

// dirty_window_scan bits=str_x[0:4], dirty=str_x[6:10], out=matches, d=2, width=2
cnot str_x[9], matches[0];
ccnot str_x[3], str_x[8], str_x[9];
ccnot str_x[2], str_x[7], str_x[8];
ccnot str_x[1], str_x[6], str_x[7];
cnot str_x[0], str_x[6];
ccnot str_x[1], str_x[6], str_x[7];
ccnot str_x[2], str_x[7], str_x[8];
ccnot str_x[3], str_x[8], str_x[9];
cnot str_x[9], matches[0];

// at_most_constant value=index, limit=2, out=fits, dirty
x fits[0];
cnot str_x[2], fits[0];
x index[2];
ccnot index[2], str_x[1], str_x[2];
x index[2];
ccnot index[1], str_x[0], str_x[1];
cnot index[0], str_x[0];
ccnot index[1], str_x[0], str_x[1];
x index[2];
ccnot index[2], str_x[1], str_x[2];
x index[2];
cnot index[2], str_x[2];
cnot str_x[2], fits[0];
}

// Stretch 2 of 2
cnot searching[0], searched[0];
cnot searched[0], searching[0];

// and a=matches, b=fits, out=searching, negate
x searching[0];
ccnot matches[0], fits[0], searching[0];

// 2 Grover iterations
for int i in [0:1] {

// phase_flip target=matches, control=fits
cz matches[0], fits[0];

// inverse of at_most_constant value=index, limit=2, out=fits, dirty
cnot str_x[2], fits[0];
cnot index[2], str_x[2];
x index[2];
ccnot index[2], str_x[1], str_x[2];
x index[2];
ccnot index[1], str_x[0], str_x[1];
cnot index[0], str_x[0];
ccnot index[1], str_x[0], str_x[1];
x index[2];
ccnot index[2], str_x[1], str_x[2];
x index[2];
cnot str_x[2], fits[0];
x fits[0];

// inverse of dirty_window_scan bits=str_x[0:4], dirty=str_x[6:10], out=matches, d=2, width=2
cnot str_x[9], matches[0];
ccnot str_x[3], str_x[8], str_x[9];
ccnot str_x[2], str_x[7], str_x[8];
ccnot str_x[1], str_x[6], str_x[7];
cnot str_x[0], str_x[6];
ccnot str_x[1], str_x[6], str_x[7];
ccnot str_x[2], str_x[7], str_x[8];
ccnot str_x[3], str_x[8], str_x[9];
cnot str_x[9], matches[0];

// inverse of xnor x=str_x[9:6:-2], y=str_x[1:4:2]
x str_x[1];
x str_x[3];
cnot str_x[9], str_x[1];
cnot str_x[7], str_x[3];

// inverse of xnor x=str_x[8:5:-2], y=str_x[0:3:2]
x str_x[0];
x str_x[2];
cnot str_x[8], str_x[0];
cnot str_x[6], str_x[2];

// inverse of controlled_shift controls=index[0], target=str_x[0:12], by=2, keep=10
ccnot index[0], str_x[11], str_x[9];
cnot str_x[9], str_x[11];
ccnot index[0], str_x[10], str_x[8];
cnot str_x[8], str_x[10];
cswap index[0], str_x[7], str_x[9];
cswap index[0], str_x[6], str_x[8];
cswap index[0], str_x[5], str_x[7];
cswap index[0], str_x[4], str_x[6];
cswap index[0], str_x[3], str_x[5];
cswap index[0], str_x[2], str_x[4];
cswap index[0], str_x[1], str_x[3];
cswap index[0], str_x[0], str_x[2];

// inverse of controlled_shift controls=index[1], target=str_x, by=4, keep=12
ccnot index[1], str_x[13], str_x[9];
cnot str_x[9], str_x[13];
ccnot index[1], str_x[12], str_x[8];
cnot str_x[8], str_x[12];
cswap index[1], str_x[7], str_x[11];
cswap index[1], str_x[6], str_x[10];
cswap index[1], str_x[5], str_x[9];
cswap index[1], str_x[4], str_x[8];
cswap index[1], str_x[3], str_x[7];
cswap index[1], str_x[2], str_x[6];
cswap index[1], str_x[1], str_x[5];
cswap index[1], str_x[0], str_x[4];

// diffusion index=index, dirty, control=searching
h index[0];
h index[1];
h index[2];
x index[0];
x index[1];
x index[2];
cnot str_x[2], result[0];
ccnot index[2], str_x[1], str_x[2];
ccnot index[1], str_x[0], str_x[1];
cnot index[0], str_x[0];
ccnot index[1], str_x[0], str_x[1];
ccnot index[2], str_x[1], str_x[2];
cnot str_x[2], result[0];
cz result[0], searching[0];
cnot str_x[2], result[0];
ccnot index[2], str_x[1], str_x[2];
ccnot index[1], str_x[0], str_x[1];
cnot index[0], str_x[0];
ccnot index[1], str_x[0], str_x[1];
ccnot index[2], str_x[1], str_x[2];
cnot str_x[2], result[0];
x index[0];
x index[1];
x index[2];
h index[0];
h index[1];
h index[2];

// controlled_shift controls=index[1], target=str_x, by=4, keep=12
cswap index[1], str_x[0], str_x[4];
cswap index[1], str_x[1], str_x[5];
cswap index[1], str_x[2], str_x[6];
cswap index[1], str_x[3], str_x[7];
cswap index[1], str_x[4], str_x[8];
cswap index[1], str_x[5], str_x[9];
cswap index[1], str_x[6], str_x[10];
cswap index[1], str_x[7], str_x[11];
cnot str_x[8], str_x[12];
ccnot index[1], str_x[12], str_x[8];
cnot str_x[9], str_x[13];
ccnot index[1], str_x[13], str_x[9];

// controlled_shift controls=index[0], target=str_x[0:12], by=2, keep=10
cswap index[0], str_x[0], str_x[2];
cswap index[0], str_x[1], str_x[3];
cswap index[0], str_x[2], str_x[4];
cswap index[0], str_x[3], str_x[5];
cswap index[0], str_x[4], str_x[6];
cswap index[0], str_x[5], str_x[7];
cswap index[0], str_x[6], str_x[8];
cswap index[0], str_x[7], str_x[9];
cnot str_x[8], str_x[10];
ccnot index[0], str_x[10], str_x[8];
cnot str_x[9], str_x[11];
ccnot index[0], str_x[11], str_x[9];

// xnor x=str_x[8:5:-2], y=str_x[0:3:2]
cnot str_x[8], str_x[0];
cnot str_x[6], str_x[2];
x str_x[0];
x str_x[2];

// xnor x=str_x[9:6:-2], y=str_x[1:4:2]
cnot str_x[9], str_x[1];
cnot str_x[7], str_x[3];
x str_x[1];
x str_x[3];

// dirty_window_scan bits=str_x[0:4], dirty=str_x[6:10], out=matches, d=2, width=2
cnot str_x[9], matches[0];
ccnot str_x[3], str_x[8], str_x[9];
ccnot str_x[2], str_x[7], str_x[8];
ccnot str_x[1], str_x[6], str_x[7];
cnot str_x[0], str_x[6];
ccnot str_x[1], str_x[6], str_x[7];
ccnot str_x[2], str_x[7], str_x[8];
ccnot str_x[3], str_x[8], str_x[9];
cnot str_x[9], matches[0];

// at_most_constant value=index, limit=2, out=fits, dirty
x fits[0];
cnot str_x[2], fits[0];
x index[2];
ccnot index[2], str_x[1], str_x[2];
x index[2];
ccnot index[1], str_x[0], str_x[1];
cnot index[0], str_x[0];
ccnot index[1], str_x[0], str_x[1];
x index[2];
ccnot index[2], str_x[1], str_x[2];
x index[2];
cnot index[2], str_x[2];
cnot str_x[2], fits[0];
}

// and a=matches, b=fits, out=result
ccnot matches[0], fits[0], result[0];

answer[0] = measure result[0];
answer[1] = measure index[0];
answer[2] = measure index[1];
answer[3] = measure index[2];
