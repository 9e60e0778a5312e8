"""Compiles a checked program to Python code objects, and runs it."""
