// The replay's timeline. One frame is fetched at a time, always for where the slider now is, so that
// dragging never queues up work and a late answer never replaces a newer one.

import { reveal } from "./diagram.js";
import { morph } from "./morph.js";

const PLAY_MS = 700;
const form = document.getElementById("timeline");
const frame = document.getElementById("frame");
const failed = document.getElementById("seek-failed");
const slider = form.elements.entry;
const play = form.querySelector("[data-play]");
const marks = [...form.querySelectorAll("[data-mark]")].map((mark) => Number(mark.dataset.mark)).sort((a, b) => a - b);

const wanted = () => `?${new URLSearchParams([...new FormData(form)].filter(([, value]) => value))}`;
let shown = wanted(), seeking = false, player, remembering;

function settle() {
  const { position, focus } = frame.querySelector(".replay").dataset;
  form.elements.position.value = position;
  slider.setAttribute("aria-valuetext", position);
  const subject = frame.querySelector(`[data-train="${CSS.escape(focus)}"], [data-element="${CSS.escape(focus)}"]`);
  if (subject) reveal(subject);
}

async function show(query) {
  const response = await fetch(query, { headers: { "HX-Request": "true" }, redirect: "error", signal: AbortSignal.timeout(10000) });
  if (!response.ok) throw new Error(response.statusText);
  morph(frame, await response.text());
  shown = query;
  settle();
  clearTimeout(remembering); // browsers limit how often the address may change
  remembering = setTimeout(() => history.replaceState(null, "", query), 200);
}

async function seek() {
  if (seeking) return;
  seeking = true;
  frame.ariaBusy = "true";
  try {
    while (wanted() !== shown) await show(wanted());
    failed.hidden = true;
  } catch {
    failed.hidden = false;
    setPlaying(false);
  }
  frame.ariaBusy = "false";
  seeking = false;
}

function go(number) {
  slider.value = number;
  seek();
}

function setPlaying(playing) {
  clearInterval(player);
  play.ariaPressed = String(playing);
  if (!playing) return;
  if (slider.value === slider.max) go(1);
  player = setInterval(() => {
    if (slider.value === slider.max) setPlaying(false);
    else if (!seeking) go(slider.valueAsNumber + 1);
  }, PLAY_MS);
}

form.addEventListener("input", seek);
form.addEventListener("click", ({ target }) => {
  const { step, leap } = target.dataset, at = slider.valueAsNumber;
  if (step || leap || target === slider) setPlaying(false);
  if (target === play) setPlaying(play.ariaPressed !== "true");
  else if (step) go(at + Number(step));
  else if (leap) go(leap > 0 ? marks.find((mark) => mark > at) ?? slider.max : marks.findLast((mark) => mark < at) ?? 1);
});
settle();
