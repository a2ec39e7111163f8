"""Reads OpenQASM by its specifications, or a Qiskit circuit, into one flat list of gates.

`loading.py` is the entry point. For a text, `lines.py` hands each line to the fastest of three
readers that can take it: `bulk.py` for long runs of plain gates, `quick.py` for simple statements,
and the reference parser for all else. The last two leave a statement's meaning to `statements.py`.
"""
