// --gates clifford+t. Every definition is exact, with no phase left over.

// Into a target at zero, 4 T suffice: a Toffoli up to a phase, which is then i exactly where the
// target became 1, and sdg takes it away.
gate and a, b, c {
  h c; t c; cx b, c; tdg c; cx a, c; t c; cx b, c; tdg c; h c; sdg c;
}
gate nand a, b, c { and a, b, c; x c; }

// Between the Hadamards, each of the seven parities of a, b and c takes a T or its inverse.
// Read from either end, a and b meet c before each other, which lets a checker take it as one block.
gate ccx a, b, c {
  h c;
  cx b, c; tdg c; t b; cx a, c; t c;
  cx a, b; t a; tdg b; cx a, b;
  cx b, c; tdg c; cx a, c; t c;
  h c;
}
gate swap a, b { cx a, b; cx b, a; cx a, b; }
gate cswap a, b, c { cx c, b; ccx a, b, c; cx c, b; }
gate cz a, b { h b; cx a, b; h b; }

// The Toffoli above, even where mirrored.inc has a cheaper one for all others.
gate exact a, b, c { ccx a, b, c; }
