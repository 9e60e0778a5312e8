"""These stand around a watch, to make it the value of a declaration that the grammar can read."""

BEFORE_WATCH = "set watch <- "
AFTER_WATCH = ";"
