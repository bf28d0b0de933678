// The reviewer's work: the corrections file that this run was given, with the drafts made on its pages laid over it.
// A key is [bond, pointer] for a correction and [bond, null] for a tick.
const desk = (() => {
  const PREFIX = `bondterms:${location.pathname.replace(/[^/]*$/, "")}:`;
  const CARRIED = "#drafts=";
  const writtenAt = Date.parse(document.lastModified);
  const keyOf = (bond, pointer) => JSON.stringify([bond, pointer]);
  const text = (entry) => JSON.stringify(entry ?? null, sortedKeys);
  const listeners = [];

  const filed = new Map();
  for (const entry of DATA.corrections?.corrections ?? []) filed.set(keyOf(entry.bond, entry.pointer), entry);
  for (const [bond, tick] of Object.entries(DATA.corrections?.checked ?? {})) filed.set(keyOf(bond, null), tick);

  // A draft is {entry, over, at, filedAt}: what stands now (null for nothing), the versions that it replaces, when it
  // was made, and the time of the first page whose file held it. Each is stored alone, so two tabs cannot clash.
  const drafts = new Map();
  let canStore = true;
  let standing, pending, byBond;

  /** A run fills a value's absent parts with nulls, so those do not count; an entry's own `was: null` does. */
  function sortedKeys(key, value) {
    if (value?.constructor !== Object) return value;
    const parts = Object.entries(value).filter(([, part]) => part !== null || key === "");
    return Object.fromEntries(parts.sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  function storage(use) {
    try {
      return use(localStorage);
    } catch {
      canStore = false;
    }
  }

  function keep(key, draft) {
    drafts.set(key, draft);
    storage((store) => store.setItem(PREFIX + key, JSON.stringify(draft)));
  }

  function parsed(json) {
    try {
      return JSON.parse(json);
    } catch {
      return null;
    }
  }

  const isNewer = (key, draft) => Array.isArray(parsed(key)) && draft?.over && draft.at >= (drafts.get(key)?.at ?? 0);

  function refresh() {
    for (const name of storage((store) => Object.keys(store)) ?? []) {
      const key = name.slice(PREFIX.length);
      const draft = name.startsWith(PREFIX) && parsed(localStorage.getItem(name));
      if (isNewer(key, draft)) drafts.set(key, draft);
    }
    standing = new Map(filed);
    pending = [];
    for (const [key, draft] of drafts) {
      const inFile = text(filed.get(key));
      if (inFile === text(draft.entry)) {
        if (!draft.filedAt && DATA.corrections) keep(key, { ...draft, filedAt: writtenAt });
        continue;
      }
      // Once the file has taken a draft, or has changed in some other way, the file has the last word.
      const isDropped = DATA.corrections && draft.filedAt && draft.filedAt <= writtenAt;
      if (isDropped || (filed.has(key) && !draft.over.includes(inFile))) continue;
      const [bond, pointer] = JSON.parse(key);
      pending.push({ bond, pointer, entry: draft.entry });
      if (draft.entry === null) standing.delete(key);
      else standing.set(key, draft.entry);
    }
    byBond = new Map();
    for (const entry of standing.values()) {
      if (entry.pointer) byBond.set(entry.bond, [...(byBond.get(entry.bond) ?? []), entry]);
    }
    listeners.forEach((listener) => listener());
  }

  /** Set several [bond, pointer, entry] at once. */
  function set(...changes) {
    for (const [bond, pointer, entry] of changes) {
      const key = keyOf(bond, pointer);
      const earlier = drafts.get(key);
      const over = new Set([text(filed.get(key)), ...(earlier ? [...earlier.over, text(earlier.entry)] : [])]);
      keep(key, { entry, over: [...over], at: Math.max(Date.now(), (earlier?.at ?? 0) + 1) });
    }
    refresh();
  }

  function* leaves(value, pointer) {
    if (value === null || value === undefined) return;
    if (typeof value !== "object") yield `${pointer}=${value}`;
    else for (const [step, part] of Object.entries(value)) yield* leaves(part, `${pointer}/${step}`);
  }

  /** The twin of `draft_fingerprint` in corrections/entry.py. */
  function fingerprint(extracted, entries) {
    const lines = entries.flatMap(({ pointer, value }) => [`${pointer}=corrected`, ...leaves(value, pointer)]);
    let digest = 0xcbf29ce484222325n;
    for (const byte of new TextEncoder().encode([`=${extracted}`, ...lines].sort().join("\n"))) {
      digest = BigInt.asUintN(64, (digest ^ BigInt(byte)) * 0x100000001b3n);
    }
    return digest.toString(16).padStart(16, "0");
  }

  const correctionsOf = (bond) => byBond.get(bond) ?? [];
  const hasDrafts = (bond, ticksToo) => pending.some((draft) => draft.bond === bond && (ticksToo || draft.pointer));

  /** A bond is {id, checked, fingerprints}: the first of the terms in force, the last of the extracted ones. */
  function tickFor({ id, fingerprints }) {
    return hasDrafts(id, false) ? fingerprint(fingerprints.at(-1), correctionsOf(id)) : fingerprints[0];
  }

  function isTicked(bond) {
    const tick = standing.get(keyOf(bond.id, null));
    if (!tick) return bond.checked && !DATA.corrections && !hasDrafts(bond.id, true);
    return tick === tickFor(bond) || tick === fingerprint(bond.fingerprints.at(-1), correctionsOf(bond.id));
  }

  // Some browsers give each local file a storage of its own. Until a page has seen the other kind of page's mark,
  // links carry the drafts along.
  const [ownMark, otherMark] = DATA.id === undefined ? ["index", "bond"] : ["bond", "index"];
  const isShared = () => Boolean(storage((store) => store.getItem(PREFIX + otherMark)));
  storage((store) => store.setItem(PREFIX + ownMark, "true"));
  refresh();
  if (location.hash.startsWith(CARRIED)) {
    const carried = parsed(new URLSearchParams(location.hash.slice(1)).get("drafts"));
    for (const [key, draft] of Object.entries(carried ?? {})) if (isNewer(key, draft)) keep(key, draft);
    if (!isShared()) storage((store) => store.setItem(`${PREFIX}apart`, "true"));
    history.replaceState(history.state, "", location.href.split("#")[0]);
    refresh();
  }
  for (const type of ["click", "auxclick", "contextmenu"]) {
    document.addEventListener(type, (event) => {
      const link = event.target.closest("a[href*='.html']");
      if (!link || (canStore && isShared())) return;
      link.hash = CARRIED + encodeURIComponent(JSON.stringify(Object.fromEntries(drafts)));
    });
  }
  addEventListener("storage", refresh);
  addEventListener("pageshow", (event) => event.persisted && refresh());

  return {
    set,
    correctionsOf,
    tickFor,
    isTicked,
    pending: () => pending,
    revert: (bond, pointer) => set([bond, pointer, filed.get(keyOf(bond, pointer)) ?? null]),
    corrections: () => [...standing.values()].filter((entry) => entry.pointer),
    ticks: () => [...standing].filter(([, entry]) => !entry.pointer).map(([key, tick]) => [JSON.parse(key)[0], tick]),
    canStore: () => canStore,
    isKeptApart: () => !isShared() && Boolean(storage((store) => store.getItem(`${PREFIX}apart`))),
    onChange: (listener) => listeners.push(listener),
  };
})();
