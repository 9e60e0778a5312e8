def main() -> None:
    total = 0
    for i in range(2000):
        for j in range(2000):
            total = (total + i * j + j // 3) % 1000003
    print(total)


main()
