def main() -> None:
    """Throws a ball in small steps of time, and counts its bounces."""
    height, speed, bounces = 10.0, 0.0, 0
    for _ in range(4000000):
        speed = speed - 9.75 * 0.015625
        height = height + speed * 0.015625
        if height < 0.0:
            height, speed = 0.0, 14.0
            bounces += 1
    print(bounces)


main()
