// --uncompute measure. These stand in for the inverses of `and` and `nand` (Gidney, 2018).
// After h, c reads 0 or 1 by chance. A 1 leaves a sign where a and b, which cz takes away.
// `if_cz` and `if_x` act where the measurement before them gave 1.

gate undo_and a, b, c { h c; measure c; if_cz a, b; if_x c; }
gate undo_nand a, b, c { x c; undo_and a, b, c; }
