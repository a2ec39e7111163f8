OPENQASM 3.0;
include "stdgates.inc";

// Search: where does y occur in x?
//   problem = find
//   n = 8
//   strand = both
//   wildcards = iupac
//   alphabet = dna "ACGT", 2 qubits for each symbol
//   x = "CTTCGACA"
//   y = "GRA"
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
//   str_y          the string y: 4 qubits for each symbol, lowest bit first
//   index          the value that the search tries, lowest bit first
//   result         the answer
//   matches        1 if the window at the front matches
//   fits           1 if the window ends inside x
//   turn_fan       ancillas: copies of a control
//   other_strand   a reverse complement
//   strands        whether the window matches y, and whether it matches y's reverse complement
//   same           1 where a base is in the pattern's set
//   picked         ancillas: the stages of a multiplexer
//   same_v2        1 where a base is in the pattern's set
//   picked_v2      ancillas: the stages of a multiplexer
//   window_d       the length d, lowest bit first
//   lambda_0       lambda^0: 1 where a shared window of 1 starts
//   lambda_1       lambda^1: 1 where a shared window of 2 starts
//   d_init         D^-1: 1 where a window may start
//   d_0            D^0: 1 just past a shared window of d mod 2
//   d_1            D^1: 1 just past a shared window of d mod 4
//   fan            ancillas: copies of a control
//   spare          ancillas: partial ANDs
//   window_d_v2    the length d, lowest bit first
//   lambda_0_v2    lambda^0: 1 where a shared window of 1 starts
//   lambda_1_v2    lambda^1: 1 where a shared window of 2 starts
//   d_init_v2      D^-1: 1 where a window may start
//   d_0_v2         D^0: 1 just past a shared window of d mod 2
//   d_1_v2         D^1: 1 just past a shared window of d mod 4
//   fan_v2         ancillas: copies of a control
//   spare_v2       ancillas: partial ANDs
//   over           ancillas: a comparison with a constant
//   searching      1 if the index was unmarked when a stretch began
//   searched       the same for each earlier stretch
//   reflect_nodes  ancillas: for the diffusion operator

qubit[16] str_x;
qubit[12] str_y;
qubit[3] index;
qubit[1] result;
qubit[1] matches;
qubit[1] fits;
qubit[8] turn_fan;
qubit[12] other_strand;
qubit[2] strands;
qubit[3] same;
qubit[6] picked;
qubit[3] same_v2;
qubit[6] picked_v2;
qubit[2] window_d;
qubit[3] lambda_0;
qubit[3] lambda_1;
qubit[4] d_init;
qubit[4] d_0;
qubit[4] d_1;
qubit[4] fan;
qubit[3] spare;
qubit[2] window_d_v2;
qubit[3] lambda_0_v2;
qubit[3] lambda_1_v2;
qubit[4] d_init_v2;
qubit[4] d_0_v2;
qubit[4] d_1_v2;
qubit[4] fan_v2;
qubit[3] spare_v2;
qubit[2] over;
qubit[1] searching;
qubit[1] searched;
qubit[1] reflect_nodes;
bit[4] answer;

// load target=str_x
x str_x[0];
x str_x[2];
x str_x[3];
x str_x[4];
x str_x[5];
x str_x[6];
x str_x[9];
x str_x[12];

// load target=str_y
x str_y[2];
x str_y[4];
x str_y[6];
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

// cnot source=str_y[11::-1], out=other_strand
cx str_y[11], other_strand[0];
cx str_y[10], other_strand[1];
cx str_y[9], other_strand[2];
cx str_y[8], other_strand[3];
cx str_y[7], other_strand[4];
cx str_y[6], other_strand[5];
cx str_y[5], other_strand[6];
cx str_y[4], other_strand[7];
cx str_y[3], other_strand[8];
cx str_y[2], other_strand[9];
cx str_y[1], other_strand[10];
cx str_y[0], other_strand[11];

// base_in_set text=str_x[0:6], sets=str_y, out=same, width=2
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];
ccx str_x[0], str_y[1], picked[0];
ccx str_x[2], str_y[5], picked[1];
ccx str_x[4], str_y[9], picked[2];
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];
cx str_y[0], picked[0];
cx str_y[4], picked[1];
cx str_y[8], picked[2];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
ccx str_x[0], str_y[3], picked[3];
ccx str_x[2], str_y[7], picked[4];
ccx str_x[4], str_y[11], picked[5];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
cx str_y[2], picked[3];
cx str_y[6], picked[4];
cx str_y[10], picked[5];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
ccx str_x[1], picked[3], same[0];
ccx str_x[3], picked[4], same[1];
ccx str_x[5], picked[5], same[2];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
cx picked[0], same[0];
cx picked[1], same[1];
cx picked[2], same[2];

// base_in_set text=str_x[0:6], sets=other_strand, out=same_v2, width=2
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];
ccx str_x[0], other_strand[1], picked_v2[0];
ccx str_x[2], other_strand[5], picked_v2[1];
ccx str_x[4], other_strand[9], picked_v2[2];
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];
cx other_strand[0], picked_v2[0];
cx other_strand[4], picked_v2[1];
cx other_strand[8], picked_v2[2];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
ccx str_x[0], other_strand[3], picked_v2[3];
ccx str_x[2], other_strand[7], picked_v2[4];
ccx str_x[4], other_strand[11], picked_v2[5];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
cx other_strand[2], picked_v2[3];
cx other_strand[6], picked_v2[4];
cx other_strand[10], picked_v2[5];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
ccx str_x[1], picked_v2[3], same_v2[0];
ccx str_x[3], picked_v2[4], same_v2[1];
ccx str_x[5], picked_v2[5], same_v2[2];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
cx picked_v2[0], same_v2[0];
cx picked_v2[1], same_v2[1];
cx picked_v2[2], same_v2[2];

// load target=window_d
x window_d[0];
x window_d[1];

// reversal target=window_d
swap window_d[0], window_d[1];

// not target=d_init[0]
x d_init[0];

// cnot source=same, out=lambda_0
cx same[0], lambda_0[0];
cx same[1], lambda_0[1];
cx same[2], lambda_0[2];

// extension source=lambda_0, out=lambda_1[0:2], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[1], lambda_0[2], lambda_1[1];

// conjunction control=window_d[0], a=lambda_0, b=d_init[0:3], out=d_0[0:3]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cswap fan[0], d_0[0], d_0[3];
cswap fan[1], d_0[1], d_0[2];
cswap fan[0], d_0[1], d_0[3];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// conjunction control=window_d[1], a=lambda_1, b=d_0[0:3], out=d_1[0:3]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cswap fan[0], d_1[0], d_1[3];
cswap fan[1], d_1[1], d_1[2];
cswap fan[0], d_1[0], d_1[1];
cswap fan[1], d_1[2], d_1[3];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// disjunction source=d_1, out=strands[0], restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
x strands[0];
ccx spare[0], spare[1], strands[0];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];

// load target=window_d_v2
x window_d_v2[0];
x window_d_v2[1];

// reversal target=window_d_v2
swap window_d_v2[0], window_d_v2[1];

// not target=d_init_v2[0]
x d_init_v2[0];

// cnot source=same_v2, out=lambda_0_v2
cx same_v2[0], lambda_0_v2[0];
cx same_v2[1], lambda_0_v2[1];
cx same_v2[2], lambda_0_v2[2];

// extension source=lambda_0_v2, out=lambda_1_v2[0:2], shift=1
ccx lambda_0_v2[0], lambda_0_v2[1], lambda_1_v2[0];
ccx lambda_0_v2[1], lambda_0_v2[2], lambda_1_v2[1];

// conjunction control=window_d_v2[0], a=lambda_0_v2, b=d_init_v2[0:3], out=d_0_v2[0:3]
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_0_v2[0];
ccx fan_v2[1], spare_v2[1], d_0_v2[1];
ccx fan_v2[2], spare_v2[2], d_0_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// rotation control=window_d_v2[0], target=d_0_v2, shift=1
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cswap fan_v2[0], d_0_v2[0], d_0_v2[3];
cswap fan_v2[1], d_0_v2[1], d_0_v2[2];
cswap fan_v2[0], d_0_v2[1], d_0_v2[3];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// reverse_copy control=window_d_v2[0], source=d_init_v2, out=d_0_v2
x window_d_v2[0];
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[3];
ccx fan_v2[0], d_init_v2[0], d_0_v2[0];
ccx fan_v2[1], d_init_v2[1], d_0_v2[1];
ccx fan_v2[2], d_init_v2[2], d_0_v2[2];
ccx fan_v2[3], d_init_v2[3], d_0_v2[3];
cx window_d_v2[0], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];
x window_d_v2[0];

// conjunction control=window_d_v2[1], a=lambda_1_v2, b=d_0_v2[0:3], out=d_1_v2[0:3]
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_1_v2[0];
ccx fan_v2[1], spare_v2[1], d_1_v2[1];
ccx fan_v2[2], spare_v2[2], d_1_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// rotation control=window_d_v2[1], target=d_1_v2, shift=2
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cswap fan_v2[0], d_1_v2[0], d_1_v2[3];
cswap fan_v2[1], d_1_v2[1], d_1_v2[2];
cswap fan_v2[0], d_1_v2[0], d_1_v2[1];
cswap fan_v2[1], d_1_v2[2], d_1_v2[3];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// reverse_copy control=window_d_v2[1], source=d_0_v2, out=d_1_v2
x window_d_v2[1];
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[3];
ccx fan_v2[0], d_0_v2[0], d_1_v2[0];
ccx fan_v2[1], d_0_v2[1], d_1_v2[1];
ccx fan_v2[2], d_0_v2[2], d_1_v2[2];
ccx fan_v2[3], d_0_v2[3], d_1_v2[3];
cx window_d_v2[1], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];
x window_d_v2[1];

// disjunction source=d_1_v2, out=strands[1], restore
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
x strands[1];
ccx spare_v2[0], spare_v2[1], strands[1];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];

// disjunction source=strands, out=matches
x strands[0];
x strands[1];
x matches[0];
ccx strands[0], strands[1], matches[0];

// at_most_constant value=index, limit=5, out=fits
x fits[0];
cx index[1], over[0];
ccx index[2], over[0], over[1];
cx over[1], fits[0];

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

// inverse of at_most_constant value=index, limit=5, out=fits
cx over[1], fits[0];
ccx index[2], over[0], over[1];
cx index[1], over[0];
x fits[0];

// inverse of disjunction source=strands, out=matches
ccx strands[0], strands[1], matches[0];
x matches[0];
x strands[0];
x strands[1];

// inverse of disjunction source=d_1_v2, out=strands[1], restore
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
ccx spare_v2[0], spare_v2[1], strands[1];
x strands[1];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];

// inverse of reverse_copy control=window_d_v2[1], source=d_0_v2, out=d_1_v2
x window_d_v2[1];
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[3];
ccx fan_v2[0], d_0_v2[0], d_1_v2[0];
ccx fan_v2[1], d_0_v2[1], d_1_v2[1];
ccx fan_v2[2], d_0_v2[2], d_1_v2[2];
ccx fan_v2[3], d_0_v2[3], d_1_v2[3];
cx window_d_v2[1], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];
x window_d_v2[1];

// inverse of rotation control=window_d_v2[1], target=d_1_v2, shift=2
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cswap fan_v2[1], d_1_v2[2], d_1_v2[3];
cswap fan_v2[0], d_1_v2[0], d_1_v2[1];
cswap fan_v2[0], d_1_v2[0], d_1_v2[3];
cswap fan_v2[1], d_1_v2[1], d_1_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// inverse of conjunction control=window_d_v2[1], a=lambda_1_v2, b=d_0_v2[0:3], out=d_1_v2[0:3]
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_1_v2[0];
ccx fan_v2[1], spare_v2[1], d_1_v2[1];
ccx fan_v2[2], spare_v2[2], d_1_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// inverse of reverse_copy control=window_d_v2[0], source=d_init_v2, out=d_0_v2
x window_d_v2[0];
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[3];
ccx fan_v2[0], d_init_v2[0], d_0_v2[0];
ccx fan_v2[1], d_init_v2[1], d_0_v2[1];
ccx fan_v2[2], d_init_v2[2], d_0_v2[2];
ccx fan_v2[3], d_init_v2[3], d_0_v2[3];
cx window_d_v2[0], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];
x window_d_v2[0];

// inverse of rotation control=window_d_v2[0], target=d_0_v2, shift=1
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cswap fan_v2[0], d_0_v2[1], d_0_v2[3];
cswap fan_v2[0], d_0_v2[0], d_0_v2[3];
cswap fan_v2[1], d_0_v2[1], d_0_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// inverse of conjunction control=window_d_v2[0], a=lambda_0_v2, b=d_init_v2[0:3], out=d_0_v2[0:3]
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_0_v2[0];
ccx fan_v2[1], spare_v2[1], d_0_v2[1];
ccx fan_v2[2], spare_v2[2], d_0_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// inverse of extension source=lambda_0_v2, out=lambda_1_v2[0:2], shift=1
ccx lambda_0_v2[1], lambda_0_v2[2], lambda_1_v2[1];
ccx lambda_0_v2[0], lambda_0_v2[1], lambda_1_v2[0];

// inverse of cnot source=same_v2, out=lambda_0_v2
cx same_v2[0], lambda_0_v2[0];
cx same_v2[1], lambda_0_v2[1];
cx same_v2[2], lambda_0_v2[2];

// inverse of not target=d_init_v2[0]
x d_init_v2[0];

// inverse of reversal target=window_d_v2
swap window_d_v2[0], window_d_v2[1];

// inverse of load target=window_d_v2
x window_d_v2[0];
x window_d_v2[1];

// inverse of disjunction source=d_1, out=strands[0], restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx spare[0], spare[1], strands[0];
x strands[0];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];

// inverse of reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// inverse of rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cswap fan[1], d_1[2], d_1[3];
cswap fan[0], d_1[0], d_1[1];
cswap fan[0], d_1[0], d_1[3];
cswap fan[1], d_1[1], d_1[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of conjunction control=window_d[1], a=lambda_1, b=d_0[0:3], out=d_1[0:3]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// inverse of rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cswap fan[0], d_0[1], d_0[3];
cswap fan[0], d_0[0], d_0[3];
cswap fan[1], d_0[1], d_0[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of conjunction control=window_d[0], a=lambda_0, b=d_init[0:3], out=d_0[0:3]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of extension source=lambda_0, out=lambda_1[0:2], shift=1
ccx lambda_0[1], lambda_0[2], lambda_1[1];
ccx lambda_0[0], lambda_0[1], lambda_1[0];

// inverse of cnot source=same, out=lambda_0
cx same[0], lambda_0[0];
cx same[1], lambda_0[1];
cx same[2], lambda_0[2];

// inverse of not target=d_init[0]
x d_init[0];

// inverse of reversal target=window_d
swap window_d[0], window_d[1];

// inverse of load target=window_d
x window_d[0];
x window_d[1];

// inverse of base_in_set text=str_x[0:6], sets=other_strand, out=same_v2, width=2
cx picked_v2[0], same_v2[0];
cx picked_v2[1], same_v2[1];
cx picked_v2[2], same_v2[2];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
ccx str_x[1], picked_v2[3], same_v2[0];
ccx str_x[3], picked_v2[4], same_v2[1];
ccx str_x[5], picked_v2[5], same_v2[2];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
cx other_strand[2], picked_v2[3];
cx other_strand[6], picked_v2[4];
cx other_strand[10], picked_v2[5];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
ccx str_x[0], other_strand[3], picked_v2[3];
ccx str_x[2], other_strand[7], picked_v2[4];
ccx str_x[4], other_strand[11], picked_v2[5];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
cx other_strand[0], picked_v2[0];
cx other_strand[4], picked_v2[1];
cx other_strand[8], picked_v2[2];
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];
ccx str_x[0], other_strand[1], picked_v2[0];
ccx str_x[2], other_strand[5], picked_v2[1];
ccx str_x[4], other_strand[9], picked_v2[2];
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];

// inverse of base_in_set text=str_x[0:6], sets=str_y, out=same, width=2
cx picked[0], same[0];
cx picked[1], same[1];
cx picked[2], same[2];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
ccx str_x[1], picked[3], same[0];
ccx str_x[3], picked[4], same[1];
ccx str_x[5], picked[5], same[2];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
cx str_y[2], picked[3];
cx str_y[6], picked[4];
cx str_y[10], picked[5];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
ccx str_x[0], str_y[3], picked[3];
ccx str_x[2], str_y[7], picked[4];
ccx str_x[4], str_y[11], picked[5];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
cx str_y[0], picked[0];
cx str_y[4], picked[1];
cx str_y[8], picked[2];
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];
ccx str_x[0], str_y[1], picked[0];
ccx str_x[2], str_y[5], picked[1];
ccx str_x[4], str_y[9], picked[2];
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];

// inverse of cnot source=str_y[11::-1], out=other_strand
cx str_y[11], other_strand[0];
cx str_y[10], other_strand[1];
cx str_y[9], other_strand[2];
cx str_y[8], other_strand[3];
cx str_y[7], other_strand[4];
cx str_y[6], other_strand[5];
cx str_y[5], other_strand[6];
cx str_y[4], other_strand[7];
cx str_y[3], other_strand[8];
cx str_y[2], other_strand[9];
cx str_y[1], other_strand[10];
cx str_y[0], other_strand[11];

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

// cnot source=str_y[11::-1], out=other_strand
cx str_y[11], other_strand[0];
cx str_y[10], other_strand[1];
cx str_y[9], other_strand[2];
cx str_y[8], other_strand[3];
cx str_y[7], other_strand[4];
cx str_y[6], other_strand[5];
cx str_y[5], other_strand[6];
cx str_y[4], other_strand[7];
cx str_y[3], other_strand[8];
cx str_y[2], other_strand[9];
cx str_y[1], other_strand[10];
cx str_y[0], other_strand[11];

// base_in_set text=str_x[0:6], sets=str_y, out=same, width=2
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];
ccx str_x[0], str_y[1], picked[0];
ccx str_x[2], str_y[5], picked[1];
ccx str_x[4], str_y[9], picked[2];
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];
cx str_y[0], picked[0];
cx str_y[4], picked[1];
cx str_y[8], picked[2];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
ccx str_x[0], str_y[3], picked[3];
ccx str_x[2], str_y[7], picked[4];
ccx str_x[4], str_y[11], picked[5];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
cx str_y[2], picked[3];
cx str_y[6], picked[4];
cx str_y[10], picked[5];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
ccx str_x[1], picked[3], same[0];
ccx str_x[3], picked[4], same[1];
ccx str_x[5], picked[5], same[2];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
cx picked[0], same[0];
cx picked[1], same[1];
cx picked[2], same[2];

// base_in_set text=str_x[0:6], sets=other_strand, out=same_v2, width=2
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];
ccx str_x[0], other_strand[1], picked_v2[0];
ccx str_x[2], other_strand[5], picked_v2[1];
ccx str_x[4], other_strand[9], picked_v2[2];
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];
cx other_strand[0], picked_v2[0];
cx other_strand[4], picked_v2[1];
cx other_strand[8], picked_v2[2];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
ccx str_x[0], other_strand[3], picked_v2[3];
ccx str_x[2], other_strand[7], picked_v2[4];
ccx str_x[4], other_strand[11], picked_v2[5];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
cx other_strand[2], picked_v2[3];
cx other_strand[6], picked_v2[4];
cx other_strand[10], picked_v2[5];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
ccx str_x[1], picked_v2[3], same_v2[0];
ccx str_x[3], picked_v2[4], same_v2[1];
ccx str_x[5], picked_v2[5], same_v2[2];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
cx picked_v2[0], same_v2[0];
cx picked_v2[1], same_v2[1];
cx picked_v2[2], same_v2[2];

// load target=window_d
x window_d[0];
x window_d[1];

// reversal target=window_d
swap window_d[0], window_d[1];

// not target=d_init[0]
x d_init[0];

// cnot source=same, out=lambda_0
cx same[0], lambda_0[0];
cx same[1], lambda_0[1];
cx same[2], lambda_0[2];

// extension source=lambda_0, out=lambda_1[0:2], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[1], lambda_0[2], lambda_1[1];

// conjunction control=window_d[0], a=lambda_0, b=d_init[0:3], out=d_0[0:3]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cswap fan[0], d_0[0], d_0[3];
cswap fan[1], d_0[1], d_0[2];
cswap fan[0], d_0[1], d_0[3];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// conjunction control=window_d[1], a=lambda_1, b=d_0[0:3], out=d_1[0:3]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cswap fan[0], d_1[0], d_1[3];
cswap fan[1], d_1[1], d_1[2];
cswap fan[0], d_1[0], d_1[1];
cswap fan[1], d_1[2], d_1[3];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// disjunction source=d_1, out=strands[0], restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
x strands[0];
ccx spare[0], spare[1], strands[0];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];

// load target=window_d_v2
x window_d_v2[0];
x window_d_v2[1];

// reversal target=window_d_v2
swap window_d_v2[0], window_d_v2[1];

// not target=d_init_v2[0]
x d_init_v2[0];

// cnot source=same_v2, out=lambda_0_v2
cx same_v2[0], lambda_0_v2[0];
cx same_v2[1], lambda_0_v2[1];
cx same_v2[2], lambda_0_v2[2];

// extension source=lambda_0_v2, out=lambda_1_v2[0:2], shift=1
ccx lambda_0_v2[0], lambda_0_v2[1], lambda_1_v2[0];
ccx lambda_0_v2[1], lambda_0_v2[2], lambda_1_v2[1];

// conjunction control=window_d_v2[0], a=lambda_0_v2, b=d_init_v2[0:3], out=d_0_v2[0:3]
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_0_v2[0];
ccx fan_v2[1], spare_v2[1], d_0_v2[1];
ccx fan_v2[2], spare_v2[2], d_0_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// rotation control=window_d_v2[0], target=d_0_v2, shift=1
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cswap fan_v2[0], d_0_v2[0], d_0_v2[3];
cswap fan_v2[1], d_0_v2[1], d_0_v2[2];
cswap fan_v2[0], d_0_v2[1], d_0_v2[3];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// reverse_copy control=window_d_v2[0], source=d_init_v2, out=d_0_v2
x window_d_v2[0];
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[3];
ccx fan_v2[0], d_init_v2[0], d_0_v2[0];
ccx fan_v2[1], d_init_v2[1], d_0_v2[1];
ccx fan_v2[2], d_init_v2[2], d_0_v2[2];
ccx fan_v2[3], d_init_v2[3], d_0_v2[3];
cx window_d_v2[0], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];
x window_d_v2[0];

// conjunction control=window_d_v2[1], a=lambda_1_v2, b=d_0_v2[0:3], out=d_1_v2[0:3]
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_1_v2[0];
ccx fan_v2[1], spare_v2[1], d_1_v2[1];
ccx fan_v2[2], spare_v2[2], d_1_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// rotation control=window_d_v2[1], target=d_1_v2, shift=2
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cswap fan_v2[0], d_1_v2[0], d_1_v2[3];
cswap fan_v2[1], d_1_v2[1], d_1_v2[2];
cswap fan_v2[0], d_1_v2[0], d_1_v2[1];
cswap fan_v2[1], d_1_v2[2], d_1_v2[3];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// reverse_copy control=window_d_v2[1], source=d_0_v2, out=d_1_v2
x window_d_v2[1];
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[3];
ccx fan_v2[0], d_0_v2[0], d_1_v2[0];
ccx fan_v2[1], d_0_v2[1], d_1_v2[1];
ccx fan_v2[2], d_0_v2[2], d_1_v2[2];
ccx fan_v2[3], d_0_v2[3], d_1_v2[3];
cx window_d_v2[1], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];
x window_d_v2[1];

// disjunction source=d_1_v2, out=strands[1], restore
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
x strands[1];
ccx spare_v2[0], spare_v2[1], strands[1];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];

// disjunction source=strands, out=matches
x strands[0];
x strands[1];
x matches[0];
ccx strands[0], strands[1], matches[0];

// at_most_constant value=index, limit=5, out=fits
x fits[0];
cx index[1], over[0];
ccx index[2], over[0], over[1];
cx over[1], fits[0];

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

// inverse of at_most_constant value=index, limit=5, out=fits
cx over[1], fits[0];
ccx index[2], over[0], over[1];
cx index[1], over[0];
x fits[0];

// inverse of disjunction source=strands, out=matches
ccx strands[0], strands[1], matches[0];
x matches[0];
x strands[0];
x strands[1];

// inverse of disjunction source=d_1_v2, out=strands[1], restore
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
ccx spare_v2[0], spare_v2[1], strands[1];
x strands[1];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];

// inverse of reverse_copy control=window_d_v2[1], source=d_0_v2, out=d_1_v2
x window_d_v2[1];
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[3];
ccx fan_v2[0], d_0_v2[0], d_1_v2[0];
ccx fan_v2[1], d_0_v2[1], d_1_v2[1];
ccx fan_v2[2], d_0_v2[2], d_1_v2[2];
ccx fan_v2[3], d_0_v2[3], d_1_v2[3];
cx window_d_v2[1], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];
x window_d_v2[1];

// inverse of rotation control=window_d_v2[1], target=d_1_v2, shift=2
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cswap fan_v2[1], d_1_v2[2], d_1_v2[3];
cswap fan_v2[0], d_1_v2[0], d_1_v2[1];
cswap fan_v2[0], d_1_v2[0], d_1_v2[3];
cswap fan_v2[1], d_1_v2[1], d_1_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// inverse of conjunction control=window_d_v2[1], a=lambda_1_v2, b=d_0_v2[0:3], out=d_1_v2[0:3]
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_1_v2[0];
ccx fan_v2[1], spare_v2[1], d_1_v2[1];
ccx fan_v2[2], spare_v2[2], d_1_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// inverse of reverse_copy control=window_d_v2[0], source=d_init_v2, out=d_0_v2
x window_d_v2[0];
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[3];
ccx fan_v2[0], d_init_v2[0], d_0_v2[0];
ccx fan_v2[1], d_init_v2[1], d_0_v2[1];
ccx fan_v2[2], d_init_v2[2], d_0_v2[2];
ccx fan_v2[3], d_init_v2[3], d_0_v2[3];
cx window_d_v2[0], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];
x window_d_v2[0];

// inverse of rotation control=window_d_v2[0], target=d_0_v2, shift=1
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cswap fan_v2[0], d_0_v2[1], d_0_v2[3];
cswap fan_v2[0], d_0_v2[0], d_0_v2[3];
cswap fan_v2[1], d_0_v2[1], d_0_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// inverse of conjunction control=window_d_v2[0], a=lambda_0_v2, b=d_init_v2[0:3], out=d_0_v2[0:3]
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_0_v2[0];
ccx fan_v2[1], spare_v2[1], d_0_v2[1];
ccx fan_v2[2], spare_v2[2], d_0_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// inverse of extension source=lambda_0_v2, out=lambda_1_v2[0:2], shift=1
ccx lambda_0_v2[1], lambda_0_v2[2], lambda_1_v2[1];
ccx lambda_0_v2[0], lambda_0_v2[1], lambda_1_v2[0];

// inverse of cnot source=same_v2, out=lambda_0_v2
cx same_v2[0], lambda_0_v2[0];
cx same_v2[1], lambda_0_v2[1];
cx same_v2[2], lambda_0_v2[2];

// inverse of not target=d_init_v2[0]
x d_init_v2[0];

// inverse of reversal target=window_d_v2
swap window_d_v2[0], window_d_v2[1];

// inverse of load target=window_d_v2
x window_d_v2[0];
x window_d_v2[1];

// inverse of disjunction source=d_1, out=strands[0], restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx spare[0], spare[1], strands[0];
x strands[0];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];

// inverse of reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// inverse of rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cswap fan[1], d_1[2], d_1[3];
cswap fan[0], d_1[0], d_1[1];
cswap fan[0], d_1[0], d_1[3];
cswap fan[1], d_1[1], d_1[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of conjunction control=window_d[1], a=lambda_1, b=d_0[0:3], out=d_1[0:3]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// inverse of rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cswap fan[0], d_0[1], d_0[3];
cswap fan[0], d_0[0], d_0[3];
cswap fan[1], d_0[1], d_0[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of conjunction control=window_d[0], a=lambda_0, b=d_init[0:3], out=d_0[0:3]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of extension source=lambda_0, out=lambda_1[0:2], shift=1
ccx lambda_0[1], lambda_0[2], lambda_1[1];
ccx lambda_0[0], lambda_0[1], lambda_1[0];

// inverse of cnot source=same, out=lambda_0
cx same[0], lambda_0[0];
cx same[1], lambda_0[1];
cx same[2], lambda_0[2];

// inverse of not target=d_init[0]
x d_init[0];

// inverse of reversal target=window_d
swap window_d[0], window_d[1];

// inverse of load target=window_d
x window_d[0];
x window_d[1];

// inverse of base_in_set text=str_x[0:6], sets=other_strand, out=same_v2, width=2
cx picked_v2[0], same_v2[0];
cx picked_v2[1], same_v2[1];
cx picked_v2[2], same_v2[2];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
ccx str_x[1], picked_v2[3], same_v2[0];
ccx str_x[3], picked_v2[4], same_v2[1];
ccx str_x[5], picked_v2[5], same_v2[2];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
cx other_strand[2], picked_v2[3];
cx other_strand[6], picked_v2[4];
cx other_strand[10], picked_v2[5];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
ccx str_x[0], other_strand[3], picked_v2[3];
ccx str_x[2], other_strand[7], picked_v2[4];
ccx str_x[4], other_strand[11], picked_v2[5];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
cx other_strand[0], picked_v2[0];
cx other_strand[4], picked_v2[1];
cx other_strand[8], picked_v2[2];
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];
ccx str_x[0], other_strand[1], picked_v2[0];
ccx str_x[2], other_strand[5], picked_v2[1];
ccx str_x[4], other_strand[9], picked_v2[2];
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];

// inverse of base_in_set text=str_x[0:6], sets=str_y, out=same, width=2
cx picked[0], same[0];
cx picked[1], same[1];
cx picked[2], same[2];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
ccx str_x[1], picked[3], same[0];
ccx str_x[3], picked[4], same[1];
ccx str_x[5], picked[5], same[2];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
cx str_y[2], picked[3];
cx str_y[6], picked[4];
cx str_y[10], picked[5];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
ccx str_x[0], str_y[3], picked[3];
ccx str_x[2], str_y[7], picked[4];
ccx str_x[4], str_y[11], picked[5];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
cx str_y[0], picked[0];
cx str_y[4], picked[1];
cx str_y[8], picked[2];
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];
ccx str_x[0], str_y[1], picked[0];
ccx str_x[2], str_y[5], picked[1];
ccx str_x[4], str_y[9], picked[2];
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];

// inverse of cnot source=str_y[11::-1], out=other_strand
cx str_y[11], other_strand[0];
cx str_y[10], other_strand[1];
cx str_y[9], other_strand[2];
cx str_y[8], other_strand[3];
cx str_y[7], other_strand[4];
cx str_y[6], other_strand[5];
cx str_y[5], other_strand[6];
cx str_y[4], other_strand[7];
cx str_y[3], other_strand[8];
cx str_y[2], other_strand[9];
cx str_y[1], other_strand[10];
cx str_y[0], other_strand[11];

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

// cnot source=str_y[11::-1], out=other_strand
cx str_y[11], other_strand[0];
cx str_y[10], other_strand[1];
cx str_y[9], other_strand[2];
cx str_y[8], other_strand[3];
cx str_y[7], other_strand[4];
cx str_y[6], other_strand[5];
cx str_y[5], other_strand[6];
cx str_y[4], other_strand[7];
cx str_y[3], other_strand[8];
cx str_y[2], other_strand[9];
cx str_y[1], other_strand[10];
cx str_y[0], other_strand[11];

// base_in_set text=str_x[0:6], sets=str_y, out=same, width=2
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];
ccx str_x[0], str_y[1], picked[0];
ccx str_x[2], str_y[5], picked[1];
ccx str_x[4], str_y[9], picked[2];
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];
cx str_y[0], picked[0];
cx str_y[4], picked[1];
cx str_y[8], picked[2];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
ccx str_x[0], str_y[3], picked[3];
ccx str_x[2], str_y[7], picked[4];
ccx str_x[4], str_y[11], picked[5];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
cx str_y[2], picked[3];
cx str_y[6], picked[4];
cx str_y[10], picked[5];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
ccx str_x[1], picked[3], same[0];
ccx str_x[3], picked[4], same[1];
ccx str_x[5], picked[5], same[2];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
cx picked[0], same[0];
cx picked[1], same[1];
cx picked[2], same[2];

// base_in_set text=str_x[0:6], sets=other_strand, out=same_v2, width=2
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];
ccx str_x[0], other_strand[1], picked_v2[0];
ccx str_x[2], other_strand[5], picked_v2[1];
ccx str_x[4], other_strand[9], picked_v2[2];
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];
cx other_strand[0], picked_v2[0];
cx other_strand[4], picked_v2[1];
cx other_strand[8], picked_v2[2];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
ccx str_x[0], other_strand[3], picked_v2[3];
ccx str_x[2], other_strand[7], picked_v2[4];
ccx str_x[4], other_strand[11], picked_v2[5];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
cx other_strand[2], picked_v2[3];
cx other_strand[6], picked_v2[4];
cx other_strand[10], picked_v2[5];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
ccx str_x[1], picked_v2[3], same_v2[0];
ccx str_x[3], picked_v2[4], same_v2[1];
ccx str_x[5], picked_v2[5], same_v2[2];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
cx picked_v2[0], same_v2[0];
cx picked_v2[1], same_v2[1];
cx picked_v2[2], same_v2[2];

// load target=window_d
x window_d[0];
x window_d[1];

// reversal target=window_d
swap window_d[0], window_d[1];

// not target=d_init[0]
x d_init[0];

// cnot source=same, out=lambda_0
cx same[0], lambda_0[0];
cx same[1], lambda_0[1];
cx same[2], lambda_0[2];

// extension source=lambda_0, out=lambda_1[0:2], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[1], lambda_0[2], lambda_1[1];

// conjunction control=window_d[0], a=lambda_0, b=d_init[0:3], out=d_0[0:3]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cswap fan[0], d_0[0], d_0[3];
cswap fan[1], d_0[1], d_0[2];
cswap fan[0], d_0[1], d_0[3];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// conjunction control=window_d[1], a=lambda_1, b=d_0[0:3], out=d_1[0:3]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cswap fan[0], d_1[0], d_1[3];
cswap fan[1], d_1[1], d_1[2];
cswap fan[0], d_1[0], d_1[1];
cswap fan[1], d_1[2], d_1[3];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// disjunction source=d_1, out=strands[0], restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
x strands[0];
ccx spare[0], spare[1], strands[0];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];

// load target=window_d_v2
x window_d_v2[0];
x window_d_v2[1];

// reversal target=window_d_v2
swap window_d_v2[0], window_d_v2[1];

// not target=d_init_v2[0]
x d_init_v2[0];

// cnot source=same_v2, out=lambda_0_v2
cx same_v2[0], lambda_0_v2[0];
cx same_v2[1], lambda_0_v2[1];
cx same_v2[2], lambda_0_v2[2];

// extension source=lambda_0_v2, out=lambda_1_v2[0:2], shift=1
ccx lambda_0_v2[0], lambda_0_v2[1], lambda_1_v2[0];
ccx lambda_0_v2[1], lambda_0_v2[2], lambda_1_v2[1];

// conjunction control=window_d_v2[0], a=lambda_0_v2, b=d_init_v2[0:3], out=d_0_v2[0:3]
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_0_v2[0];
ccx fan_v2[1], spare_v2[1], d_0_v2[1];
ccx fan_v2[2], spare_v2[2], d_0_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// rotation control=window_d_v2[0], target=d_0_v2, shift=1
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cswap fan_v2[0], d_0_v2[0], d_0_v2[3];
cswap fan_v2[1], d_0_v2[1], d_0_v2[2];
cswap fan_v2[0], d_0_v2[1], d_0_v2[3];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// reverse_copy control=window_d_v2[0], source=d_init_v2, out=d_0_v2
x window_d_v2[0];
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[3];
ccx fan_v2[0], d_init_v2[0], d_0_v2[0];
ccx fan_v2[1], d_init_v2[1], d_0_v2[1];
ccx fan_v2[2], d_init_v2[2], d_0_v2[2];
ccx fan_v2[3], d_init_v2[3], d_0_v2[3];
cx window_d_v2[0], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];
x window_d_v2[0];

// conjunction control=window_d_v2[1], a=lambda_1_v2, b=d_0_v2[0:3], out=d_1_v2[0:3]
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_1_v2[0];
ccx fan_v2[1], spare_v2[1], d_1_v2[1];
ccx fan_v2[2], spare_v2[2], d_1_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// rotation control=window_d_v2[1], target=d_1_v2, shift=2
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cswap fan_v2[0], d_1_v2[0], d_1_v2[3];
cswap fan_v2[1], d_1_v2[1], d_1_v2[2];
cswap fan_v2[0], d_1_v2[0], d_1_v2[1];
cswap fan_v2[1], d_1_v2[2], d_1_v2[3];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// reverse_copy control=window_d_v2[1], source=d_0_v2, out=d_1_v2
x window_d_v2[1];
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[3];
ccx fan_v2[0], d_0_v2[0], d_1_v2[0];
ccx fan_v2[1], d_0_v2[1], d_1_v2[1];
ccx fan_v2[2], d_0_v2[2], d_1_v2[2];
ccx fan_v2[3], d_0_v2[3], d_1_v2[3];
cx window_d_v2[1], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];
x window_d_v2[1];

// disjunction source=d_1_v2, out=strands[1], restore
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
x strands[1];
ccx spare_v2[0], spare_v2[1], strands[1];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];

// disjunction source=strands, out=matches
x strands[0];
x strands[1];
x matches[0];
ccx strands[0], strands[1], matches[0];

// at_most_constant value=index, limit=5, out=fits
x fits[0];
cx index[1], over[0];
ccx index[2], over[0], over[1];
cx over[1], fits[0];

// and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// Grover iteration 2 of 2

// phase_flip target=result
z result[0];

// inverse of and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

// inverse of at_most_constant value=index, limit=5, out=fits
cx over[1], fits[0];
ccx index[2], over[0], over[1];
cx index[1], over[0];
x fits[0];

// inverse of disjunction source=strands, out=matches
ccx strands[0], strands[1], matches[0];
x matches[0];
x strands[0];
x strands[1];

// inverse of disjunction source=d_1_v2, out=strands[1], restore
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
ccx spare_v2[0], spare_v2[1], strands[1];
x strands[1];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];

// inverse of reverse_copy control=window_d_v2[1], source=d_0_v2, out=d_1_v2
x window_d_v2[1];
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[3];
ccx fan_v2[0], d_0_v2[0], d_1_v2[0];
ccx fan_v2[1], d_0_v2[1], d_1_v2[1];
ccx fan_v2[2], d_0_v2[2], d_1_v2[2];
ccx fan_v2[3], d_0_v2[3], d_1_v2[3];
cx window_d_v2[1], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];
x window_d_v2[1];

// inverse of rotation control=window_d_v2[1], target=d_1_v2, shift=2
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cswap fan_v2[1], d_1_v2[2], d_1_v2[3];
cswap fan_v2[0], d_1_v2[0], d_1_v2[1];
cswap fan_v2[0], d_1_v2[0], d_1_v2[3];
cswap fan_v2[1], d_1_v2[1], d_1_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// inverse of conjunction control=window_d_v2[1], a=lambda_1_v2, b=d_0_v2[0:3], out=d_1_v2[0:3]
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_1_v2[0];
ccx fan_v2[1], spare_v2[1], d_1_v2[1];
ccx fan_v2[2], spare_v2[2], d_1_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// inverse of reverse_copy control=window_d_v2[0], source=d_init_v2, out=d_0_v2
x window_d_v2[0];
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[3];
ccx fan_v2[0], d_init_v2[0], d_0_v2[0];
ccx fan_v2[1], d_init_v2[1], d_0_v2[1];
ccx fan_v2[2], d_init_v2[2], d_0_v2[2];
ccx fan_v2[3], d_init_v2[3], d_0_v2[3];
cx window_d_v2[0], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];
x window_d_v2[0];

// inverse of rotation control=window_d_v2[0], target=d_0_v2, shift=1
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cswap fan_v2[0], d_0_v2[1], d_0_v2[3];
cswap fan_v2[0], d_0_v2[0], d_0_v2[3];
cswap fan_v2[1], d_0_v2[1], d_0_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// inverse of conjunction control=window_d_v2[0], a=lambda_0_v2, b=d_init_v2[0:3], out=d_0_v2[0:3]
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_0_v2[0];
ccx fan_v2[1], spare_v2[1], d_0_v2[1];
ccx fan_v2[2], spare_v2[2], d_0_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// inverse of extension source=lambda_0_v2, out=lambda_1_v2[0:2], shift=1
ccx lambda_0_v2[1], lambda_0_v2[2], lambda_1_v2[1];
ccx lambda_0_v2[0], lambda_0_v2[1], lambda_1_v2[0];

// inverse of cnot source=same_v2, out=lambda_0_v2
cx same_v2[0], lambda_0_v2[0];
cx same_v2[1], lambda_0_v2[1];
cx same_v2[2], lambda_0_v2[2];

// inverse of not target=d_init_v2[0]
x d_init_v2[0];

// inverse of reversal target=window_d_v2
swap window_d_v2[0], window_d_v2[1];

// inverse of load target=window_d_v2
x window_d_v2[0];
x window_d_v2[1];

// inverse of disjunction source=d_1, out=strands[0], restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
ccx spare[0], spare[1], strands[0];
x strands[0];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];

// inverse of reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// inverse of rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cswap fan[1], d_1[2], d_1[3];
cswap fan[0], d_1[0], d_1[1];
cswap fan[0], d_1[0], d_1[3];
cswap fan[1], d_1[1], d_1[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of conjunction control=window_d[1], a=lambda_1, b=d_0[0:3], out=d_1[0:3]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// inverse of reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// inverse of rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cswap fan[0], d_0[1], d_0[3];
cswap fan[0], d_0[0], d_0[3];
cswap fan[1], d_0[1], d_0[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of conjunction control=window_d[0], a=lambda_0, b=d_init[0:3], out=d_0[0:3]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// inverse of extension source=lambda_0, out=lambda_1[0:2], shift=1
ccx lambda_0[1], lambda_0[2], lambda_1[1];
ccx lambda_0[0], lambda_0[1], lambda_1[0];

// inverse of cnot source=same, out=lambda_0
cx same[0], lambda_0[0];
cx same[1], lambda_0[1];
cx same[2], lambda_0[2];

// inverse of not target=d_init[0]
x d_init[0];

// inverse of reversal target=window_d
swap window_d[0], window_d[1];

// inverse of load target=window_d
x window_d[0];
x window_d[1];

// inverse of base_in_set text=str_x[0:6], sets=other_strand, out=same_v2, width=2
cx picked_v2[0], same_v2[0];
cx picked_v2[1], same_v2[1];
cx picked_v2[2], same_v2[2];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
ccx str_x[1], picked_v2[3], same_v2[0];
ccx str_x[3], picked_v2[4], same_v2[1];
ccx str_x[5], picked_v2[5], same_v2[2];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
cx other_strand[2], picked_v2[3];
cx other_strand[6], picked_v2[4];
cx other_strand[10], picked_v2[5];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
ccx str_x[0], other_strand[3], picked_v2[3];
ccx str_x[2], other_strand[7], picked_v2[4];
ccx str_x[4], other_strand[11], picked_v2[5];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
cx other_strand[0], picked_v2[0];
cx other_strand[4], picked_v2[1];
cx other_strand[8], picked_v2[2];
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];
ccx str_x[0], other_strand[1], picked_v2[0];
ccx str_x[2], other_strand[5], picked_v2[1];
ccx str_x[4], other_strand[9], picked_v2[2];
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];

// inverse of base_in_set text=str_x[0:6], sets=str_y, out=same, width=2
cx picked[0], same[0];
cx picked[1], same[1];
cx picked[2], same[2];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
ccx str_x[1], picked[3], same[0];
ccx str_x[3], picked[4], same[1];
ccx str_x[5], picked[5], same[2];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
cx str_y[2], picked[3];
cx str_y[6], picked[4];
cx str_y[10], picked[5];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
ccx str_x[0], str_y[3], picked[3];
ccx str_x[2], str_y[7], picked[4];
ccx str_x[4], str_y[11], picked[5];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
cx str_y[0], picked[0];
cx str_y[4], picked[1];
cx str_y[8], picked[2];
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];
ccx str_x[0], str_y[1], picked[0];
ccx str_x[2], str_y[5], picked[1];
ccx str_x[4], str_y[9], picked[2];
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];

// inverse of cnot source=str_y[11::-1], out=other_strand
cx str_y[11], other_strand[0];
cx str_y[10], other_strand[1];
cx str_y[9], other_strand[2];
cx str_y[8], other_strand[3];
cx str_y[7], other_strand[4];
cx str_y[6], other_strand[5];
cx str_y[5], other_strand[6];
cx str_y[4], other_strand[7];
cx str_y[3], other_strand[8];
cx str_y[2], other_strand[9];
cx str_y[1], other_strand[10];
cx str_y[0], other_strand[11];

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

// cnot source=str_y[11::-1], out=other_strand
cx str_y[11], other_strand[0];
cx str_y[10], other_strand[1];
cx str_y[9], other_strand[2];
cx str_y[8], other_strand[3];
cx str_y[7], other_strand[4];
cx str_y[6], other_strand[5];
cx str_y[5], other_strand[6];
cx str_y[4], other_strand[7];
cx str_y[3], other_strand[8];
cx str_y[2], other_strand[9];
cx str_y[1], other_strand[10];
cx str_y[0], other_strand[11];

// base_in_set text=str_x[0:6], sets=str_y, out=same, width=2
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];
ccx str_x[0], str_y[1], picked[0];
ccx str_x[2], str_y[5], picked[1];
ccx str_x[4], str_y[9], picked[2];
cx str_y[0], str_y[1];
cx str_y[4], str_y[5];
cx str_y[8], str_y[9];
cx str_y[0], picked[0];
cx str_y[4], picked[1];
cx str_y[8], picked[2];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
ccx str_x[0], str_y[3], picked[3];
ccx str_x[2], str_y[7], picked[4];
ccx str_x[4], str_y[11], picked[5];
cx str_y[2], str_y[3];
cx str_y[6], str_y[7];
cx str_y[10], str_y[11];
cx str_y[2], picked[3];
cx str_y[6], picked[4];
cx str_y[10], picked[5];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
ccx str_x[1], picked[3], same[0];
ccx str_x[3], picked[4], same[1];
ccx str_x[5], picked[5], same[2];
cx picked[0], picked[3];
cx picked[1], picked[4];
cx picked[2], picked[5];
cx picked[0], same[0];
cx picked[1], same[1];
cx picked[2], same[2];

// base_in_set text=str_x[0:6], sets=other_strand, out=same_v2, width=2
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];
ccx str_x[0], other_strand[1], picked_v2[0];
ccx str_x[2], other_strand[5], picked_v2[1];
ccx str_x[4], other_strand[9], picked_v2[2];
cx other_strand[0], other_strand[1];
cx other_strand[4], other_strand[5];
cx other_strand[8], other_strand[9];
cx other_strand[0], picked_v2[0];
cx other_strand[4], picked_v2[1];
cx other_strand[8], picked_v2[2];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
ccx str_x[0], other_strand[3], picked_v2[3];
ccx str_x[2], other_strand[7], picked_v2[4];
ccx str_x[4], other_strand[11], picked_v2[5];
cx other_strand[2], other_strand[3];
cx other_strand[6], other_strand[7];
cx other_strand[10], other_strand[11];
cx other_strand[2], picked_v2[3];
cx other_strand[6], picked_v2[4];
cx other_strand[10], picked_v2[5];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
ccx str_x[1], picked_v2[3], same_v2[0];
ccx str_x[3], picked_v2[4], same_v2[1];
ccx str_x[5], picked_v2[5], same_v2[2];
cx picked_v2[0], picked_v2[3];
cx picked_v2[1], picked_v2[4];
cx picked_v2[2], picked_v2[5];
cx picked_v2[0], same_v2[0];
cx picked_v2[1], same_v2[1];
cx picked_v2[2], same_v2[2];

// load target=window_d
x window_d[0];
x window_d[1];

// reversal target=window_d
swap window_d[0], window_d[1];

// not target=d_init[0]
x d_init[0];

// cnot source=same, out=lambda_0
cx same[0], lambda_0[0];
cx same[1], lambda_0[1];
cx same[2], lambda_0[2];

// extension source=lambda_0, out=lambda_1[0:2], shift=1
ccx lambda_0[0], lambda_0[1], lambda_1[0];
ccx lambda_0[1], lambda_0[2], lambda_1[1];

// conjunction control=window_d[0], a=lambda_0, b=d_init[0:3], out=d_0[0:3]
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
ccx fan[0], spare[0], d_0[0];
ccx fan[1], spare[1], d_0[1];
ccx fan[2], spare[2], d_0[2];
ccx lambda_0[0], d_init[0], spare[0];
ccx lambda_0[1], d_init[1], spare[1];
ccx lambda_0[2], d_init[2], spare[2];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// rotation control=window_d[0], target=d_0, shift=1
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cswap fan[0], d_0[0], d_0[3];
cswap fan[1], d_0[1], d_0[2];
cswap fan[0], d_0[1], d_0[3];
cx window_d[0], fan[1];
cx window_d[0], fan[0];

// reverse_copy control=window_d[0], source=d_init, out=d_0
x window_d[0];
cx window_d[0], fan[0];
cx window_d[0], fan[1];
cx fan[0], fan[2];
cx window_d[0], fan[3];
ccx fan[0], d_init[0], d_0[0];
ccx fan[1], d_init[1], d_0[1];
ccx fan[2], d_init[2], d_0[2];
ccx fan[3], d_init[3], d_0[3];
cx window_d[0], fan[3];
cx fan[0], fan[2];
cx window_d[0], fan[1];
cx window_d[0], fan[0];
x window_d[0];

// conjunction control=window_d[1], a=lambda_1, b=d_0[0:3], out=d_1[0:3]
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
ccx fan[0], spare[0], d_1[0];
ccx fan[1], spare[1], d_1[1];
ccx fan[2], spare[2], d_1[2];
ccx lambda_1[0], d_0[0], spare[0];
ccx lambda_1[1], d_0[1], spare[1];
ccx lambda_1[2], d_0[2], spare[2];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// rotation control=window_d[1], target=d_1, shift=2
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cswap fan[0], d_1[0], d_1[3];
cswap fan[1], d_1[1], d_1[2];
cswap fan[0], d_1[0], d_1[1];
cswap fan[1], d_1[2], d_1[3];
cx window_d[1], fan[1];
cx window_d[1], fan[0];

// reverse_copy control=window_d[1], source=d_0, out=d_1
x window_d[1];
cx window_d[1], fan[0];
cx window_d[1], fan[1];
cx fan[0], fan[2];
cx window_d[1], fan[3];
ccx fan[0], d_0[0], d_1[0];
ccx fan[1], d_0[1], d_1[1];
ccx fan[2], d_0[2], d_1[2];
ccx fan[3], d_0[3], d_1[3];
cx window_d[1], fan[3];
cx fan[0], fan[2];
cx window_d[1], fan[1];
cx window_d[1], fan[0];
x window_d[1];

// disjunction source=d_1, out=strands[0], restore
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
x strands[0];
ccx spare[0], spare[1], strands[0];
ccx d_1[0], d_1[1], spare[0];
ccx d_1[2], d_1[3], spare[1];
x d_1[0];
x d_1[1];
x d_1[2];
x d_1[3];

// load target=window_d_v2
x window_d_v2[0];
x window_d_v2[1];

// reversal target=window_d_v2
swap window_d_v2[0], window_d_v2[1];

// not target=d_init_v2[0]
x d_init_v2[0];

// cnot source=same_v2, out=lambda_0_v2
cx same_v2[0], lambda_0_v2[0];
cx same_v2[1], lambda_0_v2[1];
cx same_v2[2], lambda_0_v2[2];

// extension source=lambda_0_v2, out=lambda_1_v2[0:2], shift=1
ccx lambda_0_v2[0], lambda_0_v2[1], lambda_1_v2[0];
ccx lambda_0_v2[1], lambda_0_v2[2], lambda_1_v2[1];

// conjunction control=window_d_v2[0], a=lambda_0_v2, b=d_init_v2[0:3], out=d_0_v2[0:3]
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_0_v2[0];
ccx fan_v2[1], spare_v2[1], d_0_v2[1];
ccx fan_v2[2], spare_v2[2], d_0_v2[2];
ccx lambda_0_v2[0], d_init_v2[0], spare_v2[0];
ccx lambda_0_v2[1], d_init_v2[1], spare_v2[1];
ccx lambda_0_v2[2], d_init_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// rotation control=window_d_v2[0], target=d_0_v2, shift=1
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cswap fan_v2[0], d_0_v2[0], d_0_v2[3];
cswap fan_v2[1], d_0_v2[1], d_0_v2[2];
cswap fan_v2[0], d_0_v2[1], d_0_v2[3];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];

// reverse_copy control=window_d_v2[0], source=d_init_v2, out=d_0_v2
x window_d_v2[0];
cx window_d_v2[0], fan_v2[0];
cx window_d_v2[0], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[3];
ccx fan_v2[0], d_init_v2[0], d_0_v2[0];
ccx fan_v2[1], d_init_v2[1], d_0_v2[1];
ccx fan_v2[2], d_init_v2[2], d_0_v2[2];
ccx fan_v2[3], d_init_v2[3], d_0_v2[3];
cx window_d_v2[0], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[0], fan_v2[1];
cx window_d_v2[0], fan_v2[0];
x window_d_v2[0];

// conjunction control=window_d_v2[1], a=lambda_1_v2, b=d_0_v2[0:3], out=d_1_v2[0:3]
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
ccx fan_v2[0], spare_v2[0], d_1_v2[0];
ccx fan_v2[1], spare_v2[1], d_1_v2[1];
ccx fan_v2[2], spare_v2[2], d_1_v2[2];
ccx lambda_1_v2[0], d_0_v2[0], spare_v2[0];
ccx lambda_1_v2[1], d_0_v2[1], spare_v2[1];
ccx lambda_1_v2[2], d_0_v2[2], spare_v2[2];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// rotation control=window_d_v2[1], target=d_1_v2, shift=2
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cswap fan_v2[0], d_1_v2[0], d_1_v2[3];
cswap fan_v2[1], d_1_v2[1], d_1_v2[2];
cswap fan_v2[0], d_1_v2[0], d_1_v2[1];
cswap fan_v2[1], d_1_v2[2], d_1_v2[3];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];

// reverse_copy control=window_d_v2[1], source=d_0_v2, out=d_1_v2
x window_d_v2[1];
cx window_d_v2[1], fan_v2[0];
cx window_d_v2[1], fan_v2[1];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[3];
ccx fan_v2[0], d_0_v2[0], d_1_v2[0];
ccx fan_v2[1], d_0_v2[1], d_1_v2[1];
ccx fan_v2[2], d_0_v2[2], d_1_v2[2];
ccx fan_v2[3], d_0_v2[3], d_1_v2[3];
cx window_d_v2[1], fan_v2[3];
cx fan_v2[0], fan_v2[2];
cx window_d_v2[1], fan_v2[1];
cx window_d_v2[1], fan_v2[0];
x window_d_v2[1];

// disjunction source=d_1_v2, out=strands[1], restore
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
x strands[1];
ccx spare_v2[0], spare_v2[1], strands[1];
ccx d_1_v2[0], d_1_v2[1], spare_v2[0];
ccx d_1_v2[2], d_1_v2[3], spare_v2[1];
x d_1_v2[0];
x d_1_v2[1];
x d_1_v2[2];
x d_1_v2[3];

// disjunction source=strands, out=matches
x strands[0];
x strands[1];
x matches[0];
ccx strands[0], strands[1], matches[0];

// at_most_constant value=index, limit=5, out=fits
x fits[0];
cx index[1], over[0];
ccx index[2], over[0], over[1];
cx over[1], fits[0];

// and a=matches, b=fits, out=result
ccx matches[0], fits[0], result[0];

answer[0] = measure result[0];
answer[1] = measure index[0];
answer[2] = measure index[1];
answer[3] = measure index[2];
