"""The language server: the only code that knows the Language Server Protocol.

`stdio` moves bytes into an `inbox`. The `server` takes messages from there and gives them to `handlers`,
which take and return lsprotocol's types and know nothing of pipes or threads.
"""
