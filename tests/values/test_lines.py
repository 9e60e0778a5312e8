import pytest

from lotus_lang.values.lines import LineReader


def read_all(chunks, code_page="cp1252"):
    pending = iter(chunks)
    return list(iter(LineReader(lambda: next(pending, b""), code_page).next_line, None))


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("chunk", [4, 5, 1000])
def test_input_reads_the_same_however_it_is_saved_and_delivered(line_end, codec, chunk):
    data = line_end.join(["12", "", "ação", "fim"]).encode(codec)
    assert read_all(data[at : at + chunk] for at in range(0, len(data), chunk)) == ["12", "", "ação", "fim"]


def test_polish_input():
    assert read_all(["Zażółć gęślą\n".encode("cp1250")], "cp1250") == ["Zażółć gęślą"]


def test_a_finished_line_is_given_without_waiting_for_more():
    chunks = [b"7\r"]
    assert LineReader(chunks.pop).next_line() == "7"
