"""Runs a list of gates, and says what state comes out. It knows of no problem and no verdict."""
