def main() -> None:
    n = 3000000
    crossed = [False] * n
    count = 0
    for i in range(2, n):
        if not crossed[i]:
            count += 1
            for j in range(i + i, n, i):
                crossed[j] = True
    print(count)


main()
