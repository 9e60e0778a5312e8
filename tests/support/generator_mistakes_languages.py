"""What the generator of mistakes needs to know of each language, beyond its spellings."""

from random import Random

from support import generator_languages as spellings
from support.generator_mistakes import FLOAT, INTEGERS, Mistakes


class Lotus(Mistakes, spellings.Lotus):
    ARRAYS, JOINERS, NOT, CONVERTS = (), ("&&", "||"), "!", True

    def reading(self, target):
        return [f"scan({target});"]

    def jumps(self):
        return ["break;", "continue;"] if self.counters else []

    def when(self, condition, lines, otherwise=()):
        if otherwise and otherwise[0].startswith("if ") and self.chance(0.7):
            return [*self.when(condition, lines), "els" + otherwise[0], *otherwise[1:]]
        return super().when(condition, lines, otherwise)

    def let(self, name):
        value = f" = {self.small()}" if self.chance(0.6) else ""
        if name == FLOAT:
            return f"let {name} = 2.5: double;"
        return (
            f"let {name}{value}: {self.pick('double', 'bool', 'string') if name == self.odd_one else 'int'};"
        )

    def own_statement(self):
        return [self.let(self.integer())]

    def header_loop(self, counter, body):
        condition, moved = self.course(counter)
        first = self.pick(f"{counter} = {self.start()}", f"let {counter} = {self.start()}: int")
        return self.braced(f"for ({first}; {condition}; {counter} = {moved})", body)

    def program(self):
        return [*map(self.let, (*INTEGERS, FLOAT)), *self.main_lines([])]


class Yapl(Mistakes, spellings.Yapl):
    ARRAYS, CONVERTS = (), True

    def reading(self, target):
        """There is no input."""
        return [f"set {target} <- {self.small()};"]

    def own_statement(self):
        return [f"set {self.integer()};"]

    def when(self, condition, lines, otherwise=()):
        if self.dialect == "original":
            head, rest = f"if {condition} {'~' if otherwise else ':'}", "else"
        else:
            head, rest = f"check {condition}:", "nottrue:"
        return self.braced(head, lines) + (self.braced(rest, otherwise) if otherwise else [])

    def calling(self):
        return self.using(self.call(self.pick(*self.functions)))

    def using(self, call):
        name, listed = call.removesuffix(")").split("(", 1)
        return [f"{'exec ' if self.dialect == 'original' else '!'}{name} <- {listed};"]

    def header_loop(self, counter, body):
        condition, moved = self.course(counter)
        return self.set(counter, self.start()) + self.braced(
            f"loop {condition} ^ {counter} <- {moved}:", body
        )

    def program(self):
        """Now and then a variable is set only at the end, or in a procedure."""
        functions, late = self.signatures(), [name for name in INTEGERS if self.chance(0.1)]
        first = [f"set {FLOAT} <- 0.5;", *(self.reading(name)[0] for name in INTEGERS if name not in late)]
        definitions = []
        for function in functions:
            head = f"def {function.name}: {', '.join(function.parameters)}"
            definitions += self.braced(head, self.function_body(function, functions) or self.simple())
        main = [*self.main_lines(functions), *(f"set {name};" for name in late)]
        if self.dialect == "spec" and self.chance(0.5):
            main = self.braced("def start_point:", main)
        return self.pick(first + definitions + main, definitions + first + main, first + main + definitions)


class WithFunctions(Mistakes):
    OWN_NAMES = ()

    def declared(self, name):
        if name in ("v", "w"):
            values = [self.small() for _ in range(self.pick(3, 4, 4))]
            return f"{self.type_name('int')} {name}[{len(values)}] = {self.LIST.format(', '.join(values))};"
        if name == FLOAT:
            return f"{self.type_name('float')} {name}{self.pick('', ' = 2.5')};"
        kind = self.pick("float", "bool") if name == self.odd_one else "int"
        return f"{self.type_name(kind)} {name}{f' = {self.small()}' if self.chance(0.6) else ''};"

    def header_loop(self, counter, body):
        step = self.pick("1", "1", self.number(-1), "2", "5", self.operand())
        return self.counted(counter, self.start(), self.pick("1", *[self.bound()] * 4), step, body)

    def definition(self, function, names, callable_):
        listed = ", ".join(
            f"{self.type_name('int')} {name}{'[]' * (kind == 'int[]')}"
            for name, kind in function.parameters.items()
        )
        body = self.local([self.declared(name) for name in names if name not in function.parameters])
        body += self.function_body(function, callable_)
        if self.chance(0.8):
            body.append(self.giving(function, self.value()))
        head = self.HEAD.format(name=function.name, result=self.type_name("int"), listed=listed)
        return self.braced(head, body)

    def program(self):
        names = (*INTEGERS, FLOAT, "v", "w", *self.OWN_NAMES)
        share, functions = self.pick(0.3, 0.7, 1), self.signatures()
        shared = [name for name in names if self.chance(share)]
        local = [name for name in names if name not in shared]
        lines = self.shared([*map(self.declared, shared)])
        for index, function in enumerate(functions):
            lines += self.definition(function, local, self.callable_from(index, functions))
        return lines + self.braced(
            self.MAIN, self.local([*map(self.declared, local)]) + self.main_lines(functions)
        )


class Yail(WithFunctions, spellings.Yail):
    JOINERS, NOT, CONVERTS = ("and", "or"), "not ", True
    ARRAYS, FIELDS, OWN_NAMES = ("v", "v", "w", "s.v"), ("s.n", "t.n"), ("s", "t")
    STRUCTS = "structs { box {int n; int v[3];}; }"

    def declared(self, name):
        return f"box {name};" if name in self.OWN_NAMES else super().declared(name)

    def callable_from(self, index, functions):
        return functions

    def size(self, array):
        return f"size({array})"

    def reading(self, target):
        return [f"{target} = read();"]

    def own_statement(self):
        array, other = self.pick(*self.ARRAYS), self.pick(*self.ARRAYS)
        resizing = f"resize({array}, {self.pick(2, 5, 6, self.integer())})"
        changes = [
            f"{resizing};",
            f"{self.integer()} = {resizing};",
            f"{array} = {other};",
            "s = t;",
            "t = s;",
        ]
        changes += [self.spot() + self.pick("++;", "--;", f" {self.pick(*'+-*')}= {self.operand()};")] * 3
        others = f"write_all({self.pick(array, 's')});", f"{self.pick('v', 's')} = read_all();"
        return [self.pick(*changes, *others, f"pow({self.operand()}, 2);")]

    def counted(self, counter, start, limit, step, body):
        return self.braced(f"for ({counter}, {start}, {limit}, {step})", body)


class Isengard(WithFunctions, spellings.Isengard):
    JOINERS, INPUT = ("And", "Or"), "Input"

    def callable_from(self, index, functions):
        return functions[: index + 1]

    def size(self, array):
        return f"@{array}"

    def reading(self, target):
        return [f"{self.INPUT}({target});"]

    def jumps(self):
        return [f"{self.RETURN} {self.operand()};"]

    def own_statement(self):
        """An inner block may hide a variable."""
        name = self.integer()
        return self.when(self.TRUTHS[0], [self.declared(name), *self.set(name, self.value())])

    def counted(self, counter, start, limit, step, body):
        first = f"{self.pick('', self.type_name('int'))} {counter} = {start}".strip()
        return self.braced(self.FOR.format(counter=first, limit=limit, step=step), body)


class FiatTipo(Isengard, spellings.FiatTipo):
    JOINERS, INPUT = ("E", "Ou"), "Entrada"

    def size(self, array):
        """The language cannot tell it, so people write the number again."""
        return "4"


_GENERATORS = {"lotus": Lotus, "yail": Yail, "isengard": Isengard, "fiattipo": FiatTipo, "yapl": Yapl}


def generate_mistakes(language_id, dialect, seed):
    random = Random(f"{language_id} {dialect} {seed}")
    return "\n".join(_GENERATORS[language_id](random, dialect).program()) + "\n"
