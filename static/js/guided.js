// Guided forms: the sentence and the dependent fields follow what is typed, and a chime announces a turn.

const PAUSE_MS = 150;
let timer, latest;

// Only a part whose shape has changed is replaced, so typing and focus elsewhere are left alone.
async function redraft(form) {
  const body = new FormData(form);
  body.set("csrfmiddlewaretoken", document.querySelector('meta[name="csrf-token"]').content);
  const request = (latest = fetch(form.dataset.draft, { method: "POST", body }).catch(() => null));
  const response = await request;
  if (response?.status !== 200 || response.redirected) return;
  const fresh = document.createElement("template");
  fresh.innerHTML = await response.text();
  if (request !== latest) return;
  for (const part of fresh.content.querySelectorAll("[data-part]")) {
    const old = form.querySelector(`[data-part="${part.dataset.part}"]`);
    if (!old || old.dataset.shape === part.dataset.shape) continue;
    const focused = old.contains(document.activeElement) ? document.activeElement : null;
    if (focused?.value && focused.type === "text" && !part.hidden) continue;
    old.replaceWith(part);
    if (focused) part.querySelector("input, select, textarea")?.focus();
  }
}

document.addEventListener("input", ({ target }) => {
  if (!target.form?.dataset.draft) return;
  clearTimeout(timer);
  timer = setTimeout(redraft, target.type === "radio" ? 0 : PAUSE_MS, target.form);
});

const awaiting = () => new Set([...document.querySelectorAll("[data-awaits]")].map((node) => node.dataset.awaits));
let known = awaiting();
let audio;

// A browser plays sound only on a page that the person has already touched.
function chime() {
  if (!navigator.userActivation?.hasBeenActive) return;
  audio ??= new AudioContext();
  [660, 880].forEach((frequency, index) => {
    const start = audio.currentTime + index * 0.14;
    const tone = new OscillatorNode(audio, { frequency });
    const gain = new GainNode(audio);
    gain.gain.setValueAtTime(0.12, start).exponentialRampToValueAtTime(0.001, start + 0.3);
    tone.connect(gain).connect(audio.destination);
    tone.start(start);
    tone.stop(start + 0.3);
  });
}

document.addEventListener("live:updated", () => {
  const now = awaiting();
  if ([...now].some((turn) => !known.has(turn))) chime();
  known = now;
});
