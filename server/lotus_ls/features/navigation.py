"""Leads from a name to its definition, its type's definition and its references."""

from lotus_lang.analysis.document import Analysis
from lotus_ls.features import names
from lotus_ls.features.names import Mention


def definition(analysis: Analysis, offset: int) -> Mention | None:
    named = names.mention_at(analysis, offset)
    return names.declaration(analysis, named.symbol, named.item) if named else None


def type_definition(analysis: Analysis, offset: int) -> Mention | None:
    """Finds the struct that a variable, an array's elements or a field hold."""
    named = names.mention_at(analysis, offset)
    struct = names.struct_of(analysis, named.symbol.type) if named else None
    return names.declaration(analysis, struct) if struct else None


def references(analysis: Analysis, offset: int, with_declarations: bool = True) -> list[Mention]:
    named = names.mention_at(analysis, offset)
    found = names.mentions(analysis, named) if named else []
    return [mention for mention in found if with_declarations or mention.role != "declaration"]
