"""Finds the word that a writer probably meant."""

from collections.abc import Iterable

# Words of at most this many letters are often alike by chance: `max`, `mat` and `main`.
SHORT = 4
_DIGITS = "0123456789"


def folded(word: str) -> str:
    """Drops what a writer easily forgets of a name: its letter case, accents and underscores."""
    word = word.lower().replace("_", "")
    if word.isascii():
        return word
    import unicodedata

    # The Polish stroke is part of its letter, so decomposing does not remove it.
    letters = unicodedata.normalize("NFKD", word.replace("ł", "l"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def closest(word: str, candidates: Iterable[str]) -> str | None:
    """Finds a word that differs only in letter case, else the first of the nearest, if any is near."""
    lower = word.lower()
    letters = set(lower)
    allowed = 0 if len(word) < 3 else max(1, min(3, len(word) // 4))
    best = None
    for candidate in candidates:
        if candidate == word or abs(len(candidate) - len(word)) > allowed:
            continue
        other = candidate.lower()
        if len(letters.symmetric_difference(other)) > 2 * allowed:
            continue
        apart = distance(lower, other, allowed)
        is_nearer = apart < allowed or (apart == allowed and best is None)
        if is_nearer and not (apart and _is_another_word(word, candidate)):
            best, allowed = candidate, apart
    return best


def _is_another_word(word: str, other: str) -> bool:
    """Tells whether they are two of a series, as `nota1` and `nota2`, or are too short to tell."""
    if len(word) == len(other) < SHORT and sorted(word.lower()) != sorted(other.lower()):
        return True
    stems = word.rstrip(_DIGITS), other.rstrip(_DIGITS)
    if stems[0] != word and stems[1] != other:
        return word[len(stems[0]) :] != other[len(stems[1]) :]
    is_lettered = word[-1].isupper() and other[-1].isupper() and word[-2:-1].islower()
    return word[:-1] == other[:-1] and (is_lettered or word[-2:-1] == "_")


def is_slip(word: str, meant: str) -> bool:
    """Tells whether a word is so near another that it is hardly a word of its own."""
    word, meant = word.lower(), meant.lower()
    if distance(word, meant, 1) > 1 or word.rstrip(_DIGITS) == meant.rstrip(_DIGITS):
        return False
    if len(word) != len(meant):
        return max(len(word), len(meant)) > SHORT
    return sorted(word) == sorted(meant) or (len(word) > SHORT + 1 and word[-1] == meant[-1])


def is_short_for(word: str, other: str) -> bool:
    """Tells whether one is the start of the other, as `cont` is of `contador`."""
    short, long = sorted((folded(word), folded(other)), key=len)
    return len(short) >= SHORT - 1 and folded(word) == short and long.startswith(short) and long != short


def is_akin(word: str, other: str) -> bool:
    """Tells whether they are alike enough to be one name, given some other sign of that."""
    if _is_another_word(word, other):
        return False
    word, other = folded(word), folded(other)
    short, long = sorted((word, other), key=len)
    is_part = len(short) >= SHORT - 1 and (long.startswith(short) or long.endswith(short))
    starts_alike = len(short) > SHORT and short[:2] == long[:2]
    return is_part or (starts_alike and distance(word, other, 2) <= 2)


def distance(first: str, second: str, allowed: int) -> int:
    """Counts insertions, deletions, changes and swaps of neighbours, up to `allowed + 1`."""
    same, shortest = 0, min(len(first), len(second))
    while same < shortest and first[same] == second[same]:
        same += 1
    first, second = first[same:], second[same:]
    if not first or not second:
        return min(len(first) + len(second), allowed + 1)
    if allowed == 0:
        return 1
    rests = [(first[1:], second[1:]), (first[1:], second), (first, second[1:])]
    if first[:2] == second[1::-1]:
        rests.append((first[2:], second[2:]))
    return 1 + min(distance(left, right, allowed - 1) for left, right in rests)
