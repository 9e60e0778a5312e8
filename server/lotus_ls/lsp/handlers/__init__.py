"""Each handler turns a message's parameters into a call of a feature, and its data into the answer."""

from lotus_ls.lsp.handlers import (
    assistance,
    commands,
    configuration,
    decorations,
    editing,
    explanations,
    navigation,
    symbols,
    synchronization,
)

HANDLERS = (
    *assistance.handlers,
    *commands.handlers,
    *configuration.handlers,
    *decorations.handlers,
    *editing.handlers,
    *explanations.handlers,
    *navigation.handlers,
    *symbols.handlers,
    *synchronization.handlers,
)
