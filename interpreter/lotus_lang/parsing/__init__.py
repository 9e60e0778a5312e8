"""Turns any text, however broken, into a concrete tree without errors."""
