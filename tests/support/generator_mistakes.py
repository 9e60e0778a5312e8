"""Writes small legal programs that are dense in logic mistakes, and in what only looks like one.

Every program has the same few names, so that its statements often meet. Each is a global, a parameter or
a local by chance. Between the statements that make a mistake comes `noise`, which may undo it.
"""

from support.generator import COMPARISONS, ORDER, Function, Generator

INTEGERS = ("a", "b", "i", "n")
FLOAT = "x"


class Mistakes(Generator):
    """It takes its spellings from the language's own generator, which comes after it among the bases."""

    ARRAYS = ("v", "w")
    FIELDS = JOINERS = ()
    # Whether numbers and truths turn into each other by themselves.
    CONVERTS = False

    def __init__(self, random, dialect):
        super().__init__(random, dialect)
        self.noisiness = self.pick(0.1, 0.3, 0.6)
        self.share_of_calls = self.pick(0.2, 0.9)
        # Where types convert, one of the integers may be of another type after all.
        self.odd_one = self.integer() if self.CONVERTS and self.chance(0.3) else None
        # The function being written, or None in the main program.
        self.current = None

    # Values

    def integer(self):
        return self.pick(*INTEGERS)

    def small(self):
        return self.number(self.pick(0, 0, 1, 1, 2, 3, 4, 5, -1))

    def element(self, position=None):
        position = position or self.pick("0", "1", "2", self.integer())
        return f"{self.pick(*self.ARRAYS)}[{position}]"

    def spot(self):
        """Something that holds a number."""
        if self.ARRAYS and self.chance(0.25):
            return self.pick(self.element(), self.element(), *self.FIELDS)
        return FLOAT if self.CONVERTS and self.chance(0.1) else self.integer()

    def operand(self):
        if self.functions and self.ARRAYS and self.chance(0.1):
            return self.call(self.pick(*self.functions))
        if self.CONVERTS and self.chance(0.05):
            return self.pick("0.5", "2.5")
        return self.small() if self.chance(0.45) else self.spot()

    def value(self):
        if self.chance(0.6):
            return self.operand()
        return self.pick(f"{self.spot()} {self.pick(*'++-*')} {self.operand()}", f"{self.spot()} / 2")

    def bound(self):
        if self.ARRAYS and self.chance(0.3):
            return self.size(self.pick(*self.ARRAYS)) + self.pick("", "", " - 1")
        return self.pick(*[self.small()] * 4, self.integer(), f"{self.integer()} - {self.operand()}")

    def arguments(self, function):
        return ", ".join(
            self.pick(*self.ARRAYS) if kind == "int[]" else self.pick(self.spot(), self.spot(), self.small())
            for kind in function.parameters.values()
        )

    # Conditions

    def compared(self, left, right, signs=COMPARISONS):
        sign = self.pick(*signs).replace(
            "!=", "<>" if self.dialect == "original" and not self.JOINERS else "!="
        )
        return f"{right} {sign} {left}" if self.chance(0.1) else f"{left} {sign} {right}"

    def comparison(self, subject):
        if self.chance(0.08):
            return self.compared(f"{subject} % {self.pick(2, 3, self.number(-2))}", self.small())
        if self.chance(0.1):
            return self.compared(f"{subject} {self.pick(*'+-*')} {self.small()}", self.small())
        return self.compared(
            subject, self.pick(*[self.small()] * 7, self.operand(), self.operand(), self.operand())
        )

    def condition(self, subject=None):
        subject = subject or self.spot()
        if self.chance(0.04):
            same = self.pick(subject, self.value())
            return self.compared(same, same)
        if self.CONVERTS and self.chance(0.1):
            chain = self.compared(f"{self.small()} {self.pick(*ORDER)} {subject}", self.operand())
            return self.pick(subject, chain, chain)
        first = self.comparison(subject)
        if not self.JOINERS or self.chance(0.65):
            return first
        if self.CONVERTS and self.chance(0.2):
            return f"{first} {self.pick(*self.JOINERS)} {self.small()}"
        second = self.comparison(subject) if self.chance(0.7) else self.condition()
        joined = f"({first}) {self.pick(*self.JOINERS)} ({second})"
        return f"{self.NOT}({joined})" if self.chance(0.15) else joined

    # Simple statements

    def set(self, target, value):
        return [self.ASSIGN.format(target, value) + ";"]

    def calling(self):
        return [self.call(self.pick(*self.functions)) + ";"]

    def simple(self):
        return self.pick(
            lambda: self.set(self.spot(), self.value()),
            lambda: self.set(self.integer(), self.small()),
            lambda: self.show(self.spot()),
            lambda: self.reading(self.spot()),
            self.own_statement,
            *[self.calling] * bool(self.functions),
        )()

    def noise(self):
        if not self.chance(self.noisiness):
            return []
        plain = self.calling if self.functions and self.chance(self.share_of_calls) else self.simple
        return (
            self.when(self.condition(), self.pick(plain, plain, self.jump)())
            if self.chance(0.25)
            else plain()
        )

    def jumps(self):
        return []

    def jump(self):
        return [self.pick(*jumps)] if (jumps := self.jumps()) else self.simple()

    def with_noise(self, *parts):
        return [line for part in parts for line in (*self.noise(), *part)]

    # Mistakes

    def swap(self):
        first, second, spare = self.spot(), self.spot(), self.integer()
        kept = self.set(spare, self.pick(first, second)) if self.chance(0.4) else []
        last = self.set(second, self.pick(first, spare) if kept else first)
        return self.with_noise(kept, self.set(first, second), last, self.show(first, second))

    def overwriting(self):
        target = self.spot()
        first = self.reading(target) if self.chance(0.2) else self.set(target, self.pick("7", self.value()))
        second = self.set(target, self.pick(target, *[self.value()] * 5))
        return self.with_noise(first, second, self.show(target))

    def product(self, depth):
        name, counter = self.random.sample(INTEGERS, 2)
        multiplied = self.set(name, f"{name} * {self.pick(counter, counter, self.operand())}")
        start = self.set(name, self.pick(0, 0, 1)) if self.chance(0.7) else []
        return self.with_noise(start, self.loop(depth, counter, multiplied), self.show(name))

    def aliasing(self, depth):
        """It changes an element, and relies on one that may be the same by another name."""
        position = self.pick("0", "1", self.integer())
        one, other = self.element(position), self.element(self.pick(position, position, "1"))
        change = self.set(other, self.pick(f"{other} + 1", self.value()))
        inner = self.when(self.comparison(one), self.show(one))
        return self.pick(
            self.braced(self.WHILE.format(self.compared(one, "5")), self.with_noise(change)),
            self.when(self.comparison(one), change + inner),
            [
                *self.set(one, "7"),
                *self.set(self.integer(), other),
                *self.set(one, "8"),
                *self.show(*INTEGERS),
            ],
            [*self.set(one, "a"), *change, *self.set("a", one), *self.show("a", one)],
        )

    def when(self, condition, lines, otherwise=()):
        rest = self.braced(self.ELSE, otherwise) if otherwise else []
        return self.braced(self.IF.format(condition), lines) + rest

    def branches(self, depth):
        subject = self.spot()
        test = self.pick(self.condition, self.comparison)
        inner = self.with_noise(self.when(test(subject), self.statement(depth)))
        first, condition = self.pick(self.simple, self.simple, self.jump)(), test(subject)
        return self.pick(
            self.when(condition, first, inner),
            self.when(condition, inner),
            self.when(condition, first) + inner,
        )

    def passes(self, depth, counter, work=()):
        """The body of a loop."""
        self.counters.append(counter)
        lines = self.with_noise(work or (self.statement(depth) if depth else self.show(counter)), [])
        if self.jumps() and self.chance(0.25):
            otherwise = self.jump() if self.chance(0.4) else ()
            leaving = self.when(self.condition(), self.jump(), otherwise)
            lines = self.pick(lines + leaving, leaving + lines, lines + self.jump())
        self.counters.pop()
        return lines

    def course(self, counter):
        """A loop's condition and its step, which agree about half the time."""
        if self.chance(0.5):
            limit = self.pick("3", "5", self.bound())
            return self.compared(counter, limit, ("<", "<=")), f"{counter} {self.pick(*'+++-')} 1"
        amount = self.pick(1, 1, 1, 2, self.operand())
        moved = self.pick(*[f"{counter} {self.pick(*'+-')} {amount}"] * 6, f"{counter} * 2", self.small())
        condition = self.compared(counter, self.bound(), (*COMPARISONS, "!="))
        if self.JOINERS and self.chance(0.25):
            condition = f"({condition}) {self.pick(*self.JOINERS)} ({self.comparison(self.spot())})"
        return condition, moved

    def start(self):
        return self.pick("0", "0", "1", self.bound())

    def repeating(self, depth, counter, course, work=()):
        condition, moved = course
        body, step = self.passes(depth, counter, work), self.set(counter, moved)
        steps = [*[body + step] * 6, step + body, body, body, body + self.when(self.condition(), step)]
        steps.append(self.when(self.condition(counter), body + step))
        return self.braced(self.WHILE.format(condition), self.pick(*steps))

    def loop(self, depth, counter=None, work=()):
        counter = counter or self.integer()
        if self.chance(0.5):
            return self.header_loop(counter, self.passes(depth, counter, work))
        if self.chance(0.1):
            counter = self.spot()
        first = self.pick(*[self.set(counter, self.start())] * 3, self.reading(counter), [])
        return self.with_noise(first, self.repeating(depth, counter, self.course(counter), work))

    def array_loop(self, depth):
        """It goes through an array one way or the other, and may be out by one at either end."""
        counter, outer = self.random.sample(INTEGERS, 2)
        array, falls = self.pick(*self.ARRAYS), self.chance(0.25)
        element = f"{array}[{counter}{self.pick('', '', '', ' + 1', ' + 1', ' - 1', ' + ' + outer)}]"
        work = self.pick(self.show(element), self.set(element, self.operand()))
        size = self.pick(self.size(array), self.size(array), self.bound())
        low, high = self.pick("0", "0", "1"), size + self.pick("", "", " - 1", f" - {outer}")
        if falls:
            course = self.compared(counter, low, (">", ">=")), f"{counter} - 1"
        else:
            course = self.compared(counter, high, ("<", "<=")), f"{counter} + {self.pick(1, 1, 1, 2)}"
        if not falls and self.chance(0.6):
            lines = self.counted(counter, low, high, "1", self.passes(0, counter, work))
        else:
            first = self.set(counter, high if falls else low)
            lines = self.with_noise(first, self.repeating(0, counter, course, work))
        return self.with_noise(self.loop(depth, outer, lines) if self.chance(0.2) else lines)

    def two_loops(self, depth):
        """They go the same way, one after the other or one inside another loop."""
        counter, outer = self.random.sample(INTEGERS, 2)
        course = self.course(counter)
        first, second = (self.repeating(0, counter, course) for _ in range(2))
        loops = (first, second) if self.chance(0.5) else (self.loop(depth, outer, first),)
        return self.with_noise(self.set(counter, self.start()), *loops)

    def flag_loop(self, depth):
        flag = self.integer()
        work = self.with_noise(self.when(self.condition(), self.set(flag, self.pick(1, self.value()))))
        return self.set(flag, 0) + self.braced(
            self.WHILE.format(f"{flag} == 0"), self.passes(depth, flag, work)
        )

    def float_loop(self, depth):
        step = self.set(FLOAT, f"{FLOAT} + {self.pick('0.1', '0.25', '0.3', '0.5')}")
        condition = self.compared(FLOAT, self.pick("0.5", "0.6", "1.0", "1.5"), ("!=",))
        loop = self.braced(self.WHILE.format(condition), self.with_noise(step, []))
        return self.with_noise(self.set(FLOAT, self.pick("0.0", "0.1")), loop)

    def statement(self, depth):
        if not depth or self.chance(0.25):
            return self.pick(self.simple, self.simple, self.swap, self.overwriting)()
        rarer = self.product, self.two_loops, self.flag_loop, self.float_loop
        rarer += (*[self.array_loop] * 5, self.aliasing, self.aliasing) if self.ARRAYS else ()
        return self.pick(*[self.loop] * 5, *[self.branches] * 3, *rarer, self.two_loops)(depth - 1)

    # Functions

    def recursion(self):
        first, *others = self.current.parameters
        moved = first + self.pick("", " + 1", " - 1", " - 2")
        called = self.pick(self.current, self.current, self.pick(*self.functions))
        again = self.call(called)
        if called is self.current:
            again = f"{called.name}({', '.join([moved, *others])})"
        lines, test = self.using(again), self.comparison(first)
        return self.with_noise(
            self.pick(lines, *[self.when(test, lines)] * 2, self.when(test, self.jump(), lines))
        )

    def using(self, call):
        return self.pick([call + ";"], self.set(self.integer(), call))

    def signatures(self):
        """Each has an integer first."""
        made = []
        for name in ("f", "g")[: self.pick(0, 1, 1, 1, 2, 2)]:
            parameters = dict.fromkeys(self.random.sample(INTEGERS, self.pick(1, 1, 2)), "int")
            arrays = self.random.sample(("v", "w"), self.pick(0, 0, 1, 2)) if self.ARRAYS else ()
            made.append(Function(name, "int", parameters | dict.fromkeys(arrays, "int[]")))
        return made

    def meddling(self):
        """Reads or changes much of what a caller may rely on."""
        if self.chance(0.25):
            return self.show(*INTEGERS)
        change = self.pick("{} + 2", "{} - 2", "1 - {}", self.small())
        changed = [spot for spot in (*INTEGERS, self.spot(), self.spot()) if self.chance(0.8)]
        lines = [line for spot in changed for line in self.set(spot, change.format(spot))]
        return lines + self.own_statement()

    def function_body(self, function, callable_):
        """Only a part of the functions may call others, or few runs would get far."""
        self.current, self.functions = function, []
        lines = self.pick(self.meddling, self.meddling, lambda: self.statement(self.pick(0, 1, 1)), list)()
        self.functions = callable_
        if self.chance(0.25):
            lines = self.pick(lines, []) + self.recursion()
        self.functions = [other for other in callable_ if other is not function and self.chance(0.5)]
        return [*lines, *self.noise()]

    def main_lines(self, functions):
        self.current, self.functions = None, functions
        lines = [line for name in INTEGERS if self.chance(0.3) for line in self.reading(name)]
        parts = [self.statement(self.pick(1, 2)) for _ in range(self.pick(1, 2))]
        parts += [self.using(self.call(function)) for function in functions if self.chance(0.6)]
        self.random.shuffle(parts)
        return [
            *lines,
            *self.with_noise(*parts),
            *self.show(*INTEGERS, *(f"{name}[1]" for name in self.ARRAYS)),
        ]
