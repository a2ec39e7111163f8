"""Reads the symbols that `file(...)` asks for from a sequence file. Start with `reading.py`."""
