import pytest

from lotus_lang.source.decoding import NotTextError, decode

PORTUGUESE, POLISH = "# Média da avaliação\r\n", "# PÓŁ żółwia\r\n"


@pytest.mark.parametrize("assumed", ["cp1252", "cp1250"])
@pytest.mark.parametrize(
    ("text", "codec"),
    [
        *((PORTUGUESE, codec) for codec in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        (POLISH, "cp1250"),
    ],
)
def test_text_is_read_and_written_back_as_it_was_saved(text, codec, assumed):
    decoded, encoding = decode(text.encode(codec), assumed)
    assert decoded == text
    assert encoding.encode(decoded) == text.encode(codec)


def test_letters_that_do_not_tell_are_read_in_the_languages_code_page():
    assert [decode(b"\xea", assumed)[0] for assumed in ("cp1252", "cp1250")] == ["ê", "ę"]


def test_a_stray_byte_does_not_spoil_the_rest_of_a_utf8_text():
    assert decode("Olá, ".encode() + "José".encode("cp1252"))[0] == "Olá, José"


def test_binary_data_is_refused():
    with pytest.raises(NotTextError):
        decode(b"\x7fELF\x02\x01\x01\x00")
