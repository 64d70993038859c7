import pytest

from ied.core.errors import InputError
from ied.files.reading import read_bytes
from ied.files.text import decode_text, read_text

TEXT = "name: Süd 母线\nohm: 5\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
def test_unicode_reads_the_same_however_it_is_saved(encoding, mark, line_end):
    assert decode_text((mark + TEXT.replace("\n", line_end)).encode(encoding)) == TEXT


def test_utf32_is_not_taken_for_utf16():
    assert decode_text(TEXT.encode("utf-32")) == TEXT


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("cp1252", "Estação de Medição"),
        ("cp1252", "Süd"),
        ("cp1252", "Übergabe Größe"),
        ("cp1252", "Angle °"),
        ("cp1252", "Départ à côté"),
        ("cp1251", "терминал версия"),
        ("cp1251", "Ввод"),
        ("cp1251", "ТН 1 СШ"),
        ("cp1251", "Фидер 3Iо"),
        ("cp1251", "Напряжение фазы А"),
        ("gbk", "母线电压Ua"),
        ("gbk", "220kV线路"),
        ("gbk", "零序电流"),
        ("gbk", "A相"),
        ("cp932", "母線でんあつ"),
        ("cp949", "변전소 모선 전압, 영상 전류, 차단기 동작"),
    ],
)
def test_a_code_page_is_found_from_a_short_name(encoding, name):
    line = f"1,{name},,,V,0.01,0,0\n"
    assert decode_text(line.encode(encoding)) == line


def test_a_given_encoding_overrules_the_guess_but_not_a_mark():
    assert decode_text("Łódź".encode("cp1250"), encoding="cp1250") == "Łódź"
    assert decode_text("Łódź".encode("utf-16"), encoding="cp1250") == "Łódź"


def test_padding_at_the_end_is_dropped():
    assert decode_text(b"a,b\r\n\x1a\x1a\0\0") == "a,b\n"


@pytest.mark.parametrize("encoding", ["klingon", "base64"])
def test_an_unknown_encoding_is_named(encoding):
    with pytest.raises(InputError, match=f"'{encoding}' is not a known text encoding"):
        decode_text(b"a", encoding=encoding)


def test_text_that_breaks_its_own_mark_is_refused_with_its_line():
    with pytest.raises(InputError, match="f: line 2: this is not utf-8"):
        decode_text(b"\xef\xbb\xbfa\n\xff", "f")


def test_a_stray_byte_does_not_turn_utf8_into_a_code_page():
    with pytest.raises(InputError, match="line 2: this is not utf-8"):
        decode_text("Süd\n".encode() + b"\xe9")


def test_a_missing_file_a_folder_and_a_large_file_are_told_apart(tmp_path):
    (tmp_path / "large").write_bytes(bytes(11))
    for name, cause in (("absent", "no such file"), (".", "a folder"), ("large", "larger than the limit")):
        with pytest.raises(InputError, match=cause):
            read_text(tmp_path / name, 10)
    assert read_bytes(tmp_path / "large", 11) == bytes(11)
