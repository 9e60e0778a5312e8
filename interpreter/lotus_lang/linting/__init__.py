"""What a lint is, what it is shown, and how lints are run. The lints themselves are in `lints`."""
