"""The command: arguments in, the Python API called, results presented."""
