"""Takes a plan to what users see: its text with its heading, and its drawing."""
