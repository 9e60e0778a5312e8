"""What the typed program does when it runs: the paths through it, its effects, and its values."""
