"""A whole file: which items to check again after an edit, and what only the whole file can tell."""
