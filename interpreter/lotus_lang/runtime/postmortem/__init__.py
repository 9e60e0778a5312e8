"""Explains, in the program's own terms, a run that has failed or was stopped."""
