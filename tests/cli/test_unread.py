import yaml

from extractor.cli import main
from tests.support import day, decision


def test_alike_wordings_are_one_skeleton_and_the_commonest_comes_first(tmp_path, capsys):
    sentences = [
        *(f"Четверть долга отдается держателям в {day(n)}." for n in (364, 546)),
        "Купон составляет 2% в месяц.",
    ]
    for place, sentence in enumerate(sentences, 1):
        text = decision(sentence, series=f"БО-0{place}", number=f"4B02-0{place}-90210-A")
        (tmp_path / f"{place}.txt").write_text(text.replace("\n", "\n\n"), "utf-8")
    main(["extract", *map(str, tmp_path.glob("*.txt")), "-o", str(tmp_path / "out"), "--no-cache", "--jobs", "1"])
    capsys.readouterr()
    assert main(["unread", str(tmp_path / "out")]) == 0
    first, second = yaml.safe_load(capsys.readouterr().out)
    assert "отдается" in first["pattern"] and "месяц" in second["pattern"]


def test_a_folder_that_is_no_output_is_a_clear_error(tmp_path, capsys):
    assert main(["unread", str(tmp_path / "absent")]) != 0
    assert "absent" in capsys.readouterr().err
