"""The debug adapter is the only code that knows the Debug Adapter Protocol."""
