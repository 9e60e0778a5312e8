def main() -> None:
    previous, changes = "", 0
    for i in range(40000):
        line = ""
        for j in range(100):
            if (i + j) % 3 == 0:  # noqa: SIM108 (as the other programs have it)
                line = line + "ab"
            else:
                line = line + "c"
        if line != previous:
            changes += 1
        previous = line
    print(changes)


main()
