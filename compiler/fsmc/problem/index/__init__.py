"""What the values of a search's index stand for. `base.py` has what all the kinds share."""
