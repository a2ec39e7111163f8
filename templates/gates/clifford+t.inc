// --gates clifford+t. Every definition is exact, with no phase left over.

// Into a target at zero, 4 T suffice: a Toffoli up to a phase, which is then i exactly where the
// target became 1, and sdg takes it away.
gate and a, b, c {
  h c; t c; cx b, c; tdg c; cx a, c; t c; cx b, c; tdg c; h c; sdg c;
}
gate nand a, b, c { and a, b, c; x c; }

// Between the Hadamards, each of the seven parities of a, b and c takes a T or its inverse.
gate ccx a, b, c {
  h c;
  t a; t b; t c;
  cx b, a; cx c, b; cx a, c;
  tdg b; cx a, b;
  tdg a; tdg b; t c;
  cx c, b; cx a, c; cx b, a;
  h c;
}
gate swap a, b { cx a, b; cx b, a; cx a, b; }
gate cswap a, b, c { cx c, b; ccx a, b, c; cx c, b; }
