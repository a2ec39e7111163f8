"""Sequence files to the symbols that `file(...)` asks for."""
