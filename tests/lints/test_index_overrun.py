from support.snippets import advice, cases, codes, fiattipo, isengard, said, yail

CODE = "index-overrun"
LAST, FIRST = "warning: On the loop's last pass, ", "warning: On the loop's first pass, "
IF_LAST = "warning: If the loop gets to its last pass, "
PAST = "`{}` is position {}, but `{}` ends at position {}."
PAST_END = "`{}` is past the end of `v`, whose last position is its size minus 1."
NEGATIVE = "`{}` is position -1, but `v` starts at position 0."
ROW = "structs { row { int cells[3]; int sum; }; }"


def on_any(statements, above=""):
    """Makes a program in which the length of `v` is not known."""
    return isengard("Int a[3]; f(a);", f"{above} Funct Void f(Int v[]) Begin {statements} End")


def on_three(statements, above=""):
    return isengard(f"Int v[3]; {statements}", above)


@cases(
    "snippet, message",
    yail=(
        yail("int v[3], i;", "for (i, 0, size(v), 1) { write(«v[i]»); }"),
        LAST + PAST.format("v[i]", 3, "v", 2),
    ),
    isengard=(
        on_any("For (Int i = 0, @v) Begin Outputln(«v[i + 1]»); End"),
        LAST + PAST_END.format("v[i + 1]"),
    ),
    fiattipo=(
        fiattipo("Inteiro V[3]; Repita (Inteiro I = 1, 1, 4) Inicio Entrada(«V[I]»); Fim Imprimir(V[1]);"),
        LAST + PAST.format("V[I]", 3, "V", 2),
    ),
    inclusive=(
        fiattipo(
            "Inteiro V[3]; Repita (Inteiro I = 0, 1, 3) Inicio Imprimir(«V[I]»); Fim", dialect="inclusive"
        ),
        LAST + PAST.format("V[I]", 3, "V", 2),
    ),
    previous=(
        on_any("For (Int i = 0, @v) Begin Outputln(«v[i - 1]»); End"),
        FIRST + NEGATIVE.format("v[i - 1]"),
    ),
    limit_not_known=(
        on_any("Int i; While (i < @v / 2) Begin Outputln(«v[i - 1]»); i = i + 1; End"),
        FIRST + NEGATIVE.format("v[i - 1]"),
    ),
    mirrored=(
        on_any("For (Int i = 0, @v) Begin Outputln(«v[@v - i]»); End"),
        FIRST + PAST_END.format("v[@v - i]"),
    ),
    down_from_the_length=(
        on_any("Int i = @v; While (i > 0) Begin Outputln(«v[i]»); i = i - 1; End"),
        FIRST + PAST_END.format("v[i]"),
    ),
    down_too_far=(
        on_any("Int i = @v - 1; While (i > ~1) Begin i = i - 1; Outputln(«v[i]»); End"),
        LAST + NEGATIVE.format("v[i]"),
    ),
    step_first=(
        on_three("Int i; While (i < 3) Begin i = i + 1; Outputln(«v[i]»); End"),
        LAST + PAST.format("v[i]", 3, "v", 2),
    ),
    by_twos=(
        on_three("For (Int i = 0, 6, 2) Begin Outputln(«v[i]»); End"),
        LAST + PAST.format("v[i]", 4, "v", 2),
    ),
    one_pass=(
        on_three("For (Int i = 3, 4) Begin Outputln(«v[i]»); End"),
        FIRST + PAST.format("v[i]", 3, "v", 2),
    ),
    size_that_is_read=(
        isengard("Int n; Input(n); Int v[n]; For (Int i = 0, n + 1) Begin Outputln(«v[i]»); End"),
        LAST + PAST_END.format("v[i]"),
    ),
    length_in_a_variable=(
        on_any("Int n = @v; For (Int i = 0, n) Begin v[i] = «v[i + 1]»; End"),
        LAST + PAST_END.format("v[i + 1]"),
    ),
    filled=(
        yail("int v[3] = gen(1, 1), i;", "v = read_all(); for (i, 0, 3, 1) { write(«v[i]»); }"),
        LAST + PAST.format("v[i]", 3, "v", 2),
    ),
    listed=(
        yail("int v[] = {4, 5}, i;", "for (i, 1, 2, 1) { write(«v[i]»); }"),
        LAST + PAST.format("v[i]", 2, "v", 1),
    ),
    global_vector=(
        yail(
            "",
            "f();",
            "global { int v[3]; } f() bool { local { int i; } for (i, 0, 3, 1) { write(«v[i]»); } }",
        ),
        LAST + PAST.format("v[i]", 3, "v", 2),
    ),
    field=(
        yail("row r; int i;", "for (i, 0, 3, 1) { r.sum += «r.cells[i]»; }", ROW),
        LAST + PAST.format("r.cells[i]", 3, "r.cells", 2),
    ),
    bubble_sort=(
        on_any("For (Int k = 0, @v) Begin For (Int i = 0, @v - k) Begin v[i] = «v[i + 1]»; End End"),
        LAST + PAST_END.format("v[i + 1]"),
    ),
    search=(
        on_any("For (Int i = 0, @v + 1) Begin If («v[i]» == 7) Begin Return; End End"),
        IF_LAST + PAST_END.format("v[i]"),
    ),
    search_of_fields=(
        yail("row v[3]; int i;", "while (i <= 3 and «v[i]».sum == 0) { i++; }", ROW),
        IF_LAST + PAST.format("v[i]", 3, "v", 2),
    ),
    search_with_a_flag=(
        on_any(
            "Int i; Bool found; While (Not found And i <= @v) Begin If («v[i]» == 7) Begin found = True; "
            "End i = i + 1; End"
        ),
        IF_LAST + PAST_END.format("v[i]"),
    ),
    search_from_far_outside=(
        on_three("For (Int i = 5, 9) Begin If («v[i]» == 7) Begin Return 1; End End"),
        FIRST + PAST.format("v[i]", 5, "v", 2),
    ),
    after_a_test_of_the_length=(
        on_any("If (@v == 0) Begin Return; End For (Int i = 0, @v) Begin Outputln(«v[i + 1]»); End"),
        LAST + PAST_END.format("v[i + 1]"),
    ),
    after_a_test_of_an_element=(
        on_three("Int n = 4; If (v[0] < n) Begin For (Int i = 0, n) Begin Outputln(«v[i]»); End End"),
        LAST + PAST.format("v[i]", 3, "v", 2),
    ),
    array_given_to_a_call=(
        on_three(
            "For (Int i = 0, 4) Begin clear(v); Outputln(«v[i]»); End",
            "Funct Void clear(Int w[]) Begin w[0] = 0; End",
        ),
        LAST + PAST.format("v[i]", 3, "v", 2),
    ),
    after_a_resize=(
        yail("int v[3], i;", "resize(v, 9); for (i, 0, size(v), 1) { write(«v[i]»); }"),
        LAST + PAST_END.format("v[i]"),
    ),
)
def test_outside_the_array(snippet, message):
    assert said(snippet, CODE) == [message]


def test_the_label_is_on_the_loop():
    assert advice(on_three("For (Int i = 0, 4) Begin Outputln(v[i], v[i + 1]); End")) == [
        "That stops the program. Change where the loop starts or ends.",
        ("i = 0, 4", "`i` is counted here."),
    ]


@cases(
    "snippet",
    whole_array=yail("int v[3], i;", "for (i, 0, size(v) - 1, 1) { write(v[i]); }"),
    limit_excluded=fiattipo("Inteiro V[3]; Repita (Inteiro I = 0, 1, 3) Inicio Imprimir(V[I]); Fim"),
    neighbours=on_any("For (Int i = 1, @v - 1) Begin Outputln(v[i - 1], v[i + 1]); End"),
    step_first=on_any("Int i = @v; While (i > 0) Begin i = i - 1; Outputln(v[i]); End"),
    step_over_the_limit=on_three("For (Int i = 0, 4, 2) Begin Outputln(v[i]); End"),
    pairs=on_any("For (Int i = 0, @v, 2) Begin Outputln(v[i + 1]); End"),
    triangle=on_any(
        "For (Int k = 0, @v) Begin For (Int i = 0, k) Begin Outputln(v[i], v[k - i - 1]); End End"
    ),
    insertion_sort=on_any(
        "For (Int k = 0, @v) Begin Int i = k; "
        "While (i > 0 And v[i - 1] > v[i]) Begin v[i] = v[i - 1]; i = i - 1; End End"
    ),
    bubble_sort=on_any("For (Int k = 1, @v) Begin For (Int i = 0, @v - k) Begin v[i] = v[i + 1]; End End"),
    outer_step_first=on_any(
        "Int k; While (k < @v) Begin k = k + 1; For (Int i = 0, @v - k) Begin v[i] = v[i + 1]; End End"
    ),
    first_outer_pass_skipped=on_any(
        "For (Int k = 0, @v) Begin If (k > 0) Begin For (Int i = 0, @v - k) Begin v[i] = v[i + 1]; "
        "End End End"
    ),
    first_outer_pass_leaves=on_any(
        "For (Int k = 0, @v) Begin If (k == v[0]) Begin Return; End "
        "For (Int i = 0, @v - k) Begin v[i] = v[i + 1]; End End"
    ),
    outer_counter_moved_by_a_call=on_any(
        "For (Int k = 0, @v) Begin up(k); For (Int i = 0, @v - k) Begin v[i] = v[i + 1]; End End",
        "Funct Void up(Int n) Begin n = n + 1; End",
    ),
    wraps_round=on_any("For (Int i = 0, @v) Begin Outputln(v[(i + 1) % @v]); End"),
    under_an_if=on_any("For (Int i = 0, @v) Begin If (i > 0) Begin Outputln(v[i - 1]); End End"),
    short_circuit=on_any("For (Int i = 0, @v) Begin Outputln(i > 0 And v[i - 1] > 0); End"),
    short_circuit_in_the_test=on_three(
        "Int i; While (i < 3 And (v[0] == 0 Or v[i + 1] == 0)) Begin i = i + 1; End"
    ),
    leaves_in_time=on_any(
        "For (Int i = 0, @v) Begin If (i == @v - 1) Begin Return; End Outputln(v[i + 1]); End"
    ),
    flag_set_in_time=on_three(
        "Int i; Bool done; While (i < 4 And Not done) Begin Outputln(v[i]); "
        "If (i == 2) Begin done = True; End i = i + 1; End"
    ),
    flag_set_by_a_call=on_three(
        "Int i; Bool done; While (i < 4 And Not done) Begin Outputln(v[i]); ask(done); i = i + 1; End",
        "Funct Void ask(Bool b) Begin Input(b); End",
    ),
    second_limit=on_three("Int i; While (i < 4 And i < @v) Begin Outputln(v[i]); i = i + 1; End"),
    safeguard=on_three("Int i; While (i < 100 And v[i] != 0) Begin i = i + 1; End"),
    offset_that_changes=on_three("Int k; For (Int i = 0, 4) Begin Outputln(v[i - k]); k = 1; End"),
    offset_changed_by_a_call=on_three(
        "Int k; For (Int i = 0, 4) Begin Outputln(v[i - k]); one(k); End",
        "Funct Void one(Int n) Begin n = 1; End",
    ),
    counter_moved_by_a_call=on_three(
        "For (Int i = 0, 4) Begin Outputln(v[i]); up(i); End", "Funct Void up(Int n) Begin n = n + 1; End"
    ),
    counter_read=on_three("For (Int i = 0, 4) Begin Outputln(v[i]); Input(i); End"),
    size_read_again=isengard(
        "Int n; Input(n); Int v[n]; Input(n); For (Int i = 0, n + 1) Begin Outputln(v[i]); End"
    ),
    size_lessened=on_any("Int n = @v; n = n - 1; For (Int i = 0, n + 1) Begin Outputln(v[i]); End"),
    parameter_with_a_size=isengard(
        "Int a[5]; f(a);", "Funct Void f(Int v[3]) Begin For (Int i = 0, 5) Begin Outputln(v[i]); End End"
    ),
    no_data=on_three("Int n = 0; For (Int i = 0, n) Begin Outputln(v[i - 1]); End"),
    sample_kept_out=on_three(
        "Int n = 9; If (n > @v) Begin Return 1; End For (Int i = 0, n) Begin Outputln(v[i]); End"
    ),
    offset_kept_out=on_three(
        "Int k = 9; If (k < 1) Begin For (Int i = 0, 3) Begin Outputln(v[i + k]); End End"
    ),
    constant_kept_out=yail(
        "int v[3], i;", "if (N <= size(v)) { for (i, 0, N - 1, 1) { write(v[i]); } }", "const { int N = 9; }"
    ),
    resized_before=yail("int v[3], i;", "resize(v, 9); for (i, 0, 8, 1) { write(v[i]); }"),
    resized_inside=yail("int v[3], i;", "for (i, 0, size(v), 1) { resize(v, 9); write(v[i]); }"),
    given_a_longer_one=yail("int v[3], w[9], i;", "v = w; for (i, 0, 8, 1) { write(v[i]); }"),
    declared_from_a_longer_one=yail("int w[9], v[3] = w, i;", "for (i, 0, 8, 1) { write(v[i]); }"),
    length_taken_before_a_resize=yail(
        "int v[3], i, n;", "n = size(v); resize(v, 9); for (i, 0, n, 1) { write(v[i]); }"
    ),
    resized_by_an_earlier_call=yail(
        "int i;",
        "grow(); for (i, 0, 8, 1) { write(v[i]); }",
        "global { int v[3]; } grow() bool { resize(v, 9); }",
    ),
    resized_by_a_call_inside=yail(
        "int i;",
        "for (i, 0, size(v), 1) { grow(); write(v[i]); }",
        "global { int v[3]; } grow() bool { resize(v, 9); }",
    ),
    resized_field=yail("row r; int i;", "resize(r.cells, 9); for (i, 0, 8, 1) { write(r.cells[i]); }", ROW),
    field_resized_by_the_caller=yail(
        "row r;",
        "resize(r.cells, 9); show(r);",
        ROW + " show(row q) bool { local { int i; } for (i, 0, 8, 1) { write(q.cells[i]); } }",
    ),
    length_of_another_row=yail(
        "row r[2]; int i, k, n;",
        "resize(r[1].cells, 9); k = read(); n = size(r[k].cells); "
        "k++; for (i, 0, n, 1) { write(r[k].cells[i]); }",
        ROW,
    ),
    until_equal=on_three("Int i; While (i != 3) Begin Outputln(v[i]); i = i + 1; End"),
    uneven_steps=on_three("Int i; While (i < 3) Begin Outputln(v[i]); i = i + 1; i = i + v[0]; End"),
    outer_loop_on_input=on_three(
        "Int k = 1; While (k != 0) Begin For (Int i = 0, 3) Begin Input(v[i]); End k = v[0]; End"
    ),
    outer_start_that_is_read=on_any(
        "For (Int k = v[0], @v) Begin For (Int i = 0, @v - k) Begin v[i] = v[i + 1]; End End"
    ),
    limit_lowered_by_a_call=on_three(
        "Int i; Int n = 4; While (i < n) Begin Outputln(v[i]); cut(n); i = i + 1; End",
        "Funct Void cut(Int k) Begin k = 3; End",
    ),
    no_pass_on_the_first_outer_one=on_any(
        "For (Int k = 0, @v) Begin For (Int i = 0, k / 2) Begin Outputln(v[k - i - 1]); End End"
    ),
    offset_tested_in_the_loop=on_three(
        "Int i, k; While (k > 0 And i < 3) Begin Outputln(v[i + k - 1]); i = i + 1; End"
    ),
    limit_tested_in_the_loop=on_three(
        "Int n = 4; For (Int i = 0, n) Begin If (n > @v) Begin Return 1; End Outputln(v[i]); End"
    ),
    copy_of_a_sample_kept_out=on_three(
        "Int n = 9; Int m = n; If (n <= 3) Begin For (Int i = 0, m) Begin Outputln(v[i]); End End"
    ),
)
def test_left_alone(snippet):
    assert said(snippet, CODE) == []


def test_a_function_with_an_error_may_be_the_one_that_resizes():
    above = "global { int v[3]; } grow() bool { resize(w, 9); }"
    assert codes(yail("int i;", "grow(); for (i, 0, 8, 1) { write(v[i]); }", above)) == ["undefined-name"]
