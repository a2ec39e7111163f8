"""What is asked: the instance, its alphabet and the classical definition of the answer."""
