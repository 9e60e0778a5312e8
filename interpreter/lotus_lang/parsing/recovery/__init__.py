"""Repairs a text that does not parse. docs/syntax-errors.md describes how."""
