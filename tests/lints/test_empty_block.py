from support.snippets import cases, fiattipo, isengard, lotus, said, yail, yapl

CODE = "empty-block"
BRANCH = "warning: This block is empty, so nothing depends on its condition."
OTHERWISE = "warning: This block is empty, so nothing is done when the condition is false."
LOOP = "warning: This loop's block is empty, so nothing is repeated."


@cases(
    "snippet, message",
    lotus=(lotus("println(ação);\r\nlet n: int;\r\nif (n > 0) «{\r\n}»"), BRANCH),
    yail=(yail("int i;", "for (i, 1, 3, 1) { if (i > 1) «{ }» }"), BRANCH),
    isengard=(isengard("«For (Int i = 0, 3) Begin End»"), LOOP),
    fiattipo=(fiattipo("Inteiro N; Se (N > 0) «Inicio Fim»"), BRANCH),
    yapl=(yapl("def start_point: @b check n > 0: «@b @e» @e set n;"), BRANCH),
    last_of_a_chain=(lotus("let n: int; if (n > 0) { println(a); } elsif (n < 0) «{ }»"), BRANCH),
    otherwise=(lotus("let n: int; if (n > 0) { println(a); } else «{ }»"), OTHERWISE),
    inside_a_branch=(lotus("let n: int; if (n > 0) { if (n > 1) «{ }» }"), BRANCH),
    inside_a_loop=(lotus("let n = 1: int; while (n > 0) { scan(n); if (n > 1) «{ }» }"), BRANCH),
    loop_with_a_condition=(lotus("let n: int; «while (n < 3) { }» n = n + 1;"), LOOP),
    countdown=(yapl("set i <- 3; «loop i > 0 ^ i <- i - 1: @b @e»"), LOOP),
    comment_after_it=(lotus("let n: int; if (n > 0) «{ }» -- later"), BRANCH),
)
def test_nothing_in_it(snippet, message):
    assert said(snippet, CODE) == [message]


@cases(
    "snippet",
    lotus_comment=lotus("let n: int; if (n > 0) { -- nothing to do\n }"),
    yail_comment=yail("int i;", "for (i, 1, 3, 1) { # a pause\n }"),
    isengard_comment=isengard("Int n; If (n > 0) Begin # later\n End"),
    yapl_comment=yapl("set n; check n > 0: @b # later\n @e"),
    keeps_a_case_from_else=lotus("let n: int; if (n > 0) { } else { println(a); }"),
    keeps_a_case_from_the_next=lotus("let n: int; if (n > 0) { } elsif (n < 0) { println(a); }"),
    only_a_declaration=lotus("let n: int; if (n > 0) { let n: int; } println($n$);"),
    search_in_the_header=lotus("let d: int; for (d = 2; 91 % d != 0; d = d + 1) { } println($d$);"),
    division_in_the_header=lotus("let n: int; for (n = 17; n >= 5; n = n - 5) { } println($n$);"),
    input_in_the_header=lotus("let n: int; for (scan(n); n < 0; scan(n)) { }"),
    call_in_the_test=yail("", "while (more()) { }", "more() bool { more = read(); }"),
    empty_function=yapl("def later: @b @e !later;"),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []
