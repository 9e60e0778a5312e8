"""Runs a program under control, forwards and backwards. It knows nothing of any protocol."""
