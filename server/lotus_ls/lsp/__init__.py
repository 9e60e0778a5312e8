"""The language server: the only code that knows the Language Server Protocol.

Messages are plain JSON values in both directions. Converting them to and from lsprotocol's classes would
cost more than analysing a keystroke does.
"""

from typing import Any

Json = dict[str, Any]
