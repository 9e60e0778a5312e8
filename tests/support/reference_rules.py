"""Each language's values, written plainly and apart from the product, to compare it with."""

# ruff: noqa: RUF012

import ctypes
import math
import operator
import re
from decimal import Decimal
from fractions import Fraction

COMPARE = {
    **{"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge},
    **{"==": operator.eq, "!=": operator.ne},
}
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


class Stop(Exception):
    """A runtime error, with its code as the argument."""


def int32(number):
    return ctypes.c_int32(number).value


def float32(number):
    return ctypes.c_float(number).value


def whole(number):
    if isinstance(number, float) and not math.isfinite(number):
        raise Stop("invalid-number")
    return int(number)


def calculate(sign, a, b):
    """On two ints or two floats, with no limit on the size of the result."""
    if sign in "/%" and b == 0:
        raise Stop("division-by-zero")
    if sign in "/%" and type(a) is int:
        quotient = math.trunc(Fraction(a, b))
        return quotient if sign == "/" else a - quotient * b
    if sign == "%":
        return math.fmod(a, b) if math.isfinite(a) else math.nan
    return _ARITHMETIC[sign](a, b)


def raised(base, exponent):
    if base == 0 and -math.inf < exponent < 0:
        raise Stop("division-by-zero")
    try:
        result = float(base) ** float(exponent) if base or exponent != -math.inf else math.inf
    except OverflowError:
        if base < 0 and exponent % 1:
            return math.nan
        return -math.inf if base < 0 and exponent % 2 else math.inf
    return math.nan if isinstance(result, complex) else result


class Plain:
    """What holds unless a language says otherwise. A type is the Python type of its values."""

    entry = None
    is_flat = writes_back = copies = False
    types = {}
    # For each printing built-in: what goes between its arguments, and what goes after them.
    printers = {}
    integer = staticmethod(int32)
    real = staticmethod(float)

    def __init__(self, dialect):
        self.dialect = dialect

    def default(self, type_name):
        return self.types[type_name]()

    def literal(self, value):
        return self.real(value) if type(value) is float else value

    def convert(self, value, wanted):
        return value

    def truth(self, value):
        return bool(value)

    def unary(self, sign, a):
        if sign == "not":
            return not self.truth(a)
        return -a if type(a) is float else self.integer(-a)

    def binary(self, sign, a, b):
        if float in (type(a), type(b)):
            a, b = self.real(a), self.real(b)
            return COMPARE[sign](a, b) if sign in COMPARE else self.real(calculate(sign, a, b))
        return COMPARE[sign](a, b) if sign in COMPARE else self.integer(calculate(sign, int(a), int(b)))

    def goes_on(self, counter, limit, step):
        return counter <= limit if self.dialect == "inclusive" else counter < limit


class Lotus(Plain):
    is_flat = True
    types = {"int": int, "double": float, "string": str, "bool": bool}
    printers = {"print": ("", ""), "println": ("", "\n")}

    def show(self, value):
        if type(value) is not float:
            return str(value).lower() if type(value) is bool else str(value)
        if not math.isfinite(value):
            return repr(value).replace("inf", "Infinity").replace("nan", "NaN")
        if value == 0 or 0.001 <= abs(value) < 10_000_000:
            return repr(value)
        digits, exponent = f"{Decimal(repr(value)).normalize():E}".split("E")
        if "." not in digits:
            digits, exponent = f"{value:.1E}".split("E")
        return f"{digits}E{int(exponent)}"

    def convert(self, value, wanted):
        if wanted is str:
            return self.show(value)
        if type(value) is str:
            is_original = self.dialect == "original"
            if wanted is bool:
                return (value.lower() if is_original else value) == "true"
            is_number = re.fullmatch(r" *[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)? *", value)
            return float(value) if wanted is float and is_original and is_number else wanted(len(value))
        if wanted is int and type(value) is float:
            return 0 if math.isnan(value) else int(max(-(2**31), min(value, 2**31 - 1)))
        return wanted(value)

    def truth(self, value):
        return self.convert(value, bool)

    def unary(self, sign, a):
        if sign == "digit":
            return int(a) if self.dialect == "original" and type(a) is str and a in "0123456789" else a
        if sign == "plus":
            return a
        if sign == "negate" and type(a) is str:
            is_capitals = all("A" <= letter <= "Z" for letter in a)
            return a.lower() if is_capitals and self.dialect == "original" else a.upper()
        return super().unary("not" if type(a) is bool else sign, a)

    def binary(self, sign, a, b):
        if sign in ("<", "<=", ">", ">="):
            a, b = (int(side) if type(side) is bool else side for side in (a, b))
        deciding = type(a) if type(a) in (bool, str) else type(b)
        if deciding is bool:
            a, b = self.truth(a), self.truth(b)
            gates = {"+": a or b, "-": not (a or b), "*": a and b, "/": not (a and b)}
            return {**gates, "%": a == b, "==": a == b, "^": a != b, "!=": a != b}[sign]
        if deciding is str:
            return self._on_text(sign, a, b)
        if sign != "^":
            return super().binary(sign, a, b)
        if float in (type(a), type(b)):
            return raised(a, b)
        if self.dialect == "original":
            return self.convert(raised(a, b), int)
        return raised(a, b) if b < 0 else int32(pow(a, b, 1 << 64))

    def _on_text(self, sign, a, b):
        is_original = self.dialect == "original"
        if sign == "^" and type(b) is not str:
            position = self.convert(b, int)
            if position < 0 or a == "":
                raise Stop("index-out-of-range")
            return a[position % len(a)]
        if sign in COMPARE and type(a) is not str and not is_original:
            return COMPARE[sign](a, len(b))
        a, b = self.show(a), self.show(b)
        if sign in COMPARE:
            return COMPARE[sign](a, b) if is_original or len(a) == len(b) else COMPARE[sign](len(a), len(b))
        if sign == "*":
            return b.join(["", *a, ""] if is_original else a)
        if sign in "+^":
            return a + b if sign == "+" else a.find(b)
        text, removed = (b, a) if sign == "%" else (a, b)
        return re.sub(removed if is_original else re.escape(removed), "", text, count=int(sign == "-"))


class Yail(Plain):
    entry = "main"
    copies = True
    types = {"int": int, "float": float, "bool": bool}
    printers = {"write": ("", "\n")}
    integer = staticmethod(int)

    def show(self, value):
        return value if type(value) is str else re.sub(r"\.0$", "", str(value).lower())

    def convert(self, value, wanted):
        if wanted is bool:
            return value <= -1 or value >= 1
        return whole(value) if wanted is int else float(value)

    def truth(self, value):
        return self.convert(value, bool)

    def binary(self, sign, a, b):
        return super().binary(sign, *((whole(a), whole(b)) if sign == "%" else (a, b)))

    def goes_on(self, counter, limit, step):
        return self.binary("<=" if step > 0 else ">=", counter, limit)


class Isengard(Plain):
    entry = "Main"
    writes_back = True
    types = {"Int": int, "Float": float, "Bool": bool, "Char": str, "Str": type(None)}
    printers = {"Output": ("", ""), "Outputln": ("", "\n")}

    def show(self, value):
        return "Null" if value is None else str(value)

    def binary(self, sign, a, b):
        a, b = ("" if side is None else side for side in (a, b))
        return self.show(a) + self.show(b) if sign == "join" else super().binary(sign, a, b)


class FiatTipo(Isengard):
    entry = "Principal"
    writes_back = False
    types = {
        **{"Inteiro": int, "Flutuante": float, "Booleano": bool},
        **{"Caracter": type(None), "ConjuntoDePalavras": type(None)},
    }
    printers = {"Imprimir": ("", "\n"), "Imprimirnl": ("\n", "\n")}
    real = staticmethod(float32)

    def show(self, value):
        if value is None or type(value) is bool:
            return {None: "Nada", True: "Verdade", False: "Mentira"}[value]
        if type(value) is not float or not math.isfinite(value) or value == 0:
            return str(value)
        exact = Decimal(value)
        for digits in range(9):
            unit = Decimal(1).scaleb(exact.adjusted() - digits)
            for rounding in ("ROUND_HALF_EVEN", "ROUND_UP"):
                if float32(shorter := float(exact.quantize(unit, rounding))) == value:
                    return repr(shorter)
        raise AssertionError(value)


class Yapl(Plain):
    entry = "start_point"
    is_flat = True
    real = staticmethod(float32)

    @property
    def printers(self):
        return {"dspl": ("", "" if self.dialect == "original" else "\n")}

    def literal(self, value):
        return super().literal(float(value) if self.dialect == "original" and type(value) is int else value)

    def show(self, value):
        return f"{value:g}" if type(value) is float else str(value)

    def truth(self, value):
        return self._number(value) != 0

    def unary(self, sign, a):
        return super().unary(sign, self._number(a))

    def binary(self, sign, a, b):
        if type(a) is type(b) is str and sign == "+":
            return a + b
        if not (type(a) is type(b) is str and sign in COMPARE):
            a, b = self._number(a), self._number(b)
        if sign == "%" and self.dialect == "original":
            return float(calculate(sign, whole(a), whole(b)))
        if sign == "%":
            a, b = int32(whole(a)), int32(whole(b))
        result = super().binary(sign, a, b)
        return self.literal(int(result)) if sign in COMPARE else result

    def _number(self, value):
        if type(value) is str:
            raise Stop("type-mismatch")
        return value


RULES = {"lotus": Lotus, "yail": Yail, "isengard": Isengard, "fiattipo": FiatTipo, "yapl": Yapl}
