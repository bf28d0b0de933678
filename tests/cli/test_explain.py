from extractor.cli import main
from tests.support import amendment, day, decision, edit


def explained(tmp_path, capsys, text, *flags):
    (tmp_path / "filing.txt").write_text(text, "utf-8")
    code = main(["explain", str(tmp_path / "filing.txt"), *flags])
    printed = capsys.readouterr()
    return code, printed.out + printed.err


def test_it_shows_the_split_and_which_rule_read_what(tmp_path, capsys):
    old, new = (f"Облигации погашаются в {day(days)}." for days in (1092, 1820))
    code, out = explained(tmp_path, capsys, decision() + "\n" + amendment(edit("9.2", old, new)))
    assert code == 0
    assert "filing 0: decision" in out
    assert "filing 1: amendment" in out
    assert 'old /maturity = {"days": 1092}  [maturity.redeemed-on]' in out
    assert 'new /maturity = {"days": 1820}  [maturity.redeemed-on]' in out


def test_grep_shows_the_tokens_of_a_sentence_that_nothing_read(tmp_path, capsys):
    text = decision(maturity=None, schedule=f"Развязка наступает в {day(1092)}.\x1b[31m")
    _, out = explained(tmp_path, capsys, text, "--grep", "развязка")
    assert 'развязка наступает в {offset {"days": 1092}}' in out
    assert "section: maturity" in out
    assert "/nominal" not in out
    assert "\x1b" not in out


def test_a_file_without_a_bond_says_so(tmp_path, capsys):
    assert explained(tmp_path, capsys, "Minutes of a meeting.") == (0, "filing.txt: no filing about a bond\n")


def test_an_unreadable_file_exits_with_1(tmp_path, capsys):
    code, out = explained(tmp_path, capsys, "")
    assert (code, "filing.txt" in out) == (1, True)
