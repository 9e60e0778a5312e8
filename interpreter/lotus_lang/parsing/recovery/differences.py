"""Makes small edits of an old and a new text, so that the names that stay keep their places."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import accumulate

from lotus_lang.diagnostics.model import Edit
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import ErrorSite

_NAME = re.compile(r"\b[^\W\d]\w*")
_PIECE = re.compile(r'\w+|"[^"\r\n]*"|\s+|[-+*/%<>=!]+|.')


def differences(old: str, new: str, offset: int) -> Iterator[Edit]:
    before, after = _PIECE.findall(old), _PIECE.findall(new)
    starts = list(accumulate((len(to_bytes(piece)) for piece in before), initial=offset))
    matcher = SequenceMatcher(str.isspace, before, after, autojunk=False)
    for change, low, high, new_low, new_high in matcher.get_opcodes():
        if change == "equal":
            continue
        if high - low == new_high - new_low:
            for index, piece in enumerate(after[new_low:new_high], low):
                if piece != before[index]:
                    yield Edit(starts[index], starts[index + 1], piece)
        else:
            yield Edit(starts[low], starts[high], "".join(after[new_low:new_high]))


def without_copies(site: ErrorSite, edits: tuple[Edit, ...], old: str, new: str) -> tuple[Edit, ...]:
    """The second `i` that `i++` becomes is nowhere in the source, so a placeholder stands for it."""
    before, after = _NAME.findall(old), _NAME.findall(new)
    copies = {name for name in before if after.count(name) > before.count(name)} - site.words.reserved

    def masked(found: re.Match[str]) -> str:
        return "_" if found[0] in copies else found[0]

    return tuple(edit._replace(text=_NAME.sub(masked, edit.text)) for edit in edits)
