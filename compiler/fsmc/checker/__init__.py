"""QASM text against the classical definition.

Nothing here imports the IR, the strategies or the emitter, so that a mistake in the compiler
cannot hide in its check.
"""
