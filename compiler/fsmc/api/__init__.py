"""What users call from Python. `fsmc/__init__.py` lists the public names."""
