// The page's data, and the few helpers that all its scripts use. Text only ever enters the page as text nodes.
const $ = (selector, root = document) => root.querySelector(selector);
const $$ = (selector, root = document) => [...root.querySelectorAll(selector)];
const DATA = JSON.parse($("#data").textContent);

/** element("td.number", {title: "…"}, "text", child): classes follow the name, and the properties are optional. */
function element(name, ...children) {
  const [tag, ...classes] = name.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes);
  if (children[0]?.constructor === Object) Object.assign(node, children.shift());
  node.append(...children.flat().filter(Boolean));
  return node;
}

const grouped = (number) => number.toLocaleString("en-US");
const counted = (number, noun) => `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;

/** Whether a key press is free for a shortcut. */
function isShortcut(event) {
  const isTyping = event.target.closest("dialog, select, input:not([type=checkbox])");
  return !isTyping && !event.ctrlKey && !event.metaKey && !event.altKey;
}
