"""What `fsmc.Program` is made of: a user's own registers and steps, and their way to text."""
