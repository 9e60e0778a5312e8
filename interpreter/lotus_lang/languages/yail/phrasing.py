"""Writes YAIL's declarations, which stand in sections, and says what it has for the types that it lacks."""

import re

from lotus_lang.analysis.phrasing import Phrasing, gap_before
from lotus_lang.analysis.state import FileState
from lotus_lang.diagnostics.model import Edit, Message, message
from lotus_lang.syntax import nodes


class YailPhrasing(Phrasing):
    def how_to_declare(self, declaration: str) -> Message:
        return message("unknown.declare-in-local", declaration=declaration)

    def how_to_share(self, name: str) -> Message:
        return message("unknown.share-in-global", name=name)

    def how_to_replace_type(self, kind: str, declared: str) -> Message | None:
        if kind == "string":
            return message("unknown.text-in-vector", name=declared)
        if kind == "char":
            return message("unknown.character-in-int", name=declared)
        return message("unknown.always-a-result") if kind == "void" else None

    def declaring_here(self, assignment: nodes.Assignment, type_name: str) -> tuple[Edit, ...]:
        return ()

    def declaring_local(self, file: FileState, index: int, before: int, declaration: str) -> Edit:
        function = file.items[index].nodes[0]
        assert isinstance(function, nodes.Function)
        base, statements = file.starts[index], function.body.statements
        declared = [node for node in statements if isinstance(node, nodes.Declaration)]
        # A first value in the section may need the name.
        if later := [node for node in declared if base + node.start >= before]:
            return super().declaring_local(file, index, base + later[0].start, declaration)
        if declared:
            return _after(file, base, declared[-1], declaration)
        at = base + statements[0].start
        return _into_empty(file, "local", base + function.body.start, at, declaration) or Edit(
            at, at, f"local {{ {declaration} }}{gap_before(file.text.data, at)}"
        )

    def declaring_global(self, file: FileState, index: int, declaration: str) -> Edit:
        for start, item, _ in file:
            if item.kind == "global_section" and item.nodes:
                return _after(file, start, item.nodes[-1], declaration)
        if empty := _into_empty(file, "global", 0, file.starts[index], declaration):
            return empty
        first = next(at for at, item in enumerate(file.items) if item.kind not in self.rules.SECTIONS)
        return super().declaring_global(file, first, f"global {{ {declaration} }}")


def _after(file: FileState, base: int, last: nodes.TopLevel, declaration: str) -> Edit:
    return Edit(base + last.end, base + last.end, gap_before(file.text.data, base + last.start) + declaration)


def _into_empty(file: FileState, section: str, start: int, end: int, declaration: str) -> Edit | None:
    opening = re.compile(rb"(?:#[^\r\n]*+|[^#])*?\b%b\s*\{" % section.encode())
    found = opening.match(file.text.data, start, end)
    return Edit(found.end(), found.end(), f" {declaration}") if found else None


PHRASING = YailPhrasing
