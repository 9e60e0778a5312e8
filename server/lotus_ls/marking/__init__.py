"""This is the runner behind `lotus-ls test`. No hand-in is analysed or run in the runner's own process."""
