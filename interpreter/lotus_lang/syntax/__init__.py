"""The syntax tree that all languages share, and how it is read from a concrete tree."""
