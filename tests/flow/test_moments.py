from lotus_lang.flow.moments import Moment
from support.flow import Flowed
from support.snippets import cases, isengard, yail

ABOVE = """
Int g;
Funct Void bump(Int n) Begin n = n + 1; End
Funct Int twice(Int n) Begin n = n * 2; Return n; End
"""


def at_the_end(snippet):
    """Gives the moment before the last statement that assigns `last`, and that statement's value."""
    flowed = Flowed(snippet.language, snippet.source)
    step = next(step for step in reversed(flowed.graph.steps) if flowed.text(step).startswith("last ="))
    return Moment(flowed.body, flowed.summaries, flowed.graph.before(step)), step.node.value


def in_isengard(statements):
    return isengard(f"Int a, b, c, last; {statements}", ABOVE)


def in_yail(statements):
    return yail("int v[3], w[5], a, last;", statements)


@cases(
    "statements, expected",
    default=("last = a;", 0),
    through_assignments=("a = 2; b = a * 3; a = 9; last = b + 1;", 7),
    update=("a = 2; a = a + 1; last = a;", 3),
    past_a_call_that_leaves_it=("a = 2; bump(b); last = a;", 2),
    input=("Input(a); last = a;", None),
    written_back=("bump(a); last = a;", None),
    two_paths=("If (b > 0) Begin a = 1; End last = a;", None),
    after_a_loop=("While (a < 3) Begin a = a + 1; End last = a;", None),
    later_pass=("While (b < 3) Begin last = a; a = 1; End", None),
    division_by_zero=("last = 1 / a;", None),
    too_far_back=("a = a + 1; " * 9 + "last = a;", None),
    two_paths_further_back=("If (b > 0) Begin a = 1; End c = 1; last = a;", None),
    global_from_elsewhere=("If (b > 0) Begin g = 1; End last = g;", None),
    written_back_in_an_assignment=("a = 2; b = twice(a); last = a;", None),
)
def test_a_number(statements, expected):
    moment, value = at_the_end(in_isengard(statements))
    assert moment.number(value) == expected


@cases(
    "snippet, expected",
    cancels=(in_isengard("Input(a); b = a + 1; last = b - a;"), 1),
    stale=(in_isengard("Input(a); b = a + 1; Input(a); last = b - a;"), None),
    stale_by_its_own_write=(in_isengard("Input(a); b = a; a = a + 1; last = b - a;"), None),
    stale_on_one_path=(in_isengard("Input(a); b = a; If (c > 0) Begin bump(a); End last = b - a;"), None),
    declared_length=(in_isengard("Input(a); Int v[a + 2]; v[0] = 1; last = @v - a;"), 2),
    length_of_a_vector=(in_yail("v[0] = 1; v = gen(1, 1); last = size(v);"), 3),
    resized=(in_yail("resize(v, 9); last = size(v);"), None),
    assigned=(in_yail("v = w; last = size(v);"), None),
    length_kept=(in_yail("resize(v, 9); a = size(v); v[0] = 1; last = size(v) - a;"), 0),
    length_gone_stale=(in_yail("resize(v, 9); a = size(v); resize(v, 2); last = size(v) - a;"), None),
    listed=(yail("int v[] = {4, 5}, last;", "last = size(v);"), 2),
    generated=(yail("int n = 4, v[n] = gen(1, 1), last;", "last = size(v);"), 4),
    field=(yail("row r; int last;", "last = size(r.cells);", "structs { row { int cells[3]; }; }"), None),
    resized_in_an_update=(in_yail("a += resize(v, 9); last = size(v);"), None),
    too_far_back=(in_isengard("a = a + 1; " * 9 + "last = a;"), None),
)
def test_a_difference(snippet, expected):
    moment, value = at_the_end(snippet)
    assert moment.linear(value).value == expected


def test_an_update_starts_from_what_its_target_held():
    moment, value = at_the_end(in_yail("a = 2; a *= 3; last = a;"))
    assert moment.number(value) == 6


def test_an_assignment_is_no_source_of_what_its_call_writes():
    moment, value = at_the_end(in_isengard("b = twice(a); last = a;"))
    assert moment.source(value.symbol.key) is None
