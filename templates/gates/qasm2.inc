// --target qasm2. Qiskit's qelib1.inc lacks these two gates and pytket's has them, so a file can
// neither use them nor define them. They are written out.

gate swap a, b { cx a, b; cx b, a; cx a, b; }
gate cswap a, b, c { cx c, b; ccx a, b, c; cx c, b; }
