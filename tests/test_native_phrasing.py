"""Forms that give away the wrong variety of Portuguese, or Polish that was put together word for word."""

import re

import pytest

from lotus_lang.diagnostics.catalogue import entries, template, worded
from support.catalogues import AREAS, prose

EUROPEAN = (
    r"ficheiros?|ecrãs?|utilizador(?:es)?|ciclos?|consola|secç(?:ão|ões)|facto|carácter|plicas?|chavetas?",
    r"acede[r]?|regist[ao]r?|paragem|sítio|demasiad[oa]s?|queria dizer",
    r"à espera|já não|em falta|num|numa|noutr[oa]s?",
    r"(?:tem|têm|ter) de \w+r",
    r"(?:está|estão|estava|estavam) a \w+[aei]r",
    # A pronoun after a finite verb, as in `declare-a` and `usa-se`. Brazil too puts one after an infinitive.
    r"\w{2,}-(?:[oa]s?|se|lhes?|n[oa]s?)",
)
BRAZILIAN = (
    r"arquivos?|telas?|usuários?|laços?|console|seç(?:ão|ões)|fato|caractere|planilha|você|vira[mr]?",
    r"colchetes?|compartilh\w+|detecção",
    r"acess(?:ar?|e)|registr\w+|digit(?:e|ar|ou|ad[oa]s?|ação)|salv(?:e|ar)|pul(?:a|e|ar|ad[oa])|retorn(?:a|e|am|ar)",
    r"demais|em uma?|a ela|valor padrão|quis dizer",
    r"(?:está|estão|estava|estavam) \w+ndo",
    r"precisam? (?!de\b)\w+[aei]r",
    r"(?:deve|pode|vai) se",
)
# A language's name cannot take a case, so it follows a noun that can.
BARE_NAME = re.compile(r"\b[Ww] (?:\{language\}|Lotus|YAIL|YAPL|Isengard|FiatTipo)|(?:^|\. )\{language\} nie")


def said_in(locale):
    keys = [f"{area}.{name}" for area in AREAS for name in entries(area, "en")]
    return [(key, template(key, worded(locale, wording))) for key in keys for wording in ("", "vector")]


def give_aways(forms, text):
    return re.findall(rf"(?<![\w-])(?:{'|'.join(forms)})(?![\w-])", prose(text), re.IGNORECASE)


@pytest.mark.parametrize(("locale", "foreign"), [("pt", EUROPEAN), ("pt-PT", BRAZILIAN)], ids=["pt", "pt-PT"])
def test_portuguese_keeps_to_its_variety(locale, foreign):
    found = {
        f"{key}: {', '.join(forms)}" for key, text in said_in(locale) if (forms := give_aways(foreign, text))
    }
    assert not found, "\n".join(sorted(found))


@pytest.mark.parametrize(
    ("text", "european", "brazilian"),
    [
        ("Declare-a no ficheiro.", ["Declare-a", "ficheiro"], []),
        ("O ciclo está a ler, e tem de parar.", ["ciclo", "está a ler", "tem de parar"], []),
        ("O laço está lendo, e precisa parar.", [], ["laço", "está lendo", "precisa parar"]),
        ("Para usá-la, a palavra-chave precisa de `arquivo`.", [], []),
    ],
)
def test_the_lists_tell_the_varieties_apart(text, european, brazilian):
    assert (give_aways(EUROPEAN, text), give_aways(BRAZILIAN, text)) == (european, brazilian)


def test_polish_puts_a_noun_before_a_languages_name():
    found = {key for key, text in said_in("pl") if BARE_NAME.search(text)}
    assert not found, "\n".join(sorted(found))
