"""Lists what people write in FiatTipo out of habit from other languages."""

from lotus_lang.languages._worded.habits import OwnWords, worded_habits
from lotus_lang.languages.fiattipo import LANGUAGE
from lotus_lang.parsing.recovery.common_habits import CountingLoop
from lotus_lang.parsing.recovery.habits import Rewrite, RewriteContext


def _loop(count: CountingLoop, context: RewriteContext) -> str:
    limit = count.limit_if(context.dialect == "inclusive")
    return f"Repita ({'Inteiro ' * bool(count.type)}{count.name} = {count.start}, {count.step}, {limit})"


_NO_STEP = Rewrite(
    r"(?P<at>Repita)( *\([^,;\r\n]+),(?P<stop>[^,;\r\n]+\))(?=\s*(?i:in[ií]cio))",
    r"Repita\2, 1,\g<stop>",
    "no-step",
)

HABITS = worded_habits(
    LANGUAGE,
    OwnWords(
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
    ),
    calls=("Imprimir", "Imprimirnl", "Entrada"),
    write_loop=_loop,
    rewrites=(_NO_STEP,),
)._replace(other_openers=("INICIO", "Início"), other_closers=("FIM",))
