// Keeps a diagram scrolled to what matters, reads out the element under the pointer or the keyboard's
// cursor and, in a `[data-pick]` frame, announces a click or Enter as a bubbling `diagram:pick` event.

const LEAVE_ALONE_MS = 8000; // after the person has scrolled it themselves
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export function drawn(root, element) {
  return [...root.querySelectorAll(`[data-element="${CSS.escape(element)}"]:not(.flag), [data-train="${CSS.escape(element)}"]`)];
}

function centre(node) {
  const { left, top, width, height } = (node.querySelector(".label") ?? node).getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}

export function reveal(node, always = false) {
  const frame = node.closest(".qlv-scroll");
  const { left, top, width, height } = frame.getBoundingClientRect();
  const [x, y] = centre(node);
  const [across, down] = [x - left - width / 2, y - top - height / 2];
  if (always || Math.abs(across) > width / 2 - 40) frame.scrollLeft += across;
  if (always || Math.abs(down) > height / 2 - 20) frame.scrollTop += down;
}

function whatMatters(frame) {
  const focus = CSS.escape(frame.dataset.focus);
  const wishes = [`[data-train="${focus}"]`, `[data-element="${focus}"]`, ".flag", ".lost", ".train", ".station"];
  return wishes.map((wish) => frame.querySelector(wish)).find(Boolean);
}

function neighbour(frame, from, [dx, dy]) {
  const [x, y] = centre(from);
  let best, least = Infinity;
  for (const node of frame.querySelectorAll(".element:not(.flag)")) {
    const [nx, ny] = centre(node);
    const ahead = (nx - x) * dx + (ny - y) * dy;
    const cost = ahead + 2 * Math.abs((nx - x) * dy + (ny - y) * dx);
    if (ahead > 1 && cost < least) [best, least] = [node, cost];
  }
  return best ?? from;
}

function attach(frame) {
  const readout = frame.closest(".qlv-frame").querySelector(".qlv-readout");
  let cursor = "", touched = -Infinity;

  const say = (node) => {
    const text = node?.querySelector("title").textContent ?? "";
    if (readout && readout.textContent !== text) readout.textContent = text;
  };
  const pick = (node) => {
    if (node && "pick" in frame.dataset) frame.dispatchEvent(new CustomEvent("diagram:pick", { bubbles: true, detail: { ...node.dataset } }));
  };
  const showCursor = () => {
    frame.querySelector(".cursor")?.classList.remove("cursor");
    const node = cursor && drawn(frame, cursor)[0];
    if (!node) return;
    node.classList.add("cursor");
    say(node);
  };

  frame.addEventListener("pointermove", ({ target }) => say(target.closest(".element, .train") ?? frame.querySelector(".cursor")));
  frame.addEventListener("click", ({ target }) => pick(target.closest(".element, .train")));
  for (const name of ["pointerdown", "wheel", "keydown"]) frame.addEventListener(name, () => (touched = performance.now()), { passive: true });
  frame.addEventListener("blur", () => {
    cursor = "";
    showCursor();
  });
  frame.addEventListener("keydown", (event) => {
    const current = cursor && drawn(frame, cursor)[0];
    if (event.key in ARROWS && !event.altKey) {
      const next = current ? neighbour(frame, current, ARROWS[event.key]) : frame.querySelector(".chosen, .signal, .circuit");
      cursor = next.dataset.element;
      showCursor();
      reveal(next);
    } else if (current && ["Enter", " "].includes(event.key)) pick(current);
    else return;
    event.preventDefault();
  });
  frame.addEventListener("live:updated", () => {
    showCursor();
    const followed = frame.querySelector(`[data-train="${CSS.escape(frame.dataset.focus)}"]`);
    if (followed && performance.now() - touched > LEAVE_ALONE_MS) reveal(followed);
  });
  new ResizeObserver(() => {
    const node = whatMatters(frame);
    if (node && touched === -Infinity) reveal(node, true);
  }).observe(frame);
}

for (const frame of document.querySelectorAll(".qlv-scroll")) attach(frame);
