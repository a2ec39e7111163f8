"""What each form promises, held against what an engine saw."""
