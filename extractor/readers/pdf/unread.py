"""The pages that could not be read, by cause."""

from itertools import groupby


class Unread:
    def __init__(self) -> None:
        self._pages: dict[str, list[int]] = {}

    def add(self, page: int, cause: str) -> None:
        self._pages.setdefault(cause, []).append(page)

    def messages(self) -> list[str]:
        return [
            f"{'page' if len(pages) == 1 else 'pages'} {_ranges(pages)} not read: {cause}"
            for cause, pages in self._pages.items()
        ]


def _ranges(pages: list[int]) -> str:
    runs = [[page for _, page in run] for _, run in groupby(enumerate(pages), lambda item: item[1] - item[0])]
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
