"""Each editor feature is a plain function from an analysis and an offset to plain data.

Offsets count bytes from the start of the file. Nothing here knows the Language Server Protocol.
"""
