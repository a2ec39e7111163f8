"""The operator templates and the gate sets, installed as package data."""
