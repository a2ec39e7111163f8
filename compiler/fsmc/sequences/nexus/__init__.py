"""Reads the first matrix of a NEXUS file.

No library is used. Biopython misreads sets of states, ignores EQUATE and TRANSPOSE, and parses
every tree. commonnexus makes an object of each state, which takes ten times as long, and it refuses
names that real programs write.

`commands` splits the text, `header` reads what stands before the matrix, `rows` finds its rows, and
`states` turns each state into one symbol. `records` puts these together.
"""
