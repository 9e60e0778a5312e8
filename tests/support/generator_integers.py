"""Writes random programs about a few integers, aimed at what the compiler concludes from the flow of values.

The same variables are compared, changed by calls and left behind by jumps again and again. Each is often
printed in ways that show a lost check of its sign or of overflow.
"""

from random import Random

from support import generator_languages as spellings
from support.generator import HIGHEST, ORDER, Function

_SMALL = (-7, -3, -1, -1, 0, 0, 1, 1, 2, 4)
_EXTREME = (HIGHEST, HIGHEST - 1, -HIGHEST, -HIGHEST - 1)


class _Integers:
    """Takes the place of a language's own choice of expressions and statements."""

    KINDS, CONTAINERS = ("int", "int"), ("int[]",)
    CONNECTIVES = ()

    def literal(self, kind):
        return self.number(self.pick(*_EXTREME if self.chance(0.1) else _SMALL))

    def variable(self, kind):
        return super().variable("int" if kind == "float" else kind)

    def place(self, kind):
        if kind == "int" and "int[]" in self.variables.values() and self.chance(0.2):
            return f"{self.variable('int[]')}[0]"
        return self.variable(kind)

    def expression(self, kind, depth):
        if kind == "bool":
            return self.condition()
        if depth == 0 or self.chance(0.6):
            return self.leaf("int")
        sign = self.pick(*"++--*/%")
        divisor = self.pick("2", "3", self.number(-2), f"({self.variable('int')} * 2 + 1)")
        return f"({self.expression(kind, depth - 1)} {sign} {divisor if sign in '/%' else self.leaf('int')})"

    def condition(self):
        def comparison():
            bound = self.number(self.pick(-2, -1, 0, 0, 1)) if self.chance(0.75) else self.leaf("int")
            left, right = self.random.sample([self.variable("int"), bound], 2)
            return f"({left} {self.pick(*ORDER)} {right})"

        if self.CONNECTIVES and self.chance(0.35):
            return f"({comparison()} {self.pick(*self.CONNECTIVES)} {comparison()})"
        return comparison()

    def assignment(self):
        return [self.ASSIGN.format(self.place("int"), self.expression("int", 2)) + ";"]

    def printing(self):
        return self.show(*(self.expression("int", 2) for _ in range(2)))

    def show_everything(self):
        """Rounding down shows in a half, and a sum that did not wrap shows in its sign."""
        forms = {"int": ("{} / 2", f"{{}} + {HIGHEST}"), "int[]": ("{}[0]",)}
        shown = (form.format(name) for name, kind in self.variables.items() for form in forms.get(kind, ()))
        return self.show(*shown)

    def exits(self):
        """Lists the statements that can leave the present block."""
        return ()

    def block(self, depth, most=4):
        lines = self.show_everything() if self.chance(0.5) else []
        lines += super().block(depth, most)
        return lines + (self.show_everything() if self.chance(0.5) else [])

    def statement(self, depth):
        if self.exits() and self.chance(0.25):
            before = self.assignment() if self.chance(0.5) else []
            return self.braced(self.IF.format(self.condition()), [*before, self.pick(*self.exits())])
        if depth and self.chance(0.5):
            loops = (self.while_loop, self.counted_loop, self.disturbed_loop)
            return self.pick(self.branch, self.branch, *loops)(depth - 1) + self.show_everything()
        if self.functions and self.chance(0.4):
            return self.own_statement() + self.show_everything()
        return self.pick(self.assignment, self.assignment, self.assignment, self.printing)()

    def own_statement(self):
        return [self.call(self.pick(*self.functions)) + ";"]

    def stepping(self):
        """Some of these loops only look as if they counted."""
        lines, counter, first, condition, step = super().stepping()
        other = self.variable("int")
        if self.chance(0.2):
            moved = self.pick(f"{other} + 1", f"{counter} + {other}", f"{counter} * 2 + 1", f"{counter} * 2")
            step = self.ASSIGN.format(counter, moved)
        elif self.chance(0.2):
            condition = self.pick(f"{other} < 3", f"{counter} < {other}", f"{counter} < {other} % 5")
        return lines, counter, first, condition, step

    def disturbed_loop(self, depth):
        """Writes a loop that would count, but for one statement that may change how."""
        integers = [name for name, kind in self.variables.items() if kind == "int"]
        counter, limit, step = self.random.sample(integers, 3)
        victim = self.pick(counter, limit, step)
        self.counters.append(counter)
        disturbances = [
            [self.ASSIGN.format(victim, f"{victim} + 1") + ";"],
            *(self.braced(self.IF.format(f"{counter} > 3"), [leaving]) for leaving in self.exits()),
            *(self.passing(victim, function) for function in self.functions),
        ]
        self.counters.pop()
        advance = self.ASSIGN.format(counter, f"{counter} + {self.pick(step, step, step, counter)}") + ";"
        body = [*self.show(counter), *self.pick(*disturbances), advance]
        setup = [self.ASSIGN.format(*pair) + ";" for pair in ((counter, 1), (limit, 9), (step, 2))]
        return setup + self.braced(self.WHILE.format(f"{counter} < {limit}"), body)

    def passing(self, variable, function):
        kinds = function.parameters.values()
        listed = (variable if kind == "int" else self.variable(kind) for kind in kinds)
        return [f"{function.name}({', '.join(listed)});"]

    def deep_counters(self):
        return []

    def main_body(self, deep):
        return [*self.block(2, 5), *self.show_everything()]


class Lotus(_Integers, spellings.Lotus):
    CONNECTIVES = ("&&", "&&", "||")

    def exits(self):
        return ("break;", "continue;") if self.counters else ()


class Yapl(_Integers, spellings.Yapl):
    KINDS = ("int", "int", "mixed")
    own_statement = spellings.Yapl.own_statement

    def passing(self, variable, function):
        return self.own_statement()


class _WithFunctions(_Integers):
    is_in_main = False

    def main_body(self, deep):
        """Each function is called, so that none of them is written in vain."""
        self.is_in_main = True
        calls = [self.show(self.call(function)) + self.show_everything() for function in self.functions * 2]
        return [*(line for lines in calls for line in lines), *super().main_body(deep)]


class Yail(_WithFunctions, spellings.Yail):
    CONNECTIVES = ("and", "and", "or")

    def function(self):
        """Half of the functions take a vector, which they may change or see changed, and a number."""
        if self.chance(0.5):
            return super().function()
        outer = dict(self.variables)
        made = Function(self.name(), "int", {self.declare(kind): kind for kind in ("int[]", "int")})
        vector, number = made.parameters
        changed = self.variable("int[]")
        body = [self.pick(f"{changed}[0] += 3;", f"resize({changed}, 6);"), *self.show_everything()]
        self.variables = outer
        self.functions.append(made)
        return self.braced(f"{made.name}(int {vector}[], int {number}) int", body)

    def arguments(self, function):
        if list(function.parameters.values()) != ["int[]", "int"]:
            return super().arguments(function)
        vector = self.variable("int[]")
        return f"{vector}, {self.pick(1, f'resize({vector}, {self.pick(4, 5)})')}"

    def leaf(self, kind):
        if self.chance(0.1):
            return self.pick("resize({}, 5)", "resize({}, 4)", "size({})").format(self.variable("int[]"))
        return super().leaf(kind)

    def show_everything(self):
        sizes = (f"size({name})" for name, kind in self.variables.items() if kind == "int[]")
        return super().show_everything() + self.show(*sizes)


class _WithReturns(_WithFunctions):
    def exits(self):
        return () if self.is_in_main else (f"{self.RETURN} {self.variable('int')};",)


class Isengard(_WithReturns, spellings.Isengard):
    CONNECTIVES = ("And", "And", "Or")


class FiatTipo(_WithReturns, spellings.FiatTipo):
    CONNECTIVES = ("E", "E", "Ou")


_GENERATORS = {"lotus": Lotus, "yail": Yail, "isengard": Isengard, "fiattipo": FiatTipo, "yapl": Yapl}


def generate_with_integers(language_id, dialect, seed):
    return "\n".join(_GENERATORS[language_id](Random(seed), dialect).program()) + "\n"
