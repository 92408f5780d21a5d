// One stream keeps every `[data-live]` region of a seat's page up to date, and says so when it cannot.
// Each region gets a bubbling `live:updated` event after it changes.

import { morph } from "./morph.js";

const SILENCE_MS = 4500; // three of the server's heartbeats
const RETRY_MS = 1000;
const banner = document.getElementById("connection-lost");
let source, address, watchdog;

const regions = () => [...document.querySelectorAll("[data-live]")];

function wantedAddress() {
  const labels = new Set(regions().map((region) => region.dataset.live));
  return `${document.body.dataset.stream}?${new URLSearchParams([...labels].map((label) => ["f", label]))}`;
}

function after(delay, action) {
  clearTimeout(watchdog);
  watchdog = setTimeout(action, delay);
}

function disconnect() {
  clearTimeout(watchdog);
  source?.close();
  delete document.body.dataset.connected;
}

function sleep() {
  disconnect();
  document.body.classList.add("stale");
}

function explain(cause) {
  for (const part of banner.querySelectorAll("[data-when]")) part.hidden = part.dataset.when !== cause;
}

// An EventSource does not say why it gave up. If the server has turned us away, trying again cannot help.
async function findCause() {
  const answer = await fetch(address, { method: "HEAD", redirect: "manual" }).catch(() => null);
  const refused = answer && (answer.type === "opaqueredirect" || [403, 404].includes(answer.status));
  explain(refused ? "refused" : "unreachable");
  if (refused && !banner.hidden) sleep();
}

function lost(event) {
  if (event?.target === source && source.readyState === EventSource.CLOSED) findCause();
  else explain("unreachable");
  sleep();
  banner.hidden = false;
  after(RETRY_MS, connect);
}

function receive({ data }) {
  after(SILENCE_MS, lost);
  const update = JSON.parse(data);
  for (const region of regions()) {
    if (!(region.dataset.live in update)) continue;
    morph(region, update[region.dataset.live]);
    window.htmx.process(region);
    region.dispatchEvent(new CustomEvent("live:updated", { bubbles: true }));
  }
  banner.hidden = true;
  document.body.classList.remove("stale");
  document.body.dataset.connected = "";
}

// Browsers allow six connections to a host, so a hidden tab gives its own back.
function connect() {
  if (document.hidden) return sleep();
  disconnect();
  address = wantedAddress();
  source = new EventSource(address);
  source.onmessage = receive;
  source.onerror = lost;
  after(SILENCE_MS, lost);
}

document.addEventListener("visibilitychange", connect);
document.addEventListener("htmx:afterSettle", () => address !== wantedAddress() && connect());
window.addEventListener("pagehide", sleep);
window.addEventListener("pageshow", ({ persisted }) => persisted && connect());
window.addEventListener("offline", lost);

// Sent now, a form would be replaced by the browser's error page.
document.addEventListener("submit", (event) => {
  if (banner.hidden || event.target.closest(".menu")) return;
  event.preventDefault();
  event.stopPropagation();
  banner.animate({ opacity: [0.3, 1] }, 400);
  document.getElementById("notices").replaceChildren(document.getElementById("not-sent").content.cloneNode(true));
}, true);

connect();
