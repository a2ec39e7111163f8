"""The register-level IR: operators on slices of registers, with no object per gate."""
