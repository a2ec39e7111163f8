"""OpenQASM text to gates, as the specifications define them."""
