"""What a file is tried on, and the true answers."""
