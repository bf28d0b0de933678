// The index: search, sort and filter over all rows, of which only the first few hundred become elements.
(() => {
  const BATCH = 100;
  const SEVERITIES = ["error", "warning", "info"];
  const CONTROLS = ["search", "finding", "status", "kind"];
  // Series and numbers are typed in either alphabet.
  const LOOK_ALIKES = Object.fromEntries([..."авеёкмнорстух"].map((letter, index) => [letter, "abeekmhopctyx"[index]]));
  const folded = (text) => text.toLowerCase().replace(/[авеёкмнорстух]/g, (letter) => LOOK_ALIKES[letter]);
  const collator = new Intl.Collator("ru", { numeric: true });

  const bonds = DATA.rows.map((cells, rank) => {
    const bond = { rank };
    DATA.columns.forEach((column, index) => (bond[column] = cells[index]));
    return bond;
  });
  const files = DATA.files;
  // It lives in the history entry, so Back returns to the same list.
  const state = { list: bonds.length || !files.length ? "bonds" : "files", sort: "rank", direction: 1, ...history.state };
  let matching = [];
  let drawn = 0;

  const FINDING_FILTERS = {
    error: (bond) => bond.severities[0],
    doubt: (bond) => bond.severities[0] + bond.severities[1],
    none: (bond) => !bond.codes.length,
  };
  const STATUS_FILTERS = {
    checked: (bond) => bond.ticked,
    unchecked: (bond) => !bond.ticked,
    amended: (bond) => bond.amended,
    corrected: (bond) => bond.corrected || bond.hasDraft,
  };

  function matchingBonds(hasWords) {
    const [finding, status, kind] = ["#finding", "#status", "#kind"].map((control) => $(control).value);
    const tests = [
      finding && (FINDING_FILTERS[finding] ?? ((bond) => bond.codes.includes(finding))),
      status && STATUS_FILTERS[status],
      kind && ((bond) => bond.kind === kind),
      (bond) => hasWords(bond, () => [bond.id, bond.issuer, bond.series, bond.also, ...bond.codes]),
    ].filter(Boolean);
    return bonds.filter((bond) => tests.every((test) => test(bond))).sort(bySortColumn);
  }

  /** What is not stated comes last in either direction. */
  function bySortColumn(first, second) {
    const [a, b] = [first[state.sort], second[state.sort]];
    const [lacksA, lacksB] = [a === null || a === "", b === null || b === ""];
    if (lacksA || lacksB) return lacksA - lacksB;
    return state.direction * (state.sort === "id" || state.sort === "issuer" ? collator.compare(a, b) : a - b);
  }

  const below = (text) => text && element("small", { title: text }, text);

  function bondRow(bond) {
    const badges = SEVERITIES.map((severity, index) => {
      const count = bond.severities[index];
      return count && element(`span.severity.${severity}`, severity === "info" ? `${count} info` : counted(count, severity));
    });
    const marks = [bond.amended && "amended", bond.corrected && "corrected", bond.hasDraft && "draft"].filter(Boolean);
    const issuer = element("strong", bond.issuer || bond.id);
    const link = element("a.bond", { href: bond.page, lang: "ru", title: bond.issuer }, issuer, element("span", bond.series));
    return element(
      "tr",
      element("td", link, below([bond.id, bond.kind].filter(Boolean).join(" · "))),
      element("td.size", bond.size || "—", below(bond.currency)),
      element("td.maturity", bond.maturity || "—"),
      element("td", bond.coupons || "—", below(bond.rate)),
      element("td.worst", bond.codes.length ? badges : element("span.muted", "none"), below(bond.worst)),
      element("td", bond.ticked ? element("span.ticked", "✓ checked") : element("span.muted", "to check"), below(marks.join(", "))),
    );
  }

  function fileRow({ path, outcome, message }) {
    const badge = element(`span.severity.${outcome === "failed" ? "error" : "info"}`, outcome.replaceAll("_", " "));
    return element("tr", element("td", path), element("td", badge), element("td", message));
  }

  function drawMore(count) {
    const rows = matching.slice(drawn, drawn + count).map(state.list === "bonds" ? bondRow : fileRow);
    $(`#${state.list} tbody`).append(...rows);
    drawn += rows.length;
    const all = state.list === "bonds" ? bonds : files;
    const total = counted(all.length, state.list.slice(0, -1));
    const found = matching.length < all.length ? `${grouped(matching.length)} of ${total} match` : total;
    $("#shown").textContent = drawn < matching.length ? `${found}; the first ${grouped(drawn)} are shown.` : `${found}.`;
    $("#more").hidden = drawn >= matching.length;
  }

  function draw(count = BATCH) {
    const words = folded($("#search").value).split(/\s+/).filter(Boolean);
    const hasWords = (item, parts) => words.every((word) => (item.words ??= folded(parts().join(" "))).includes(word));
    const isBonds = state.list === "bonds";
    matching = isBonds ? matchingBonds(hasWords) : files.filter((file) => hasWords(file, () => [file.path, file.outcome, file.message]));
    for (const list of ["bonds", "files"]) {
      $(`#${list}`).hidden = list !== state.list;
      $(`#${list} tbody`).replaceChildren();
      $(`[data-list=${list}]`).setAttribute("aria-current", list === state.list);
    }
    $$(".controls select").forEach((select) => (select.disabled = !isBonds));
    for (const heading of $$("[data-sort]")) {
      const order = state.direction > 0 ? "ascending" : "descending";
      heading.dataset.order = heading.dataset.sort === state.sort ? order : "";
      heading.parentNode.ariaSort = $(`[data-sort=${state.sort}]`, heading.parentNode) ? order : "none";
    }
    drawn = 0;
    drawMore(count);
  }

  function remember() {
    for (const control of CONTROLS) state[control] = $(`#${control}`).value;
    history.replaceState({ ...state, drawn }, "");
  }

  function update(changes) {
    Object.assign(state, changes);
    draw();
    remember();
  }

  function readDesk() {
    const drafted = new Set(desk.pending().filter((draft) => draft.pointer).map((draft) => draft.bond));
    for (const bond of bonds) Object.assign(bond, { ticked: desk.isTicked(bond), hasDraft: drafted.has(bond.id) });
    const failed = files.filter((file) => file.outcome === "failed").length;
    $("#totals").textContent = [
      `${grouped(bonds.filter(STATUS_FILTERS.checked).length)} of ${grouped(bonds.length)} checked`,
      `${grouped(bonds.filter(FINDING_FILTERS.error).length)} with errors`,
      ...(failed ? [`${counted(failed, "file")} failed`] : []),
    ].join(" · ");
    $("[data-list=files]").classList.toggle("has-failures", failed > 0);
    draw(Math.max(drawn, state.drawn ?? 0, BATCH));
  }

  const options = (values) => [...new Set(values)].filter(Boolean).sort().map((value) => new Option(value));
  $("#finding").append(...options(bonds.flatMap((bond) => bond.codes)));
  $("#kind").append(...options(bonds.map((bond) => bond.kind)));
  $("[data-list=bonds] small").textContent = grouped(bonds.length);
  $("[data-list=files] small").textContent = grouped(files.length);
  for (const control of CONTROLS) {
    $(`#${control}`).value = state[control] ?? "";
    $(`#${control}`).oninput = () => update({});
  }
  for (const tab of $$("[data-list]")) tab.onclick = () => update({ list: tab.dataset.list });
  for (const heading of $$("[data-sort]")) {
    const sort = heading.dataset.sort;
    heading.onclick = () => update({ sort, direction: sort === state.sort ? -state.direction : 1 });
  }
  $("#more").onclick = () => {
    drawMore(BATCH);
    remember();
  };
  new IntersectionObserver(([entry]) => entry.isIntersecting && $("#more").click(), { rootMargin: "400px" }).observe($("#more"));
  $("#bonds tbody").onclick = (event) => {
    if (!event.target.closest("a") && getSelection().isCollapsed) event.target.closest("tr")?.querySelector("a").click();
  };
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || !isShortcut(event)) return;
    event.preventDefault();
    $("#search").focus();
  });
  desk.onChange(readDesk);
  readDesk();
})();
