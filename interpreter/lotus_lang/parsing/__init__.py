"""From any text, however broken, to a concrete tree without errors."""
