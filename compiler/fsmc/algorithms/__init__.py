"""The procedures of `fsmc run`, which know the strings only through shots of circuits."""
