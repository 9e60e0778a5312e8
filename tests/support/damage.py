"""Damages a program at random, with no thought for what students are likely to do."""

import re

TOKEN = re.compile(r""""[^"\r\n]*"|'[^'\r\n]*'|\d+\.\d+|@?\w+|<-|[-+*<>=!]=|&&|\|\||\+\+|--|\S""")
_STRANGERS = ("?", ".", "^", "$", "{", "}", "int", "then", "2x", "nota final", "0,5", "é")


def damaged(source, rng):
    """Drops, doubles, replaces or misspells a token, puts another before it, or swaps it with the next."""
    tokens = list(TOKEN.finditer(source))
    at = rng.randrange(len(tokens) - 1)
    token, following = tokens[at : at + 2]
    word, other = token[0], rng.choice([rng.choice(tokens)[0], rng.choice(_STRANGERS)])
    head, tail = source[: token.start()], source[token.end() :]
    if rng.random() < 0.15:
        return f"{head}{following[0]} {word} {source[following.end() :]}"
    misspelt = word[:-1] if len(word) > 3 else word + "x"
    return head + rng.choice(["", "", f"{word} {word}", other, f"{other} {word}", misspelt]) + tail
