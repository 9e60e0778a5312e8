"""What the program generator needs to know of each language."""

from random import Random

from support.generator import COMPARISONS, Function, Generator


class Lotus(Generator):
    KINDS = ("int", "int", "int", "float", "bool", "string")

    def expression(self, kind, depth):
        """Any type will do anywhere, so `kind` is only the likeliest one."""
        kind = self.pick(*self.KINDS) if self.chance(0.15) else kind
        if depth == 0 or self.chance(0.2):
            return self.leaf(kind)
        if self.chance(0.1):
            return f"({self.pick('-', '+', '!', '- -', '- + ')}{self.expression(kind, depth - 1)})"
        other = self.pick(*self.KINDS)
        if self.chance(0.1):
            exponent = self.pick("2", "3", "31", self.variable(other), *["(-1)"] * (kind != "string"))
            return f"({self.variable(kind)} ^ {exponent})"
        if kind == "bool" and self.chance(0.7):
            sign = self.pick(*COMPARISONS, "&&", "||")
            return f"({self.expression(other, depth - 1)} {sign} {self.expression(other, depth - 1)})"
        return self.arithmetic((kind, kind), depth)

    def show(self, *values):
        return [f"println({' '.join(f'${value}$' for value in values)});"]

    def let(self, name):
        kind = self.variables[name]
        return f"let {name} = {self.literal(kind)}: {'double' if kind == 'float' else kind};"

    def own_statement(self):
        if self.counters and self.chance(0.7):
            return self.braced(f"if ({self.expression('bool', 1)})", [self.pick("break;", "continue;")])
        return [self.let(self.pick(*self.variables))]

    def counted_loop(self, depth):
        lines, counter, first, condition, step = self.stepping()
        loop = self.braced(f"for ({first}; {condition}; {step})", self.loop_body(counter, depth))
        return [*lines, *loop, *self.show(counter)]

    def program(self):
        lines, deep = [self.let(self.declare(kind)) for kind in self.KINDS * 2], self.deep_counters()
        return [*lines, *(f"let {counter}: int;" for counter in deep), *self.main_body(deep)]


class Yapl(Generator):
    OPEN, CLOSE, ASSIGN, WHILE = "@b", "@e", "{} <- {}", "loop {}:"
    # A `mixed` variable holds ints and floats, and now and then a string.
    KINDS = ("int", "int", "int", "float", "float", "mixed", "string")

    def literal(self, kind):
        kinds = ("int", "float") * 5 + ("string",)
        return super().literal(self.pick(*kinds) if kind == "mixed" else kind)

    def expression(self, kind, depth):
        if kind == "bool":
            both = self.pick("int", "float", "string")
            sign = self.pick(*COMPARISONS).replace("!=", "<>" if self.dialect == "original" else "!=")
            return f"({self.expression(both, 1)} {sign} {self.expression(both, 1)})"
        if depth == 0 or self.chance(0.2):
            return self.leaf(kind)
        if kind == "string":
            return self.arithmetic((kind, kind), depth, "+")
        if self.chance(0.15):
            return self.pick(f"(-{self.variable(kind)})", self.expression("bool", 1))
        if kind == "mixed":
            return f"({self.variable(kind)} {self.pick(*'+-*')} {self.expression('int', depth - 1)})"
        return self.arithmetic((kind, self.pick(kind, "int")), depth)

    def show(self, *values):
        return [f"dspl {value};" for value in values]

    def branch(self, depth):
        condition = self.expression(self.pick("bool", "bool", "int", "float"), 2)
        has_else, is_original = self.chance(0.5), self.dialect == "original"
        head = f"if {condition} {'~' if has_else else ':'}" if is_original else f"check {condition}:"
        otherwise = self.braced("else" if is_original else "nottrue:", self.block(depth, 2))
        return self.braced(head, self.block(depth, 2)) + (otherwise if has_else else [])

    def own_statement(self):
        if not self.functions:
            kind = self.pick(*self.KINDS)
            return [f"set {self.variable(kind)} <- {self.expression(kind, 2)};"]
        called = self.pick(*self.functions)
        return [f"{'exec ' if self.dialect == 'original' else '!'}{called.name} <- {self.arguments(called)};"]

    def counted_loop(self, depth):
        lines, counter, first, condition, step = self.stepping()
        loop = self.braced(f"loop {condition} ^ {step}:", self.loop_body(counter, depth))
        return [*lines, first + ";", *loop, *self.show(counter)]

    def program(self):
        lines = [f"set {self.declare(kind)} <- {self.literal(kind)};" for kind in self.KINDS * 2]
        lines += [f"{self.variable('mixed')} <- 1;"]
        lines += [f"{name} <- 2.5;" for name, kind in self.variables.items() if kind == "mixed"]
        for _ in range(self.pick(0, 1, 2)):
            parameters = dict(self.random.sample([*self.variables.items()], 2))
            name = self.name()
            lines += self.braced(
                f"def {name}: {', '.join(parameters)}", self.show(*parameters) + self.block(1)
            )
            self.functions.append(Function(name, "void", parameters))
        deep = self.deep_counters()
        body = [*(f"set {counter};" for counter in deep), *self.main_body(deep)]
        has_entry = self.dialect == "spec" and self.chance(0.5)
        return lines + (self.braced("def start_point:", body) if has_entry else body)


class WithFunctions(Generator):
    CONTAINERS = ("int[]", "float[]")

    def declarations(self, kinds):
        return [self.declaration(self.declare(kind), kind) for kind in kinds]

    def declaration(self, name, kind):
        base = kind.removesuffix("[]")
        if base != kind:
            values = ", ".join(self.literal(base) for _ in range(4))
            return f"{self.type_name(base)} {name}[4] = {self.LIST.format(values)};"
        return f"{self.type_name(kind)} {name}{f' = {self.literal(kind)}' if self.chance(0.9) else ''};"

    def function(self):
        outer, result = dict(self.variables), self.pick(*self.KINDS)
        kinds = ["int"] * self.pick(1, 2)
        kinds += [self.pick(*self.KINDS, *self.CONTAINERS) for _ in range(self.pick(0, 1, 2))]
        made = Function(self.name(), result, {self.declare(kind): kind for kind in kinds})
        listed = ", ".join(
            f"{self.type_name(kind.removesuffix('[]'))} {name}{'[]' * kind.endswith(']')}"
            for name, kind in made.parameters.items()
        )
        first, *others = made.parameters
        body = [*self.local(self.declarations(("int", result))), *self.show(first)]
        if self.chance(0.4):
            body.append(self.ASSIGN.format(first, f"{first} + 1") + ";")
        if self.chance(0.25):
            again = self.ASSIGN.format(self.variable(result), f"{made.name}({', '.join([first, *others])})")
            lowered = [self.ASSIGN.format(first, f"{first} - 1") + ";", again + ";"]
            body += self.braced(self.IF.format(f"({first} > 0) {self.AND} ({first} < 6)"), lowered)
        body += [*self.block(1, 3), self.giving(made, self.expression(result, 2))]
        self.variables = outer
        self.functions.append(made)
        return self.braced(
            self.HEAD.format(name=made.name, result=self.type_name(result), listed=listed), body
        )

    def program(self):
        lines = self.shared(self.declarations((*self.KINDS, *self.CONTAINERS)))
        lines += [line for _ in range(self.pick(0, 1, 2, 3)) for line in self.function()]
        deep = self.deep_counters()
        local = self.declarations((*self.KINDS, "int", *self.CONTAINERS))
        local += [f"{self.type_name('int')} {counter};" for counter in deep]
        return lines + self.braced(self.MAIN, [*self.local(local), *self.main_body(deep)])

    def local(self, lines):
        return lines

    shared = local


class Yail(WithFunctions):
    AND, LIST, HEAD, MAIN = "and", "{{{}}}", "{name}({listed}) {result}", "main() bool"
    CONTAINERS = ("int[]", "float[]", "box", "box[]")
    STRUCTS = "structs { pair {int n; float x;}; box {pair p; int v[4]; pair q[2];}; }"

    def type_name(self, kind):
        return kind

    def local(self, lines):
        return self.braced("local", lines)

    def shared(self, lines):
        return [self.STRUCTS, *self.braced("global", lines)]

    def declaration(self, name, kind):
        if kind.startswith("box"):
            return f"box {name}{'[4]' * kind.endswith(']')};"
        if kind.endswith("]") and self.chance(0.5):
            return f"{kind[:-2]} {name}[4] = gen({self.pick(0, 9, 0.5)}, {self.pick(1, -1, 0.1)});"
        return super().declaration(name, kind)

    def place(self, kind):
        if kind not in ("int", "float") or self.chance(0.8):
            return super().place(kind)
        box = self.pick(self.variable("box"), f"{self.variable('box[]')}[{self.pick(0, 3)}]")
        return box + self.pick(*((".p.n", ".v[2]", ".q[1].n") if kind == "int" else (".p.x", ".q[0].x")))

    def expression(self, kind, depth):
        if kind == "box":
            return self.place(kind)
        kind = self.pick(*self.KINDS) if self.chance(0.1) else kind
        if depth == 0 or self.chance(0.2):
            return self.leaf(kind)
        inner = self.expression(self.pick(*self.KINDS) if kind == "bool" else kind, depth - 1)
        if kind == "bool":
            other = self.expression(self.pick(*self.KINDS), depth - 1)
            return self.pick(
                f"(not {inner})", *[f"({inner} {self.pick(*COMPARISONS, 'and', 'or')} {other})"] * 4
            )
        if self.chance(0.15):
            root = f"square_root(pow({inner}, 2))"
            return self.pick(f"(-{inner})", root if kind == "float" else f"size({self.variable('int[]')})")
        return self.arithmetic((kind, kind), depth)

    def show(self, *values):
        return ["write(" + ', " ", '.join(values) + ");"]

    def show_everything(self):
        whole = [f"write_all({name});" for name, kind in self.variables.items() if kind in self.CONTAINERS]
        return super().show_everything() + whole

    def giving(self, function, value):
        return f"{function.name} = {value};"

    def own_statement(self):
        if self.chance(0.3):
            source, copy = self.variable("box"), f"{self.variable('box[]')}[1]"
            changes = [f"{copy}.q[1].n++;", f"{source}.v[2]--;"]
            return [f"{copy} = {source};", *changes, f"write_all({source});", f"write_all({copy});"]
        kind = self.pick(*self.CONTAINERS)
        # A function that replaced a vector while its caller was indexing it would have no defined result.
        if "main" in self.variables.values() and self.chance(0.5):
            target = self.place(kind)
            resizing = f"resize({self.variable('int[]')}, {self.pick(0, 4, 5, 6)});"
            return [self.pick(f"{target} = {self.place(kind)};", resizing), f"write_all({target});"]
        target = self.place(self.pick("int", "float"))
        return [
            target + self.pick("++;", "--;", " /= 2;", f" {self.pick(*'+-*')}= {self.expression('int', 2)};")
        ]

    def main_body(self, deep):
        self.variables["main"] = "main"
        return super().main_body(deep)

    def counted_loop(self, depth):
        lines, start, limit, step = self.bounds(falls=self.chance(0.4))
        counter = self.variable("float" if self.chance(0.15) else "int")
        if self.chance(0.1):
            limit, step = f"{limit} + 0.5", f"{step} * 1.5"
        loop = self.braced(f"for ({counter}, {start}, {limit}, {step})", self.loop_body(counter, depth))
        return [*lines, *loop, *self.show(counter)]


class Isengard(WithFunctions):
    MINUS, OPEN, CLOSE, IF, ELSE, WHILE = "~", "Begin", "End", "If ({})", "Else", "While ({})"
    AND, OR, NOT, RETURN, PRINT, TRUTHS = "And", "Or", "Not ", "Return", "Outputln", ("True", "False")
    LIST, HEAD, MAIN = "[{}]", "Funct {result} {name}({listed})", "Funct Int Main()"
    FOR = "For ({counter}, {limit}, {step})"
    KINDS = ("int", "int", "int", "float", "bool", "string")
    TYPE_NAMES = ("Int", "Float", "Bool", "Str")

    def type_name(self, kind):
        return self.TYPE_NAMES[("int", "float", "bool", "string").index(kind)]

    def on_floats(self, depth):
        return self.arithmetic(("float", "float"), depth)

    def expression(self, kind, depth):
        if depth == 0 or self.chance(0.2):
            return self.leaf(kind)
        other = self.pick(*self.KINDS)
        if kind == "string":
            sides = self.random.sample([self.expression(side, depth - 1) for side in (kind, other)], 2)
            return f"({' & '.join(sides)})"
        if self.chance(0.1):
            return f"({self.NOT if kind == 'bool' else self.MINUS}{self.expression(kind, depth - 1)})"
        if kind == "bool":
            sign = self.pick(*(self.AND, self.OR, "==", "!=") if other == "bool" else COMPARISONS)
            return f"({self.expression(other, depth - 1)} {sign} {self.expression(other, depth - 1)})"
        return self.on_floats(depth) if kind == "float" else self.arithmetic((kind, kind), depth)

    def show(self, *values):
        return [self.PRINT + "(" + ', " ", '.join(values) + ");"]

    def giving(self, function, value):
        return f"{self.RETURN} {value};" if self.chance(0.9) else ""

    def aliased_call(self, function):
        """Its int arguments are a variable and the element that the variable picks."""
        at, array = self.variable("int"), self.variable("int[]")
        aliases = iter([at, self.pick(at, f"{array}[{at}]", f"{array}[{at}]"), at, f"{array}[{at}]"])
        listed = [
            next(aliases) if kind == "int" else self.place(kind) for kind in function.parameters.values()
        ]
        elements = (f"{array}[{position}]" for position in range(4))
        return [
            f"{at} = {self.pick(0, 1, 2)};",
            f"{function.name}({', '.join(listed)});",
            *self.show(*elements),
        ]

    def own_statement(self):
        if self.functions and self.chance(0.7):
            called = self.pick(*self.functions)
            lines = self.aliased_call(called) if self.chance(0.5) else [self.call(called) + ";"]
            return lines + self.show_everything()
        if self.chance(0.3):
            return self.show(*(f"{self.variable('float')} * 0.{'0' * zeros}3" for zeros in (37, 42)))
        if self.counters and self.chance(0.3):
            return self.braced(self.IF.format(self.expression("bool", 1)), [self.RETURN + ";"])
        return self.declarations([self.pick(*self.KINDS)])

    def counted_loop(self, depth):
        lines, start, limit, step = self.bounds(falls=False)
        outer, is_new = dict(self.variables), self.chance(0.5)
        limit = self.pick(limit, limit, limit, f"{limit} + {self.leaf('int')} % 2")
        counter = self.declare("int") if is_new else self.variable("int")
        written = f"{self.type_name('int') * is_new} {counter} = {start}"
        loop = self.braced(
            self.FOR.format(counter=written, limit=limit, step=step), self.loop_body(counter, depth)
        )
        self.variables = outer
        return [*lines, *loop, *([] if is_new else self.show(counter))]


class FiatTipo(Isengard):
    OPEN, CLOSE, IF, ELSE, WHILE = "Inicio", "Fim", "Se ({})", "Porem", "Enquanto ({})"
    AND, OR, NOT, RETURN, PRINT, TRUTHS = "E", "Ou", "!", "Devolve", "Imprimir", ("Verdade", "Mentira")
    HEAD, MAIN = "Funcao {result} {name}({listed})", "Funcao Inteiro Principal()"
    FOR = "Repita ({counter}, {step}, {limit})"
    KINDS = ("int", "int", "float", "float", "bool", "string")
    TYPE_NAMES = ("Inteiro", "Flutuante", "Booleano", "ConjuntoDePalavras")

    def on_floats(self, depth):
        kinds = self.pick(("float", "float"), ("float", "float"), ("int", "float"), ("float", "int"))
        return self.arithmetic(kinds, depth, "++-**/")


_GENERATORS = {"lotus": Lotus, "yail": Yail, "isengard": Isengard, "fiattipo": FiatTipo, "yapl": Yapl}


def generate(language_id, dialect, seed):
    return "\n".join(_GENERATORS[language_id](Random(seed), dialect).program()) + "\n"
