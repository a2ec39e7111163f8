"""Proofs for every input: formulas, and the solver that decides them."""
