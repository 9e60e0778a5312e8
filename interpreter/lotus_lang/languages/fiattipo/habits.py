"""Lists what people write in FiatTipo out of habit from other languages."""

from functools import partial

from lotus_lang.languages._worded.habits import OwnWords, worded_forms, worded_habits
from lotus_lang.languages.fiattipo import LANGUAGE
from lotus_lang.parsing.recovery.forms import CountingLoop
from lotus_lang.parsing.recovery.habits import Rewrite


def _loop(count: CountingLoop, *, is_inclusive: bool = False) -> str:
    limit = count.limit_if(included=is_inclusive)
    return f"Repita ({'Inteiro ' * bool(count.type)}{count.name} = {count.start}, {count.step}, {limit})"


_NO_STEP = Rewrite(
    r"(?P<at>Repita)( *\([^,;\r\n]+),(?P<stop>[^,;\r\n]+\))(?=\s*(?i:in[ií]cio))",
    r"Repita\2, 1,\g<stop>",
    "no-step",
)

_WORDS = OwnWords(
    function="Funcao",
    entry_point="Principal",
    if_="Se",
    else_="Porem",
    while_="Enquanto",
    for_="Repita",
    return_="Devolve",
    and_="E",
    or_="Ou",
    not_="!",
    integer="Inteiro",
    real="Flutuante",
    boolean="Booleano",
    character="Caracter",
    text="ConjuntoDePalavras",
    void="Vazio",
)
_FORMS = worded_forms(LANGUAGE, _WORDS, _loop, ("first-value", "step", "limit"))
_INCLUSIVE = _FORMS._replace(counted=partial(_loop, is_inclusive=True), excludes_limit=False)

HABITS = worded_habits(
    LANGUAGE,
    _WORDS,
    calls=("Imprimir", "Imprimirnl", "Entrada"),
    forms={"spec": _FORMS, "inclusive": _INCLUSIVE},
    rewrites=(_NO_STEP,),
)._replace(other_openers=("INICIO", "Início"), other_closers=("FIM",))
