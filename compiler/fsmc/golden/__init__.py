"""Compares golden files with their instances, and updates them. Start with `file.py`."""
