"""Holds one whole session to every field of every message."""

import json

from support.debug_programs import Sample

PROGRAM = Sample(
    "yail",
    """\
structs { point { float x; int tags[2]; }; }
const { int most = 3; }
global { point p; }
share(int n) int {
    write("é"); # @inside
    share = most / n;
}
main() bool { write(share(0)); }
""",
)


def test_everything_that_the_adapter_says(editor, snapshot):
    editor.launch("untitled:Untitled-1", PROGRAM["inside"], source=PROGRAM.text, language="yail")
    editor.start()
    editor.ask("threads")
    inner, outer = editor.frames()
    scopes = editor.scopes(inner)
    editor.scopes(outer)
    editor.children(scopes["Locals"])
    point = editor.children(scopes["Globals"])["p"]
    editor.children(point)
    editor.set("x", "1.5", point)
    editor.ask("evaluate", expression="p.tags", context="hover", frameId=outer["id"])
    watchable = editor.ask("dataBreakpointInfo", name="n", frameId=inner["id"])
    # The id means nothing to an editor, and may change between releases.
    assert isinstance(watchable.pop("dataId"), str)
    editor.ask("dataBreakpointInfo", name="most", frameId=inner["id"])
    editor.refusal("evaluate", expression="{1}", context="watch")
    editor.move("continue")
    editor.frames(levels=1)
    editor.ask("exceptionInfo", threadId=1)
    editor.move("continue")
    editor.refusal("launch")
    editor.outcome()

    assert [message.pop("seq") for message in editor.received] == list(range(1, len(editor.received) + 1))
    assert "\n".join(map(readable, editor.received)) == snapshot


def readable(message):
    """Gives a heading and, under it, a line for each field of the body or for each entry of a list in it."""
    body = message.pop("body")
    lines = [" ".join(map(str, message.values()))]
    for name, value in body.items():
        entries, label = (value, f"{name}[]") if isinstance(value, list) and value else ([value], name)
        lines += [f"    {label}: {json.dumps(entry, ensure_ascii=False)}" for entry in entries]
    return "\n".join(lines)
