// A form for any shape of value (see shapes.py). Each gives {node, read}; `read` returns what a term file would hold.
const forms = (() => {
  const named = (key) => (/^(inn|ogrn|kpp)$/.test(key) ? key.toUpperCase() : key.replaceAll("_", " "));

  function input(shape, value, name, properties, parse) {
    const required = !shape.optional;
    const node = element("input", { value: value ?? "", required, ariaLabel: name, autocomplete: "off", ...properties });
    if (shape.optional) node.placeholder = "not stated";
    return { node, read: () => (node.value.trim() ? parse(node.value.trim()) : null) };
  }

  function select(options, value, name) {
    const node = element("select", { ariaLabel: name }, options.map(([, words]) => new Option(words)));
    node.selectedIndex = Math.max(0, options.findIndex(([option]) => option === (value ?? null)));
    return { node, read: () => options[node.selectedIndex][0] };
  }

  const orNothing = (shape, options) => (shape.optional ? [[null, "not stated"], ...options] : options);

  /** Decimals stay text throughout: "12,50" becomes "12.5". */
  function decimal(typed) {
    const [whole, fraction = ""] = typed.replace(/\s/g, "").split(/[.,]/);
    const kept = fraction.replace(/0+$/, "");
    return whole.replace(/^(-?)0+(?=\d)/, "$1") + (kept && `.${kept}`);
  }

  /** A choice, and beside it the form that the choice calls for. */
  function switched(choice, formFor, read) {
    const slot = element("div.slot");
    let inner;
    const draw = () => {
      inner = choice.read() === null ? null : formFor(choice.read());
      slot.replaceChildren(inner?.node ?? "");
    };
    choice.node.addEventListener("change", draw);
    draw();
    return { node: element("div.switched", choice.node, slot), read: () => inner && read(choice.read(), inner.read()) };
  }

  function record(fields, value) {
    const parts = Object.entries(fields).map(([key, shape]) => [key, build(shape, value?.[key], named(key))]);
    return {
      node: element("div.record", parts.map(([key, part]) => element("div.field", element("span", named(key)), part.node))),
      read: () => Object.fromEntries(parts.map(([key, part]) => [key, part.read()])),
    };
  }

  function list(shape, values, name) {
    const items = new Set();
    const add = element("button.link", { type: "button", onclick: () => append(null) }, "Add an item");
    const node = element("div.items", add);
    function append(value) {
      const item = build(shape.item, value, name);
      const remove = element("button.link", { type: "button" }, "Remove");
      const row = element("div.item", item.node, remove);
      remove.onclick = () => items.delete(item) && row.remove();
      items.add(item);
      add.before(row);
    }
    values?.forEach(append);
    return { node, read: () => [...items].map((item) => item.read()) };
  }

  const builders = {
    text: (shape, value, name) => input(shape, value, name, {}, String),
    date: (shape, value, name) => input(shape, value, name, { type: "date", min: "1900-01-01", max: "2999-12-31" }, String),
    integer(shape, value, name) {
      // In digits, and within the limits of corrections/schema.py, so that a page never writes a file that a run refuses.
      const most = /years/.test(name) ? 3 : /months/.test(name) ? 4 : /days|count|number|coupon/.test(name) ? 5 : 15;
      const properties = { inputMode: "numeric", pattern: `\\s*\\d(\\s?\\d){0,${most - 1}}\\s*`, title: "A whole number" };
      return input(shape, value, name, properties, (typed) => Number(typed.replace(/\s/g, "")));
    },
    decimal(shape, value, name) {
      const sign = /spread|floor|cap/.test(name) ? "-?" : "";
      const pattern = `\\s*${sign}\\d(\\s?\\d){0,20}([.,]\\d{1,12})?\\s*`;
      return input(shape, value, name, { inputMode: "decimal", pattern, title: "A number, like 12.5 or 12,5" }, decimal);
    },
    flag: () => ({ node: element("span"), read: () => true }),
    choice: (shape, value, name) => select(orNothing(shape, shape.options), value, name),
    unit(shape, value, name) {
      const units = orNothing(shape, Object.keys(shape.fields).map((unit) => [unit, named(unit)]));
      const formFor = (unit) => build(shape.fields[unit], value?.[unit], named(unit));
      return switched(select(units, value && Object.keys(value)[0], `${name} unit`), formFor, (unit, part) => ({ [unit]: part }));
    },
    tagged(shape, value, name) {
      const types = Object.keys(shape.variants).map((type) => [type, shape.words[type] ?? type]);
      const formFor = (type) => record(shape.variants[type], value);
      return switched(select(types, value?.type, `${name} type`), formFor, (type, parts) => ({ type, ...parts }));
    },
    record(shape, value, name) {
      if (!shape.optional) return record(shape.fields, value);
      const choice = select([[null, "none"], [true, "yes"]], value ? true : null, name);
      return switched(choice, () => record(shape.fields, value), (_, parts) => parts);
    },
    list,
  };

  function build(shape, value, name) {
    return builders[shape.kind](shape, value, name);
  }

  function at(pointer, value) {
    const steps = pointer.split("/").slice(1);
    const shape = steps.reduce((parent, step) => (parent.kind === "list" ? parent.item : parent.fields[step]), DATA.shape);
    return build(shape, value, named(steps.at(-1)));
  }

  return { at };
})();
