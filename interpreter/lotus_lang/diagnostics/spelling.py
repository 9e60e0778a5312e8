"""Finds the word that a writer probably meant."""

from collections.abc import Iterable


def closest(word: str, candidates: Iterable[str]) -> str | None:
    """Finds a word that differs only in letter case, else the first of the nearest, if any is near."""
    folded = word.lower()
    letters = set(folded)
    allowed = min(3, len(word) // 3)
    best = None
    for candidate in candidates:
        if candidate == word or abs(len(candidate) - len(word)) > allowed:
            continue
        other = candidate.lower()
        if len(letters.symmetric_difference(other)) > 2 * allowed:
            continue
        apart = distance(folded, other, allowed)
        if apart < allowed or (apart == allowed and best is None):
            best, allowed = candidate, apart
    return best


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
