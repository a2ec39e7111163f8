"""An Instance to IR: the constructions, a file for each strategy, and the forms."""
