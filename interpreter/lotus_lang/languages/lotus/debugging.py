"""What stands before and after a watch, to make it the value of a declaration."""

AROUND_EXPRESSION = ("let watch = ", ": int;")
