def main() -> None:
    n = 4000
    values = [0] * n
    seed = 1
    for i in range(n):
        seed = (seed * 75 + 74) % 65537
        values[i] = seed
    for i in range(1, n):
        moving = values[i]
        j = i - 1
        while j >= 0 and values[j] > moving:
            values[j + 1] = values[j]
            j -= 1
        values[j + 1] = moving
    print(values[n // 2])


main()
