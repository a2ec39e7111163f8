// Search: where does y occur in x?
//   problem = find
//   n = 11
//   alphabet = dna "ACGT", 2 qubits for each symbol
//   x = "CTGAATTCGCA"
//   y = "GAATTC"
//   expect = true
// This is one Grover iteration: the phase oracle, and then the diffusion operator.
// A value s of index is marked if a match starts at position s of x, counted from 0.
// The index has 4 bits.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize qubits --form round --gates toffoli --target portable --controlled --emit gate --name oracle
//
// The gate takes 42 qubits, in this order:
//   control[1]  if this is 0, the circuit does nothing
//   index[4]    the value that the search tries, lowest bit first
//   str_x[22]   the string x: 2 qubits for each symbol, lowest bit first
//   str_y[12]   the string y: 2 qubits for each symbol, lowest bit first
// and then 3 ancillas, which start and end at zero:
//   matches[1]  1 if the window at the front matches
//   fits[1]     1 if the window ends inside x
//   flag[1]     the answer, until it is uncomputed

gate oracle control_0, index_0, index_1, index_2, index_3, str_x_0, str_x_1, str_x_2, str_x_3,
  str_x_4, str_x_5, str_x_6, str_x_7, str_x_8, str_x_9, str_x_10, str_x_11, str_x_12, str_x_13,
  str_x_14, str_x_15, str_x_16, str_x_17, str_x_18, str_x_19, str_x_20, str_x_21, str_y_0, str_y_1,
  str_y_2, str_y_3, str_y_4, str_y_5, str_y_6, str_y_7, str_y_8, str_y_9, str_y_10, str_y_11,
  matches_0, fits_0, flag_0 {

// load target=str_x
x str_x_0;
x str_x_2;
x str_x_3;
x str_x_5;
x str_x_10;
x str_x_11;
x str_x_12;
x str_x_13;
x str_x_14;
x str_x_17;
x str_x_18;

// load target=str_y
x str_y_1;
x str_y_6;
x str_y_7;
x str_y_8;
x str_y_9;
x str_y_10;

// controlled_shift controls=index[2], target=str_x, by=8, keep=18
cswap index_2, str_x_0, str_x_8;
cswap index_2, str_x_1, str_x_9;
cswap index_2, str_x_2, str_x_10;
cswap index_2, str_x_3, str_x_11;
cswap index_2, str_x_4, str_x_12;
cswap index_2, str_x_5, str_x_13;
cswap index_2, str_x_6, str_x_14;
cswap index_2, str_x_7, str_x_15;
cswap index_2, str_x_8, str_x_16;
cswap index_2, str_x_9, str_x_17;
cx str_x_10, str_x_18;
ccx index_2, str_x_18, str_x_10;
cx str_x_11, str_x_19;
ccx index_2, str_x_19, str_x_11;
cx str_x_12, str_x_20;
ccx index_2, str_x_20, str_x_12;
cx str_x_13, str_x_21;
ccx index_2, str_x_21, str_x_13;

// controlled_shift controls=index[1], target=str_x[0:18], by=4, keep=14
cswap index_1, str_x_0, str_x_4;
cswap index_1, str_x_1, str_x_5;
cswap index_1, str_x_2, str_x_6;
cswap index_1, str_x_3, str_x_7;
cswap index_1, str_x_4, str_x_8;
cswap index_1, str_x_5, str_x_9;
cswap index_1, str_x_6, str_x_10;
cswap index_1, str_x_7, str_x_11;
cswap index_1, str_x_8, str_x_12;
cswap index_1, str_x_9, str_x_13;
cx str_x_10, str_x_14;
ccx index_1, str_x_14, str_x_10;
cx str_x_11, str_x_15;
ccx index_1, str_x_15, str_x_11;
cx str_x_12, str_x_16;
ccx index_1, str_x_16, str_x_12;
cx str_x_13, str_x_17;
ccx index_1, str_x_17, str_x_13;

// controlled_shift controls=index[0], target=str_x[0:14], by=2, keep=12
cswap index_0, str_x_0, str_x_2;
cswap index_0, str_x_1, str_x_3;
cswap index_0, str_x_2, str_x_4;
cswap index_0, str_x_3, str_x_5;
cswap index_0, str_x_4, str_x_6;
cswap index_0, str_x_5, str_x_7;
cswap index_0, str_x_6, str_x_8;
cswap index_0, str_x_7, str_x_9;
cswap index_0, str_x_8, str_x_10;
cswap index_0, str_x_9, str_x_11;
cx str_x_10, str_x_12;
ccx index_0, str_x_12, str_x_10;
cx str_x_11, str_x_13;
ccx index_0, str_x_13, str_x_11;

// xnor x=str_x[0:12], y=str_y
cx str_x_0, str_y_0;
cx str_x_1, str_y_1;
cx str_x_2, str_y_2;
cx str_x_3, str_y_3;
cx str_x_4, str_y_4;
cx str_x_5, str_y_5;
cx str_x_6, str_y_6;
cx str_x_7, str_y_7;
cx str_x_8, str_y_8;
cx str_x_9, str_y_9;
cx str_x_10, str_y_10;
cx str_x_11, str_y_11;
x str_y_0;
x str_y_1;
x str_y_2;
x str_y_3;
x str_y_4;
x str_y_5;
x str_y_6;
x str_y_7;
x str_y_8;
x str_y_9;
x str_y_10;
x str_y_11;

// dirty_window_scan bits=str_y, dirty=str_x[0:12], out=matches, d=6, width=2
cx str_x_11, matches_0;
ccx str_y_11, str_x_10, str_x_11;
ccx str_y_10, str_x_9, str_x_10;
ccx str_y_9, str_x_8, str_x_9;
ccx str_y_8, str_x_7, str_x_8;
ccx str_y_7, str_x_6, str_x_7;
ccx str_y_6, str_x_5, str_x_6;
ccx str_y_5, str_x_4, str_x_5;
ccx str_y_4, str_x_3, str_x_4;
ccx str_y_3, str_x_2, str_x_3;
ccx str_y_2, str_x_1, str_x_2;
ccx str_y_1, str_x_0, str_x_1;
cx str_y_0, str_x_0;
ccx str_y_1, str_x_0, str_x_1;
ccx str_y_2, str_x_1, str_x_2;
ccx str_y_3, str_x_2, str_x_3;
ccx str_y_4, str_x_3, str_x_4;
ccx str_y_5, str_x_4, str_x_5;
ccx str_y_6, str_x_5, str_x_6;
ccx str_y_7, str_x_6, str_x_7;
ccx str_y_8, str_x_7, str_x_8;
ccx str_y_9, str_x_8, str_x_9;
ccx str_y_10, str_x_9, str_x_10;
ccx str_y_11, str_x_10, str_x_11;
cx str_x_11, matches_0;

// at_most_constant value=index, limit=5, out=fits, dirty
x fits_0;
cx str_x_2, fits_0;
x index_3;
ccx index_3, str_x_1, str_x_2;
x index_3;
ccx index_2, str_x_0, str_x_1;
cx index_1, str_x_0;
ccx index_2, str_x_0, str_x_1;
x index_3;
ccx index_3, str_x_1, str_x_2;
x index_3;
cx index_3, str_x_2;
cx str_x_2, fits_0;

// and a=matches, b=fits, out=flag
ccx matches_0, fits_0, flag_0;

// phase_flip target=flag, control=control
cz flag_0, control_0;

// inverse of and a=matches, b=fits, out=flag
ccx matches_0, fits_0, flag_0;

// inverse of at_most_constant value=index, limit=5, out=fits, dirty
cx str_x_2, fits_0;
cx index_3, str_x_2;
x index_3;
ccx index_3, str_x_1, str_x_2;
x index_3;
ccx index_2, str_x_0, str_x_1;
cx index_1, str_x_0;
ccx index_2, str_x_0, str_x_1;
x index_3;
ccx index_3, str_x_1, str_x_2;
x index_3;
cx str_x_2, fits_0;
x fits_0;

// inverse of dirty_window_scan bits=str_y, dirty=str_x[0:12], out=matches, d=6, width=2
cx str_x_11, matches_0;
ccx str_y_11, str_x_10, str_x_11;
ccx str_y_10, str_x_9, str_x_10;
ccx str_y_9, str_x_8, str_x_9;
ccx str_y_8, str_x_7, str_x_8;
ccx str_y_7, str_x_6, str_x_7;
ccx str_y_6, str_x_5, str_x_6;
ccx str_y_5, str_x_4, str_x_5;
ccx str_y_4, str_x_3, str_x_4;
ccx str_y_3, str_x_2, str_x_3;
ccx str_y_2, str_x_1, str_x_2;
ccx str_y_1, str_x_0, str_x_1;
cx str_y_0, str_x_0;
ccx str_y_1, str_x_0, str_x_1;
ccx str_y_2, str_x_1, str_x_2;
ccx str_y_3, str_x_2, str_x_3;
ccx str_y_4, str_x_3, str_x_4;
ccx str_y_5, str_x_4, str_x_5;
ccx str_y_6, str_x_5, str_x_6;
ccx str_y_7, str_x_6, str_x_7;
ccx str_y_8, str_x_7, str_x_8;
ccx str_y_9, str_x_8, str_x_9;
ccx str_y_10, str_x_9, str_x_10;
ccx str_y_11, str_x_10, str_x_11;
cx str_x_11, matches_0;

// inverse of xnor x=str_x[0:12], y=str_y
x str_y_0;
x str_y_1;
x str_y_2;
x str_y_3;
x str_y_4;
x str_y_5;
x str_y_6;
x str_y_7;
x str_y_8;
x str_y_9;
x str_y_10;
x str_y_11;
cx str_x_0, str_y_0;
cx str_x_1, str_y_1;
cx str_x_2, str_y_2;
cx str_x_3, str_y_3;
cx str_x_4, str_y_4;
cx str_x_5, str_y_5;
cx str_x_6, str_y_6;
cx str_x_7, str_y_7;
cx str_x_8, str_y_8;
cx str_x_9, str_y_9;
cx str_x_10, str_y_10;
cx str_x_11, str_y_11;

// inverse of controlled_shift controls=index[0], target=str_x[0:14], by=2, keep=12
ccx index_0, str_x_13, str_x_11;
cx str_x_11, str_x_13;
ccx index_0, str_x_12, str_x_10;
cx str_x_10, str_x_12;
cswap index_0, str_x_9, str_x_11;
cswap index_0, str_x_8, str_x_10;
cswap index_0, str_x_7, str_x_9;
cswap index_0, str_x_6, str_x_8;
cswap index_0, str_x_5, str_x_7;
cswap index_0, str_x_4, str_x_6;
cswap index_0, str_x_3, str_x_5;
cswap index_0, str_x_2, str_x_4;
cswap index_0, str_x_1, str_x_3;
cswap index_0, str_x_0, str_x_2;

// inverse of controlled_shift controls=index[1], target=str_x[0:18], by=4, keep=14
ccx index_1, str_x_17, str_x_13;
cx str_x_13, str_x_17;
ccx index_1, str_x_16, str_x_12;
cx str_x_12, str_x_16;
ccx index_1, str_x_15, str_x_11;
cx str_x_11, str_x_15;
ccx index_1, str_x_14, str_x_10;
cx str_x_10, str_x_14;
cswap index_1, str_x_9, str_x_13;
cswap index_1, str_x_8, str_x_12;
cswap index_1, str_x_7, str_x_11;
cswap index_1, str_x_6, str_x_10;
cswap index_1, str_x_5, str_x_9;
cswap index_1, str_x_4, str_x_8;
cswap index_1, str_x_3, str_x_7;
cswap index_1, str_x_2, str_x_6;
cswap index_1, str_x_1, str_x_5;
cswap index_1, str_x_0, str_x_4;

// inverse of controlled_shift controls=index[2], target=str_x, by=8, keep=18
ccx index_2, str_x_21, str_x_13;
cx str_x_13, str_x_21;
ccx index_2, str_x_20, str_x_12;
cx str_x_12, str_x_20;
ccx index_2, str_x_19, str_x_11;
cx str_x_11, str_x_19;
ccx index_2, str_x_18, str_x_10;
cx str_x_10, str_x_18;
cswap index_2, str_x_9, str_x_17;
cswap index_2, str_x_8, str_x_16;
cswap index_2, str_x_7, str_x_15;
cswap index_2, str_x_6, str_x_14;
cswap index_2, str_x_5, str_x_13;
cswap index_2, str_x_4, str_x_12;
cswap index_2, str_x_3, str_x_11;
cswap index_2, str_x_2, str_x_10;
cswap index_2, str_x_1, str_x_9;
cswap index_2, str_x_0, str_x_8;

// inverse of load target=str_y
x str_y_1;
x str_y_6;
x str_y_7;
x str_y_8;
x str_y_9;
x str_y_10;

// inverse of load target=str_x
x str_x_0;
x str_x_2;
x str_x_3;
x str_x_5;
x str_x_10;
x str_x_11;
x str_x_12;
x str_x_13;
x str_x_14;
x str_x_17;
x str_x_18;

// diffusion index=index, dirty, exact_sign, control=control
h index_0;
h index_1;
h index_2;
h index_3;
x index_0;
x index_1;
x index_2;
x index_3;
cx str_x_3, flag_0;
ccx index_3, str_x_2, str_x_3;
ccx index_2, str_x_1, str_x_2;
ccx index_1, str_x_0, str_x_1;
cx index_0, str_x_0;
ccx index_1, str_x_0, str_x_1;
ccx index_2, str_x_1, str_x_2;
ccx index_3, str_x_2, str_x_3;
cx str_x_3, flag_0;
x flag_0;
cz flag_0, control_0;
x flag_0;
cx str_x_3, flag_0;
ccx index_3, str_x_2, str_x_3;
ccx index_2, str_x_1, str_x_2;
ccx index_1, str_x_0, str_x_1;
cx index_0, str_x_0;
ccx index_1, str_x_0, str_x_1;
ccx index_2, str_x_1, str_x_2;
ccx index_3, str_x_2, str_x_3;
cx str_x_3, flag_0;
x index_0;
x index_1;
x index_2;
x index_3;
h index_0;
h index_1;
h index_2;
h index_3;
}
