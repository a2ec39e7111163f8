// --gates clifford+t, where the gates are later undone in reverse, or only measured after.
// A Toffoli may then be off by a phase that depends on the basis state, as its mirror image takes
// that phase away. So 4 T suffice whatever its target holds (Maslov, 2016).

gate ccx a, b, c { h c; t c; cx b, c; tdg c; cx a, c; t c; cx b, c; tdg c; h c; }
gate cswap a, b, c { cx c, b; ccx a, b, c; cx c, b; }
