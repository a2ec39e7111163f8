// --uncompute measure. These replace the inverses of `and` and `nand` (Gidney, 2018).
// After the Hadamard, c is measured as 0 or 1 at random. The outcome 1 leaves a phase of -1 where
// a and b are both 1, and cz removes it. `if_cz` and `if_x` act only after the outcome 1.

gate inverse_and a, b, c { h c; measure c; if_cz a, b; if_x c; }
gate inverse_nand a, b, c { x c; inverse_and a, b, c; }

// This clears garbage in a circuit that is never inverted.
gate reset c { measure c; if_x c; }
