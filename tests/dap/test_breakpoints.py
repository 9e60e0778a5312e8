import pytest

from support.debug_programs import DESCENT, TOTALS, Sample, descent, totals


def visits(editor, name, first="configurationDone", move="continue"):
    """A variable's value at each breakpoint, until something else happens."""
    seen = []
    while "breakpoint" in editor.move(move if seen else first):
        seen.append(editor.values().get(name))
    return seen


@pytest.mark.parametrize("language", TOTALS)
def test_a_breakpoint_moves_to_the_next_statement(debug, language):
    sample = totals(language)
    editor = debug(sample, "loop", "gap")
    assert [each["line"] for each in editor.placed] == [sample["loop"], sample["divide"]]
    assert visits(editor, "total") == ["0", "1", "3", "6", "10", "10"]


@pytest.mark.parametrize("language", TOTALS)
def test_conditions_hit_counts_and_log_messages(debug, language):
    editor = debug(
        totals(language),
        ("add", {"condition": "i * 2 == 4"}),
        ("next", {"hitCondition": ">= 3"}),
        ("print", {"logMessage": "{i} → {total + 1}, {lost} {", "hitCondition": "% 2"}),
    )
    assert visits(editor, "i") == ["2", "3", "4"]
    lost = "<There is no variable named `lost` at this line.>"
    assert editor.output("console") == f"2 → 4, {lost} {{\n4 → 11, {lost} {{\n"


def test_a_breakpoint_that_cannot_work_says_why(debug, snapshot):
    sample = totals("isengard")
    editor = debug(sample, ("add", {"condition": "i + 1"}), ("add", {"hitCondition": "often"}))
    refused = editor.placed + editor.break_at(999)
    refused += editor.ask("setBreakpoints", source={"path": "other.isg"}, lines=[2])["breakpoints"]
    refused += editor.ask("setFunctionBreakpoints", breakpoints=[{"name": "lost"}])["breakpoints"]
    assert refused == snapshot
    assert editor.start() == "terminated"


def test_a_condition_that_fails_stops_and_says_so(debug, snapshot):
    editor = debug(totals("yail"), ("add", {"condition": "9 / (i - 2) > 99"}))
    assert visits(editor, "i") == ["2"]
    assert editor.output("console") == snapshot


def test_a_condition_may_name_the_counter_that_its_loop_declares(debug):
    text = "Funct Int Main() Begin\nFor (Int i = 0, 5) Begin # @loop\nOutput(i);\nEnd\nEnd"
    editor = debug(Sample("isengard", text), ("loop", {"condition": "i == 2"}))
    assert (visits(editor, "i"), editor.output("console")) == (["2"], "")


def test_a_hit_count_starts_when_it_is_set_and_survives_other_changes(debug):
    sample = totals("lotus", last=9)
    editor = debug(sample, ("add", {"condition": "i == 3"}))
    editor.start()
    third = {"line": sample["add"], "hitCondition": "3"}
    editor.break_at(third, {"line": sample["next"], "condition": "i == 4"})
    editor.move("continue")
    editor.break_at(third)
    editor.move("stepBack")
    assert visits(editor, "i", "continue") == ["6"]


def test_a_column_picks_one_of_a_lines_statements(debug):
    editor = debug(
        Sample("lotus", 'let s = "😋": string; s = "b"; s = "c"; -- @all'), ("all", {"column": 24})
    )
    found = editor.ask("breakpointLocations", source={"path": editor.program}, line=1)["breakpoints"]
    assert [each["column"] for each in found] == [1, 23, 32]
    assert (editor.start(), editor.frame["column"], editor.values()) == ("breakpoint", 32, {"s": '"b"'})


@pytest.mark.parametrize("language", DESCENT)
def test_a_function_breakpoint_stops_at_each_call(debug, language):
    sample = descent(language, 3)
    editor = debug(sample)
    editor.ask("setFunctionBreakpoints", breakpoints=[{"name": "down", "condition": "n != 2"}])
    assert (editor.start(), editor.line) == ("function breakpoint", sample["count"])
    assert visits(editor, "n", "continue") == ["1", "0"]


@pytest.mark.parametrize("language", TOTALS)
def test_a_data_breakpoint_stops_after_each_change_in_both_directions(debug, language):
    sample = totals(language)
    editor = debug(sample, "loop")
    editor.start()
    editor.break_at()
    editor.break_on_change("total", condition="total > 1")
    assert (editor.move("continue"), editor.line) == ("data breakpoint", sample["print"])
    editor.break_at(sample["last"])
    assert [(editor.move("continue"), editor.values()["total"])[1] for _ in range(3)] == ["6", "10", "5"]
    assert visits(editor, "total", "reverseContinue", "reverseContinue") == ["10", "6", "3"]


def test_a_data_breakpoint_sees_the_last_statement_but_not_the_users_own_edit(debug):
    editor = debug(Sample("lotus", "let x = 1: int;\nx = x; -- @same\nx = x;\nx = 3;"), "same")
    editor.start()
    editor.break_on_change("x")
    editor.set("x", "2")
    assert visits(editor, "x", "continue") == ["3"]


def test_a_data_breakpoint_follows_one_element_into_a_call(debug):
    text = """\
Funct Void fill(Int cells[]) Begin
    For (Int i = 0, 3) Begin cells[i] = 7; End
End
Funct Int Main() Begin
    Int row[3];
    fill(row); # @call
End"""
    editor = debug(Sample("isengard", text), "call")
    editor.start()
    editor.break_on_change("[1]", editor.variables()["row"])
    assert editor.ask("dataBreakpointInfo", name="1 + 1")["dataId"] is None
    assert visits(editor, "cells", "continue") == ["[7, 7, 0]"]


def test_a_data_breakpoint_on_a_local_is_for_that_call_alone(debug):
    editor = debug(descent("yail", 2), "count")
    editor.start()
    editor.break_at()
    editor.break_on_change("down")
    assert visits(editor, "down", "continue") == ["2"]


def test_a_breakpoint_that_cannot_work_is_also_named_in_the_console_once(debug, snapshot):
    sample = totals("isengard")
    editor = debug(sample, ("add", {"condition": "i = 2"}), ("print", {"hitCondition": "% 0"}))
    editor.ask("setFunctionBreakpoints", breakpoints=[{"name": "main"}])
    assert editor.start() == "terminated"
    assert editor.output("console") == snapshot


@pytest.mark.parametrize(
    ("hits", "stops"),
    [
        ("2", "2"),
        ("==2", "2"),
        ("= 2", "2"),
        (">2", "34"),
        (">=2", "234"),
        ("<2", "1"),
        ("<=2", "12"),
        ("%2", "24"),
    ],
)
def test_each_kind_of_hit_count(debug, hits, stops):
    assert visits(debug(totals("lotus"), ("add", {"hitCondition": hits})), "i") == list(stops)


def test_a_breakpoint_keeps_its_id_until_it_is_changed(debug):
    sample = totals("lotus")
    editor = debug(sample, "add", "print")
    again = editor.break_at({"line": sample["print"], "condition": "i > 1"}, sample["add"], sample["add"])
    assert [placed["id"] for placed in [*editor.placed, *again]] == [1, 2, 3, 1, 4]
    assert (editor.start(), editor.stop["hitBreakpointIds"]) == ("breakpoint", [1, 4])


def test_breakpoints_on_lines_functions_and_data_do_not_replace_one_another(debug):
    editor = debug(descent("yail", 0), "call", "after")
    editor.start()
    editor.ask("setFunctionBreakpoints", breakpoints=[{"name": " down (int n)"}])
    editor.break_on_change("calls")
    reasons = [editor.move("continue") for _ in range(4)]
    assert reasons == ["function breakpoint", "data breakpoint", "breakpoint", "terminated"]


def test_the_places_for_breakpoints_include_both_ends_of_the_range(debug):
    editor = debug(Sample("lotus", "print(a); print(b);\nprint(c); print(d); print(e);"))
    asked = {"source": {"path": editor.program}, "line": 1, "column": 11, "endLine": 2, "endColumn": 11}
    found = editor.ask("breakpointLocations", **asked)["breakpoints"]
    assert found == [{"line": 1, "column": 11}, {"line": 2, "column": 1}, {"line": 2, "column": 11}]


def test_a_hit_count_starts_from_the_beginning_after_going_back_to_before_it_was_set(debug):
    sample = totals("lotus", last=9)
    editor = debug(sample, ("add", {"condition": "i == 3"}))
    editor.start()
    editor.break_at({"line": sample["add"], "hitCondition": "2"})
    assert visits(editor, "i", "reverseContinue", "reverseContinue") == ["2"]


def test_a_column_counts_utf_16_units(debug):
    editor = debug(
        Sample("lotus", 'let s = "😋": string; s = "b"; s = "c"; -- @all'), ("all", {"column": 23})
    )
    assert [placed["column"] for placed in editor.placed] == [23]


def test_a_note_starts_a_line_of_its_own(debug):
    sample = Sample("lotus", "print(open);\nprintln(closed); -- @one\nprint(); -- @two")
    editor = debug(sample, ("one", {"logMessage": "1"}), ("two", {"logMessage": "2"}))
    editor.start()
    assert (editor.output(), editor.output("console")) == ("openclosed\n", "\n1\n2\n")
