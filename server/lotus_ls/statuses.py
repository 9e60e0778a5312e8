"""These are the exit statuses of `lotus-ls`, which the debug adapter and the language server report too."""

DONE = 0
# The program has errors, or a test failed.
FAILED = 1
USAGE = 2
# This is also for a limit that was reached.
RUNTIME_ERROR = 3
# Shells give this status to a command that Ctrl+C ended.
INTERRUPTED = 130
