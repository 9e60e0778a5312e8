"""The debug adapter: the only code that knows the Debug Adapter Protocol."""
