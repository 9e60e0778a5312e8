"""Explains the names that mean nothing. `report` groups their uses, and asks the explainers in turn."""
