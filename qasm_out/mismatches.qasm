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
// The circuit measures into answer, and does not return its ancillas to zero.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize paper --form circuit --gates toffoli --target portable
//
// Registers:
//   str_x           the string x: one qubit for each symbol
//   str_y           the string y: one qubit for each symbol
//   result          the answer
//   same            1 where the two symbols agree
//   leaving         1 where a mismatch leaves the window
//   left_0          what is left of a rise after the next fall
//   larger_0        ancillas: carries
//   fall_0          the top bit of each sum
//   rise_0          the top bit of each sum
//   left_1          what is left of a rise after the next fall
//   larger_1        ancillas: carries
//   fall_1_carries  ancillas: carries
//   fall_1          the top bit of each sum
//   rise_1_carries  ancillas: carries
//   rise_1          the top bit of each sum
//   left_2          what is left of a rise after the next fall
//   larger_2        ancillas: carries
//   fall_2_carries  ancillas: carries
//   carries_0       the carries of a count, each worth 2
//   carries_1       the carries of a count, each worth 4
//   best_carries    ancillas: carries
//   best            the top bit of each sum
//   limit           the number 5
//   zeros           zeros above a number

qubit[10] str_x;
qubit[10] str_y;
qubit[1] result;
qubit[10] same;
qubit[5] leaving;
qubit[2] left_0;
qubit[2] larger_0;
qubit[3] fall_0;
qubit[2] rise_0;
qubit[2] left_1;
qubit[2] larger_1;
qubit[1] fall_1_carries;
qubit[2] fall_1;
qubit[1] rise_1_carries;
qubit[1] rise_1;
qubit[3] left_2;
qubit[3] larger_2;
qubit[2] fall_2_carries;
qubit[3] carries_0;
qubit[1] carries_1;
qubit[2] best_carries;
qubit[1] best;
qubit[3] limit;
qubit[1] zeros;
bit[1] answer;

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

// match x=str_x, y=str_y, out=same, width=1
ccx str_x[0], str_y[0], same[0];
ccx str_x[1], str_y[1], same[1];
ccx str_x[2], str_y[2], same[2];
ccx str_x[3], str_y[3], same[3];
ccx str_x[4], str_y[4], same[4];
ccx str_x[5], str_y[5], same[5];
ccx str_x[6], str_y[6], same[6];
ccx str_x[7], str_y[7], same[7];
ccx str_x[8], str_y[8], same[8];
ccx str_x[9], str_y[9], same[9];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x str_x[4];
x str_x[5];
x str_x[6];
x str_x[7];
x str_x[8];
x str_x[9];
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
ccx str_x[0], str_y[0], same[0];
ccx str_x[1], str_y[1], same[1];
ccx str_x[2], str_y[2], same[2];
ccx str_x[3], str_y[3], same[3];
ccx str_x[4], str_y[4], same[4];
ccx str_x[5], str_y[5], same[5];
ccx str_x[6], str_y[6], same[6];
ccx str_x[7], str_y[7], same[7];
ccx str_x[8], str_y[8], same[8];
ccx str_x[9], str_y[9], same[9];
x str_x[0];
x str_x[1];
x str_x[2];
x str_x[3];
x str_x[4];
x str_x[5];
x str_x[6];
x str_x[7];
x str_x[8];
x str_x[9];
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

// cnot source=same[0:4], out=leaving[1:5], negate
x leaving[1];
x leaving[2];
x leaving[3];
x leaving[4];
cx same[0], leaving[1];
cx same[1], leaving[2];
cx same[2], leaving[3];
cx same[3], leaving[4];

// not target=same[6:10]
x same[6];
x same[7];
x same[8];
x same[9];

// saturating_subtract rise=(same[6:9:2]), fall=(leaving[1:4:2]), remainder=(left_0), carries=(larger_0)
x leaving[1];
x leaving[3];
ccx same[6], leaving[1], larger_0[0];
ccx same[8], leaving[3], larger_0[1];
cx same[6], leaving[1];
cx same[8], leaving[3];
ccx larger_0[0], leaving[1], left_0[0];
ccx larger_0[1], leaving[3], left_0[1];
cx larger_0[0], leaving[1];
cx larger_0[1], leaving[3];
cx left_0[0], leaving[1];
cx left_0[1], leaving[3];
x leaving[1];
x leaving[3];

// add a=(leaving[1:4:2]), b=(leaving[0:3:2]), carries=(fall_0[0:2])
ccx leaving[1], leaving[0], fall_0[0];
ccx leaving[3], leaving[2], fall_0[1];
cx leaving[1], leaving[0];
cx leaving[3], leaving[2];

// add a=(left_0), b=(same[7:10:2]), carries=(rise_0), carry_in=larger_0
cx larger_0[0], left_0[0];
cx larger_0[1], left_0[1];
cx larger_0[0], same[7];
cx larger_0[1], same[9];
ccx left_0[0], same[7], rise_0[0];
ccx left_0[1], same[9], rise_0[1];
cx larger_0[0], rise_0[0];
cx larger_0[1], rise_0[1];
cx left_0[0], same[7];
cx left_0[1], same[9];
cx larger_0[0], same[7];
cx larger_0[1], same[9];

// saturating_subtract rise=(same[7] rise_0[0]), fall=(leaving[2] fall_0[1]), remainder=(left_1[0] left_1[1]), carries=(larger_1[0] larger_1[1])
x leaving[2];
x fall_0[1];
ccx same[7], leaving[2], larger_1[0];
cx same[7], leaving[2];
cx larger_1[0], rise_0[0];
cx larger_1[0], fall_0[1];
ccx rise_0[0], fall_0[1], larger_1[1];
cx larger_1[0], larger_1[1];
cx rise_0[0], fall_0[1];
cx larger_1[0], fall_0[1];
ccx larger_1[1], leaving[2], left_1[0];
cx larger_1[1], leaving[2];
cx left_1[0], leaving[2];
x leaving[2];
ccx larger_1[1], fall_0[1], left_1[1];
cx larger_1[1], fall_0[1];
cx left_1[1], fall_0[1];
x fall_0[1];

// add a=(leaving[2] fall_0[1]), b=(leaving[0] fall_0[0]), carries=(fall_1_carries fall_1[0])
ccx leaving[2], leaving[0], fall_1_carries[0];
cx leaving[2], leaving[0];
cx fall_1_carries[0], fall_0[1];
cx fall_1_carries[0], fall_0[0];
ccx fall_0[1], fall_0[0], fall_1[0];
cx fall_1_carries[0], fall_1[0];
cx fall_0[1], fall_0[0];
cx fall_1_carries[0], fall_0[0];

// add a=(left_1[0] left_1[1]), b=(same[9] rise_0[1]), carries=(rise_1_carries rise_1), carry_in=larger_1[1]
cx larger_1[1], left_1[0];
cx larger_1[1], same[9];
ccx left_1[0], same[9], rise_1_carries[0];
cx larger_1[1], rise_1_carries[0];
cx left_1[0], same[9];
cx larger_1[1], same[9];
cx rise_1_carries[0], left_1[1];
cx rise_1_carries[0], rise_0[1];
ccx left_1[1], rise_0[1], rise_1[0];
cx rise_1_carries[0], rise_1[0];
cx left_1[1], rise_0[1];
cx rise_1_carries[0], rise_0[1];

// saturating_subtract rise=(same[9] rise_0[1] rise_1), fall=(leaving[4] fall_0[2] fall_1[1]), remainder=(left_2[0] left_2[1] left_2[2]), carries=(larger_2[0] larger_2[1] larger_2[2])
x leaving[4];
x fall_0[2];
x fall_1[1];
ccx same[9], leaving[4], larger_2[0];
cx same[9], leaving[4];
cx larger_2[0], rise_0[1];
cx larger_2[0], fall_0[2];
ccx rise_0[1], fall_0[2], larger_2[1];
cx larger_2[0], larger_2[1];
cx rise_0[1], fall_0[2];
cx larger_2[0], fall_0[2];
cx larger_2[1], rise_1[0];
cx larger_2[1], fall_1[1];
ccx rise_1[0], fall_1[1], larger_2[2];
cx larger_2[1], larger_2[2];
cx rise_1[0], fall_1[1];
cx larger_2[1], fall_1[1];
ccx larger_2[2], leaving[4], left_2[0];
cx larger_2[2], leaving[4];
cx left_2[0], leaving[4];
x leaving[4];
ccx larger_2[2], fall_0[2], left_2[1];
cx larger_2[2], fall_0[2];
cx left_2[1], fall_0[2];
x fall_0[2];
ccx larger_2[2], fall_1[1], left_2[2];
cx larger_2[2], fall_1[1];
cx left_2[2], fall_1[1];
x fall_1[1];

// add a=(leaving[4] fall_0[2] fall_1[1]), b=(leaving[0] fall_0[0] fall_1[0]), carries=(fall_2_carries[0] fall_2_carries[1])
ccx leaving[4], leaving[0], fall_2_carries[0];
cx leaving[4], leaving[0];
cx fall_2_carries[0], fall_0[2];
cx fall_2_carries[0], fall_0[0];
ccx fall_0[2], fall_0[0], fall_2_carries[1];
cx fall_2_carries[0], fall_2_carries[1];
cx fall_0[2], fall_0[0];
cx fall_2_carries[0], fall_0[0];
cx fall_2_carries[1], fall_1[1];
cx fall_2_carries[1], fall_1[0];
cx fall_1[1], fall_1[0];
cx fall_2_carries[1], fall_1[0];

// carry_save_add bits=same[0:6], carries=carries_0
cx same[0], same[2];
cx same[1], same[3];
cx same[0], same[4];
cx same[1], same[5];
ccx same[2], same[4], carries_0[0];
ccx same[3], same[5], carries_0[1];
cx same[0], carries_0[0];
cx same[1], carries_0[1];
cx same[2], same[4];
cx same[3], same[5];
cx same[0], same[4];
cx same[1], same[5];
ccx same[4], same[5], carries_0[2];
cx same[4], same[5];

// carry_save_add bits=carries_0, carries=carries_1
cx carries_0[0], carries_0[1];
cx carries_0[0], carries_0[2];
ccx carries_0[1], carries_0[2], carries_1[0];
cx carries_0[0], carries_1[0];
cx carries_0[1], carries_0[2];
cx carries_0[0], carries_0[2];

// add a=(leaving[0] fall_0[0] fall_1[0]), b=(same[5] carries_0[2] carries_1), carries=(best_carries[0] best_carries[1] best)
ccx leaving[0], same[5], best_carries[0];
cx leaving[0], same[5];
cx best_carries[0], fall_0[0];
cx best_carries[0], carries_0[2];
ccx fall_0[0], carries_0[2], best_carries[1];
cx best_carries[0], best_carries[1];
cx fall_0[0], carries_0[2];
cx best_carries[0], carries_0[2];
cx best_carries[1], fall_1[0];
cx best_carries[1], carries_1[0];
ccx fall_1[0], carries_1[0], best[0];
cx best_carries[1], best[0];
cx fall_1[0], carries_1[0];
cx best_carries[1], carries_1[0];

// load target=limit
x limit[0];
x limit[2];

// less_than a=(same[5] carries_0[2] carries_1 best), b=(limit[0] limit[1] limit[2] zeros), out=result
x same[5];
ccx same[5], limit[0], result[0];
x carries_0[2];
cx result[0], carries_0[2];
cx result[0], limit[1];
ccx carries_0[2], limit[1], result[0];
x carries_1[0];
cx result[0], carries_1[0];
cx result[0], limit[2];
ccx carries_1[0], limit[2], result[0];
x best[0];
cx result[0], best[0];
cx result[0], zeros[0];
ccx best[0], zeros[0], result[0];

// not target=result
x result[0];

answer[0] = measure result[0];
