"""The wordings of all grammar files, merged by name and checked against their examples."""

from collections.abc import Iterator, Mapping

import regex

from extractor.errors import UsageError
from extractor.layout.wordings import Wordings
from extractor.rules.sources import BUILT_IN
from extractor.rules.spec import GrammarFile, WordingSpec


def merge_wordings(files: Mapping[str, GrammarFile]) -> Wordings:
    choices: dict[str, list[str]] = {}
    added = []
    for file, content in files.items():
        for name, spec in content.wordings.items():
            if not file.startswith(BUILT_IN):
                if name not in choices or not spec.examples:
                    cause = "needs an example" if name in choices else "is not one that the built-in grammar has"
                    raise UsageError(f"{file}: wording {name} {cause}")
                added.append((file, name, spec))
            choices.setdefault(name, []).extend(f"(?-i:{each})" if spec.keeps_case else each for each in spec.patterns)
    wordings = Wordings({name: "|".join(each) for name, each in choices.items()}, is_extended=bool(added))
    for file, name, spec in added:
        if fault := next(faults_of_wording(wordings, name, spec), None):
            raise UsageError(f"{file}: wording {name}: {fault}")
    return wordings


def faults_of_wording(wordings: Wordings, name: str, spec: WordingSpec) -> Iterator[str]:
    try:
        pattern = wordings[name]
    except regex.error as error:
        yield f"not a regular expression: {error}"
        return
    yield from (f"«{text}» is not matched" for text in spec.examples if not pattern.search(text))
    yield from (f"«{text}» should not be matched" for text in spec.not_ if pattern.search(text))
