// The driver's hands: buttons, lever and keys. The page itself is drawn by the server.
//
// Every press is a request of its own, sent at once, so that RIC never queues behind anything.

import { beep, sound } from "./cab-sound.js";

const HOLD_MS = 1000;
const NOTICE_MS = 8000;
const NOTCH = 25;
const SETTLE_MS = 1000; // for which the lever ignores updates that may predate its last move
const LEVER_KEYS = { W: (now) => now + NOTCH, S: (now) => now - NOTCH, X: () => 0, E: () => -100 };

const seat = document.querySelector(".cab-seat");
const notices = document.getElementById("notices");
const cab = () => seat.querySelector(".cab");
const option = (name) => seat.querySelector(`[data-option="${name}"]`)?.checked;
const notify = (template) => notices.replaceChildren(document.getElementById(template).content.cloneNode(true));

// A driver's hands are busy, so a refusal goes away by itself.
function show(html) {
  notices.innerHTML = html;
  const notice = notices.firstElementChild;
  setTimeout(() => notice?.remove(), NOTICE_MS);
}

async function send(command) {
  const address = cab()?.dataset.drive;
  if (!address) return;
  try {
    const response = await fetch(address, {
      method: "POST",
      headers: { "HX-Request": "true", "X-CSRFToken": document.querySelector('meta[name="csrf-token"]').content },
      body: new URLSearchParams({ command, key: crypto.getRandomValues(new Uint32Array(4)).join("-") }),
    });
    if (response.redirected) location.reload();
    else if (response.ok) show(await response.text());
    else notify("request-failed");
  } catch {
    notify("request-failed");
  }
}

// The lever's moves must arrive in order, and only the latest one matters.
let waiting, sending = false, settling;

async function control(command) {
  waiting = command;
  if (sending) return;
  sending = true;
  while (waiting) {
    const next = waiting;
    waiting = undefined;
    await send(next);
  }
  sending = false;
}

function moveLever(move) {
  const lever = seat.querySelector('[name="lever"]');
  if (!lever) return;
  lever.value = move(lever.valueAsNumber);
  lever.toggleAttribute("data-keep", true);
  clearTimeout(settling);
  settling = setTimeout(() => lever.removeAttribute("data-keep"), SETTLE_MS);
  control(lever.valueAsNumber < 0 ? `freno ${-lever.valueAsNumber}` : `trazione ${lever.value}`);
}

let holding, heldOut = false;

function hold(button) {
  heldOut = false;
  button.toggleAttribute("data-held", true);
  holding = setTimeout(() => {
    heldOut = true;
    release();
    send(button.dataset.hold);
  }, HOLD_MS);
}

function release() {
  clearTimeout(holding);
  seat.querySelector("[data-held]")?.removeAttribute("data-held");
}

seat.addEventListener("pointerdown", ({ target }) => {
  const button = target.closest("[data-hold]");
  if (button) hold(button);
});
for (const end of ["pointerup", "pointercancel", "keyup"]) document.addEventListener(end, release);
seat.addEventListener("contextmenu", (event) => event.target.closest("[data-hold]") && event.preventDefault());

seat.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (!button) return;
  const { command, notch, hold: long } = button.dataset;
  if (long && heldOut) heldOut = false;
  else if (notch) moveLever((now) => now + notch * NOTCH);
  else if (command) (button.closest(".cab-cruise") ? control : send)(command);
  else if (long) notify("cab-hold-hint");
});

seat.addEventListener("input", ({ target }) => {
  if (target.name === "lever") moveLever((now) => now);
  if (target.dataset.option) localStorage.setItem(`cab-${target.dataset.option}`, target.checked);
  listen();
});

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (key === " " && !event.repeat && target.matches("[data-hold]")) hold(target);
  const typing = target.matches('textarea, select, input:not([type="range"], [type="checkbox"])');
  if (!option("keys") || typing || event.ctrlKey || event.metaKey || event.altKey || target.closest("dialog")) return;
  if (event.repeat) return;
  const letter = key.toUpperCase();
  if (letter in LEVER_KEYS) moveLever(LEVER_KEYS[letter]);
  else seat.querySelector(`[aria-keyshortcuts="${CSS.escape(letter)}"]`)?.click();
});

let beeps = cab()?.dataset.beeps;

function listen() {
  const shown = cab()?.dataset ?? {};
  const audible = option("sound") && !("still" in shown) && !document.body.classList.contains("stale");
  sound(audible ? (shown.sound ?? "") : "");
  if (audible && Number(shown.beeps) > Number(beeps)) beep();
  beeps = shown.beeps;
}

seat.addEventListener("live:updated", () => {
  const lever = seat.querySelector('[name="lever"]:not([data-keep], :focus)');
  if (lever) lever.value = lever.defaultValue;
  listen();
});
new MutationObserver(listen).observe(document.body, { attributeFilter: ["class"] });

for (const box of seat.querySelectorAll("[data-option]")) {
  box.checked = (localStorage.getItem(`cab-${box.dataset.option}`) ?? String(box.checked)) === "true";
}
