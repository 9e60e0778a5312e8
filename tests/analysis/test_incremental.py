import random

import pytest

from lotus_lang.analysis.document import analyse
from lotus_lang.analysis.dump import dump
from lotus_lang.languages import all_languages
from lotus_lang.source.text import Text
from support.corpus import example_paths

SCRAPS = [*"(){}[];,=+-\"'#$ \n\n\rxé😋1._", "\r\n", "--", "  ", "else", "Else", "Fim", "@e", "int ", "while"]


def random_edit(rng, text):
    """Replaces some characters with nothing, a scrap, or text from elsewhere in the file."""
    content = text.data.decode()
    start = rng.randrange(len(content) + 1)
    end = min(len(content), start + rng.choice([0, 0, 1, 1, 2, 5, 40]))
    source = rng.randrange(len(content) + 1)
    new = rng.choice(["", rng.choice(SCRAPS), content[source : source + rng.choice([3, 10, 60])]])
    if rng.random() < 0.3:
        lines = content.splitlines(keepends=True) or [""]
        start = end = sum(map(len, lines[: rng.randrange(len(lines))]))
        new = rng.choice(lines)
    return len(content[:start].encode()), len(content[:end].encode()), new.encode()


def everything(analysis):
    return (
        analysis.text.line_starts,
        str(analysis.parsed.tree.root_node),
        analysis.starts,
        [(item.source, item.nodes) for item in analysis.items],
        [(facts.occurrences, facts.visible) for facts in analysis.facts],
        analysis.environment,
        analysis.ahead,
        analysis.diagnostics,
        list(dump(analysis)),
    )


def check_edits(language, source, seed, count):
    rng = random.Random(seed)
    history = [Text(source)]
    analysis = analyse(language, "spec", history[0])
    for _ in range(count):
        # Undoing keeps the text near to valid, where there is most to reuse.
        if len(history) > 1 and rng.random() < 0.45:
            history.pop()
        else:
            history.append(history[-1].replace(*random_edit(rng, history[-1])))
        before, analysis = analysis.text.data, analyse(language, "spec", history[-1], analysis)
        assert everything(analysis) == everything(analyse(language, "spec", history[-1].data)), before


@pytest.mark.parametrize("language", all_languages().values(), ids=all_languages())
def test_any_sequence_of_edits_equals_a_fresh_open(language):
    for seed, path in enumerate(example_paths(language.id)):
        check_edits(language, path.read_bytes(), seed, count=25)


def reanalysed(language_id, before, after):
    language = all_languages()[language_id]
    old = analyse(language, "spec", before.encode())
    new = analyse(language, "spec", after.encode(), old)
    return [index for index, facts in enumerate(new.facts) if all(facts is not each for each in old.facts)]


FUNCTIONS = """Funct Int one() Begin Return 1; End
Funct Int two() Begin Return 2; End
Funct Int three() Begin Return one() + 2; End
Funct Int Main() Begin Output(two(), three()); End
"""


def test_an_edit_in_a_body_checks_only_that_function():
    assert reanalysed("isengard", FUNCTIONS, FUNCTIONS.replace("Return 1;", "\n\nReturn 100;")) == [0]


def test_a_changed_signature_also_checks_its_callers():
    assert reanalysed("isengard", FUNCTIONS, FUNCTIONS.replace("Int one", "Float one")) == [0, 2]


def test_a_syntax_error_checks_only_its_function():
    assert reanalysed("isengard", FUNCTIONS, FUNCTIONS.replace("Return 2;", "Return 2")) == [1]


def test_a_new_type_reaching_a_dynamic_variable_checks_its_readers():
    source = "set a <- 1;\nset b <- 2;\ndspl a;\ndspl b;\n"
    assert reanalysed("yapl", source, source.replace("1", '"one"')) == [0, 2]
