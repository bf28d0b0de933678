// Choosing a value, a change or a finding, by mouse or keyboard, and stepping through its statements.
(() => {
  const ORIGINS = { computed: "computed from these words", corrected: "a reviewer's correction" };
  let chosen = null;
  let choice = null;
  let statements = [];
  let position = 0;

  function placeOf(statement) {
    const { source: index, page, line } = statement;
    return [DATA.paths[index], page && `page ${page}`, line && `line ${line}`].filter(Boolean).join(", ");
  }

  function showStatement(wanted) {
    position = (wanted + statements.length) % statements.length || 0;
    const statement = statements[position];
    const isFound = source.highlight(statement, statements);
    $("#statements").selectedIndex = position;
    // Words that are not in the text below, and a correction's reason, are shown on the card itself.
    $("#quote").hidden = !statement || isFound;
    $("#quote").textContent = statement?.quotes.map(([, quote]) => quote).join(" … ") ?? "";
    if (!statement) {
      const view = [`redline-${choice.redline}`, `text-${choice.redline}`].find((id) => document.getElementById(id));
      if (view) source.show(view);
      $("#place").textContent = view ? "No quote is kept for this change; here is its filing." : "No words are cited for this.";
      return;
    }
    const parts = [
      placeOf(statement) && element("span.where", placeOf(statement)),
      statement.origin !== "corrected" && element("code", { title: "The rule that read it" }, statement.rule),
      statement.origin && element(`span.badge.${statement.origin}`, ORIGINS[statement.origin]),
      statements[0].origin === "corrected" && statement.source !== undefined && element("span.badge.corrected", "beneath the correction"),
      statement.ocr && element("span.badge.ocr", "read from a scan"),
    ];
    $("#place").replaceChildren(...parts.filter(Boolean).flatMap((part) => [part, " "]));
  }

  function choose(node) {
    if (node === chosen) return showStatement(position);
    chosen = node;
    choice = DATA.choices[node.dataset.choice];
    statements = DATA.citations[choice.citation].map((index) => DATA.statements[index]);
    $$(".chosen").forEach((each) => each.classList.remove("chosen"));
    $$(`[data-choice="${node.dataset.choice}"]`).forEach((each) => each.classList.add("chosen"));
    $("#hint").hidden = true;
    $("#chosen").hidden = false;
    $("#chosen-title").replaceChildren(element("span.muted", `${choice.label[0]} `), element("strong", choice.text));
    $("#correct").hidden = !choice.pointer;
    $("#stepper").hidden = statements.length < 2;
    $("#statements").replaceChildren(...statements.map((_, index) => new Option(`${index + 1} of ${statements.length}`)));
    showStatement(0);
  }

  /** Up and down keep to a table's column; left and right take every value in turn. */
  function move(step, keepsColumn) {
    const buttons = $$("button[data-choice]").filter((button) => button.offsetParent && !button.closest("details:not([open])"));
    const twin = buttons.find((button) => button.dataset.choice === chosen?.dataset.choice);
    const from = buttons.includes(document.activeElement) ? document.activeElement : twin;
    const ahead = step > 0 ? buttons.slice(buttons.indexOf(from) + 1) : buttons.slice(0, Math.max(buttons.indexOf(from), 0)).reverse();
    const cell = keepsColumn && from?.closest("td");
    const isInColumn = (button) => button.closest("table") !== cell.closest("table") || button.closest("td").cellIndex === cell.cellIndex;
    const next = cell ? ahead.find(isInColumn) : ahead[0];
    if (!next) return;
    next.focus({ preventScroll: true });
    next.scrollIntoView({ block: "nearest" });
    choose(next);
  }

  const correct = () => choice?.pointer && editor.open(choice);
  // By the key's place, so that letters work in a Russian layout too.
  const KEYS = {
    ArrowDown: () => move(1, true),
    ArrowUp: () => move(-1, true),
    ArrowRight: () => move(1, false),
    ArrowLeft: () => move(-1, false),
    KeyN: () => choice && showStatement(position + 1),
    KeyP: () => choice && showStatement(position - 1),
    KeyC: correct,
  };

  document.addEventListener("keydown", (event) => {
    const scrollsSource = event.code.startsWith("Arrow") && event.target.closest(".view");
    if (!KEYS[event.code] || !isShortcut(event) || scrollsSource) return;
    event.preventDefault();
    KEYS[event.code]();
  });
  $("#left").addEventListener("click", (event) => {
    const target = event.target.closest("[data-choice]") ?? event.target.closest(".term, td")?.querySelector("[data-choice]");
    const section = event.target.closest("[data-section]")?.dataset.section;
    if (section) document.getElementById(section).scrollIntoView();
    if (!target) return;
    target.focus({ preventScroll: true });
    choose(target);
  });
  $("#next").onclick = KEYS.KeyN;
  $("#previous").onclick = KEYS.KeyP;
  $("#statements").onchange = (event) => showStatement(event.target.selectedIndex);
  $("#correct").onclick = correct;
  $("#show-empty").onchange = (event) => $("#terms").classList.toggle("with-empty", event.target.checked);
})();
