"""Says what to write for a mistake of types that the checker has found. A right program never loads it."""
