"""What people write in FiatTipo out of habit from other languages."""

from lotus_lang.languages._worded.habits import worded_habits
from lotus_lang.parsing.recovery.common_habits import Count
from lotus_lang.parsing.recovery.habits import Rewrite, RewriteContext


def _loop(count: Count, context: RewriteContext) -> str:
    limit = count.limit_if(context.dialect == "inclusive")
    return f"Repita ({'Inteiro ' * bool(count.type)}{count.name} = {count.start}, {count.step}, {limit})"


_NO_STEP = Rewrite(
    r"(?P<at>Repita)( *\([^,;\r\n]+),(?P<stop>[^,;\r\n]+\))(?=\s*(?i:in[ií]cio))",
    r"Repita\2, 1,\g<stop>",
    "no-step",
)

HABITS = worded_habits(
    function="Funcao",
    returns="Devolve",
    entry_point="Principal",
    block=("Inicio", "Fim"),
    branch=("Se", "Porem"),
    loops=("Enquanto", "Repita"),
    logic=("E", "Ou", "!"),
    types=("Inteiro", "Flutuante", "Booleano", "Caracter", "ConjuntoDePalavras", "Vazio"),
    calls=("Imprimir", "Imprimirnl", "Entrada"),
    write_loop=_loop,
    rewrites=(_NO_STEP,),
)._replace(other_openers=("INICIO", "Início"), other_closers=("FIM",))
