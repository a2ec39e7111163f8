"""Draws the IR. `sketch.py` lays it out, and `text.py` and `picture.py` show that."""
