// A desk: choosing an element or a route on the diagram, the command line, and the alarm's sound.

import { drawn, reveal } from "./diagram.js";

const desk = document.querySelector(".desk");
const panel = document.getElementById("element-panel");
const diagram = desk.querySelector(".station-view .qlv-scroll");
const picker = document.getElementById("picker");
const commandLine = document.getElementById("command-line");

function callUp(element) {
  location.assign(`${picker.form.action}?${new URLSearchParams({ element })}`);
}

// Resolves once the panel shows the element, or nothing. One at another station calls that station up.
async function choose(element) {
  picker.value = element;
  if (picker.selectedIndex < 0) picker.value = "";
  await window.htmx.ajax("GET", `${desk.dataset.panel}&${new URLSearchParams({ element })}`, { source: panel, target: panel });
  const station = panel.querySelector("[data-chosen]")?.dataset.station;
  if (station && station !== desk.dataset.station && !drawn(diagram, element).length) callUp(element);
  const placing = document.querySelector(`#place-train [name="signal"] [value="${CSS.escape(element)}"]`);
  if (placing) placing.selected = true;
}

function show(element) {
  const [node] = drawn(diagram, element);
  if (node) reveal(node);
}

picker.addEventListener("change", () => choose(picker.value).then(() => show(picker.value)));

const routesOffered = () => [...panel.querySelectorAll("[data-ends]")];
const endsOf = (button) => JSON.parse(button.dataset.ends);

// The server draws the same diagram for everyone, so what this person has chosen is marked here.
function mark() {
  for (const node of desk.querySelectorAll(".qlv .chosen, .qlv .end")) node.classList.remove("chosen", "end");
  for (const node of drawn(desk, desk.dataset.station)) node.classList.toggle("shown", !diagram.contains(node));
  const chosen = panel.querySelector("[data-chosen]");
  if (chosen) for (const node of drawn(diagram, chosen.dataset.chosen)) node.classList.add("chosen");
  for (const [end] of routesOffered().map(endsOf)) for (const node of drawn(diagram, end)) node.classList.add("end");
  const previewed = panel.querySelector("[data-ends]:is(:hover, :focus-visible)") ?? chosen;
  diagram.querySelector(".selection").setAttribute("d", previewed?.dataset.outline ?? "");
}

desk.addEventListener("diagram:pick", async ({ detail }) => {
  const element = detail.element ?? detail.train;
  const route = routesOffered().find((button) => endsOf(button).includes(element));
  await choose(route?.dataset.choose ?? element);
  if (route) panel.querySelector("[hx-post]")?.focus({ preventScroll: true });
  panel.querySelector(".heading")?.scrollIntoView({ block: "nearest" });
  show(element);
});

desk.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-choose]");
  if (!button) return;
  await choose(button.dataset.choose);
  (panel.querySelector("h2") ?? diagram).focus({ preventScroll: true });
  panel.querySelector(".heading")?.scrollIntoView({ block: "nearest" });
  show(button.dataset.choose);
});

for (const name of ["live:updated", "htmx:afterSettle", "pointerover", "focusin"]) {
  desk.addEventListener(name, ({ target }) => (name.includes(":") || panel.contains(target)) && mark());
}
panel.addEventListener("pointerleave", mark);
mark();

const current = desk.querySelector(".stations [aria-current]");
current?.parentElement.scrollTo(current.offsetLeft - 100, 0);

document.addEventListener("keydown", (event) => {
  if (document.querySelector("dialog[open]") || event.target.matches("input, textarea, select")) return;
  if (event.key === "Escape" && panel.querySelector("[data-chosen]")) {
    if (panel.contains(event.target)) diagram.focus({ preventScroll: true });
    choose("");
  }
});

// The line is emptied only once its command is accepted, which may be from the confirmation.
const typed = commandLine?.elements.command;
let sent = "";

document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (detail.verb === "post") sent = detail.parameters.command;
});
document.addEventListener("acted", () => {
  if (sent && sent === typed?.value) commandLine.reset();
});

// ACCM 4.12: an alarm sounds until it is acknowledged. Browsers allow sound only after a first gesture.
const sound = document.getElementById("alarm-sound");
let audio;

function ring() {
  if (!audio || !sound.checked || !desk.querySelector("[data-ringing]")) return;
  const tone = new OscillatorNode(audio, { frequency: 880, type: "triangle" });
  tone.frequency.setValueAtTime(660, audio.currentTime + 0.15);
  tone.connect(new GainNode(audio, { gain: 0.12 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.3);
}

if (sound) {
  sound.checked = localStorage.getItem("alarm-sound") !== "off";
  sound.addEventListener("change", () => localStorage.setItem("alarm-sound", sound.checked ? "on" : "off"));
  for (const gesture of ["click", "keydown"]) document.addEventListener(gesture, () => (audio ??= new AudioContext()));
  setInterval(ring, 2500);
}
