"""Puts a file to a simulator, and says what it saw of each input."""
