"""What printing put between the words: page numbers, running heads, and boxes around single characters."""

import re
from collections import Counter
from itertools import groupby

from extractor.readers.document import Block, Document

_PAGE_LABEL = re.compile(r"(?i)[-–—] ?\d{1,4} ?[-–—]|(?:стр\.?|страница|лист) ?\d{1,4}(?: из \d{1,4})?")
_NUMBERED_HEAD = re.compile(r"(?i)\b(?:стр\.?|страница) ?\d{1,4} из \d{1,4}$")
_LEAST_BOXES = 8
_LEAST_BLOCKS_ON_A_PAGE = 6
_LEAST_REPEATS = 3


def remove_furniture(document: Document) -> list[Block]:
    blocks = _unbox(_without_numbered_heads(document.blocks))
    # Other formats keep page furniture out of the body, or their readers have removed it.
    if not document.is_plain:
        return blocks
    furniture = _page_numbers(blocks) | _running_heads(blocks)
    return [block for index, block in enumerate(blocks) if index not in furniture]


def _without_numbered_heads(blocks: list[Block]) -> list[Block]:
    """«… стр. 62 из 83» is a running head wherever it stands, and so is a line that always follows it."""
    heads = [at for at, block in enumerate(blocks) if block.cells[-1][-1:].isdigit() and _is_head(block)]
    seconds = Counter(block.cells for at in heads for block in blocks[at + 1 : at + 2])
    dropped = {*heads, *(at + 1 for at in heads if at + 1 < len(blocks) and seconds[blocks[at + 1].cells] > 1)}
    return [block for at, block in enumerate(blocks) if at not in dropped] if heads else blocks


def _is_head(block: Block) -> bool:
    return sum(map(len, block.cells)) < 120 and bool(_NUMBERED_HEAD.search(block.cells[-1]))


def _unbox(blocks: list[Block]) -> list[Block]:
    """A number typed one character to a cell, or to a line, becomes a paragraph."""
    result: list[Block] = []
    for boxed, group in groupby(blocks, lambda block: len(block.cells[0]) < 2 and max(map(len, block.cells)) == 1):
        run = list(group)
        characters = [cell for block in run for cell in block.cells if cell] if boxed else []
        result += [run[0]._replace(cells=(" ".join(characters),))] if len(characters) >= _LEAST_BOXES else run
    return list(map(_unbox_after_label, result))


def _unbox_after_label(block: Block) -> Block:
    if len(block.cells) <= _LEAST_BOXES or len(block.cells[0]) < 10:
        return block
    boxes = [cell.strip(" |") for cell in block.cells[1:] if cell]
    is_number = len(boxes) >= _LEAST_BOXES and max(map(len, boxes)) == 1 and "номер" in block.cells[0].lower()
    return block._replace(cells=(" ".join((block.cells[0], *boxes)),)) if is_number else block


def _page_numbers(blocks: list[Block]) -> set[int]:
    found: set[int] = set()
    bare: list[tuple[int, int]] = []
    for index, block in enumerate(blocks):
        if len(block.cells[-1]) < 24 and not any(block.cells[:-1]):
            text = block.cells[-1]
            if text.isdecimal() and len(text) < 5 and text[0] != "0":
                bare.append((index, int(text)))
            elif _PAGE_LABEL.fullmatch(text):
                found.add(index)
    for place, (index, number) in enumerate(bare):
        neighbours = bare[max(0, place - 3) : place + 4]
        gaps = [abs(index - other) for other, value in neighbours if value - number == (1 if other > index else -1)]
        before, after = blocks[index - 1], blocks[min(index + 1, len(blocks) - 1)]
        in_a_sentence = number < 10 and after.cells[0][:1].islower() and before.cells[-1][-1:] not in ":."
        on_an_edge = number < 2000 and number % 100 != 0 and before.page != after.page
        if min(gaps, default=0) >= _LEAST_BLOCKS_ON_A_PAGE or (not gaps and (in_a_sentence or on_an_edge)):
            found.add(index)
    return found


def _running_heads(blocks: list[Block]) -> set[int]:
    pages = [[index for index, _ in page] for _, page in groupby(enumerate(blocks), lambda item: item[1].page)]
    edges = {index for page in pages[1:] for index in (page[0], page[-1]) if len(blocks[index].cells) == 1}
    counts = Counter(blocks[index].cells for index in edges)
    least = max(_LEAST_REPEATS, len(pages) // 2)
    return {index for index in edges if counts[blocks[index].cells] >= least}
