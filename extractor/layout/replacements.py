"""«Слова „…“ заменить словами „…“»: the pairs of fragments in one instruction."""

import regex

from extractor.layout.rows import Piece
from extractor.layout.wordings import Wordings

_LISTED = regex.compile(r"[»”\"](?:,| и| или) [«“\"]")


def find_replacements(words: Wordings, piece: Piece) -> list[tuple[Piece, Piece]]:
    """Fragments are told by the words around them, because names leave their quotation marks unbalanced."""
    text = piece.text[:6000]
    verbs = list(words["between_words"].finditer(text))
    if verb_first := words["verb_before_words"].search(
        text, 0, None if not verbs or verbs[0].start() > text.lower().find("заменить") >= 0 else 0
    ):
        return [(_fragment(piece, *verb_first.span("old")), _fragment(piece, *verb_first.span("new")))]
    pairs: list[tuple[Piece, Piece]] = []
    start = _first_opening(words, text, verbs[0].start()) if verbs else None
    for verb, following in zip(verbs, [*verbs[1:], None], strict=False):
        if start is None:
            break
        between = words["before_next_pair"].search(text, verb.end(), following.start()) if following else None
        end = between.start() if between else max(text.rfind(mark) for mark in '»”"')
        if end < verb.end():
            break
        olds, news = _listed(piece, start, verb.start()), _listed(piece, verb.end(), end)
        if words["new_words_first"].search(text, 0, start):
            olds, news = news, olds
        pairs += zip(olds, news if len(news) == len(olds) else news[:1] * len(olds), strict=True)
        start = between.end() if between else None
    return pairs


def quoted_in(words: Wordings, piece: Piece, verb_end: int) -> list[Piece]:
    """The words that «слова „…“ исключить» quotes."""
    text = piece.text
    # A quotation before the verb may only show the place.
    after_verb = words["before_old_words"].search(text, verb_end)
    opening, end = after_verb or words["before_old_words"].search(text), max(text.rfind(mark) for mark in '»”"')
    return [_fragment(piece, opening.end(), end)] if opening and end > opening.end() else []


def _first_opening(words: Wordings, text: str, end: int) -> int | None:
    if opening := words["before_old_words"].search(text, 0, end):
        # «В предложении „…“ слова „…“ заменить…»: the first quotation only shows the place.
        inner = (
            words["before_next_pair"].search(text, opening.end(), end)
            if text[max(0, opening.start() - 2) : opening.start()].lower() == "в "
            else None
        )
        return (inner or opening).end()
    depth = 1
    for place in range(end - 1, -1, -1):
        depth += (text[place] == "»") - (text[place] == "«")
        if not depth:
            return place + 1
    quote = max(text.rfind(mark, 0, end) for mark in '«“"')
    return quote + 1 if quote >= 0 else None


def _listed(piece: Piece, start: int, end: int) -> list[Piece]:
    parts = list(_LISTED.finditer(piece.text, start, end))
    starts, ends = [start, *(part.end() for part in parts)], [*(part.start() for part in parts), end]
    return [_fragment(piece, *span) for span in zip(starts, ends, strict=True)]


def _fragment(piece: Piece, start: int, end: int) -> Piece:
    """One closing mark may serve both the fragment and a name inside it."""
    words = piece.text[start:end]
    shared = words.count("«") > words.count("»") or words.count('"') % 2 == 1
    return piece.part(start, end + shared)
