"""A tree walker over the shared syntax. It uses none of the product's analysis, values or compiler.

It reads no input, and a Lotus variable must keep one type.
"""

import math
from collections import ChainMap
from copy import deepcopy

from lotus_lang.syntax import nodes
from support.reference_rules import RULES, Stop, raised


class TooLarge(Exception):
    """A value has grown past what is worth comparing."""


class Cell:
    """A variable, element or field. An array is a list of cells, and a struct a dictionary of them."""

    def __init__(self, type_name, value):
        self.type_name, self.value = type_name, value


class _Return(Exception):
    pass


class _Jump(Exception):
    pass


def evaluate(analysis, write):
    """Runs a program. Gives None, or the code and line (from 0) of its runtime error."""
    walker = Walker(analysis, write)
    try:
        walker.run()
    except Stop as stop:
        return stop.args[0], analysis.text.line_of(walker.offset)
    return None


class Walker:
    def __init__(self, analysis, write):
        self.rules = RULES[analysis.language.id](analysis.rules.dialect)
        self.write = write
        self.top = [(start, node) for start, item, _ in analysis for node in item.nodes]
        self.functions = {n.name.text: (at, n) for at, n in self.top if isinstance(n, nodes.Function)}
        self.structs = {n.name.text: n for _, n in self.top if isinstance(n, nodes.Struct)}
        self.globals = self.scope = ChainMap()
        self.base = self.offset = 0

    def run(self):
        for start, node in self.top:
            if not isinstance(node, (nodes.Function, nodes.Struct)):
                self.base = start
                self.statement(node)
        if self.rules.entry in self.functions:
            self.invoke(self.rules.entry, ())

    def statement(self, node):
        if node is not None:
            self.offset = self.base + node.start
            getattr(self, "on_" + type(node).__name__)(node)

    def value(self, node):
        result = getattr(self, "on_" + type(node).__name__)(node)
        if (type(result) is str and len(result) > 500) or (type(result) is int and abs(result) > 10**300):
            raise TooLarge
        return result

    def holds(self, condition):
        self.offset = self.base + condition.start
        return self.rules.truth(self.value(condition))

    def within(self, scope, action, *arguments):
        outer, self.scope = self.scope, self.scope if self.rules.is_flat else scope
        try:
            action(*arguments)
        finally:
            self.scope = outer

    def block(self, block):
        self.within(self.scope.new_child(), lambda: [self.statement(node) for node in block.statements])

    def new(self, type_name):
        if type_name in self.structs:
            fields = self.structs[type_name].fields
            cells = {
                one.name.text: self.made(field.type, one) for field in fields for one in field.declarators
            }
            return Cell(type_name, cells)
        return Cell(type_name, self.rules.default(type_name) if type_name in self.rules.types else None)

    def store(self, cell, value):
        if isinstance(value, (list, dict)):
            cell.value = self.passed(value)
        else:
            cell.value = self.rules.convert(value, self.rules.types.get(cell.type_name))
        return cell

    def passed(self, value):
        return deepcopy(value) if self.rules.copies else value

    def whole(self, node):
        return self.rules.convert(self.value(node), int)

    def made(self, written, one):
        if written is None:
            return Cell(None, self.value(one.value) if one.value else self.rules.literal(0))
        cell = self.new(written.text)
        listed = one.value.elements if isinstance(one.value, nodes.ListLiteral) else ()
        if one.is_array:
            length = self.whole(one.size) if one.size else len(listed) or 1
            if length < max(1, len(listed)) or (listed and len(listed) < length and not self.rules.copies):
                raise Stop("array-size")
            cell.value = [self.new(written.text) for _ in range(length)]
            for element, value in zip(cell.value, listed, strict=False):
                self.store(element, self.value(value))
        if one.value and not listed:
            self.fill(cell, one.value)
        return cell

    def fill(self, cell, node):
        if not (isinstance(node, nodes.Call) and node.function.text == "gen" and self.rules.copies):
            self.store(cell, self.value(node))
            return
        value, step = (float(self.value(argument)) for argument in node.arguments)
        for element in cell.value:
            self.store(element, value)
            value += step

    def cell(self, node):
        if isinstance(node, nodes.Name):
            if node.text not in self.scope:
                raise Stop("unset-variable")
            return self.scope[node.text]
        if isinstance(node, nodes.Field):
            return self.cell(node.record).value[node.field.text]
        array, position = self.cell(node.array).value, self.whole(node.position)
        if not 0 <= position < len(array):
            raise Stop("index-out-of-range")
        return array[position]

    def on_Declaration(self, node):
        for one in node.declarators:
            self.scope[one.name.text] = self.made(node.type, one)

    def on_Assignment(self, node):
        if not self.rules.types:
            self.scope[node.target.text] = Cell(None, self.value(node.value))
        elif node.operator:
            cell = self.cell(node.target)
            self.store(cell, self.rules.binary(node.operator.name, cell.value, self.value(node.value)))
        else:
            self.fill(self.cell(node.target), node.value)

    def on_If(self, node):
        chosen = next((body for condition, body in node.branches if self.holds(condition)), node.otherwise)
        if chosen:
            self.block(chosen)

    def on_Loop(self, node):
        self.statement(node.first)
        while self.holds(node.condition):
            try:
                self.block(node.body)
            except _Jump as jump:
                if jump.args[0]:
                    break
            self.statement(node.step)

    def on_CountedLoop(self, node):
        self.within(self.scope.new_child(), self.count, node)

    def count(self, node):
        counter = self.new(node.type.text) if node.type else self.cell(node.counter)
        if node.first:
            self.store(counter, self.value(node.first))
        if node.type:
            self.scope[node.counter.text] = counter
        limit = step = 1
        for part in sorted(filter(None, (node.limit, node.step))):
            if part is node.limit:
                limit = self.value(part)
            elif (step := self.value(part)) == 0:
                raise Stop("zero-step")
        while self.rules.goes_on(counter.value, limit, step):
            self.block(node.body)
            self.offset = self.base + node.start
            self.advance(node, counter, step)

    def advance(self, loop, counter, step):
        self.store(counter, self.rules.binary("+", counter.value, step))

    def on_Return(self, node):
        raise _Return(*([self.value(node.value)] if node.value else []))

    def on_Jump(self, node):
        raise _Jump(node.breaks)

    def on_Literal(self, node):
        return self.rules.literal(node.value)

    def on_Name(self, node):
        return self.cell(node).value

    on_Index = on_Field = on_Name

    def on_Group(self, node):
        return self.value(node.inner)

    def on_Unary(self, node):
        value = self.value(node.operand)
        return len(value) if node.operator.name == "size" else self.rules.unary(node.operator.name, value)

    def on_Binary(self, node):
        sign, left = node.operator.name, self.value(node.left)
        if sign not in ("and", "or"):
            return self.rules.binary(sign, left, self.value(node.right))
        return (
            sign == "or"
            if self.rules.truth(left) == (sign == "or")
            else self.rules.truth(self.value(node.right))
        )

    def on_Call(self, node):
        name = node.function.text
        if name in self.functions:
            return self.invoke(name, node.arguments)
        if name in self.rules.printers:
            between, end = self.rules.printers[name]
            return self.write(between.join([self.text(argument) for argument in node.arguments]) + end)
        if name == "write_all":
            return self.write(self.text(node) + "\n")
        return getattr(self, "builtin_" + name)(*[self.value(argument) for argument in node.arguments])

    def text(self, node):
        is_whole = isinstance(node, nodes.Call) and node.function.text == "write_all"
        return self.flattened(self.value(node.arguments[0] if is_whole else node))

    def flattened(self, value):
        if not isinstance(value, (list, dict)):
            return self.rules.show(value)
        cells = value.values() if isinstance(value, dict) else value
        return ", ".join(self.flattened(cell.value) for cell in cells)

    def builtin_size(self, vector):
        return len(vector)

    def builtin_resize(self, vector, length):
        length = self.rules.convert(length, int)
        if length < 1:
            return -1
        vector[:] = [*vector[:length], *(self.new(vector[0].type_name) for _ in range(len(vector), length))]
        return length

    def builtin_pow(self, base, exponent):
        result = raised(float(base), float(exponent))
        if base < 0 and math.isnan(result):
            raise Stop("invalid-number")
        return result

    def builtin_square_root(self, value):
        if value < 0:
            raise Stop("invalid-number")
        return math.sqrt(value)

    def invoke(self, name, arguments):
        start, function = self.functions[name]
        variables, copied_back = {}, []
        for parameter, argument in zip(function.parameters, arguments, strict=True):
            declared = parameter.declarators[0]
            cell = variables[declared.name.text] = Cell(parameter.type and parameter.type.text, None)
            if declared.is_array and isinstance(argument, nodes.Index):
                argument = argument.array
            if self.rules.writes_back and isinstance(argument, (nodes.Name, nodes.Index)):
                place = self.cell(argument)
                copied_back.append((place, self.store(cell, place.value)))
            else:
                self.store(cell, self.value(argument))
        result = self.new(function.result and function.result.text)
        if self.rules.copies:
            variables[name] = result
        if self.rules.is_flat:
            self.scope.update(variables)
        caller, self.base = (self.base, self.offset), start
        try:
            self.within(self.globals.new_child(variables), self.block, function.body)
        except _Return as returned:
            if returned.args:
                result.value = returned.args[0]
        self.base, self.offset = caller
        for place, parameter in copied_back:
            place.value = parameter.value
        return result.value
