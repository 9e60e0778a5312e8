"""Reads a whole test, loop or program that is written as in another language, and translates it."""
