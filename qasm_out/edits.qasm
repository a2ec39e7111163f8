OPENQASM 3.0;
include "stdgates.inc";

// Search: where does y occur in x?
//   problem = find
//   n = 8
//   edits = 1
//   alphabet = dna "ACGT", 2 qubits for each symbol
//   x = "CGATTACA"
//   y = "GATAC"
//   expect = true
// The circuit measures into answer, and does not return its ancillas to zero.
// A value s of index is marked if a match starts at position s of x, counted from 0.
// The index has 3 bits. It gets 3 rounds, in stretches of 1, 2.
// If any value is marked, a shot hits one with probability 9/10 or more.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize paper --form circuit --gates toffoli --target portable
//
// Registers:
//   str_x          the string x: 2 qubits for each symbol, lowest bit first
//   str_y          the string y: 2 qubits for each symbol, lowest bit first
//   index          the value that the search tries, lowest bit first
//   result         the answer
//   matches        1 if the window at the front matches
//   fits           1 if the window ends inside x
//   turn_fan       ancillas: copies of a control
//   inside         qubit t is 1 if a window of t + 1 more symbols than the shortest ends inside x
//   over           ancillas: a comparison with a constant
//   over_v2        ancillas: a comparison with a constant
//   rises          1 where the step to the next diagonal is +1
//   holds          1 where that step is not -1
//   padded         a copy of the string across the table, with padding at both ends
//   unequal        1 where a cell's symbols differ
//   grows          1 where a cell is greater than the one before it on its diagonal
//   free           ancillas: the ANDs of each cell
//   from_left      ancillas: the ANDs of each cell
//   from_above     ancillas: the ANDs of each cell
//   carries_0      the carries of a count, each worth 2
//   carries_1      the carries of a count, each worth 4
//   falls          1 where a longer window takes one edit fewer
//   left_0         what is left of a rise after the next fall
//   larger_0       ancillas: carries
//   fall_0         the top bit of each sum
//   zeros          zeros above a number
//   over_v3        ancillas: a comparison with a constant
//   searching      1 if the index was unmarked when a stretch began
//   searched       the same for each earlier stretch
//   reflect_nodes  ancillas: for the diffusion operator

qubit[16] str_x;
qubit[10] str_y;
qubit[3] index;
qubit[1] result;
qubit[1] matches;
qubit[1] fits;
qubit[8] turn_fan;
qubit[2] inside;
qubit[1] over;
qubit[3] over_v2;
qubit[2] rises;
qubit[2] holds;
qubit[14] padded;
qubit[15] unequal;
qubit[15] grows;
qubit[5] free;
qubit[10] from_left;
qubit[10] from_above;
qubit[2] carries_0;
qubit[1] carries_1;
qubit[2] falls;
qubit[1] left_0;
qubit[1] larger_0;
qubit[1] fall_0;
qubit[1] zeros;
qubit[3] over_v3;
qubit[1] searching;
qubit[1] searched;
qubit[1] reflect_nodes;
bit[4] answer;

// load target=str_x
x str_x[0];
x str_x[3];
x str_x[6];
x str_x[7];
x str_x[8];
x str_x[9];
x str_x[12];

// load target=str_y
x str_y[1];
x str_y[4];
x str_y[5];
x str_y[8];

// hadamard target=index
h index[0];
h index[1];
h index[2];

// rotation control=index[0], target=str_x, shift=14
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[7], str_x[14], str_x[15];
cx index[0], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// rotation control=index[1], target=str_x, shift=12
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[6], str_x[12], str_x[15];
cswap turn_fan[7], str_x[13], str_x[14];
cx index[1], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// rotation control=index[2], target=str_x, shift=8
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cswap turn_fan[0], str_x[0], str_x[7];
cswap turn_fan[1], str_x[1], str_x[6];
cswap turn_fan[2], str_x[2], str_x[5];
cswap turn_fan[3], str_x[3], str_x[4];
cswap turn_fan[4], str_x[8], str_x[15];
cswap turn_fan[5], str_x[9], str_x[14];
cswap turn_fan[6], str_x[10], str_x[13];
cswap turn_fan[7], str_x[11], str_x[12];
cx index[2], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// at_most_constant value=index, limit=3, out=inside[0]
x inside[0];
cx index[2], over[0];
cx over[0], inside[0];

// at_most_constant value=index, limit=2, out=inside[1]
x inside[1];
cx index[0], over_v2[0];
ccx index[1], over_v2[0], over_v2[1];
x index[2];
ccx index[2], over_v2[1], over_v2[2];
x index[2];
cx index[2], over_v2[2];
cx over_v2[2], inside[1];

// not target=rises[1]
x rises[1];

// not target=holds[1]
x holds[1];

// cnot source=str_x[0:12], out=padded[2:14]
cx str_x[0], padded[2];
cx str_x[1], padded[3];
cx str_x[2], padded[4];
cx str_x[3], padded[5];
cx str_x[4], padded[6];
cx str_x[5], padded[7];
cx str_x[6], padded[8];
cx str_x[7], padded[9];
cx str_x[8], padded[10];
cx str_x[9], padded[11];
cx str_x[10], padded[12];
cx str_x[11], padded[13];

// for diagonal < 3: xnor, and_tree
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x unequal[0];
ccx padded[0], padded[1], unequal[0];
x unequal[1];
ccx padded[2], padded[3], unequal[1];
x unequal[2];
ccx padded[4], padded[5], unequal[2];
x unequal[3];
ccx padded[6], padded[7], unequal[3];
x unequal[4];
ccx padded[8], padded[9], unequal[4];
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x unequal[5];
ccx padded[2], padded[3], unequal[5];
x unequal[6];
ccx padded[4], padded[5], unequal[6];
x unequal[7];
ccx padded[6], padded[7], unequal[7];
x unequal[8];
ccx padded[8], padded[9], unequal[8];
x unequal[9];
ccx padded[10], padded[11], unequal[9];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];
x unequal[10];
ccx padded[4], padded[5], unequal[10];
x unequal[11];
ccx padded[6], padded[7], unequal[11];
x unequal[12];
ccx padded[8], padded[9], unequal[12];
x unequal[13];
ccx padded[10], padded[11], unequal[13];
x unequal[14];
ccx padded[12], padded[13], unequal[14];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];

// edit_band unequal=unequal, out=grows, is_up=rises, not_down=holds
ccx holds[0], unequal[0], grows[0];
x from_above[0];
ccx rises[0], grows[0], from_above[0];
cx from_above[0], rises[0];
cx from_above[0], holds[0];
cx grows[0], holds[0];
ccx rises[0], holds[1], free[0];
ccx free[0], unequal[5], grows[5];
x from_above[5];
ccx rises[1], grows[5], from_above[5];
cx from_above[5], rises[1];
cx from_above[5], holds[1];
cx grows[5], holds[1];
x from_left[0];
ccx holds[0], grows[5], from_left[0];
cx from_left[0], holds[0];
cx from_left[0], rises[0];
cx grows[5], rises[0];
ccx rises[1], unequal[10], grows[10];
x from_left[5];
ccx holds[1], grows[10], from_left[5];
cx from_left[5], holds[1];
cx from_left[5], rises[1];
cx grows[10], rises[1];
ccx holds[0], unequal[1], grows[1];
x from_above[1];
ccx rises[0], grows[1], from_above[1];
cx from_above[1], rises[0];
cx from_above[1], holds[0];
cx grows[1], holds[0];
ccx rises[0], holds[1], free[1];
ccx free[1], unequal[6], grows[6];
x from_above[6];
ccx rises[1], grows[6], from_above[6];
cx from_above[6], rises[1];
cx from_above[6], holds[1];
cx grows[6], holds[1];
x from_left[1];
ccx holds[0], grows[6], from_left[1];
cx from_left[1], holds[0];
cx from_left[1], rises[0];
cx grows[6], rises[0];
ccx rises[1], unequal[11], grows[11];
x from_left[6];
ccx holds[1], grows[11], from_left[6];
cx from_left[6], holds[1];
cx from_left[6], rises[1];
cx grows[11], rises[1];
ccx holds[0], unequal[2], grows[2];
x from_above[2];
ccx rises[0], grows[2], from_above[2];
cx from_above[2], rises[0];
cx from_above[2], holds[0];
cx grows[2], holds[0];
ccx rises[0], holds[1], free[2];
ccx free[2], unequal[7], grows[7];
x from_above[7];
ccx rises[1], grows[7], from_above[7];
cx from_above[7], rises[1];
cx from_above[7], holds[1];
cx grows[7], holds[1];
x from_left[2];
ccx holds[0], grows[7], from_left[2];
cx from_left[2], holds[0];
cx from_left[2], rises[0];
cx grows[7], rises[0];
ccx rises[1], unequal[12], grows[12];
x from_left[7];
ccx holds[1], grows[12], from_left[7];
cx from_left[7], holds[1];
cx from_left[7], rises[1];
cx grows[12], rises[1];
ccx holds[0], unequal[3], grows[3];
x from_above[3];
ccx rises[0], grows[3], from_above[3];
cx from_above[3], rises[0];
cx from_above[3], holds[0];
cx grows[3], holds[0];
ccx rises[0], holds[1], free[3];
ccx free[3], unequal[8], grows[8];
x from_above[8];
ccx rises[1], grows[8], from_above[8];
cx from_above[8], rises[1];
cx from_above[8], holds[1];
cx grows[8], holds[1];
x from_left[3];
ccx holds[0], grows[8], from_left[3];
cx from_left[3], holds[0];
cx from_left[3], rises[0];
cx grows[8], rises[0];
ccx rises[1], unequal[13], grows[13];
x from_left[8];
ccx holds[1], grows[13], from_left[8];
cx from_left[8], holds[1];
cx from_left[8], rises[1];
cx grows[13], rises[1];
ccx holds[0], unequal[4], grows[4];
x from_above[4];
ccx rises[0], grows[4], from_above[4];
cx from_above[4], rises[0];
cx from_above[4], holds[0];
cx grows[4], holds[0];
ccx rises[0], holds[1], free[4];
ccx free[4], unequal[9], grows[9];
x from_above[9];
ccx rises[1], grows[9], from_above[9];
cx from_above[9], rises[1];
cx from_above[9], holds[1];
cx grows[9], holds[1];
x from_left[4];
ccx holds[0], grows[9], from_left[4];
cx from_left[4], holds[0];
cx from_left[4], rises[0];
cx grows[9], rises[0];
ccx rises[1], unequal[14], grows[14];
x from_left[9];
ccx holds[1], grows[14], from_left[9];
cx from_left[9], holds[1];
cx from_left[9], rises[1];
cx grows[14], rises[1];

// carry_save_add bits=grows[0:5], carries=carries_0
cx grows[0], grows[1];
cx grows[0], grows[2];
ccx grows[1], grows[2], carries_0[0];
cx grows[0], carries_0[0];
cx grows[1], grows[2];
cx grows[0], grows[2];
cx grows[2], grows[3];
cx grows[2], grows[4];
ccx grows[3], grows[4], carries_0[1];
cx grows[2], carries_0[1];
cx grows[3], grows[4];
cx grows[2], grows[4];

// carry_save_add bits=carries_0, carries=carries_1
ccx carries_0[0], carries_0[1], carries_1[0];
cx carries_0[0], carries_0[1];

// not target=holds
x holds[0];
x holds[1];

// and a=holds, b=inside, out=falls
ccx holds[0], inside[0], falls[0];
ccx holds[1], inside[1], falls[1];

// saturating_subtract rise=(rises[0]), fall=(falls[1]), remainder=(left_0), carries=(larger_0)
x falls[1];
ccx rises[0], falls[1], larger_0[0];
cx rises[0], falls[1];
ccx larger_0[0], falls[1], left_0[0];
cx larger_0[0], falls[1];
cx left_0[0], falls[1];
x falls[1];

// add a=(falls[1]), b=(falls[0]), carries=(fall_0)
ccx falls[1], falls[0], fall_0[0];
cx falls[1], falls[0];

// less_than a=(falls[0] fall_0 zeros), b=(grows[4] carries_0[1] carries_1), out=matches
x falls[0];
ccx falls[0], grows[4], matches[0];
x fall_0[0];
cx matches[0], fall_0[0];
cx matches[0], carries_0[1];
ccx fall_0[0], carries_0[1], matches[0];
x zeros[0];
cx matches[0], zeros[0];
cx matches[0], carries_1[0];
ccx zeros[0], carries_1[0], matches[0];

// not target=matches
x matches[0];

// at_most_constant value=index, limit=4, out=fits
x fits[0];
cx index[0], over_v3[0];
x index[1];
ccx index[1], over_v3[0], over_v3[1];
x index[1];
cx index[1], over_v3[1];
ccx index[2], over_v3[1], over_v3[2];
cx over_v3[2], fits[0];

// and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// Stretch 1 of 2

// cnot source=result, out=searching, negate
x searching[0];
cx result[0], searching[0];

// Grover iteration 1 of 1

// phase_flip target=result
z result[0];

// inverse of and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// inverse of at_most_constant value=index, limit=4, out=fits
cx over_v3[2], fits[0];
ccx index[2], over_v3[1], over_v3[2];
cx index[1], over_v3[1];
x index[1];
ccx index[1], over_v3[0], over_v3[1];
x index[1];
cx index[0], over_v3[0];
x fits[0];

// inverse of not target=matches
x matches[0];

// inverse of less_than a=(falls[0] fall_0 zeros), b=(grows[4] carries_0[1] carries_1), out=matches
ccx zeros[0], carries_1[0], matches[0];
cx matches[0], carries_1[0];
cx matches[0], zeros[0];
x zeros[0];
ccx fall_0[0], carries_0[1], matches[0];
cx matches[0], carries_0[1];
cx matches[0], fall_0[0];
x fall_0[0];
ccx falls[0], grows[4], matches[0];
x falls[0];

// inverse of add a=(falls[1]), b=(falls[0]), carries=(fall_0)
cx falls[1], falls[0];
ccx falls[1], falls[0], fall_0[0];

// inverse of saturating_subtract rise=(rises[0]), fall=(falls[1]), remainder=(left_0), carries=(larger_0)
x falls[1];
cx left_0[0], falls[1];
cx larger_0[0], falls[1];
ccx larger_0[0], falls[1], left_0[0];
cx rises[0], falls[1];
ccx rises[0], falls[1], larger_0[0];
x falls[1];

// inverse of and a=holds, b=inside, out=falls
ccx holds[0], inside[0], falls[0];
ccx holds[1], inside[1], falls[1];

// inverse of not target=holds
x holds[0];
x holds[1];

// inverse of carry_save_add bits=carries_0, carries=carries_1
cx carries_0[0], carries_0[1];
ccx carries_0[0], carries_0[1], carries_1[0];

// inverse of carry_save_add bits=grows[0:5], carries=carries_0
cx grows[2], grows[4];
cx grows[3], grows[4];
cx grows[2], carries_0[1];
ccx grows[3], grows[4], carries_0[1];
cx grows[2], grows[4];
cx grows[2], grows[3];
cx grows[0], grows[2];
cx grows[1], grows[2];
cx grows[0], carries_0[0];
ccx grows[1], grows[2], carries_0[0];
cx grows[0], grows[2];
cx grows[0], grows[1];

// inverse of edit_band unequal=unequal, out=grows, is_up=rises, not_down=holds
cx grows[14], rises[1];
cx from_left[9], rises[1];
cx from_left[9], holds[1];
ccx holds[1], grows[14], from_left[9];
x from_left[9];
ccx rises[1], unequal[14], grows[14];
cx grows[9], rises[0];
cx from_left[4], rises[0];
cx from_left[4], holds[0];
ccx holds[0], grows[9], from_left[4];
x from_left[4];
cx grows[9], holds[1];
cx from_above[9], holds[1];
cx from_above[9], rises[1];
ccx rises[1], grows[9], from_above[9];
x from_above[9];
ccx free[4], unequal[9], grows[9];
ccx rises[0], holds[1], free[4];
cx grows[4], holds[0];
cx from_above[4], holds[0];
cx from_above[4], rises[0];
ccx rises[0], grows[4], from_above[4];
x from_above[4];
ccx holds[0], unequal[4], grows[4];
cx grows[13], rises[1];
cx from_left[8], rises[1];
cx from_left[8], holds[1];
ccx holds[1], grows[13], from_left[8];
x from_left[8];
ccx rises[1], unequal[13], grows[13];
cx grows[8], rises[0];
cx from_left[3], rises[0];
cx from_left[3], holds[0];
ccx holds[0], grows[8], from_left[3];
x from_left[3];
cx grows[8], holds[1];
cx from_above[8], holds[1];
cx from_above[8], rises[1];
ccx rises[1], grows[8], from_above[8];
x from_above[8];
ccx free[3], unequal[8], grows[8];
ccx rises[0], holds[1], free[3];
cx grows[3], holds[0];
cx from_above[3], holds[0];
cx from_above[3], rises[0];
ccx rises[0], grows[3], from_above[3];
x from_above[3];
ccx holds[0], unequal[3], grows[3];
cx grows[12], rises[1];
cx from_left[7], rises[1];
cx from_left[7], holds[1];
ccx holds[1], grows[12], from_left[7];
x from_left[7];
ccx rises[1], unequal[12], grows[12];
cx grows[7], rises[0];
cx from_left[2], rises[0];
cx from_left[2], holds[0];
ccx holds[0], grows[7], from_left[2];
x from_left[2];
cx grows[7], holds[1];
cx from_above[7], holds[1];
cx from_above[7], rises[1];
ccx rises[1], grows[7], from_above[7];
x from_above[7];
ccx free[2], unequal[7], grows[7];
ccx rises[0], holds[1], free[2];
cx grows[2], holds[0];
cx from_above[2], holds[0];
cx from_above[2], rises[0];
ccx rises[0], grows[2], from_above[2];
x from_above[2];
ccx holds[0], unequal[2], grows[2];
cx grows[11], rises[1];
cx from_left[6], rises[1];
cx from_left[6], holds[1];
ccx holds[1], grows[11], from_left[6];
x from_left[6];
ccx rises[1], unequal[11], grows[11];
cx grows[6], rises[0];
cx from_left[1], rises[0];
cx from_left[1], holds[0];
ccx holds[0], grows[6], from_left[1];
x from_left[1];
cx grows[6], holds[1];
cx from_above[6], holds[1];
cx from_above[6], rises[1];
ccx rises[1], grows[6], from_above[6];
x from_above[6];
ccx free[1], unequal[6], grows[6];
ccx rises[0], holds[1], free[1];
cx grows[1], holds[0];
cx from_above[1], holds[0];
cx from_above[1], rises[0];
ccx rises[0], grows[1], from_above[1];
x from_above[1];
ccx holds[0], unequal[1], grows[1];
cx grows[10], rises[1];
cx from_left[5], rises[1];
cx from_left[5], holds[1];
ccx holds[1], grows[10], from_left[5];
x from_left[5];
ccx rises[1], unequal[10], grows[10];
cx grows[5], rises[0];
cx from_left[0], rises[0];
cx from_left[0], holds[0];
ccx holds[0], grows[5], from_left[0];
x from_left[0];
cx grows[5], holds[1];
cx from_above[5], holds[1];
cx from_above[5], rises[1];
ccx rises[1], grows[5], from_above[5];
x from_above[5];
ccx free[0], unequal[5], grows[5];
ccx rises[0], holds[1], free[0];
cx grows[0], holds[0];
cx from_above[0], holds[0];
cx from_above[0], rises[0];
ccx rises[0], grows[0], from_above[0];
x from_above[0];
ccx holds[0], unequal[0], grows[0];

// inverse of for diagonal < 3: xnor, and_tree
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
ccx padded[4], padded[5], unequal[10];
x unequal[10];
ccx padded[6], padded[7], unequal[11];
x unequal[11];
ccx padded[8], padded[9], unequal[12];
x unequal[12];
ccx padded[10], padded[11], unequal[13];
x unequal[13];
ccx padded[12], padded[13], unequal[14];
x unequal[14];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
ccx padded[2], padded[3], unequal[5];
x unequal[5];
ccx padded[4], padded[5], unequal[6];
x unequal[6];
ccx padded[6], padded[7], unequal[7];
x unequal[7];
ccx padded[8], padded[9], unequal[8];
x unequal[8];
ccx padded[10], padded[11], unequal[9];
x unequal[9];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];
ccx padded[0], padded[1], unequal[0];
x unequal[0];
ccx padded[2], padded[3], unequal[1];
x unequal[1];
ccx padded[4], padded[5], unequal[2];
x unequal[2];
ccx padded[6], padded[7], unequal[3];
x unequal[3];
ccx padded[8], padded[9], unequal[4];
x unequal[4];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];

// inverse of cnot source=str_x[0:12], out=padded[2:14]
cx str_x[0], padded[2];
cx str_x[1], padded[3];
cx str_x[2], padded[4];
cx str_x[3], padded[5];
cx str_x[4], padded[6];
cx str_x[5], padded[7];
cx str_x[6], padded[8];
cx str_x[7], padded[9];
cx str_x[8], padded[10];
cx str_x[9], padded[11];
cx str_x[10], padded[12];
cx str_x[11], padded[13];

// inverse of not target=holds[1]
x holds[1];

// inverse of not target=rises[1]
x rises[1];

// inverse of at_most_constant value=index, limit=2, out=inside[1]
cx over_v2[2], inside[1];
cx index[2], over_v2[2];
x index[2];
ccx index[2], over_v2[1], over_v2[2];
x index[2];
ccx index[1], over_v2[0], over_v2[1];
cx index[0], over_v2[0];
x inside[1];

// inverse of at_most_constant value=index, limit=3, out=inside[0]
cx over[0], inside[0];
cx index[2], over[0];
x inside[0];

// inverse of rotation control=index[2], target=str_x, shift=8
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[7];
cswap turn_fan[4], str_x[8], str_x[15];
cswap turn_fan[5], str_x[9], str_x[14];
cswap turn_fan[6], str_x[10], str_x[13];
cswap turn_fan[7], str_x[11], str_x[12];
cswap turn_fan[0], str_x[0], str_x[7];
cswap turn_fan[1], str_x[1], str_x[6];
cswap turn_fan[2], str_x[2], str_x[5];
cswap turn_fan[3], str_x[3], str_x[4];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cx index[2], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// inverse of rotation control=index[1], target=str_x, shift=12
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[7];
cswap turn_fan[6], str_x[12], str_x[15];
cswap turn_fan[7], str_x[13], str_x[14];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cx index[1], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// inverse of rotation control=index[0], target=str_x, shift=14
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[7];
cswap turn_fan[7], str_x[14], str_x[15];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cx index[0], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// diffusion index=index, control=searching
h index[0];
h index[1];
h index[2];
x index[0];
x index[1];
x index[2];
ccx index[0], index[1], reflect_nodes[0];
ccx index[2], reflect_nodes[0], result[0];
cz result[0], searching[0];
ccx index[2], reflect_nodes[0], result[0];
ccx index[0], index[1], reflect_nodes[0];
x index[0];
x index[1];
x index[2];
h index[0];
h index[1];
h index[2];

// rotation control=index[0], target=str_x, shift=14
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[7], str_x[14], str_x[15];
cx index[0], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// rotation control=index[1], target=str_x, shift=12
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[6], str_x[12], str_x[15];
cswap turn_fan[7], str_x[13], str_x[14];
cx index[1], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// rotation control=index[2], target=str_x, shift=8
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cswap turn_fan[0], str_x[0], str_x[7];
cswap turn_fan[1], str_x[1], str_x[6];
cswap turn_fan[2], str_x[2], str_x[5];
cswap turn_fan[3], str_x[3], str_x[4];
cswap turn_fan[4], str_x[8], str_x[15];
cswap turn_fan[5], str_x[9], str_x[14];
cswap turn_fan[6], str_x[10], str_x[13];
cswap turn_fan[7], str_x[11], str_x[12];
cx index[2], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// at_most_constant value=index, limit=3, out=inside[0]
x inside[0];
cx index[2], over[0];
cx over[0], inside[0];

// at_most_constant value=index, limit=2, out=inside[1]
x inside[1];
cx index[0], over_v2[0];
ccx index[1], over_v2[0], over_v2[1];
x index[2];
ccx index[2], over_v2[1], over_v2[2];
x index[2];
cx index[2], over_v2[2];
cx over_v2[2], inside[1];

// not target=rises[1]
x rises[1];

// not target=holds[1]
x holds[1];

// cnot source=str_x[0:12], out=padded[2:14]
cx str_x[0], padded[2];
cx str_x[1], padded[3];
cx str_x[2], padded[4];
cx str_x[3], padded[5];
cx str_x[4], padded[6];
cx str_x[5], padded[7];
cx str_x[6], padded[8];
cx str_x[7], padded[9];
cx str_x[8], padded[10];
cx str_x[9], padded[11];
cx str_x[10], padded[12];
cx str_x[11], padded[13];

// for diagonal < 3: xnor, and_tree
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x unequal[0];
ccx padded[0], padded[1], unequal[0];
x unequal[1];
ccx padded[2], padded[3], unequal[1];
x unequal[2];
ccx padded[4], padded[5], unequal[2];
x unequal[3];
ccx padded[6], padded[7], unequal[3];
x unequal[4];
ccx padded[8], padded[9], unequal[4];
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x unequal[5];
ccx padded[2], padded[3], unequal[5];
x unequal[6];
ccx padded[4], padded[5], unequal[6];
x unequal[7];
ccx padded[6], padded[7], unequal[7];
x unequal[8];
ccx padded[8], padded[9], unequal[8];
x unequal[9];
ccx padded[10], padded[11], unequal[9];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];
x unequal[10];
ccx padded[4], padded[5], unequal[10];
x unequal[11];
ccx padded[6], padded[7], unequal[11];
x unequal[12];
ccx padded[8], padded[9], unequal[12];
x unequal[13];
ccx padded[10], padded[11], unequal[13];
x unequal[14];
ccx padded[12], padded[13], unequal[14];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];

// edit_band unequal=unequal, out=grows, is_up=rises, not_down=holds
ccx holds[0], unequal[0], grows[0];
x from_above[0];
ccx rises[0], grows[0], from_above[0];
cx from_above[0], rises[0];
cx from_above[0], holds[0];
cx grows[0], holds[0];
ccx rises[0], holds[1], free[0];
ccx free[0], unequal[5], grows[5];
x from_above[5];
ccx rises[1], grows[5], from_above[5];
cx from_above[5], rises[1];
cx from_above[5], holds[1];
cx grows[5], holds[1];
x from_left[0];
ccx holds[0], grows[5], from_left[0];
cx from_left[0], holds[0];
cx from_left[0], rises[0];
cx grows[5], rises[0];
ccx rises[1], unequal[10], grows[10];
x from_left[5];
ccx holds[1], grows[10], from_left[5];
cx from_left[5], holds[1];
cx from_left[5], rises[1];
cx grows[10], rises[1];
ccx holds[0], unequal[1], grows[1];
x from_above[1];
ccx rises[0], grows[1], from_above[1];
cx from_above[1], rises[0];
cx from_above[1], holds[0];
cx grows[1], holds[0];
ccx rises[0], holds[1], free[1];
ccx free[1], unequal[6], grows[6];
x from_above[6];
ccx rises[1], grows[6], from_above[6];
cx from_above[6], rises[1];
cx from_above[6], holds[1];
cx grows[6], holds[1];
x from_left[1];
ccx holds[0], grows[6], from_left[1];
cx from_left[1], holds[0];
cx from_left[1], rises[0];
cx grows[6], rises[0];
ccx rises[1], unequal[11], grows[11];
x from_left[6];
ccx holds[1], grows[11], from_left[6];
cx from_left[6], holds[1];
cx from_left[6], rises[1];
cx grows[11], rises[1];
ccx holds[0], unequal[2], grows[2];
x from_above[2];
ccx rises[0], grows[2], from_above[2];
cx from_above[2], rises[0];
cx from_above[2], holds[0];
cx grows[2], holds[0];
ccx rises[0], holds[1], free[2];
ccx free[2], unequal[7], grows[7];
x from_above[7];
ccx rises[1], grows[7], from_above[7];
cx from_above[7], rises[1];
cx from_above[7], holds[1];
cx grows[7], holds[1];
x from_left[2];
ccx holds[0], grows[7], from_left[2];
cx from_left[2], holds[0];
cx from_left[2], rises[0];
cx grows[7], rises[0];
ccx rises[1], unequal[12], grows[12];
x from_left[7];
ccx holds[1], grows[12], from_left[7];
cx from_left[7], holds[1];
cx from_left[7], rises[1];
cx grows[12], rises[1];
ccx holds[0], unequal[3], grows[3];
x from_above[3];
ccx rises[0], grows[3], from_above[3];
cx from_above[3], rises[0];
cx from_above[3], holds[0];
cx grows[3], holds[0];
ccx rises[0], holds[1], free[3];
ccx free[3], unequal[8], grows[8];
x from_above[8];
ccx rises[1], grows[8], from_above[8];
cx from_above[8], rises[1];
cx from_above[8], holds[1];
cx grows[8], holds[1];
x from_left[3];
ccx holds[0], grows[8], from_left[3];
cx from_left[3], holds[0];
cx from_left[3], rises[0];
cx grows[8], rises[0];
ccx rises[1], unequal[13], grows[13];
x from_left[8];
ccx holds[1], grows[13], from_left[8];
cx from_left[8], holds[1];
cx from_left[8], rises[1];
cx grows[13], rises[1];
ccx holds[0], unequal[4], grows[4];
x from_above[4];
ccx rises[0], grows[4], from_above[4];
cx from_above[4], rises[0];
cx from_above[4], holds[0];
cx grows[4], holds[0];
ccx rises[0], holds[1], free[4];
ccx free[4], unequal[9], grows[9];
x from_above[9];
ccx rises[1], grows[9], from_above[9];
cx from_above[9], rises[1];
cx from_above[9], holds[1];
cx grows[9], holds[1];
x from_left[4];
ccx holds[0], grows[9], from_left[4];
cx from_left[4], holds[0];
cx from_left[4], rises[0];
cx grows[9], rises[0];
ccx rises[1], unequal[14], grows[14];
x from_left[9];
ccx holds[1], grows[14], from_left[9];
cx from_left[9], holds[1];
cx from_left[9], rises[1];
cx grows[14], rises[1];

// carry_save_add bits=grows[0:5], carries=carries_0
cx grows[0], grows[1];
cx grows[0], grows[2];
ccx grows[1], grows[2], carries_0[0];
cx grows[0], carries_0[0];
cx grows[1], grows[2];
cx grows[0], grows[2];
cx grows[2], grows[3];
cx grows[2], grows[4];
ccx grows[3], grows[4], carries_0[1];
cx grows[2], carries_0[1];
cx grows[3], grows[4];
cx grows[2], grows[4];

// carry_save_add bits=carries_0, carries=carries_1
ccx carries_0[0], carries_0[1], carries_1[0];
cx carries_0[0], carries_0[1];

// not target=holds
x holds[0];
x holds[1];

// and a=holds, b=inside, out=falls
ccx holds[0], inside[0], falls[0];
ccx holds[1], inside[1], falls[1];

// saturating_subtract rise=(rises[0]), fall=(falls[1]), remainder=(left_0), carries=(larger_0)
x falls[1];
ccx rises[0], falls[1], larger_0[0];
cx rises[0], falls[1];
ccx larger_0[0], falls[1], left_0[0];
cx larger_0[0], falls[1];
cx left_0[0], falls[1];
x falls[1];

// add a=(falls[1]), b=(falls[0]), carries=(fall_0)
ccx falls[1], falls[0], fall_0[0];
cx falls[1], falls[0];

// less_than a=(falls[0] fall_0 zeros), b=(grows[4] carries_0[1] carries_1), out=matches
x falls[0];
ccx falls[0], grows[4], matches[0];
x fall_0[0];
cx matches[0], fall_0[0];
cx matches[0], carries_0[1];
ccx fall_0[0], carries_0[1], matches[0];
x zeros[0];
cx matches[0], zeros[0];
cx matches[0], carries_1[0];
ccx zeros[0], carries_1[0], matches[0];

// not target=matches
x matches[0];

// at_most_constant value=index, limit=4, out=fits
x fits[0];
cx index[0], over_v3[0];
x index[1];
ccx index[1], over_v3[0], over_v3[1];
x index[1];
cx index[1], over_v3[1];
ccx index[2], over_v3[1], over_v3[2];
cx over_v3[2], fits[0];

// and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// Stretch 2 of 2
cx searching[0], searched[0];
cx searched[0], searching[0];

// cnot source=result, out=searching, negate
x searching[0];
cx result[0], searching[0];

// Grover iteration 1 of 2

// phase_flip target=result
z result[0];

// inverse of and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// inverse of at_most_constant value=index, limit=4, out=fits
cx over_v3[2], fits[0];
ccx index[2], over_v3[1], over_v3[2];
cx index[1], over_v3[1];
x index[1];
ccx index[1], over_v3[0], over_v3[1];
x index[1];
cx index[0], over_v3[0];
x fits[0];

// inverse of not target=matches
x matches[0];

// inverse of less_than a=(falls[0] fall_0 zeros), b=(grows[4] carries_0[1] carries_1), out=matches
ccx zeros[0], carries_1[0], matches[0];
cx matches[0], carries_1[0];
cx matches[0], zeros[0];
x zeros[0];
ccx fall_0[0], carries_0[1], matches[0];
cx matches[0], carries_0[1];
cx matches[0], fall_0[0];
x fall_0[0];
ccx falls[0], grows[4], matches[0];
x falls[0];

// inverse of add a=(falls[1]), b=(falls[0]), carries=(fall_0)
cx falls[1], falls[0];
ccx falls[1], falls[0], fall_0[0];

// inverse of saturating_subtract rise=(rises[0]), fall=(falls[1]), remainder=(left_0), carries=(larger_0)
x falls[1];
cx left_0[0], falls[1];
cx larger_0[0], falls[1];
ccx larger_0[0], falls[1], left_0[0];
cx rises[0], falls[1];
ccx rises[0], falls[1], larger_0[0];
x falls[1];

// inverse of and a=holds, b=inside, out=falls
ccx holds[0], inside[0], falls[0];
ccx holds[1], inside[1], falls[1];

// inverse of not target=holds
x holds[0];
x holds[1];

// inverse of carry_save_add bits=carries_0, carries=carries_1
cx carries_0[0], carries_0[1];
ccx carries_0[0], carries_0[1], carries_1[0];

// inverse of carry_save_add bits=grows[0:5], carries=carries_0
cx grows[2], grows[4];
cx grows[3], grows[4];
cx grows[2], carries_0[1];
ccx grows[3], grows[4], carries_0[1];
cx grows[2], grows[4];
cx grows[2], grows[3];
cx grows[0], grows[2];
cx grows[1], grows[2];
cx grows[0], carries_0[0];
ccx grows[1], grows[2], carries_0[0];
cx grows[0], grows[2];
cx grows[0], grows[1];

// inverse of edit_band unequal=unequal, out=grows, is_up=rises, not_down=holds
cx grows[14], rises[1];
cx from_left[9], rises[1];
cx from_left[9], holds[1];
ccx holds[1], grows[14], from_left[9];
x from_left[9];
ccx rises[1], unequal[14], grows[14];
cx grows[9], rises[0];
cx from_left[4], rises[0];
cx from_left[4], holds[0];
ccx holds[0], grows[9], from_left[4];
x from_left[4];
cx grows[9], holds[1];
cx from_above[9], holds[1];
cx from_above[9], rises[1];
ccx rises[1], grows[9], from_above[9];
x from_above[9];
ccx free[4], unequal[9], grows[9];
ccx rises[0], holds[1], free[4];
cx grows[4], holds[0];
cx from_above[4], holds[0];
cx from_above[4], rises[0];
ccx rises[0], grows[4], from_above[4];
x from_above[4];
ccx holds[0], unequal[4], grows[4];
cx grows[13], rises[1];
cx from_left[8], rises[1];
cx from_left[8], holds[1];
ccx holds[1], grows[13], from_left[8];
x from_left[8];
ccx rises[1], unequal[13], grows[13];
cx grows[8], rises[0];
cx from_left[3], rises[0];
cx from_left[3], holds[0];
ccx holds[0], grows[8], from_left[3];
x from_left[3];
cx grows[8], holds[1];
cx from_above[8], holds[1];
cx from_above[8], rises[1];
ccx rises[1], grows[8], from_above[8];
x from_above[8];
ccx free[3], unequal[8], grows[8];
ccx rises[0], holds[1], free[3];
cx grows[3], holds[0];
cx from_above[3], holds[0];
cx from_above[3], rises[0];
ccx rises[0], grows[3], from_above[3];
x from_above[3];
ccx holds[0], unequal[3], grows[3];
cx grows[12], rises[1];
cx from_left[7], rises[1];
cx from_left[7], holds[1];
ccx holds[1], grows[12], from_left[7];
x from_left[7];
ccx rises[1], unequal[12], grows[12];
cx grows[7], rises[0];
cx from_left[2], rises[0];
cx from_left[2], holds[0];
ccx holds[0], grows[7], from_left[2];
x from_left[2];
cx grows[7], holds[1];
cx from_above[7], holds[1];
cx from_above[7], rises[1];
ccx rises[1], grows[7], from_above[7];
x from_above[7];
ccx free[2], unequal[7], grows[7];
ccx rises[0], holds[1], free[2];
cx grows[2], holds[0];
cx from_above[2], holds[0];
cx from_above[2], rises[0];
ccx rises[0], grows[2], from_above[2];
x from_above[2];
ccx holds[0], unequal[2], grows[2];
cx grows[11], rises[1];
cx from_left[6], rises[1];
cx from_left[6], holds[1];
ccx holds[1], grows[11], from_left[6];
x from_left[6];
ccx rises[1], unequal[11], grows[11];
cx grows[6], rises[0];
cx from_left[1], rises[0];
cx from_left[1], holds[0];
ccx holds[0], grows[6], from_left[1];
x from_left[1];
cx grows[6], holds[1];
cx from_above[6], holds[1];
cx from_above[6], rises[1];
ccx rises[1], grows[6], from_above[6];
x from_above[6];
ccx free[1], unequal[6], grows[6];
ccx rises[0], holds[1], free[1];
cx grows[1], holds[0];
cx from_above[1], holds[0];
cx from_above[1], rises[0];
ccx rises[0], grows[1], from_above[1];
x from_above[1];
ccx holds[0], unequal[1], grows[1];
cx grows[10], rises[1];
cx from_left[5], rises[1];
cx from_left[5], holds[1];
ccx holds[1], grows[10], from_left[5];
x from_left[5];
ccx rises[1], unequal[10], grows[10];
cx grows[5], rises[0];
cx from_left[0], rises[0];
cx from_left[0], holds[0];
ccx holds[0], grows[5], from_left[0];
x from_left[0];
cx grows[5], holds[1];
cx from_above[5], holds[1];
cx from_above[5], rises[1];
ccx rises[1], grows[5], from_above[5];
x from_above[5];
ccx free[0], unequal[5], grows[5];
ccx rises[0], holds[1], free[0];
cx grows[0], holds[0];
cx from_above[0], holds[0];
cx from_above[0], rises[0];
ccx rises[0], grows[0], from_above[0];
x from_above[0];
ccx holds[0], unequal[0], grows[0];

// inverse of for diagonal < 3: xnor, and_tree
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
ccx padded[4], padded[5], unequal[10];
x unequal[10];
ccx padded[6], padded[7], unequal[11];
x unequal[11];
ccx padded[8], padded[9], unequal[12];
x unequal[12];
ccx padded[10], padded[11], unequal[13];
x unequal[13];
ccx padded[12], padded[13], unequal[14];
x unequal[14];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
ccx padded[2], padded[3], unequal[5];
x unequal[5];
ccx padded[4], padded[5], unequal[6];
x unequal[6];
ccx padded[6], padded[7], unequal[7];
x unequal[7];
ccx padded[8], padded[9], unequal[8];
x unequal[8];
ccx padded[10], padded[11], unequal[9];
x unequal[9];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];
ccx padded[0], padded[1], unequal[0];
x unequal[0];
ccx padded[2], padded[3], unequal[1];
x unequal[1];
ccx padded[4], padded[5], unequal[2];
x unequal[2];
ccx padded[6], padded[7], unequal[3];
x unequal[3];
ccx padded[8], padded[9], unequal[4];
x unequal[4];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];

// inverse of cnot source=str_x[0:12], out=padded[2:14]
cx str_x[0], padded[2];
cx str_x[1], padded[3];
cx str_x[2], padded[4];
cx str_x[3], padded[5];
cx str_x[4], padded[6];
cx str_x[5], padded[7];
cx str_x[6], padded[8];
cx str_x[7], padded[9];
cx str_x[8], padded[10];
cx str_x[9], padded[11];
cx str_x[10], padded[12];
cx str_x[11], padded[13];

// inverse of not target=holds[1]
x holds[1];

// inverse of not target=rises[1]
x rises[1];

// inverse of at_most_constant value=index, limit=2, out=inside[1]
cx over_v2[2], inside[1];
cx index[2], over_v2[2];
x index[2];
ccx index[2], over_v2[1], over_v2[2];
x index[2];
ccx index[1], over_v2[0], over_v2[1];
cx index[0], over_v2[0];
x inside[1];

// inverse of at_most_constant value=index, limit=3, out=inside[0]
cx over[0], inside[0];
cx index[2], over[0];
x inside[0];

// inverse of rotation control=index[2], target=str_x, shift=8
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[7];
cswap turn_fan[4], str_x[8], str_x[15];
cswap turn_fan[5], str_x[9], str_x[14];
cswap turn_fan[6], str_x[10], str_x[13];
cswap turn_fan[7], str_x[11], str_x[12];
cswap turn_fan[0], str_x[0], str_x[7];
cswap turn_fan[1], str_x[1], str_x[6];
cswap turn_fan[2], str_x[2], str_x[5];
cswap turn_fan[3], str_x[3], str_x[4];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cx index[2], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// inverse of rotation control=index[1], target=str_x, shift=12
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[7];
cswap turn_fan[6], str_x[12], str_x[15];
cswap turn_fan[7], str_x[13], str_x[14];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cx index[1], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// inverse of rotation control=index[0], target=str_x, shift=14
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[7];
cswap turn_fan[7], str_x[14], str_x[15];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cx index[0], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// diffusion index=index, control=searching
h index[0];
h index[1];
h index[2];
x index[0];
x index[1];
x index[2];
ccx index[0], index[1], reflect_nodes[0];
ccx index[2], reflect_nodes[0], result[0];
cz result[0], searching[0];
ccx index[2], reflect_nodes[0], result[0];
ccx index[0], index[1], reflect_nodes[0];
x index[0];
x index[1];
x index[2];
h index[0];
h index[1];
h index[2];

// rotation control=index[0], target=str_x, shift=14
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[7], str_x[14], str_x[15];
cx index[0], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// rotation control=index[1], target=str_x, shift=12
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[6], str_x[12], str_x[15];
cswap turn_fan[7], str_x[13], str_x[14];
cx index[1], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// rotation control=index[2], target=str_x, shift=8
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cswap turn_fan[0], str_x[0], str_x[7];
cswap turn_fan[1], str_x[1], str_x[6];
cswap turn_fan[2], str_x[2], str_x[5];
cswap turn_fan[3], str_x[3], str_x[4];
cswap turn_fan[4], str_x[8], str_x[15];
cswap turn_fan[5], str_x[9], str_x[14];
cswap turn_fan[6], str_x[10], str_x[13];
cswap turn_fan[7], str_x[11], str_x[12];
cx index[2], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// at_most_constant value=index, limit=3, out=inside[0]
x inside[0];
cx index[2], over[0];
cx over[0], inside[0];

// at_most_constant value=index, limit=2, out=inside[1]
x inside[1];
cx index[0], over_v2[0];
ccx index[1], over_v2[0], over_v2[1];
x index[2];
ccx index[2], over_v2[1], over_v2[2];
x index[2];
cx index[2], over_v2[2];
cx over_v2[2], inside[1];

// not target=rises[1]
x rises[1];

// not target=holds[1]
x holds[1];

// cnot source=str_x[0:12], out=padded[2:14]
cx str_x[0], padded[2];
cx str_x[1], padded[3];
cx str_x[2], padded[4];
cx str_x[3], padded[5];
cx str_x[4], padded[6];
cx str_x[5], padded[7];
cx str_x[6], padded[8];
cx str_x[7], padded[9];
cx str_x[8], padded[10];
cx str_x[9], padded[11];
cx str_x[10], padded[12];
cx str_x[11], padded[13];

// for diagonal < 3: xnor, and_tree
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x unequal[0];
ccx padded[0], padded[1], unequal[0];
x unequal[1];
ccx padded[2], padded[3], unequal[1];
x unequal[2];
ccx padded[4], padded[5], unequal[2];
x unequal[3];
ccx padded[6], padded[7], unequal[3];
x unequal[4];
ccx padded[8], padded[9], unequal[4];
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x unequal[5];
ccx padded[2], padded[3], unequal[5];
x unequal[6];
ccx padded[4], padded[5], unequal[6];
x unequal[7];
ccx padded[6], padded[7], unequal[7];
x unequal[8];
ccx padded[8], padded[9], unequal[8];
x unequal[9];
ccx padded[10], padded[11], unequal[9];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];
x unequal[10];
ccx padded[4], padded[5], unequal[10];
x unequal[11];
ccx padded[6], padded[7], unequal[11];
x unequal[12];
ccx padded[8], padded[9], unequal[12];
x unequal[13];
ccx padded[10], padded[11], unequal[13];
x unequal[14];
ccx padded[12], padded[13], unequal[14];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];

// edit_band unequal=unequal, out=grows, is_up=rises, not_down=holds
ccx holds[0], unequal[0], grows[0];
x from_above[0];
ccx rises[0], grows[0], from_above[0];
cx from_above[0], rises[0];
cx from_above[0], holds[0];
cx grows[0], holds[0];
ccx rises[0], holds[1], free[0];
ccx free[0], unequal[5], grows[5];
x from_above[5];
ccx rises[1], grows[5], from_above[5];
cx from_above[5], rises[1];
cx from_above[5], holds[1];
cx grows[5], holds[1];
x from_left[0];
ccx holds[0], grows[5], from_left[0];
cx from_left[0], holds[0];
cx from_left[0], rises[0];
cx grows[5], rises[0];
ccx rises[1], unequal[10], grows[10];
x from_left[5];
ccx holds[1], grows[10], from_left[5];
cx from_left[5], holds[1];
cx from_left[5], rises[1];
cx grows[10], rises[1];
ccx holds[0], unequal[1], grows[1];
x from_above[1];
ccx rises[0], grows[1], from_above[1];
cx from_above[1], rises[0];
cx from_above[1], holds[0];
cx grows[1], holds[0];
ccx rises[0], holds[1], free[1];
ccx free[1], unequal[6], grows[6];
x from_above[6];
ccx rises[1], grows[6], from_above[6];
cx from_above[6], rises[1];
cx from_above[6], holds[1];
cx grows[6], holds[1];
x from_left[1];
ccx holds[0], grows[6], from_left[1];
cx from_left[1], holds[0];
cx from_left[1], rises[0];
cx grows[6], rises[0];
ccx rises[1], unequal[11], grows[11];
x from_left[6];
ccx holds[1], grows[11], from_left[6];
cx from_left[6], holds[1];
cx from_left[6], rises[1];
cx grows[11], rises[1];
ccx holds[0], unequal[2], grows[2];
x from_above[2];
ccx rises[0], grows[2], from_above[2];
cx from_above[2], rises[0];
cx from_above[2], holds[0];
cx grows[2], holds[0];
ccx rises[0], holds[1], free[2];
ccx free[2], unequal[7], grows[7];
x from_above[7];
ccx rises[1], grows[7], from_above[7];
cx from_above[7], rises[1];
cx from_above[7], holds[1];
cx grows[7], holds[1];
x from_left[2];
ccx holds[0], grows[7], from_left[2];
cx from_left[2], holds[0];
cx from_left[2], rises[0];
cx grows[7], rises[0];
ccx rises[1], unequal[12], grows[12];
x from_left[7];
ccx holds[1], grows[12], from_left[7];
cx from_left[7], holds[1];
cx from_left[7], rises[1];
cx grows[12], rises[1];
ccx holds[0], unequal[3], grows[3];
x from_above[3];
ccx rises[0], grows[3], from_above[3];
cx from_above[3], rises[0];
cx from_above[3], holds[0];
cx grows[3], holds[0];
ccx rises[0], holds[1], free[3];
ccx free[3], unequal[8], grows[8];
x from_above[8];
ccx rises[1], grows[8], from_above[8];
cx from_above[8], rises[1];
cx from_above[8], holds[1];
cx grows[8], holds[1];
x from_left[3];
ccx holds[0], grows[8], from_left[3];
cx from_left[3], holds[0];
cx from_left[3], rises[0];
cx grows[8], rises[0];
ccx rises[1], unequal[13], grows[13];
x from_left[8];
ccx holds[1], grows[13], from_left[8];
cx from_left[8], holds[1];
cx from_left[8], rises[1];
cx grows[13], rises[1];
ccx holds[0], unequal[4], grows[4];
x from_above[4];
ccx rises[0], grows[4], from_above[4];
cx from_above[4], rises[0];
cx from_above[4], holds[0];
cx grows[4], holds[0];
ccx rises[0], holds[1], free[4];
ccx free[4], unequal[9], grows[9];
x from_above[9];
ccx rises[1], grows[9], from_above[9];
cx from_above[9], rises[1];
cx from_above[9], holds[1];
cx grows[9], holds[1];
x from_left[4];
ccx holds[0], grows[9], from_left[4];
cx from_left[4], holds[0];
cx from_left[4], rises[0];
cx grows[9], rises[0];
ccx rises[1], unequal[14], grows[14];
x from_left[9];
ccx holds[1], grows[14], from_left[9];
cx from_left[9], holds[1];
cx from_left[9], rises[1];
cx grows[14], rises[1];

// carry_save_add bits=grows[0:5], carries=carries_0
cx grows[0], grows[1];
cx grows[0], grows[2];
ccx grows[1], grows[2], carries_0[0];
cx grows[0], carries_0[0];
cx grows[1], grows[2];
cx grows[0], grows[2];
cx grows[2], grows[3];
cx grows[2], grows[4];
ccx grows[3], grows[4], carries_0[1];
cx grows[2], carries_0[1];
cx grows[3], grows[4];
cx grows[2], grows[4];

// carry_save_add bits=carries_0, carries=carries_1
ccx carries_0[0], carries_0[1], carries_1[0];
cx carries_0[0], carries_0[1];

// not target=holds
x holds[0];
x holds[1];

// and a=holds, b=inside, out=falls
ccx holds[0], inside[0], falls[0];
ccx holds[1], inside[1], falls[1];

// saturating_subtract rise=(rises[0]), fall=(falls[1]), remainder=(left_0), carries=(larger_0)
x falls[1];
ccx rises[0], falls[1], larger_0[0];
cx rises[0], falls[1];
ccx larger_0[0], falls[1], left_0[0];
cx larger_0[0], falls[1];
cx left_0[0], falls[1];
x falls[1];

// add a=(falls[1]), b=(falls[0]), carries=(fall_0)
ccx falls[1], falls[0], fall_0[0];
cx falls[1], falls[0];

// less_than a=(falls[0] fall_0 zeros), b=(grows[4] carries_0[1] carries_1), out=matches
x falls[0];
ccx falls[0], grows[4], matches[0];
x fall_0[0];
cx matches[0], fall_0[0];
cx matches[0], carries_0[1];
ccx fall_0[0], carries_0[1], matches[0];
x zeros[0];
cx matches[0], zeros[0];
cx matches[0], carries_1[0];
ccx zeros[0], carries_1[0], matches[0];

// not target=matches
x matches[0];

// at_most_constant value=index, limit=4, out=fits
x fits[0];
cx index[0], over_v3[0];
x index[1];
ccx index[1], over_v3[0], over_v3[1];
x index[1];
cx index[1], over_v3[1];
ccx index[2], over_v3[1], over_v3[2];
cx over_v3[2], fits[0];

// and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// Grover iteration 2 of 2

// phase_flip target=result
z result[0];

// inverse of and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// inverse of at_most_constant value=index, limit=4, out=fits
cx over_v3[2], fits[0];
ccx index[2], over_v3[1], over_v3[2];
cx index[1], over_v3[1];
x index[1];
ccx index[1], over_v3[0], over_v3[1];
x index[1];
cx index[0], over_v3[0];
x fits[0];

// inverse of not target=matches
x matches[0];

// inverse of less_than a=(falls[0] fall_0 zeros), b=(grows[4] carries_0[1] carries_1), out=matches
ccx zeros[0], carries_1[0], matches[0];
cx matches[0], carries_1[0];
cx matches[0], zeros[0];
x zeros[0];
ccx fall_0[0], carries_0[1], matches[0];
cx matches[0], carries_0[1];
cx matches[0], fall_0[0];
x fall_0[0];
ccx falls[0], grows[4], matches[0];
x falls[0];

// inverse of add a=(falls[1]), b=(falls[0]), carries=(fall_0)
cx falls[1], falls[0];
ccx falls[1], falls[0], fall_0[0];

// inverse of saturating_subtract rise=(rises[0]), fall=(falls[1]), remainder=(left_0), carries=(larger_0)
x falls[1];
cx left_0[0], falls[1];
cx larger_0[0], falls[1];
ccx larger_0[0], falls[1], left_0[0];
cx rises[0], falls[1];
ccx rises[0], falls[1], larger_0[0];
x falls[1];

// inverse of and a=holds, b=inside, out=falls
ccx holds[0], inside[0], falls[0];
ccx holds[1], inside[1], falls[1];

// inverse of not target=holds
x holds[0];
x holds[1];

// inverse of carry_save_add bits=carries_0, carries=carries_1
cx carries_0[0], carries_0[1];
ccx carries_0[0], carries_0[1], carries_1[0];

// inverse of carry_save_add bits=grows[0:5], carries=carries_0
cx grows[2], grows[4];
cx grows[3], grows[4];
cx grows[2], carries_0[1];
ccx grows[3], grows[4], carries_0[1];
cx grows[2], grows[4];
cx grows[2], grows[3];
cx grows[0], grows[2];
cx grows[1], grows[2];
cx grows[0], carries_0[0];
ccx grows[1], grows[2], carries_0[0];
cx grows[0], grows[2];
cx grows[0], grows[1];

// inverse of edit_band unequal=unequal, out=grows, is_up=rises, not_down=holds
cx grows[14], rises[1];
cx from_left[9], rises[1];
cx from_left[9], holds[1];
ccx holds[1], grows[14], from_left[9];
x from_left[9];
ccx rises[1], unequal[14], grows[14];
cx grows[9], rises[0];
cx from_left[4], rises[0];
cx from_left[4], holds[0];
ccx holds[0], grows[9], from_left[4];
x from_left[4];
cx grows[9], holds[1];
cx from_above[9], holds[1];
cx from_above[9], rises[1];
ccx rises[1], grows[9], from_above[9];
x from_above[9];
ccx free[4], unequal[9], grows[9];
ccx rises[0], holds[1], free[4];
cx grows[4], holds[0];
cx from_above[4], holds[0];
cx from_above[4], rises[0];
ccx rises[0], grows[4], from_above[4];
x from_above[4];
ccx holds[0], unequal[4], grows[4];
cx grows[13], rises[1];
cx from_left[8], rises[1];
cx from_left[8], holds[1];
ccx holds[1], grows[13], from_left[8];
x from_left[8];
ccx rises[1], unequal[13], grows[13];
cx grows[8], rises[0];
cx from_left[3], rises[0];
cx from_left[3], holds[0];
ccx holds[0], grows[8], from_left[3];
x from_left[3];
cx grows[8], holds[1];
cx from_above[8], holds[1];
cx from_above[8], rises[1];
ccx rises[1], grows[8], from_above[8];
x from_above[8];
ccx free[3], unequal[8], grows[8];
ccx rises[0], holds[1], free[3];
cx grows[3], holds[0];
cx from_above[3], holds[0];
cx from_above[3], rises[0];
ccx rises[0], grows[3], from_above[3];
x from_above[3];
ccx holds[0], unequal[3], grows[3];
cx grows[12], rises[1];
cx from_left[7], rises[1];
cx from_left[7], holds[1];
ccx holds[1], grows[12], from_left[7];
x from_left[7];
ccx rises[1], unequal[12], grows[12];
cx grows[7], rises[0];
cx from_left[2], rises[0];
cx from_left[2], holds[0];
ccx holds[0], grows[7], from_left[2];
x from_left[2];
cx grows[7], holds[1];
cx from_above[7], holds[1];
cx from_above[7], rises[1];
ccx rises[1], grows[7], from_above[7];
x from_above[7];
ccx free[2], unequal[7], grows[7];
ccx rises[0], holds[1], free[2];
cx grows[2], holds[0];
cx from_above[2], holds[0];
cx from_above[2], rises[0];
ccx rises[0], grows[2], from_above[2];
x from_above[2];
ccx holds[0], unequal[2], grows[2];
cx grows[11], rises[1];
cx from_left[6], rises[1];
cx from_left[6], holds[1];
ccx holds[1], grows[11], from_left[6];
x from_left[6];
ccx rises[1], unequal[11], grows[11];
cx grows[6], rises[0];
cx from_left[1], rises[0];
cx from_left[1], holds[0];
ccx holds[0], grows[6], from_left[1];
x from_left[1];
cx grows[6], holds[1];
cx from_above[6], holds[1];
cx from_above[6], rises[1];
ccx rises[1], grows[6], from_above[6];
x from_above[6];
ccx free[1], unequal[6], grows[6];
ccx rises[0], holds[1], free[1];
cx grows[1], holds[0];
cx from_above[1], holds[0];
cx from_above[1], rises[0];
ccx rises[0], grows[1], from_above[1];
x from_above[1];
ccx holds[0], unequal[1], grows[1];
cx grows[10], rises[1];
cx from_left[5], rises[1];
cx from_left[5], holds[1];
ccx holds[1], grows[10], from_left[5];
x from_left[5];
ccx rises[1], unequal[10], grows[10];
cx grows[5], rises[0];
cx from_left[0], rises[0];
cx from_left[0], holds[0];
ccx holds[0], grows[5], from_left[0];
x from_left[0];
cx grows[5], holds[1];
cx from_above[5], holds[1];
cx from_above[5], rises[1];
ccx rises[1], grows[5], from_above[5];
x from_above[5];
ccx free[0], unequal[5], grows[5];
ccx rises[0], holds[1], free[0];
cx grows[0], holds[0];
cx from_above[0], holds[0];
cx from_above[0], rises[0];
ccx rises[0], grows[0], from_above[0];
x from_above[0];
ccx holds[0], unequal[0], grows[0];

// inverse of for diagonal < 3: xnor, and_tree
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
ccx padded[4], padded[5], unequal[10];
x unequal[10];
ccx padded[6], padded[7], unequal[11];
x unequal[11];
ccx padded[8], padded[9], unequal[12];
x unequal[12];
ccx padded[10], padded[11], unequal[13];
x unequal[13];
ccx padded[12], padded[13], unequal[14];
x unequal[14];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
ccx padded[2], padded[3], unequal[5];
x unequal[5];
ccx padded[4], padded[5], unequal[6];
x unequal[6];
ccx padded[6], padded[7], unequal[7];
x unequal[7];
ccx padded[8], padded[9], unequal[8];
x unequal[8];
ccx padded[10], padded[11], unequal[9];
x unequal[9];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];
ccx padded[0], padded[1], unequal[0];
x unequal[0];
ccx padded[2], padded[3], unequal[1];
x unequal[1];
ccx padded[4], padded[5], unequal[2];
x unequal[2];
ccx padded[6], padded[7], unequal[3];
x unequal[3];
ccx padded[8], padded[9], unequal[4];
x unequal[4];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];

// inverse of cnot source=str_x[0:12], out=padded[2:14]
cx str_x[0], padded[2];
cx str_x[1], padded[3];
cx str_x[2], padded[4];
cx str_x[3], padded[5];
cx str_x[4], padded[6];
cx str_x[5], padded[7];
cx str_x[6], padded[8];
cx str_x[7], padded[9];
cx str_x[8], padded[10];
cx str_x[9], padded[11];
cx str_x[10], padded[12];
cx str_x[11], padded[13];

// inverse of not target=holds[1]
x holds[1];

// inverse of not target=rises[1]
x rises[1];

// inverse of at_most_constant value=index, limit=2, out=inside[1]
cx over_v2[2], inside[1];
cx index[2], over_v2[2];
x index[2];
ccx index[2], over_v2[1], over_v2[2];
x index[2];
ccx index[1], over_v2[0], over_v2[1];
cx index[0], over_v2[0];
x inside[1];

// inverse of at_most_constant value=index, limit=3, out=inside[0]
cx over[0], inside[0];
cx index[2], over[0];
x inside[0];

// inverse of rotation control=index[2], target=str_x, shift=8
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[7];
cswap turn_fan[4], str_x[8], str_x[15];
cswap turn_fan[5], str_x[9], str_x[14];
cswap turn_fan[6], str_x[10], str_x[13];
cswap turn_fan[7], str_x[11], str_x[12];
cswap turn_fan[0], str_x[0], str_x[7];
cswap turn_fan[1], str_x[1], str_x[6];
cswap turn_fan[2], str_x[2], str_x[5];
cswap turn_fan[3], str_x[3], str_x[4];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cx index[2], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// inverse of rotation control=index[1], target=str_x, shift=12
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[7];
cswap turn_fan[6], str_x[12], str_x[15];
cswap turn_fan[7], str_x[13], str_x[14];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cx index[1], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// inverse of rotation control=index[0], target=str_x, shift=14
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[7];
cswap turn_fan[7], str_x[14], str_x[15];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cx index[0], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// diffusion index=index, control=searching
h index[0];
h index[1];
h index[2];
x index[0];
x index[1];
x index[2];
ccx index[0], index[1], reflect_nodes[0];
ccx index[2], reflect_nodes[0], result[0];
cz result[0], searching[0];
ccx index[2], reflect_nodes[0], result[0];
ccx index[0], index[1], reflect_nodes[0];
x index[0];
x index[1];
x index[2];
h index[0];
h index[1];
h index[2];

// rotation control=index[0], target=str_x, shift=14
cx index[0], turn_fan[0];
cx index[0], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cswap turn_fan[0], str_x[0], str_x[13];
cswap turn_fan[1], str_x[1], str_x[12];
cswap turn_fan[2], str_x[2], str_x[11];
cswap turn_fan[3], str_x[3], str_x[10];
cswap turn_fan[4], str_x[4], str_x[9];
cswap turn_fan[5], str_x[5], str_x[8];
cswap turn_fan[6], str_x[6], str_x[7];
cswap turn_fan[7], str_x[14], str_x[15];
cx index[0], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[0], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[0], turn_fan[1];
cx index[0], turn_fan[0];

// rotation control=index[1], target=str_x, shift=12
cx index[1], turn_fan[0];
cx index[1], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cswap turn_fan[0], str_x[0], str_x[11];
cswap turn_fan[1], str_x[1], str_x[10];
cswap turn_fan[2], str_x[2], str_x[9];
cswap turn_fan[3], str_x[3], str_x[8];
cswap turn_fan[4], str_x[4], str_x[7];
cswap turn_fan[5], str_x[5], str_x[6];
cswap turn_fan[6], str_x[12], str_x[15];
cswap turn_fan[7], str_x[13], str_x[14];
cx index[1], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[1], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[1], turn_fan[1];
cx index[1], turn_fan[0];

// rotation control=index[2], target=str_x, shift=8
cx index[2], turn_fan[0];
cx index[2], turn_fan[1];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[7];
cswap turn_fan[0], str_x[0], str_x[15];
cswap turn_fan[1], str_x[1], str_x[14];
cswap turn_fan[2], str_x[2], str_x[13];
cswap turn_fan[3], str_x[3], str_x[12];
cswap turn_fan[4], str_x[4], str_x[11];
cswap turn_fan[5], str_x[5], str_x[10];
cswap turn_fan[6], str_x[6], str_x[9];
cswap turn_fan[7], str_x[7], str_x[8];
cswap turn_fan[0], str_x[0], str_x[7];
cswap turn_fan[1], str_x[1], str_x[6];
cswap turn_fan[2], str_x[2], str_x[5];
cswap turn_fan[3], str_x[3], str_x[4];
cswap turn_fan[4], str_x[8], str_x[15];
cswap turn_fan[5], str_x[9], str_x[14];
cswap turn_fan[6], str_x[10], str_x[13];
cswap turn_fan[7], str_x[11], str_x[12];
cx index[2], turn_fan[7];
cx turn_fan[0], turn_fan[4];
cx turn_fan[1], turn_fan[5];
cx turn_fan[2], turn_fan[6];
cx index[2], turn_fan[3];
cx turn_fan[0], turn_fan[2];
cx index[2], turn_fan[1];
cx index[2], turn_fan[0];

// at_most_constant value=index, limit=3, out=inside[0]
x inside[0];
cx index[2], over[0];
cx over[0], inside[0];

// at_most_constant value=index, limit=2, out=inside[1]
x inside[1];
cx index[0], over_v2[0];
ccx index[1], over_v2[0], over_v2[1];
x index[2];
ccx index[2], over_v2[1], over_v2[2];
x index[2];
cx index[2], over_v2[2];
cx over_v2[2], inside[1];

// not target=rises[1]
x rises[1];

// not target=holds[1]
x holds[1];

// cnot source=str_x[0:12], out=padded[2:14]
cx str_x[0], padded[2];
cx str_x[1], padded[3];
cx str_x[2], padded[4];
cx str_x[3], padded[5];
cx str_x[4], padded[6];
cx str_x[5], padded[7];
cx str_x[6], padded[8];
cx str_x[7], padded[9];
cx str_x[8], padded[10];
cx str_x[9], padded[11];
cx str_x[10], padded[12];
cx str_x[11], padded[13];

// for diagonal < 3: xnor, and_tree
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x unequal[0];
ccx padded[0], padded[1], unequal[0];
x unequal[1];
ccx padded[2], padded[3], unequal[1];
x unequal[2];
ccx padded[4], padded[5], unequal[2];
x unequal[3];
ccx padded[6], padded[7], unequal[3];
x unequal[4];
ccx padded[8], padded[9], unequal[4];
cx str_y[0], padded[0];
cx str_y[1], padded[1];
cx str_y[2], padded[2];
cx str_y[3], padded[3];
cx str_y[4], padded[4];
cx str_y[5], padded[5];
cx str_y[6], padded[6];
cx str_y[7], padded[7];
cx str_y[8], padded[8];
cx str_y[9], padded[9];
x padded[0];
x padded[1];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x unequal[5];
ccx padded[2], padded[3], unequal[5];
x unequal[6];
ccx padded[4], padded[5], unequal[6];
x unequal[7];
ccx padded[6], padded[7], unequal[7];
x unequal[8];
ccx padded[8], padded[9], unequal[8];
x unequal[9];
ccx padded[10], padded[11], unequal[9];
cx str_y[0], padded[2];
cx str_y[1], padded[3];
cx str_y[2], padded[4];
cx str_y[3], padded[5];
cx str_y[4], padded[6];
cx str_y[5], padded[7];
cx str_y[6], padded[8];
cx str_y[7], padded[9];
cx str_y[8], padded[10];
cx str_y[9], padded[11];
x padded[2];
x padded[3];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];
x unequal[10];
ccx padded[4], padded[5], unequal[10];
x unequal[11];
ccx padded[6], padded[7], unequal[11];
x unequal[12];
ccx padded[8], padded[9], unequal[12];
x unequal[13];
ccx padded[10], padded[11], unequal[13];
x unequal[14];
ccx padded[12], padded[13], unequal[14];
cx str_y[0], padded[4];
cx str_y[1], padded[5];
cx str_y[2], padded[6];
cx str_y[3], padded[7];
cx str_y[4], padded[8];
cx str_y[5], padded[9];
cx str_y[6], padded[10];
cx str_y[7], padded[11];
cx str_y[8], padded[12];
cx str_y[9], padded[13];
x padded[4];
x padded[5];
x padded[6];
x padded[7];
x padded[8];
x padded[9];
x padded[10];
x padded[11];
x padded[12];
x padded[13];

// edit_band unequal=unequal, out=grows, is_up=rises, not_down=holds
ccx holds[0], unequal[0], grows[0];
x from_above[0];
ccx rises[0], grows[0], from_above[0];
cx from_above[0], rises[0];
cx from_above[0], holds[0];
cx grows[0], holds[0];
ccx rises[0], holds[1], free[0];
ccx free[0], unequal[5], grows[5];
x from_above[5];
ccx rises[1], grows[5], from_above[5];
cx from_above[5], rises[1];
cx from_above[5], holds[1];
cx grows[5], holds[1];
x from_left[0];
ccx holds[0], grows[5], from_left[0];
cx from_left[0], holds[0];
cx from_left[0], rises[0];
cx grows[5], rises[0];
ccx rises[1], unequal[10], grows[10];
x from_left[5];
ccx holds[1], grows[10], from_left[5];
cx from_left[5], holds[1];
cx from_left[5], rises[1];
cx grows[10], rises[1];
ccx holds[0], unequal[1], grows[1];
x from_above[1];
ccx rises[0], grows[1], from_above[1];
cx from_above[1], rises[0];
cx from_above[1], holds[0];
cx grows[1], holds[0];
ccx rises[0], holds[1], free[1];
ccx free[1], unequal[6], grows[6];
x from_above[6];
ccx rises[1], grows[6], from_above[6];
cx from_above[6], rises[1];
cx from_above[6], holds[1];
cx grows[6], holds[1];
x from_left[1];
ccx holds[0], grows[6], from_left[1];
cx from_left[1], holds[0];
cx from_left[1], rises[0];
cx grows[6], rises[0];
ccx rises[1], unequal[11], grows[11];
x from_left[6];
ccx holds[1], grows[11], from_left[6];
cx from_left[6], holds[1];
cx from_left[6], rises[1];
cx grows[11], rises[1];
ccx holds[0], unequal[2], grows[2];
x from_above[2];
ccx rises[0], grows[2], from_above[2];
cx from_above[2], rises[0];
cx from_above[2], holds[0];
cx grows[2], holds[0];
ccx rises[0], holds[1], free[2];
ccx free[2], unequal[7], grows[7];
x from_above[7];
ccx rises[1], grows[7], from_above[7];
cx from_above[7], rises[1];
cx from_above[7], holds[1];
cx grows[7], holds[1];
x from_left[2];
ccx holds[0], grows[7], from_left[2];
cx from_left[2], holds[0];
cx from_left[2], rises[0];
cx grows[7], rises[0];
ccx rises[1], unequal[12], grows[12];
x from_left[7];
ccx holds[1], grows[12], from_left[7];
cx from_left[7], holds[1];
cx from_left[7], rises[1];
cx grows[12], rises[1];
ccx holds[0], unequal[3], grows[3];
x from_above[3];
ccx rises[0], grows[3], from_above[3];
cx from_above[3], rises[0];
cx from_above[3], holds[0];
cx grows[3], holds[0];
ccx rises[0], holds[1], free[3];
ccx free[3], unequal[8], grows[8];
x from_above[8];
ccx rises[1], grows[8], from_above[8];
cx from_above[8], rises[1];
cx from_above[8], holds[1];
cx grows[8], holds[1];
x from_left[3];
ccx holds[0], grows[8], from_left[3];
cx from_left[3], holds[0];
cx from_left[3], rises[0];
cx grows[8], rises[0];
ccx rises[1], unequal[13], grows[13];
x from_left[8];
ccx holds[1], grows[13], from_left[8];
cx from_left[8], holds[1];
cx from_left[8], rises[1];
cx grows[13], rises[1];
ccx holds[0], unequal[4], grows[4];
x from_above[4];
ccx rises[0], grows[4], from_above[4];
cx from_above[4], rises[0];
cx from_above[4], holds[0];
cx grows[4], holds[0];
ccx rises[0], holds[1], free[4];
ccx free[4], unequal[9], grows[9];
x from_above[9];
ccx rises[1], grows[9], from_above[9];
cx from_above[9], rises[1];
cx from_above[9], holds[1];
cx grows[9], holds[1];
x from_left[4];
ccx holds[0], grows[9], from_left[4];
cx from_left[4], holds[0];
cx from_left[4], rises[0];
cx grows[9], rises[0];
ccx rises[1], unequal[14], grows[14];
x from_left[9];
ccx holds[1], grows[14], from_left[9];
cx from_left[9], holds[1];
cx from_left[9], rises[1];
cx grows[14], rises[1];

// carry_save_add bits=grows[0:5], carries=carries_0
cx grows[0], grows[1];
cx grows[0], grows[2];
ccx grows[1], grows[2], carries_0[0];
cx grows[0], carries_0[0];
cx grows[1], grows[2];
cx grows[0], grows[2];
cx grows[2], grows[3];
cx grows[2], grows[4];
ccx grows[3], grows[4], carries_0[1];
cx grows[2], carries_0[1];
cx grows[3], grows[4];
cx grows[2], grows[4];

// carry_save_add bits=carries_0, carries=carries_1
ccx carries_0[0], carries_0[1], carries_1[0];
cx carries_0[0], carries_0[1];

// not target=holds
x holds[0];
x holds[1];

// and a=holds, b=inside, out=falls
ccx holds[0], inside[0], falls[0];
ccx holds[1], inside[1], falls[1];

// saturating_subtract rise=(rises[0]), fall=(falls[1]), remainder=(left_0), carries=(larger_0)
x falls[1];
ccx rises[0], falls[1], larger_0[0];
cx rises[0], falls[1];
ccx larger_0[0], falls[1], left_0[0];
cx larger_0[0], falls[1];
cx left_0[0], falls[1];
x falls[1];

// add a=(falls[1]), b=(falls[0]), carries=(fall_0)
ccx falls[1], falls[0], fall_0[0];
cx falls[1], falls[0];

// less_than a=(falls[0] fall_0 zeros), b=(grows[4] carries_0[1] carries_1), out=matches
x falls[0];
ccx falls[0], grows[4], matches[0];
x fall_0[0];
cx matches[0], fall_0[0];
cx matches[0], carries_0[1];
ccx fall_0[0], carries_0[1], matches[0];
x zeros[0];
cx matches[0], zeros[0];
cx matches[0], carries_1[0];
ccx zeros[0], carries_1[0], matches[0];

// not target=matches
x matches[0];

// at_most_constant value=index, limit=4, out=fits
x fits[0];
cx index[0], over_v3[0];
x index[1];
ccx index[1], over_v3[0], over_v3[1];
x index[1];
cx index[1], over_v3[1];
ccx index[2], over_v3[1], over_v3[2];
cx over_v3[2], fits[0];

// and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

answer[0] = measure result[0];
answer[1] = measure index[0];
answer[2] = measure index[1];
answer[3] = measure index[2];
