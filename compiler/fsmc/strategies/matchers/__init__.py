"""The circuits that answer a `Question`: do two registers share a window?

`matching.py` hands the question to a matcher. Each has a module, in which `applies` says which
questions it can answer, and `match` builds the answer. The paper's is `paper.py`.
"""
