"""What users call: the stages of the pipeline, wired together."""
