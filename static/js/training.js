// Keeps a class's page current. It spans many shifts, so it asks again instead of following one stream.
import { morph } from "./morph.js";

const EVERY_MS = 2000;
const region = document.getElementById("class");
const lost = document.getElementById("class-lost");

async function refresh() {
  let fresh = null;
  try {
    const answer = await fetch(location.href, { signal: AbortSignal.timeout(5 * EVERY_MS) });
    if (answer.redirected) return location.reload(); // signed out meanwhile
    fresh = new DOMParser().parseFromString(await answer.text(), "text/html").getElementById("class");
  } catch {
    // The notice below says so.
  }
  lost.hidden = Boolean(fresh);
  if (fresh && !("open" in fresh.dataset)) return location.reload();
  if (fresh) morph(region, fresh.innerHTML);
  setTimeout(refresh, EVERY_MS);
}

if ("open" in region.dataset) setTimeout(refresh, EVERY_MS);
