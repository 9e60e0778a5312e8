"""An open document that turns a language server's answers into what a person would see."""

from lsprotocol import types

from support.editor import at

# The codec of each position encoding, and the bytes in one of its columns.
CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
_ENUMS = {
    "completion": types.CompletionItemKind,
    "highlight": types.DocumentHighlightKind,
    "hint": types.InlayHintKind,
    "severity": types.DiagnosticSeverity,
    "symbol": types.SymbolKind,
    "tag": types.DiagnosticTag,
}


def named(enum, number):
    """The protocol's name for a number."""
    return _ENUMS[enum](number).name


class Buffer:
    """Its lines end in LF."""

    def __init__(self, uri, text, editor=None, encoding="utf-16"):
        self.uri, self.text, self.editor = uri, text, editor
        self._codec, self._width = CODECS[encoding]
        self.lines = text.split("\n")
        self.whole = {"start": at(0, 0), "end": self.position(len(text))}

    def position(self, index):
        lines = self.text[:index].split("\n")
        return at(len(lines) - 1, len(lines[-1].encode(self._codec)) // self._width)

    def index(self, position):
        line, length = self.lines[position["line"]].encode(self._codec), position["character"] * self._width
        assert length <= len(line)
        above = sum(len(text) + 1 for text in self.lines[: position["line"]])
        return above + len(line[:length].decode(self._codec))

    def cursor(self, around):
        """The position of the `|` in a piece of the text that occurs once."""
        piece = around.replace("|", "")
        assert self.text.count(piece) == 1
        return self.position(self.text.index(piece) + around.index("|"))

    def between(self, first, last):
        return {"start": self.cursor(first), "end": self.cursor(last)}

    def ask(self, feature, around=None, **params):
        place = {"position": self.cursor(around)} if around else {}
        return self.editor.ask(feature, self.uri, **place, **params)

    def marked(self, stretch):
        """A range as `«…»` within its lines, of which only the first and the last are shown."""
        start, end = self.index(stretch["start"]), self.index(stretch["end"])
        assert start <= end
        lines = f"{self.text[:start]}«{self.text[start:end]}»{self.text[end:]}".split("\n")
        first, last = (lines[stretch[side]["line"]].strip() for side in ("start", "end"))
        return first if stretch["start"]["line"] == stretch["end"]["line"] else f"{first} … {last}"

    def located(self, location):
        assert location["uri"] == self.uri
        return self.marked(location["range"])

    def applied(self, edits):
        text = self.text
        for edit in sorted(edits, key=lambda edit: self.index(edit["range"]["start"]))[::-1]:
            start, end = (self.index(edit["range"][side]) for side in ("start", "end"))
            text = text[:start] + edit["newText"] + text[end:]
        return text

    def changed_lines(self, workspace_edit):
        """The lines that are new once it is applied."""
        if "changes" in workspace_edit:
            ((uri, edits),) = workspace_edit["changes"].items()
        else:
            (change,) = workspace_edit["documentChanges"]
            uri, edits = change["textDocument"]["uri"], change["edits"]
        assert uri == self.uri
        return [line.strip() for line in self.applied(edits).split("\n") if line not in self.lines]

    def tokens(self, answer, legend):
        """Each token as its text, its type and its modifiers."""
        data, line, column, found = answer["data"], 0, 0, []
        for first in range(0, len(data), 5):
            down, right, length, kind, bits = data[first : first + 5]
            line, column = line + down, right + (0 if down else column)
            assert bits < 1 << len(legend["tokenModifiers"])
            modifiers = [name for bit, name in enumerate(legend["tokenModifiers"]) if bits >> bit & 1]
            text = self.text[self.index(at(line, column)) : self.index(at(line, column + length))]
            found.append(" ".join([text, legend["tokenTypes"][kind], *modifiers]))
        return found

    def highlights(self, answer):
        return [f"{named('highlight', mark['kind'])}: {self.marked(mark['range'])}" for mark in answer]

    def symbols(self, answer, indent=""):
        """Flat or nested symbols, or items of a call hierarchy, a line each."""
        lines = []
        for symbol in answer:
            line = f"{indent}{named('symbol', symbol['kind'])} {symbol['name']}"
            line += f" in {symbol['containerName']}" if "containerName" in symbol else ""
            line += f" [{symbol['detail']}]" if "detail" in symbol else ""
            if "location" in symbol:
                line += f": {self.located(symbol['location'])}"
            else:
                line += f": {self.marked(symbol['selectionRange'])}"
                if symbol["range"] != symbol["selectionRange"]:
                    line += f" within {self.marked(symbol['range'])}"
            lines += [line, *self.symbols(symbol.get("children", ()), f"{indent}  ")]
        return lines

    def hints(self, answer):
        """Each hint drawn in its line, with its padding."""
        lines = []
        for hint in answer:
            label = f"{' ' * hint.get('paddingLeft', 0)}‹{hint['label']}›{' ' * hint.get('paddingRight', 0)}"
            line = self.marked({"start": hint["position"], "end": hint["position"]}).replace("«»", label)
            lines.append(f"{named('hint', hint['kind'])}: {line}")
        return lines

    def folds(self, answer):
        """Each fold as the line that stays in view, and the last one that is hidden."""
        return [
            f"{fold.get('kind', 'code')}: "
            + " … ".join(self.lines[fold[side]].strip() for side in ("startLine", "endLine"))
            for fold in answer
        ]

    def selections(self, selection):
        """The ranges from the innermost outwards."""
        outer = self.selections(selection["parent"]) if "parent" in selection else []
        return [self.marked(selection["range"]), *outer]

    def lenses(self, answer):
        arguments = {"lotus.run": [self.uri, {"warnings": True}], "lotus.debug": [self.uri]}
        assert all(lens["command"]["arguments"] == arguments[lens["command"]["command"]] for lens in answer)
        return [
            f"{lens['command']['title']} ({lens['command']['command']}): {self.marked(lens['range'])}"
            for lens in answer
        ]

    def inline_values(self, answer):
        assert all(value["caseSensitiveLookup"] is True for value in answer)
        return [f"{value['variableName']}: {self.marked(value['range'])}" for value in answer]

    def diagnostics(self, answer):
        lines = []
        for found in answer:
            assert found["source"] == "lotus-ls"
            tags = [named("tag", tag) for tag in found.get("tags", ())]
            title = " ".join([named("severity", found["severity"]), found["code"], *tags])
            lines += [f"{title}: {self.marked(found['range'])}", f"  {found['message']}"]
            for related in found.get("relatedInformation", ()):
                lines.append(f"  {self.located(related['location'])}: {related['message']}")
        return lines
