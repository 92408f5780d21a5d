// Bring part of the page in line with new HTML, touching only what differs.
//
// Left as they are: a form being filled, anything marked `data-keep`, whether a menu is open, and the
// attributes listed in `data-keep-attributes`. A control is only ever matched with one that does the
// same thing, so what is under the pointer or the focus never changes its meaning.

const TOKENS = ["csrfmiddlewaretoken", "key"];
const filling = new WeakSet();

document.addEventListener("input", ({ target }) => {
  if (target.form && target.type !== "range") filling.add(target.form);
});
for (const over of ["reset", "acted"]) document.addEventListener(over, ({ target }) => filling.delete(target), true);

// htmx shows an answer only if the control that asked is still in the page, and the update that removes
// the control can arrive first. Until it is answered, such a control is only hidden.
const asking = new Set();
const leaving = new Set();

document.addEventListener("htmx:beforeRequest", ({ detail: { elt, xhr } }) => {
  asking.add(elt);
  xhr.addEventListener("loadend", () => {
    asking.delete(elt);
    for (const node of leaving) dismiss(node);
  });
});

function dismiss(node) {
  if ([...asking].some((control) => node.contains(control))) {
    node.hidden = true;
    leaving.add(node);
  } else {
    node.remove();
    leaving.delete(node);
  }
}

function identity(node) {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeName;
  const parts = ["id", "data-key", "href", "action", "hx-get", "hx-post", "hx-vals", "name"].map((name) => node.getAttribute(name));
  if (node.matches('button, [type="radio"], [type="checkbox"]')) parts.push(node.getAttribute("value"));
  if (node.nodeName === "FORM") {
    for (const input of node.querySelectorAll('[type="hidden"]')) if (!TOKENS.includes(input.name)) parts.push(input.value);
  }
  return [node.nodeName, ...parts].join("|");
}

function holdsWork(node) {
  return node.nodeType === Node.ELEMENT_NODE && [node, ...node.querySelectorAll("form")].some((form) => filling.has(form));
}

function morphAttributes(old, fresh) {
  const kept = ["open", ...(old.getAttribute("data-keep-attributes") ?? "").split(" ")];
  if (old.nodeName === "INPUT" && (old === document.activeElement || TOKENS.includes(old.name))) kept.push("value");
  for (const { name } of [...old.attributes]) {
    if (!fresh.hasAttribute(name) && !kept.includes(name) && name !== "style") old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) === value || kept.includes(name)) continue;
    old.setAttribute(name, value);
    if (name === "value" && old.nodeName === "INPUT") old.value = value;
  }
}

function morphNode(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
  } else if (!old.isEqualNode(fresh) && !filling.has(old) && !old.hasAttribute("data-keep") && !old.matches("select:focus")) {
    morphAttributes(old, fresh);
    morphChildren(old, fresh);
  }
}

function morphChildren(parent, freshParent) {
  const unmatched = new Map();
  for (const child of parent.childNodes) {
    if (leaving.has(child)) continue;
    const name = identity(child);
    unmatched.has(name) ? unmatched.get(name).push(child) : unmatched.set(name, [child]);
  }
  const wanted = [...freshParent.childNodes].map((fresh) => {
    const old = unmatched.get(identity(fresh))?.shift();
    if (old) morphNode(old, fresh);
    return old ?? fresh;
  });
  for (const gone of [...unmatched.values()].flat()) if (!holdsWork(gone)) dismiss(gone);

  // Moving an element drops its focus, so its siblings are moved around it.
  let next = parent.firstChild;
  for (const node of wanted) {
    if (node === next || (node.parentNode === parent && node.contains(document.activeElement))) next = node.nextSibling;
    else parent.insertBefore(node, next);
  }
}

export function morph(region, html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  const hadFocus = region.contains(document.activeElement);
  morphChildren(region, template.content);
  if (hadFocus && (!region.contains(document.activeElement) || document.activeElement.closest("[hidden]"))) {
    region.tabIndex = -1; // the control has gone: keep the keyboard's place on the page
    region.focus({ preventScroll: true });
  }
}
