"""Where grammar files come from. Light to import: a cached run needs only their bytes."""

from collections.abc import Iterable
from pathlib import Path

from extractor.errors import UsageError

BUILT_IN = "built-in/"


def grammar_sources(folders: Iterable[Path] = ()) -> dict[str, bytes]:
    """The built-in grammar files, then those of the user's folders, by name."""
    package = Path(__file__).resolve().parent.parent
    # A wheel carries the grammars inside the package; a checkout has them beside it.
    built_in = package / "grammars" if (package / "grammars").is_dir() else package.parent / "grammars"
    sources = {BUILT_IN + path.name: path.read_bytes() for path in _yaml_files(built_in)}
    for folder in folders:
        if not folder.is_dir() or not _yaml_files(folder):
            raise UsageError(f"{folder}: not a folder with .yaml grammar files")
        sources |= {str(path): path.read_bytes() for path in _yaml_files(folder)}
    return sources


def _yaml_files(folder: Path) -> list[Path]:
    return sorted((path for path in folder.iterdir() if path.suffix in (".yaml", ".yml")), key=lambda path: path.name)
