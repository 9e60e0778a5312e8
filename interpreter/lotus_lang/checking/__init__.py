"""Checks one top-level item: resolves its names, chooses its operations, and reports its errors."""
