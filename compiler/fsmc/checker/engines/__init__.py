"""The simulators put to a file: `choice` picks among them, and `trials` gives each its inputs."""
