"""Two term files, or two output folders, compared."""

from dataclasses import dataclass, field
from pathlib import Path

from extractor.diff.difference import Difference
from extractor.diff.terms import differences
from extractor.errors import ReadError, UsageError
from extractor.model import TermFile
from extractor.model.pointers import distinct, evidence_for
from extractor.model.storage import load

# How bondterms begins every term file.
_OPENING = b'{\n  "schema_version": '


@dataclass(frozen=True)
class Quote:
    """Evidence that names its file, since each side numbers its sources in its own way."""

    path: str | None
    page: int | None
    line: int | None
    quote: str
    rule: str


@dataclass(frozen=True)
class QuotedDifference:
    difference: Difference
    old_quotes: list[Quote]
    new_quotes: list[Quote]


@dataclass(frozen=True)
class ChangedBond:
    old_id: str
    id: str
    differences: list[QuotedDifference]


@dataclass
class Comparison:
    changed: list[ChangedBond] = field(default_factory=list)
    added: list[str] = field(default_factory=list)
    lost: list[str] = field(default_factory=list)
    unchanged: int = 0

    @property
    def is_equal(self) -> bool:
        return not (self.changed or self.added or self.lost)

    def add(self, old: TermFile, new: TermFile) -> None:
        found = [
            QuotedDifference(each, _quotes(old, each.old, each.old_pointers), _quotes(new, each.new, each.new_pointers))
            for each in differences(old.terms.model_dump(mode="json"), new.terms.model_dump(mode="json"))
        ]
        if found:
            self.changed.append(ChangedBond(old.id, new.id, found))
        else:
            self.unchanged += 1


def compare(old: Path, new: Path) -> Comparison:
    """Only terms are compared: evidence, findings and history may differ freely."""
    for path in (old, new):
        if not path.exists():
            raise UsageError(f"{path}: no such file or folder")
    if old.is_dir() != new.is_dir():
        raise UsageError(f"{old} and {new}: give two term files or two folders, not one of each")
    comparison = Comparison()
    if not old.is_dir():
        comparison.add(load(old), load(new))
        return comparison
    before, after = _term_files(old), _term_files(new)
    for name in sorted(before.keys() | after.keys()):
        if name not in after:
            comparison.lost.append(load(before[name]).id)
        elif name not in before:
            comparison.added.append(load(after[name]).id)
        elif _same_term_file(before[name], after[name]):
            comparison.unchanged += 1
        else:
            comparison.add(load(before[name]), load(after[name]))
    return comparison


def _term_files(folder: Path) -> dict[str, Path]:
    """An output folder, or its `terms` folder itself. A term file is named for its bond."""
    is_output = (folder / "terms").is_dir()
    files = {path.name: path for path in (folder / "terms" if is_output else folder).glob("*.json")}
    if not files and not is_output and folder.name != "terms":
        raise UsageError(f"{folder}: not an output folder: it has no terms folder and no term files")
    return files


def _same_term_file(old: Path, new: Path) -> bool:
    """Most files of two large runs are the same bytes, and need no parsing."""
    try:
        content = old.read_bytes()
        return content.startswith(_OPENING) and content == new.read_bytes()
    except OSError as error:
        raise ReadError(f"{error.filename}: {error.strerror}") from error


def _quotes(term_file: TermFile, value: object, pointers: tuple[str, ...]) -> list[Quote]:
    # A parent's evidence is about its other parts, where this one is not stated.
    cited = (pointer for pointer in pointers if value not in (None, []) or pointer in term_file.evidence)
    paths = {index: source.path for index, source in enumerate(term_file.sources)}
    return [
        Quote(None if item.source is None else paths.get(item.source), item.page, item.line, item.quote, item.rule)
        for item in distinct(item for pointer in cited for item in evidence_for(term_file.evidence, pointer))
    ]
