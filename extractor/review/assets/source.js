// The source pane: which filing is in view, and the highlighted words.
const source = (() => {
  const blocksByView = new Map();
  let marked = [];

  function show(id) {
    for (const view of $$(".view")) view.hidden = view.id !== id;
    for (const tab of $$("[data-view]")) tab.setAttribute("aria-current", tab.dataset.view === id);
    $(`[data-view="${id}"]`)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  function blocksOf(index) {
    if (!blocksByView.has(index)) {
      const blocks = $$(`#text-${index} [data-block]`);
      blocksByView.set(index, new Map(blocks.map((block) => [Number(block.dataset.block), block])));
    }
    return blocksByView.get(index);
  }

  const cellsOf = (block) => (block.cells ? [...block.cells] : [block]);

  /** A quote has its white space folded, and a cell has not. */
  function spanIn(cell, quote) {
    const text = cell.textContent;
    const start = text.indexOf(quote);
    if (start >= 0) return quote ? { cell, start, end: start + quote.length } : null;
    const words = quote.split(/\s+/).map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    const match = new RegExp(words.join("\\s+")).exec(text);
    return match && { cell, start: match.index, end: match.index + match[0].length };
  }

  /** Where a statement's quotes stand; null for each that is not on the page. */
  function spansOf(statement) {
    const blocks = blocksOf(statement.source);
    const block = blocks.get(statement.block);
    // Evidence that names no block is looked for in the whole filing.
    const anywhere = statement.block === undefined ? [...blocks.values()].flatMap(cellsOf) : [];
    return statement.quotes.map(([cell, quote]) => {
      for (const candidate of block ? [cellsOf(block)[cell] ?? block] : anywhere) {
        const span = spanIn(candidate, quote);
        if (span) return span;
      }
      return null;
    });
  }

  function clear() {
    for (const cell of marked) cell.replaceChildren(cell.textContent);
    marked = [];
  }

  /** Spans may overlap; where they do, the current statement's wins. */
  function mark(cell, spans) {
    const text = cell.textContent;
    const cuts = [...new Set([0, text.length, ...spans.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b);
    const parts = [];
    for (const [index, from] of cuts.slice(0, -1).entries()) {
      const over = spans.filter(({ start, end }) => start <= from && from < end);
      const name = over.some((span) => span.isCurrent) ? "mark.current" : over.length ? "mark" : "";
      if (parts.at(-1)?.name !== name) parts.push({ name, words: "" });
      parts.at(-1).words += text.slice(from, cuts[index + 1]);
    }
    cell.replaceChildren(...parts.map(({ name, words }) => (name ? element(name, words) : words)));
    marked.push(cell);
  }

  let scrolls = 0;

  function scrollTo(node) {
    const view = node.closest(".view");
    const turn = ++scrolls;
    // Sheets are laid out as they come into view, which moves the words: so aim again for a few frames.
    const aim = (frames) => {
      if (turn !== scrolls) return;
      const box = node.getBoundingClientRect();
      const above = Math.max(16, (view.clientHeight - box.height) / 3);
      view.scrollTop += box.top - view.getBoundingClientRect().top - above;
      if (frames) requestAnimationFrame(() => aim(frames - 1));
    };
    node.scrollIntoView({ block: "nearest", inline: "nearest" });
    aim(3);
  }

  /** Highlight a statement, and more faintly its fellows. Returns whether all its words were found. */
  function highlight(current, fellows) {
    clear();
    if (current?.source === undefined) return false;
    const own = spansOf(current);
    const others = fellows.filter((each) => each !== current && each.block !== undefined).flatMap(spansOf);
    const byCell = new Map();
    for (const span of [...own.filter(Boolean).map((each) => ({ ...each, isCurrent: true })), ...others.filter(Boolean)]) {
      byCell.set(span.cell, [...(byCell.get(span.cell) ?? []), span]);
    }
    byCell.forEach((spans, cell) => mark(cell, spans));
    show(`text-${current.source}`);
    const target = $("mark.current") ?? blocksOf(current.source).get(current.block);
    if (target) scrollTo(target);
    return own.every(Boolean);
  }

  function showBlock(index, number) {
    clear();
    show(`text-${index}`);
    const block = blocksOf(index).get(number);
    if (!block) return;
    for (const cell of cellsOf(block)) mark(cell, [{ start: 0, end: cell.textContent.length, isCurrent: true }]);
    scrollTo(block);
  }

  document.addEventListener("click", (event) => {
    const button = event.target.closest("button");
    const { view, redline, edit, source: index } = button?.dataset ?? {};
    if (button?.matches(".unfold")) [button.hidden, button.nextSibling.hidden] = [true, false];
    else if (view) show(view);
    else if (redline) show(`redline-${redline}`);
    else if (edit) showBlock(Number(index), Number(edit));
  });
  show($(".view")?.id);

  return { show, highlight };
})();
