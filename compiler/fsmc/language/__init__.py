"""The .fsm language: text to an Instance."""
