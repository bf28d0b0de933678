// The corrections file: what it would hold, the drafts that no run has applied yet, and its download.

/** A value in YAML's flow style. Text is always quoted, so no reader can take it for a number. */
function flow(value) {
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  if (value !== null && typeof value === "object") {
    const name = (key) => (/^[a-z_]+$/.test(key) ? key : flow(key));
    return `{${Object.entries(value).map(([key, part]) => `${name(key)}: ${flow(part)}`).join(", ")}}`;
  }
  // JSON lets these through, and YAML does not.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, escaped);
}

/** A draft's value in a few words; the next run words it properly. */
function brief(value) {
  if (value === null) return "not stated";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return value.length > 3 ? counted(value.length, "item") : value.map(brief).join("; ") || "none";
  const part = ([key, each]) => {
    if (key === "percent" || key === "price_percent") return `${each}%`;
    if (/days|months|years/.test(key)) return `${each} ${key}`;
    return each === true ? key : /type|date|name|index|^at$/.test(key) ? brief(each) : `${key} ${brief(each)}`;
  };
  return Object.entries(value).filter(([, each]) => each !== null).map(part).join(", ").replaceAll("_", " ");
}

(() => {
  const MOST_LISTED = 200;

  function fileText() {
    const entries = desk.corrections().flatMap((entry) =>
      ["bond", "pointer", "value", "reason", "was"]
        .filter((key) => key in entry)
        .map((key) => `  ${key === "bond" ? "-" : " "} ${key}: ${flow(entry[key])}`),
    );
    const ticks = desk.ticks().map(([bond, tick]) => `  ${flow(bond)}: ${flow(tick)}`);
    return [
      "# For: bondterms extract ... --corrections corrections.yaml",
      "version: 1",
      entries.length ? "corrections:" : "corrections: []",
      ...entries,
      ticks.length ? "checked:" : "checked: {}",
      ...ticks.sort(),
      "",
    ].join("\n");
  }

  function draftItem({ bond, pointer, entry }) {
    const tick = entry ? "ticked as checked" : "tick removed";
    const what = pointer ? `${pointer}: ${entry ? brief(entry.value) : "correction removed"}` : tick;
    const undo = element("button.link", { type: "button", onclick: () => desk.revert(bond, pointer) }, "Undo");
    return element("li", element("span", element("code", bond), ` ${what}`), undo);
  }

  function storageWarning() {
    if (!desk.canStore()) return "This browser keeps nothing for the page. Download before you close or reload it.";
    if (!desk.isKeptApart()) return "";
    return "This browser keeps local pages apart. Move between them by their links, not by Back: the links carry your work.";
  }

  function draw() {
    const pending = desk.pending();
    Object.assign($("#tray-open .count"), { hidden: !pending.length, textContent: grouped(pending.length) });
    if (!$("#tray").open) return;
    const held = `It holds ${counted(desk.corrections().length, "correction")} and ${counted(desk.ticks().length, "tick")}.`;
    $("#tray-summary").textContent = pending.length ? `${held} Not yet applied by a run:` : held;
    const rest = pending.length > MOST_LISTED ? [element("li", `and ${grouped(pending.length - MOST_LISTED)} more`)] : [];
    $("#tray-drafts").replaceChildren(...pending.slice(-MOST_LISTED).map(draftItem), ...rest);
    Object.assign($("#tray-storage"), { hidden: !storageWarning(), textContent: storageWarning() });
  }

  $("#tray-open").onclick = () => {
    $("#tray").showModal();
    draw();
    $("#download").focus();
  };
  $("#tray-close").onclick = () => $("#tray").close();
  $("#download").onclick = () => {
    const href = URL.createObjectURL(new Blob([fileText()], { type: "application/yaml" }));
    element("a", { href, download: "corrections.yaml" }).click();
    $("#tray").close();
  };
  desk.onChange(draw);
  draw();
})();
