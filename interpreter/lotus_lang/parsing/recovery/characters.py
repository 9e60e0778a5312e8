"""Mistakes within a token: pasted characters, unclosed strings, other languages' comments."""

import re
import unicodedata
from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, Message
from lotus_lang.parsing.recovery.candidate import Candidate
from lotus_lang.parsing.recovery.draft import to_bytes
from lotus_lang.parsing.recovery.site import BLOCK_REACH, ErrorSite
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_lang.parsing.recovery.wording import shown, syntax, titled

LOOK_ALIKES = {
    **dict.fromkeys("‐‑‒–—―−", "-"),
    **dict.fromkeys("×∗·⋅", "*"),
    **dict.fromkeys("÷∕⁄", "/"),
    **dict.fromkeys("∼˜", "~"),
    **{"≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=", "≠": "!=", "←": "<-", "ˆ": "^", "\u037e": ";"},
}
_CURLY = "“”„‟″«»‘’‚′´`"
_CURLY_STRING = re.compile("""[“”„‟″«»"][^“”„‟″«»"]*[“”„‟″«»"]|[‘’‚′´`'][^‘’‚′´`']*[‘’‚′´`']""")
_COMMENT_MARKERS = re.compile(r"//+|#+|--+|[–—]|%(?= )")
_CLOSING_MARKS = re.compile(r"(?:[ \t)\]]*[;:,]?[ \t]*)$")


def candidates(site: ErrorSite) -> Iterator[Candidate]:
    token = site.token
    rest = site.text(token.start, site.draft.line_end(token.start))
    for each in site.nearby[-2:]:
        yield from _comments(site, each)
    if token.kind == "symbol" and not (token.text.isascii() and token.text.isprintable()):
        yield from _pasted(site, token, rest)
    yield from _strings(site, token, rest)
    yield from _numbers(site)
    for each in site.nearby:
        if each.text == "$" and site.words.habits.raw_text_after:
            escaped = site.replacing(2.3, each, "\\$", syntax("lone-dollar"))
            yield escaped
            # It may be a value being typed, so completion should see one.
            yield escaped._replace(cost=2.2, edits=(Edit(each.end, each.end, "_$"),), fix=escaped.edits)


def _comments(site: ErrorSite, token: RoughToken) -> Iterator[Candidate]:
    right = site.language.comment
    marker = _COMMENT_MARKERS.match(site.text(token.start, token.start + 20))
    if marker and token.kind == "symbol" and not marker[0].startswith(right):
        said = syntax("comment", language=site.language.title, found=marker[0], right=right)
        whole = token._replace(end=token.start + len(to_bytes(marker[0])))
        is_likely = marker[0].startswith(("//", "#")) or token.starts_line or not site.statement
        yield site.replacing(0.9 if is_likely else 4, whole, right, said)._replace(settles=is_likely)
    for opener, closer in (("/*", "*/"), ('"""', '"""'), ("(*", "*)")):
        if site.data.startswith(opener.encode(), token.start):
            yield _block_comment(site, token.start, opener, closer)


def _block_comment(site: ErrorSite, start: int, opener: str, closer: str) -> Candidate:
    right = site.language.comment
    inside = start + len(opener)
    close = site.data.find(closer.encode(), inside, inside + BLOCK_REACH)
    body_end = site.draft.line_end(inside) if close < 0 else close
    end = body_end if close < 0 else close + len(closer)
    body = re.sub(r"(\r\n|\r|\n)([ \t]*)(?:\*(?: |$))?", rf"\1\2{right} ", site.text(inside, body_end))
    comment = f"{right} {body.lstrip(' *')}".rstrip(" \t")
    line_end = site.draft.line_end(end)
    fix: tuple[Edit, ...] = (Edit(start, end, comment),)
    if site.data[end:line_end].strip():
        # Code follows on the line, so the comment goes behind it.
        fix = (Edit(start, end, ""), Edit(line_end, line_end, f" {comment}"))
    said = syntax("comment", language=site.language.title, found=f"{opener} {closer}", right=right)
    return Candidate(
        0.9,
        (Edit(start, end, " "),),
        said,
        (start, inside),
        None,
        titled("replace", right),
        fix,
        settles=True,
    )


def _pasted(site: ErrorSite, token: RoughToken, rest: str) -> Iterator[Candidate]:
    character = token.text[0]
    code = f"U+{ord(character):04X}"
    category = unicodedata.category(character)
    if category in ("Zs", "Zl", "Zp", "Cf", "Cc"):
        # One error stands for all of its kind on the line.
        line = site.tokens_from(token.start, token.start + len(to_bytes(rest)))
        text = " " if category[0] == "Z" else ""
        edits = tuple(Edit(each.start, each.end, text) for each in line if each.text == token.text)
        key = "no-break-space" if character in "\xa0\u202f" else "odd-space" if text else "invisible"
        title = syntax("fix-space" if text else "fix-invisible")
        said = syntax(key, code=code)
        yield Candidate(
            0.5,
            edits or (Edit(token.start, token.end, text),),
            said,
            (token.start, token.end),
            None,
            title,
            settles=True,
        )
        return
    plain = LOOK_ALIKES.get(character) or unicodedata.normalize("NFKC", character)
    if plain.isascii() and not plain.isalnum() and plain.strip():
        said = syntax("look-alike", found=character, code=code, right=plain)
        yield site.replacing(0.5, token, plain, said)
    if category != "Cs":
        said = syntax("strange-character", found=character, code=code, language=site.language.title)
        yield site.replacing(2.9, token, "", said)._replace(is_guess=True)


def _strings(site: ErrorSite, token: RoughToken, rest: str) -> Iterator[Candidate]:
    quoted = _CURLY_STRING.match(rest)
    if quoted and (quoted[0][0] in _CURLY or quoted[0][-1] in _CURLY or quoted[0][0] == "'"):
        yield from _requoted(site, token.start, quoted[0])
    elif rest[:1] in ('"', "'", *_CURLY):
        yield from _unclosed(site, token.start, rest)
    # A lost quote pairs the others wrongly, so the error shows only after a string.
    for each in site.statement[-8:]:
        if each.kind == "string":
            line = site.text(each.start, site.draft.line_end(each.start))
            if each.text.endswith('\\"') and (whole := re.match(r'"(?:[^"\\]|\\.)*"', line)):
                span = (each.start, each.start + len(to_bytes(whole[0])))
                yield Candidate(
                    1, (Edit(*span, '""'),), syntax("no-escapes", language=site.language.title), span
                )
            if line.count(each.text[0]) % 2:
                yield from _unclosed(site, each.start, line)
    quote = next(
        (each for each in site.ahead[:12] if each.text == '"' and each.start < token.start + len(rest)), None
    )
    if quote:
        for each in site.nearby[-12:]:
            if "<string>" in site.expected_before(each):
                edits = (Edit(each.start, each.start, '"'),)
                yield Candidate(1.9, edits, syntax("unopened-string"), (quote.start, quote.end))


def _requoted(site: ErrorSite, start: int, quoted: str) -> Iterator[Candidate]:
    end = start + len(to_bytes(quoted))
    first, last = quoted[0], quoted[-1]
    is_character = len(quoted) == 3 and first in "‘’‚′´`'"
    for quote in "'\"" if is_character else '"':
        edits = (Edit(start, start + len(first.encode()), quote), Edit(end - len(last.encode()), end, quote))
        curly = next((each for each in (first, last) if each in _CURLY), None)
        said: Message = syntax("single-quotes", language=site.language.title)
        if curly:
            said = syntax("curly-quotes", found=curly, code=f"U+{ord(curly):04X}", right=quote)
        yield Candidate(0.6, edits, said, (start, end), None, titled("replace", quote + quoted[1:-1] + quote))


def _unclosed(site: ErrorSite, start: int, rest: str) -> Iterator[Candidate]:
    quote = "'" if rest[0] == "'" else '"'
    opening = () if rest[0] == quote else (Edit(start, start + len(rest[0].encode()), quote),)
    tail = _CLOSING_MARKS.search(rest, max(1, len(rest) - 20))
    marks = range(tail.start() if tail else len(rest), len(rest) + 1)
    separators = [found.start() for found in re.finditer(r" ?[,&+]|\)|: ?\w+;", rest[:200]) if found.start()]
    tries = [(index, "", 1.2) for index in marks] + [(index, "", 1.6) for index in separators[:8]]
    tries += [(len(rest), ending, 2) for ending in (";", ");", "));")]
    for index, ending, cost in tries:
        at = start + len(to_bytes(rest[:index]))
        text = quote + ending
        said = syntax("unclosed-string", quote=quote)
        yield Candidate(cost, (*opening, Edit(at, at, text)), said, (start, at), None, titled("insert", text))


def _numbers(site: ErrorSite) -> Iterator[Candidate]:
    for token in site.nearby[-3:]:
        text = site.text(token.start, token.start + 60)
        if token.kind == "number" and (found := re.match(r"(\d+),(\d+)\b", text)):
            key, right = "decimal-comma", f"{found[1]}.{found[2]}"
        elif found := re.match(r"(\d*)\.(\d*)(?<=\d)(?:[fF]\b)?|(\d+)\.(?!\w)", text):
            key, right = "number", f"{found[1] or found[3] or 0}.{found[2] or 0}"
        else:
            continue
        if right != found[0]:
            whole = token._replace(end=token.start + len(to_bytes(found[0])))
            yield site.replacing(1.2, whole, right, syntax(key, found=shown(found[0]), right=shown(right)))
