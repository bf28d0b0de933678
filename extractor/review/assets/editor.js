// Correcting a value and ticking the bond. Both make drafts on the desk.
const editor = (() => {
  const PERIOD_PART = /^\/coupons\/periods\/(\d+)\/(rate|amount)$/;
  const stepsOf = (pointer) => pointer.split("/").slice(1);
  const valueAt = (terms, pointer) => stepsOf(pointer).reduce((node, step) => node?.[step], terms) ?? null;
  const entriesWithin = (pointer) => desk.correctionsOf(DATA.id).filter((entry) => `${entry.pointer}/`.startsWith(`${pointer}/`));
  let pointer, form;

  /** The extracted terms with every correction, drafts included. */
  function correctedTerms() {
    const terms = structuredClone(DATA.extracted);
    const parentsFirst = [...desk.correctionsOf(DATA.id)].sort((a, b) => a.pointer.length - b.pointer.length);
    for (const entry of parentsFirst) {
      const steps = stepsOf(entry.pointer);
      const last = steps.pop();
      const parent = steps.reduce((node, step) => node && (node[step] ??= {}), terms);
      if (typeof parent === "object") parent[last] = structuredClone(entry.value);
    }
    return terms;
  }

  function open(choice) {
    pointer = choice.pointer;
    const terms = correctedTerms();
    const earlier = entriesWithin(pointer);
    form = forms.at(pointer, valueAt(terms, pointer));
    $("#editor-title").replaceChildren(`${choice.label[0]} `, element("span.ru", { lang: "ru" }, choice.label[1]));
    $("#editor-now").replaceChildren(element("code", pointer), ` · extracted: ${brief(valueAt(DATA.extracted, pointer))}`);
    $("#editor-value").replaceChildren(form.node);
    $("#editor-reason").value = earlier[0]?.reason ?? "";
    $("#editor-remove").hidden = !earlier.length;
    const first = PERIOD_PART.exec(pointer)?.[1];
    const following = first ? terms.coupons.periods.slice(Number(first)) : [];
    $("#editor-through").replaceChildren(...following.map((period) => new Option(period?.number)));
    $("#editor-range").hidden = following.length < 2;
    $("#editor").show();
    const field = $("input", $("#editor-value"));
    field?.focus();
    field?.select();
  }

  /** A new correction replaces those of its parts, and a tick does not outlive either. */
  function commit(pointers, entryFor) {
    const removals = pointers.flatMap(entriesWithin).map((entry) => [DATA.id, entry.pointer, null]);
    const additions = entryFor ? pointers.map((each) => [DATA.id, each, entryFor(each)]) : [];
    const tick = desk.ticks().some(([bond]) => bond === DATA.id) ? [[DATA.id, null, null]] : [];
    desk.set(...removals, ...additions, ...tick);
    $("#editor").close();
  }

  function chosenPointers() {
    const [, first, part] = PERIOD_PART.exec(pointer) ?? [];
    const length = Math.max($("#editor-through").selectedIndex, 0) + 1;
    return first ? Array.from({ length }, (_, step) => `/coupons/periods/${Number(first) + step}/${part}`) : [pointer];
  }

  /** Show each draft beside the value that it will replace. */
  function draw() {
    $$(".draft").forEach((draft) => draft.remove());
    $$(".overruled").forEach((value) => value.classList.remove("overruled"));
    for (const draft of desk.pending().filter((each) => each.bond === DATA.id && each.pointer)) {
      const value = $$("[data-pointer]").findLast((each) => `${draft.pointer}/`.startsWith(`${each.dataset.pointer}/`));
      const words = brief(draft.entry ? draft.entry.value : valueAt(DATA.extracted, draft.pointer));
      value?.classList.add("overruled");
      value?.after(element("span.draft", { title: "A draft: download the corrections file and run again" }, words));
    }
    $("#tick").checked = desk.isTicked(DATA);
  }

  $("#editor-form").onsubmit = (event) => {
    event.preventDefault();
    const reason = $("#editor-reason").value.trim().replace(/\s+/g, " ");
    const value = form.read();
    commit(chosenPointers(), (each) => ({ bond: DATA.id, pointer: each, value, reason, was: valueAt(DATA.extracted, each) }));
  };
  $("#editor-remove").onclick = () => commit(chosenPointers(), null);
  $("#editor-cancel").onclick = () => $("#editor").close();
  document.addEventListener("keydown", (event) => event.key === "Escape" && !$("#tray").open && $("#editor").close());
  $("#tick").onchange = (event) => desk.set([DATA.id, null, event.target.checked ? desk.tickFor(DATA) : null]);
  desk.onChange(draw);
  draw();

  return { open };
})();
