// --gates toffoli. A gate that is not defined here is written as it is.
// `and` and `nand` promise that their target starts at zero, which this gate set has no use for.

gate and a, b, c { ccx a, b, c; }
gate nand a, b, c { x c; ccx a, b, c; }
gate exact a, b, c { ccx a, b, c; }
