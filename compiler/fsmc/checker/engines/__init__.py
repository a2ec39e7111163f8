"""The simulators. Each runs a file on inputs, and says what it saw."""
