"""The operators, in the same families as their templates."""
