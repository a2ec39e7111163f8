// Search: at which index does y stand in x?
//   problem = find
//   n = 11
//   alphabet = dna "ACGT", 2 qubits a symbol
//   x = "CTGAATTCGCA"
//   y = "GAATTC"
// Compiled by fsmc --optimize qubits --form round --gates toffoli --target portable --controlled
//
// The gate takes 42 qubits, in this order:
//   control[1]  at 0, the whole does nothing
//   index[4]    where the search looks: bit i at index i
//   str_x[22]   the string x: bit t of symbol k at index 2k + t
//   str_y[12]   the string y: bit t of symbol k at index 2k + t
// and 3 of workspace, which start and end at zero:
//   matches[1]  1 if the window at the front matches
//   fits[1]     1 if the window ends inside x
//   flag[1]     the answer, until it is undone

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

// shift controls=index[2], target=str_x, by=8, keep=18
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

// shift controls=index[1], target=str_x[0:18], by=4, keep=14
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

// shift controls=index[0], target=str_x[0:14], by=2, keep=12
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

// equal x=str_x[0:12], y=str_y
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

// borrowed_scan bits=str_y, borrowed=str_x[0:12], out=matches, d=6, width=2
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

// at_most value=index, limit=5, out=fits, borrowed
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

// product a=matches, b=fits, out=flag
ccx matches_0, fits_0, flag_0;

// sign target=flag, control=control
cz flag_0, control_0;

// undo product a=matches, b=fits, out=flag
ccx matches_0, fits_0, flag_0;

// undo at_most value=index, limit=5, out=fits, borrowed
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

// undo borrowed_scan bits=str_y, borrowed=str_x[0:12], out=matches, d=6, width=2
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

// undo equal x=str_x[0:12], y=str_y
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

// undo shift controls=index[0], target=str_x[0:14], by=2, keep=12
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

// undo shift controls=index[1], target=str_x[0:18], by=4, keep=14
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

// undo shift controls=index[2], target=str_x, by=8, keep=18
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

// undo load target=str_y
x str_y_1;
x str_y_6;
x str_y_7;
x str_y_8;
x str_y_9;
x str_y_10;

// undo load target=str_x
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

// reflection index=index, borrowed, exact, control=control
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
