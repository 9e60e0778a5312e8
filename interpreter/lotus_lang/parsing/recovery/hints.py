"""Says what could have stood at an error."""

from lotus_lang.diagnostics.model import Message
from lotus_lang.parsing.recovery import states
from lotus_lang.parsing.recovery.punctuation import insertion_costs
from lotus_lang.parsing.recovery.site import ErrorSite
from lotus_lang.parsing.recovery.wording import syntax


def wanted(site: ErrorSite, possible: frozenset[str]) -> Message | None:
    language = site.language
    if states.END in possible and states.NAME not in possible:
        return syntax("wanted-function")
    if states.END in possible or (language.block_close in possible and not site.statement):
        return syntax("wanted-statement")
    if states.ANY_VALUE in possible:
        return syntax("wanted-value")
    if site.words.first_type_in(possible):
        return syntax("wanted-type", types=", ".join(language.type_names))
    if states.NAME in possible:
        return syntax("wanted-name")
    marks = [mark for mark in (*insertion_costs(language), language.block_open) if mark in possible]
    if not marks:
        return None
    return syntax("wanted-operator" if states.ANY_OPERATOR in possible else "wanted-token", text=marks[0])
