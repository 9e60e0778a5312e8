import math
import struct
from random import Random

import pytest

from lotus_lang.languages.lotus.values import show_double
from lotus_lang.values.numbers import shortest_single, single
from support.reference_rules import FiatTipo
from support.running import run

# What OpenJDK 17 prints for each double.
JAVA = {
    **{100.0: "100.0", 1234567.125: "1234567.125", 9999999.999: "9999999.999", 1e7: "1.0E7"},
    **{12345678.0: "1.2345678E7", 1e10: "1.0E10", 1e22: "1.0E22", 2.0**53: "9.007199254740992E15"},
    **{0.001: "0.001", 0.00099999: "9.9999E-4", 1e-5: "1.0E-5", -2.5e-7: "-2.5E-7", -0.0: "-0.0"},
    **{1.7976931348623157e308: "1.7976931348623157E308", 5e-324: "4.9E-324"},
    **{math.inf: "Infinity", -math.inf: "-Infinity", math.nan: "NaN"},
}
# What the GNU C library prints for `printf("%g", strtof(literal, 0))`.
C = {
    **{"0.1": "0.1", "123456.5": "123456", "123457.5": "123458", "999999.0": "999999", "999999.5": "1e+06"},
    **{"1234.5678": "1234.57", "0.00012345678": "0.000123457", "0.000099999": "9.9999e-05"},
    **{"16777217.0": "1.67772e+07", "2147483648.0": "2.14748e+09", "1.0000005": "1"},
}


@pytest.mark.parametrize(("value", "printed"), JAVA.items())
def test_lotus_prints_doubles_as_java_does(value, printed):
    assert show_double(value) == printed


def test_a_double_just_below_a_power_of_ten_has_its_shortest_digits():
    assert show_double(1e23) == "1.0E23"


@pytest.mark.parametrize(("literal", "printed"), C.items())
def test_yapl_prints_floats_as_c_does(literal, printed):
    assert run("yapl", f"dspl {literal};").stdout == printed + "\n"


def test_printed_doubles_read_back_the_same():
    random = Random(1)
    for _ in range(3000):
        (value,) = struct.unpack("d", random.randbytes(8))
        assert math.isnan(value) or float(show_double(value)) == value


def test_fiattipo_prints_the_fewest_digits_that_read_back_the_same():
    random = Random(1)
    powers = [sign * 2.0**exponent for exponent in range(-149, 128) for sign in (1, -1)]
    for value in powers + [struct.unpack("f", random.randbytes(4))[0] for _ in range(2000)]:
        assert shortest_single(value) == FiatTipo("spec").show(value)
        assert math.isnan(value) or single(float(shortest_single(value))) == value
