OPENQASM 2.0;
include "qelib1.inc";

// Search: at which offset do x and y share a window of length d?
//   problem = lcs
//   n = 7
//   d = 3
//   alphabet = binary "01", 1 qubit for each symbol
//   x = "0010111"
//   y = "11010"
//   expect = true
// The oracle XORs the answer into result. Its ancillas end at zero.
// A value s of index is marked if two windows match that start at i in x and at j in y,
// where (i - j) mod 8 = s. Positions count from 0.
// The index has 3 bits.
// Every qubit that is no input must start at zero.
// Compiled by fsmc --optimize depth --form oracle --gates toffoli --target qasm2
//
// Registers:
//   str_x     the string x: one qubit for each symbol
//   str_y     the string y: one qubit for each symbol
//   index     the value that the search tries, lowest bit first
//   result    the answer is XORed into this
//   ring      the longer string, padded to a power of two
//   fan_2     copies of bit 2 of index
//   fan_1     copies of bit 1 of index
//   fan_0     copies of bit 0 of index
//   below     qubit t is 1 if the ring has rotated by more than t
//   spread_1  copies of bit 1 of index
//   spread_2  copies of bit 2 of index
//   kept      1 where the strings agree, with zeros between the two ends of the longer one
//   inside    1 where the ring holds no padding
//   miss_0    1 where no window in a group of 1 can match
//   left_1    1 where a block of 2 symbols agrees
//   right_1   1 where a block of 2 symbols agrees
//   best_1    1 where a window in a group of 2 can still match
//   miss_1    1 where no window in a group of 2 can match

qreg str_x[7];
qreg str_y[5];
qreg index[3];
qreg result[1];
qreg ring[8];
qreg fan_2[4];
qreg fan_1[4];
qreg fan_0[3];
qreg below[8];
qreg spread_1[2];
qreg spread_2[4];
qreg kept[5];
qreg inside[5];
qreg miss_0[3];
qreg left_1[1];
qreg right_1[1];
qreg best_1[2];
qreg miss_1[2];

// load target=str_x
x str_x[2];
x str_x[4];
x str_x[5];
x str_x[6];

// load target=str_y
x str_y[0];
x str_y[1];
x str_y[3];

// cnot source=str_x, out=ring[0:7]
cx str_x[0], ring[0];
cx str_x[1], ring[1];
cx str_x[2], ring[2];
cx str_x[3], ring[3];
cx str_x[4], ring[4];
cx str_x[5], ring[5];
cx str_x[6], ring[6];

// fan_out control=index[2], out=fan_2
cx index[2], fan_2[0];
cx index[2], fan_2[1];
cx fan_2[0], fan_2[2];
cx index[2], fan_2[3];

// controlled_shift controls=fan_2, target=ring, by=4, keep=8
cx ring[4], ring[0];
cx ring[5], ring[1];
cx ring[6], ring[2];
cx ring[7], ring[3];
ccx fan_2[0], ring[0], ring[4];
ccx fan_2[1], ring[1], ring[5];
ccx fan_2[2], ring[2], ring[6];
ccx fan_2[3], ring[3], ring[7];
cx ring[4], ring[0];
cx ring[5], ring[1];
cx ring[6], ring[2];
cx ring[7], ring[3];

// fan_out control=index[1], out=fan_1
cx index[1], fan_1[0];
cx index[1], fan_1[1];
cx fan_1[0], fan_1[2];
cx index[1], fan_1[3];

// controlled_shift controls=fan_1, target=ring, by=2, keep=8
cx ring[6], ring[0];
cx ring[7], ring[1];
ccx fan_1[0], ring[0], ring[6];
ccx fan_1[1], ring[1], ring[7];
cx ring[6], ring[0];
cx ring[7], ring[1];
cx ring[4], ring[2];
cx ring[5], ring[3];
ccx fan_1[2], ring[2], ring[4];
ccx fan_1[3], ring[3], ring[5];
cx ring[4], ring[2];
cx ring[5], ring[3];
cx ring[4], ring[0];
cx ring[5], ring[1];
ccx fan_1[0], ring[0], ring[4];
ccx fan_1[1], ring[1], ring[5];
cx ring[4], ring[0];
cx ring[5], ring[1];

// fan_out control=index[0], out=fan_0
cx index[0], fan_0[0];
cx index[0], fan_0[1];
cx fan_0[0], fan_0[2];

// controlled_shift controls=fan_0, target=ring[0:6], by=1, keep=6
cx ring[5], ring[0];
ccx fan_0[0], ring[0], ring[5];
cx ring[5], ring[0];
cx ring[4], ring[1];
cx ring[3], ring[2];
ccx fan_0[1], ring[1], ring[4];
ccx fan_0[2], ring[2], ring[3];
cx ring[4], ring[1];
cx ring[3], ring[2];
cx ring[4], ring[0];
cx ring[3], ring[1];
ccx fan_0[0], ring[0], ring[4];
ccx fan_0[1], ring[1], ring[3];
cx ring[4], ring[0];
cx ring[3], ring[1];

// fan_out control=index[1], out=spread_1
cx index[1], spread_1[0];
cx index[1], spread_1[1];

// fan_out control=index[2], out=spread_2
cx index[2], spread_2[0];
cx index[2], spread_2[1];
cx spread_2[0], spread_2[2];
cx index[2], spread_2[3];

// thermometer bits=(index[0] spread_1 spread_2), out=below
cx index[0], below[0];
ccx spread_1[0], below[0], below[2];
cx below[2], below[0];
cx spread_1[0], below[0];
cx spread_1[1], below[1];
ccx spread_2[0], below[0], below[4];
ccx spread_2[1], below[1], below[5];
ccx spread_2[2], below[2], below[6];
cx below[4], below[0];
cx below[5], below[1];
cx below[6], below[2];
cx spread_2[0], below[0];
cx spread_2[1], below[1];
cx spread_2[2], below[2];
cx spread_2[3], below[3];

// xnor x=ring[0:5], y=str_y
cx ring[0], str_y[0];
cx ring[1], str_y[1];
cx ring[2], str_y[2];
cx ring[3], str_y[3];
cx ring[4], str_y[4];
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];

// cnot source=below[6:1:-1], out=inside, negate
x inside[0];
x inside[1];
x inside[2];
x inside[3];
x inside[4];
cx below[6], inside[0];
cx below[5], inside[1];
cx below[4], inside[2];
cx below[3], inside[3];
cx below[2], inside[4];

// cnot source=below[7:2:-1], out=inside
cx below[7], inside[0];
cx below[6], inside[1];
cx below[5], inside[2];
cx below[4], inside[3];
cx below[3], inside[4];

// and a=str_y, b=inside, out=kept
ccx str_y[0], inside[0], kept[0];
ccx str_y[1], inside[1], kept[1];
ccx str_y[2], inside[2], kept[2];
ccx str_y[3], inside[3], kept[3];
ccx str_y[4], inside[4], kept[4];

// cnot source=kept[0:3:2], out=miss_0[0:3:2], negate
x miss_0[0];
x miss_0[2];
cx kept[0], miss_0[0];
cx kept[2], miss_0[2];

// cnot source=kept[3], out=miss_0[1], negate
x miss_0[1];
cx kept[3], miss_0[1];

// and a=kept[1], b=kept[2], out=left_1
ccx kept[1], kept[2], left_1[0];

// and a=kept[3], b=kept[4], out=right_1
ccx kept[3], kept[4], right_1[0];

// and a=miss_0[0], b=miss_0[1], out=best_1[0], negate
x best_1[0];
ccx miss_0[0], miss_0[1], best_1[0];

// cnot source=miss_0[2], out=best_1[1], negate
x best_1[1];
cx miss_0[2], best_1[1];

// and a=best_1[0], b=left_1, out=miss_1[0], negate
x miss_1[0];
ccx best_1[0], left_1[0], miss_1[0];

// and a=best_1[1], b=right_1, out=miss_1[1], negate
x miss_1[1];
ccx best_1[1], right_1[0], miss_1[1];

// not target=result
x result[0];

// toffoli a=miss_1[0], b=miss_1[1], out=result, exact
ccx miss_1[0], miss_1[1], result[0];

// inverse of and a=best_1[1], b=right_1, out=miss_1[1], negate
ccx best_1[1], right_1[0], miss_1[1];
x miss_1[1];

// inverse of and a=best_1[0], b=left_1, out=miss_1[0], negate
ccx best_1[0], left_1[0], miss_1[0];
x miss_1[0];

// inverse of cnot source=miss_0[2], out=best_1[1], negate
cx miss_0[2], best_1[1];
x best_1[1];

// inverse of and a=miss_0[0], b=miss_0[1], out=best_1[0], negate
ccx miss_0[0], miss_0[1], best_1[0];
x best_1[0];

// inverse of and a=kept[3], b=kept[4], out=right_1
ccx kept[3], kept[4], right_1[0];

// inverse of and a=kept[1], b=kept[2], out=left_1
ccx kept[1], kept[2], left_1[0];

// inverse of cnot source=kept[3], out=miss_0[1], negate
cx kept[3], miss_0[1];
x miss_0[1];

// inverse of cnot source=kept[0:3:2], out=miss_0[0:3:2], negate
cx kept[0], miss_0[0];
cx kept[2], miss_0[2];
x miss_0[0];
x miss_0[2];

// inverse of and a=str_y, b=inside, out=kept
ccx str_y[0], inside[0], kept[0];
ccx str_y[1], inside[1], kept[1];
ccx str_y[2], inside[2], kept[2];
ccx str_y[3], inside[3], kept[3];
ccx str_y[4], inside[4], kept[4];

// inverse of cnot source=below[7:2:-1], out=inside
cx below[7], inside[0];
cx below[6], inside[1];
cx below[5], inside[2];
cx below[4], inside[3];
cx below[3], inside[4];

// inverse of cnot source=below[6:1:-1], out=inside, negate
cx below[6], inside[0];
cx below[5], inside[1];
cx below[4], inside[2];
cx below[3], inside[3];
cx below[2], inside[4];
x inside[0];
x inside[1];
x inside[2];
x inside[3];
x inside[4];

// inverse of xnor x=ring[0:5], y=str_y
x str_y[0];
x str_y[1];
x str_y[2];
x str_y[3];
x str_y[4];
cx ring[0], str_y[0];
cx ring[1], str_y[1];
cx ring[2], str_y[2];
cx ring[3], str_y[3];
cx ring[4], str_y[4];

// inverse of thermometer bits=(index[0] spread_1 spread_2), out=below
cx spread_2[3], below[3];
cx spread_2[0], below[0];
cx spread_2[1], below[1];
cx spread_2[2], below[2];
cx below[4], below[0];
cx below[5], below[1];
cx below[6], below[2];
ccx spread_2[0], below[0], below[4];
ccx spread_2[1], below[1], below[5];
ccx spread_2[2], below[2], below[6];
cx spread_1[1], below[1];
cx spread_1[0], below[0];
cx below[2], below[0];
ccx spread_1[0], below[0], below[2];
cx index[0], below[0];

// inverse of fan_out control=index[2], out=spread_2
cx index[2], spread_2[3];
cx spread_2[0], spread_2[2];
cx index[2], spread_2[1];
cx index[2], spread_2[0];

// inverse of fan_out control=index[1], out=spread_1
cx index[1], spread_1[1];
cx index[1], spread_1[0];

// inverse of controlled_shift controls=fan_0, target=ring[0:6], by=1, keep=6
cx ring[4], ring[0];
cx ring[3], ring[1];
ccx fan_0[0], ring[0], ring[4];
ccx fan_0[1], ring[1], ring[3];
cx ring[4], ring[0];
cx ring[3], ring[1];
cx ring[4], ring[1];
cx ring[3], ring[2];
ccx fan_0[1], ring[1], ring[4];
ccx fan_0[2], ring[2], ring[3];
cx ring[4], ring[1];
cx ring[3], ring[2];
cx ring[5], ring[0];
ccx fan_0[0], ring[0], ring[5];
cx ring[5], ring[0];

// inverse of fan_out control=index[0], out=fan_0
cx fan_0[0], fan_0[2];
cx index[0], fan_0[1];
cx index[0], fan_0[0];

// inverse of controlled_shift controls=fan_1, target=ring, by=2, keep=8
cx ring[4], ring[0];
cx ring[5], ring[1];
ccx fan_1[0], ring[0], ring[4];
ccx fan_1[1], ring[1], ring[5];
cx ring[4], ring[0];
cx ring[5], ring[1];
cx ring[4], ring[2];
cx ring[5], ring[3];
ccx fan_1[2], ring[2], ring[4];
ccx fan_1[3], ring[3], ring[5];
cx ring[4], ring[2];
cx ring[5], ring[3];
cx ring[6], ring[0];
cx ring[7], ring[1];
ccx fan_1[0], ring[0], ring[6];
ccx fan_1[1], ring[1], ring[7];
cx ring[6], ring[0];
cx ring[7], ring[1];

// inverse of fan_out control=index[1], out=fan_1
cx index[1], fan_1[3];
cx fan_1[0], fan_1[2];
cx index[1], fan_1[1];
cx index[1], fan_1[0];

// inverse of controlled_shift controls=fan_2, target=ring, by=4, keep=8
cx ring[4], ring[0];
cx ring[5], ring[1];
cx ring[6], ring[2];
cx ring[7], ring[3];
ccx fan_2[0], ring[0], ring[4];
ccx fan_2[1], ring[1], ring[5];
ccx fan_2[2], ring[2], ring[6];
ccx fan_2[3], ring[3], ring[7];
cx ring[4], ring[0];
cx ring[5], ring[1];
cx ring[6], ring[2];
cx ring[7], ring[3];

// inverse of fan_out control=index[2], out=fan_2
cx index[2], fan_2[3];
cx fan_2[0], fan_2[2];
cx index[2], fan_2[1];
cx index[2], fan_2[0];

// inverse of cnot source=str_x, out=ring[0:7]
cx str_x[0], ring[0];
cx str_x[1], ring[1];
cx str_x[2], ring[2];
cx str_x[3], ring[3];
cx str_x[4], ring[4];
cx str_x[5], ring[5];
cx str_x[6], ring[6];

// inverse of load target=str_y
x str_y[0];
x str_y[1];
x str_y[3];

// inverse of load target=str_x
x str_x[2];
x str_x[4];
x str_x[5];
x str_x[6];
