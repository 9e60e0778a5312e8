import pytest

from lotus_lang import limits
from support.marks import check, fixed
from support.running import problems

CODE = "unused-variable"


def in_main(body, before=""):
    return f"{before}Funct Int Main() Begin {body} End"


def test_a_local_that_is_only_assigned():
    program = """
        Funct Int Main() Begin
            Int width = 4, height = 3;
                           ^^^^^^ unused-variable
            height = width;
        End
        """
    assert check("isengard", program) == ["The value of `height` is never used."]
    assert fixed("isengard", program, CODE) is None


def test_a_global_that_no_item_reads():
    check(
        "yail",
        """
        const { int unread = 1, limit = 2; }
                    ^^^^^^ unused-variable
        global { int written; }
                     ^^^^^^^ unused-variable
        main() bool { written = limit; }
        """,
    )


def test_a_variable_declared_again_is_reported_once():
    check(
        "lotus",
        """
        let n = 1: int;
            ^ unused-variable
        let n = 2: int;
        """,
    )


def test_with_another_type_it_is_another_variable():
    check(
        "lotus",
        """
        let n = 1: int;
            ^ unused-variable
        let n = "a": string;
        println($n$);
        """,
    )


def test_a_read_of_the_one_that_hides_it_does_not_count():
    check(
        "isengard",
        """
        Int n;
            ^ unused-variable
        Funct Int Main() Begin Int n; Output(n); End
        """,
    )


@pytest.mark.parametrize(
    ("language", "program", "after"),
    [
        ("isengard", in_main("Int a = 1 + 2;"), in_main("")),
        ("isengard", in_main("Int a, b; Output(b);"), in_main("Int b; Output(b);")),
        ("isengard", in_main("Int a, b; Output(a);"), in_main("Int a; Output(a);")),
        ("isengard", in_main("Int a, b, c; Output(a, c);"), in_main("Int a, c; Output(a, c);")),
        ("isengard", in_main("", before="Int a; "), in_main("")),
        ("yapl", "set a <- 1; dspl 2;", "dspl 2;"),
    ],
)
def test_the_fix_removes_just_that_declaration(language, program, after):
    assert fixed(language, program, CODE) == after


@pytest.mark.parametrize(
    ("language", "program"),
    [
        ("isengard", in_main("Int a = f();", before="Funct Int f() Begin Output(1); Return 1; End ")),
        ("isengard", in_main("Int a[2] = [1, 2 * f()];", before="Funct Int f() Begin Return 1; End ")),
        ("yail", "main() bool { local { int a = read(); } }"),
        ("yail", "main() bool { local { int v[2]; int a = resize(v, 3); } }"),
        ("lotus", "let a: int; a = 1;"),
        ("lotus", "for (let a = 1: int; false; ) {}"),
        ("yapl", "def f: @b a <- 2; @e set a <- 1; !f;"),
    ],
)
def test_there_is_no_fix_where_removing_it_would_do_more(language, program):
    assert fixed(language, program, CODE) is None


@pytest.mark.parametrize(
    ("language", "program"),
    [
        ("isengard", in_main("Int v[2]; v[0] = 1;")),
        ("isengard", in_main("Int i; For (i = 0, 3) Begin Output(1); End")),
        ("isengard", in_main("f(1);", before="Funct Void f(Int ignored) Begin End ")),
        ("isengard", in_main("Output(n);", before="Int n; ")),
        ("yail", "main() bool { local { int n; } n++; }"),
        ("yail", "const { int n = 2; } main() bool { write(n + 1); }"),
        ("yapl", "def f: @b dspl n; @e set n <- 1; !f;"),
    ],
)
def test_any_kind_of_read_counts(language, program):
    assert check(language, program) == []


@pytest.mark.parametrize(
    ("body", "error"),
    [
        ('Int total; Output(total - "a");', "type-mismatch"),
        ("Int total; Output(totla);", "undefined-name"),
        ("Int total; Int total; Output(total);", "duplicate-name"),
        ("Int total; Output(" + "(" * 600 + "total" + ")" * 600 + ");", "limit-exceeded"),
    ],
    ids=lambda value: value[:30],
)
def test_a_mistake_that_hides_a_read_is_the_only_one(body, error):
    assert [code for code, _ in problems("isengard", in_main(body))] == [error]


def test_past_the_limit_one_note_says_so():
    found = problems("lotus", "".join(f"let n{number}: int;\n" for number in range(300)))
    assert [code for code, _ in found] == [CODE] * limits.DIAGNOSTICS + ["limit-exceeded"]


@pytest.mark.parametrize(
    ("program", "is_removed"),
    [
        (in_main("Int a; If (a < 1) Begin Int a = 2; End"), False),
        (in_main("f(); Output(a);", before="Int a; Funct Void f() Begin Int a = 2; End "), False),
        (in_main("f(1);", before="Funct Void f(Int a) Begin If (a < 1) Begin Int a = 2; End End "), False),
        (in_main("Int c; If (c < 1) Begin Int a; Output(a); End Else Begin Int a = 2; End"), True),
        (in_main("Int c; If (c < 1) Begin Int a = 2; End Int a; Output(a);"), True),
    ],
    ids=["local", "global", "parameter", "neighbouring block", "declared later"],
)
def test_a_local_that_hides_another_variable_is_not_removed(program, is_removed):
    assert (fixed("isengard", program, CODE) is not None) == is_removed
