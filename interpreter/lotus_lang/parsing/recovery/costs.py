"""The cost of every repair. Of those that let the same text parse, the cheapest wins.

Only order and differences matter. A cost says how unlikely it is that the repair is what was meant:

    below 1    the text itself shows what was meant
    1 to 2     an everyday slip or a known habit
    2 to 3     one token is missing, extra or wrong, with nothing else to go on
    3 to 5     a guess, or a message that fits many mistakes
    5 to 10    code is given up, and the more of it the dearer

They were tuned on the mutants that docs/syntax-errors.md describes. At equal cost the earlier proposal wins.
"""

# Characters, comments and literals. A pasted character is wrong wherever it stands, so it is mended first.
PASTED_CHARACTER = 0.5
WRONG_QUOTES = 0.6
FOREIGN_COMMENT = 0.9
ESCAPED_QUOTE = 1.0
FOREIGN_NUMBER = 1.2
# `3, 5` and `10 200` may be two values.
DOUBTFUL_NUMBER = 3.2
# Prose has no comma after a space or a colon, so that one follows the string.
QUOTE_BEFORE_LOOSE_COMMA = 1.1
# An unclosed string most often ends just before the punctuation at the end of its line.
QUOTE_AT_LINE_END = 1.2
QUOTE_BEFORE_SEPARATOR = 1.6
OPENING_QUOTE = 1.9
QUOTE_AND_STATEMENT_END = 2.0
# A lone mark in print text may start a value that is being typed, and completion should then see one.
EMPTY_INTERPOLATION = 2.2
ESCAPED_INTERPOLATION_MARK = 2.3
# This is just below `EXTRA_SYMBOL`, which makes the same edit and says less.
STRANGE_CHARACTER = 2.9
# Within a statement, `--` and `%` are likelier to be operators.
DOUBTFUL_COMMENT = 4.0

# Habits, for `Rewrite.cost`. The more texts a pattern matches by chance, the more it costs.
UNMISTAKABLE_HABIT = 0.8
CLEAR_HABIT = 1.0
# These are below `FOREIGN_NUMBER`: in `for (i,1,9,1,2)` and `"a" .5`, no number is misspelt.
WRONG_NUMBER_OF_PARTS = 1.1
FOREIGN_JOIN = 1.1
COMMA_BETWEEN_DECLARATIONS = 1.1
# This is below a misspelling, which `EndIf` is not.
NAMED_BLOCK_END = 1.2
# This is below `MISSING_OPENER`, which mends only half.
SECTION_WITHOUT_BRACES = 1.4
HABIT = 1.5
# This is above the `HABIT` that has a fix for the same text, and below `DECLARATION_OUTSIDE_SECTION`.
FOREIGN_DECLARATION_OUTSIDE_SECTION = 1.55
DECLARATION_OUTSIDE_SECTION = 1.6
WRONG_SECTION = 1.6
BARE_CONDITION = 1.6
# This yields to a wrong or misspelt keyword, where that is the only mistake.
LOOSE_HABIT = 2.0
# Any name before parentheses looks like a call, so this yields to `LOOSE_HABIT` too.
FOREIGN_CALL = 2.1
IMPORT = 2.4
# This yields to a dropped bracket or a missing statement end.
DOUBTFUL_HABIT = 2.5
# This names what the language lacks, when no slip explains the text.
FALLBACK_HABIT = 3.0
# An unclosed block also leaves an `else` astray, and is the better report.
STRAY_ELSE = 4.0
# Any loop that can be translated is translated instead.
UNTRANSLATABLE_LOOP = 4.5

# Keywords and operators. One wrong letter costs less than a foreign word, and two cost more.
WRONG_CASE = 0.9
PER_WRONG_LETTER = 0.55
FOREIGN_WORD = 1.7
LOST_BRACKET_BETWEEN_WORDS = 1.9
LOST_SPACE = 2.5
# A single letter is far more often a variable than a keyword, foreign or misspelt.
FOREIGN_LETTER = 2.5
EXTRA_FOR_MISSPELT_LETTER = 1.6
# A word alone on its line is still being typed, so `LONE_WORD` should win.
EXTRA_FOR_LONE_WORD = 4.0
# Nothing in the text hints at which word was left out at the start of a statement.
LEFT_OUT_TYPE = 2.8
LEFT_OUT_MARK = 3.0
LEFT_OUT_KEYWORD = 3.1

# Reserved words and symbols in names. The more it is used like a name, the less it costs.
KNOWN_NAME = 0.8
DECLARED_NAME = 1.8
ASSIGNED_NAME = 2.6
DECLARED_NAME_AFTER_SYMBOL = 2.8
UNDECLARED_NAME = 3.8

# Several words for one name. A missing comma explains the same text, so other uses decide.
SPACE_IN_KNOWN_NAME = 1.3
SPACED_NAME = 1.75
UNUSED_SPACED_NAME = 2.2
DOUBTFUL_SPACED_NAME = 3.3

# Headers and calls, each written as the other is or as in C.
END_AFTER_HEADER = 1.0
FUNCTION_ALONE = 1.0
PROTOTYPE = 1.1
REPEATED_TYPE = 1.4
EMPTY_BRACKETS = 1.4
ROUND_INDEX = 1.4
UNTYPED_PARAMETER = 1.4
END_BEFORE_BODY = 1.9
HEADER_WITHOUT_BODY = 2.0
VARIABLE_ALONE = 2.4
# A word that is nowhere else may be a misspelt keyword, or two words that lost their space.
UNTYPED_UNUSED_PARAMETER = 2.6
UNKNOWN_NAME_ALONE = 2.7

# What speech and mathematics leave out. Where a comma fits too, it is the likelier.
MISSING_SUBJECT = 1.4
IMPLIED_PRODUCT = 1.8
DOUBTFUL_PRODUCT = 2.85

# Two neighbours in the wrong order, or apart.
END_INSIDE_TEXT = 0.9
REVERSED_OPERATOR = 1.2
SPLIT_OPERATOR = 1.2
END_OUTSIDE_BLOCK = 1.3
SWAPPED_DECLARATION = 1.6
SWAPPED_MARKS = 2.1
SWAPPED_TOKENS = 2.8
# `x = a -;` is being typed, so `MISSING_WORD` should win over `x = -a;`.
SWAPPED_OPERATOR = 3.0

# Blocks. A repair that agrees with the indentation costs about half of one that does not.
FOREIGN_BLOCK_PAIR = 0.8
CLOSER_BY_INDENTATION = 1.4
MISSING_OPENER = 1.5
WORD_BEFORE_OPENER = 1.5
FOREIGN_CLOSER = 1.6
MISSING_BLOCK = 1.7
CLOSER_AT_ERROR = 2.0
OVERINDENTED_CLOSER = 2.0
# Changing only the opener leaves its closer for another error, so the pair is much preferred.
FOREIGN_OPENER = 2.1
BLOCK_SHARED_BY_BRANCHES = 2.4
EXTRA_CLOSER = 2.4
HEADLESS_BLOCK = 3.2
OPENER_AGAINST_INDENTATION = 3.3
CLOSER_AGAINST_INDENTATION = 3.5
# A `:` or `then` shows where the body starts.
DISCOUNT_FOR_MARKED_BODY = 0.5

# Brackets dropped earlier in the statement, best evidence first. All but the last beat one at the error.
BRACKET_BEFORE_SAME_CALL = 1.65
BRACKET_AFTER_USUAL_ARGUMENTS = 1.7
BRACKET_AS_WRITTEN_ELSEWHERE = 1.8
# Of two forms that are both written elsewhere, the longer is less likely to match by chance.
DISCOUNT_PER_MATCHING_TOKEN = 0.001
BRACKET_BEFORE_NUMBER_FACTOR = 1.85
BRACKET_BEFORE_FACTOR = 1.9
BRACKET_AS_INDEXED_ON_LINE = 1.9
OPENER_OF_SUM = 1.9
OPENER_OF_CONDITION = 1.95
MISSING_LIST_OPENER = 2.7

# One token missing. The end of a statement at the end of a line is the commonest slip of all.
MISSING_END_AT_LINE_END = 1.0
MISSING_END_AFTER_TEXT = 0.95
MISSING_INTERPOLATION_MARK = 1.8
MISSING_CLOSING_BRACKET = 2.0
MISSING_OPENING_PARENTHESIS = 2.2
MISSING_COLON = 2.2
MISSING_COMMA = 2.3
MISSING_END_WITHIN_LINE = 2.4
MISSING_OPENING_SQUARE_BRACKET = 2.4
MISSING_ASSIGNMENT_SIGN = 2.8
MISSING_WORD = 2.9
MISSING_OPERATOR = 3.4
# Parentheses around one value would serve no purpose.
EXTRA_FOR_IDLE_PARENTHESES = 0.5
# The bracket would make a name a function or an array for the first time.
EXTRA_FOR_FIRST_BRACKET = 0.8

# One token extra or wrong. Losing a word loses more of what was meant than losing a symbol does.
END_AFTER_BLOCK = 1.5
REPEATED_TOKEN = 1.9
MISTYPED_END_AT_LINE_END = 1.9
UNOPENED_BRACKET = 2.6
MISTYPED_PUNCTUATION = 2.7
# `{1 1}` lacks a comma.
REPEATED_VALUE = 2.9
EXTRA_SYMBOL = 3.0
EXTRA_WORD = 4.0
TOKEN_FOR_VALUE = 4.2
# The parser usually stops at the mistake itself, so each token further back is less suspect.
PER_TOKEN_BACK = 0.3

# Several tokens missing. The shortest such ending costs as much as `DEAREST_SLIP`.
UNFINISHED = 2.6
PER_MISSING_TOKEN = 0.15
EXTRA_FOR_EARLIER_LINE = 0.2
# People stop typing at the end of a line, seldom in its middle.
EXTRA_FOR_GAP_WITHIN_LINE = 1.0
# `p.` above `f(x);` could become `p._ = f(x);`, but that line is a statement of its own.
EXTRA_FOR_JOINING_LINES = 1.0

# Giving code up. The first three have a message of their own, so they rank among the slips.
LONE_WORD = 2.5
OUTSIDE_FUNCTION = 2.7
LONE_KEYWORD = 3.6
DROPPED_EXPRESSION = 5.5
PER_DROPPED_TOKEN = 0.2
LONGEST_DROPPED_EXPRESSION = 8.0
DROPPED_REST_OF_LINE = 8.2
DROPPED_HEADER = 8.5
DROPPED_STATEMENT = 9.0
DROPPED_LINE = 9.5
DROPPED_LINE_FOR_HEADER = 10.0

# A repair that is made without a trial has no rival.
UNRIVALLED = 0.0

# What a trial adds. Leaving another error costs more than any slip or habit, and less than dropping code.
ANOTHER_ERROR = 5.0
# Two small repairs in a row cost this much besides their own costs.
SECOND_SLIP = 1.0
# Up to this cost a repair that leaves the error where it is may be the first of two.
DEAREST_FIRST_OF_TWO = 2.0
# A fix is a guess if another that does as well costs less than this much more.
RIVAL = 0.04
# `x =` above `y = 2;` is an unfinished line, although `x = y == 2;` would parse.
RUNS_INTO_NEXT_LINE = 3.0
# This is added for each token short of a convincing number that parse after the repair.
PER_UNCONVINCING_TOKEN = 1.2
# A repair that mends something whole has less to prove, so that sum is divided by this.
SETTLING_DIVISOR = 3
# Up to these costs a repair is preferred to a guess that gets further: always, and if it gets on at all.
DEAREST_HABIT = 1.8
DEAREST_SLIP = 2.9
