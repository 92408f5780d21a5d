// What every page does: tokens for forms, notices, the confirmation dialog and the menu.

const csrfToken = document.querySelector('meta[name="csrf-token"]').content;
const notices = document.getElementById("notices");
const dialog = document.getElementById("dialog");

function newKey() {
  return [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(16)).join("");
}

// A form in a live fragment comes without tokens, since it is drawn once for many people.
// Its key lasts until it is answered, so a double click or a retry acts once.
function fillTokens(form) {
  for (const input of form.querySelectorAll('[type="hidden"][name="csrfmiddlewaretoken"]')) input.value ||= csrfToken;
  for (const input of form.querySelectorAll('[type="hidden"][name="key"]')) input.value ||= newKey();
}

document.addEventListener("submit", (event) => fillTokens(event.target), true);

const keys = new WeakMap();

document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (detail.verb === "get") return;
  if (!keys.has(detail.elt)) keys.set(detail.elt, newKey());
  detail.headers["X-CSRFToken"] = csrfToken;
  detail.parameters.csrfmiddlewaretoken = csrfToken;
  detail.parameters.key = keys.get(detail.elt);
});

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  // A whole page, such as the sign-in form, is not a part of this one.
  if (new URL(detail.xhr.responseURL).searchParams.has("next")) {
    detail.shouldSwap = false;
    location.reload();
  }
});

document.addEventListener("htmx:afterRequest", ({ detail }) => {
  if (detail.successful) keys.delete(detail.requestConfig.elt);
  if (detail.successful && detail.requestConfig.verb !== "get" && detail.target !== dialog && dialog.contains(detail.requestConfig.elt)) dialog.close();
});

for (const failure of ["htmx:sendError", "htmx:responseError", "htmx:timeout"]) {
  document.addEventListener(failure, () => {
    dialog.close();
    notices.replaceChildren(document.getElementById("request-failed").content.cloneNode(true));
  });
}

document.addEventListener("htmx:afterSwap", ({ target }) => {
  if (target === dialog && !dialog.open) dialog.showModal();
  const fleeting = target === notices && notices.querySelector("[data-fleeting]");
  if (fleeting) setTimeout(() => fleeting.remove(), 4000);
});

document.addEventListener("click", (event) => {
  const dismiss = event.target.closest("[data-dismiss]");
  if (dismiss && dialog.contains(dismiss)) dialog.close();
  else dismiss?.closest(".notice")?.remove();

  // The browser's own way back keeps what was typed.
  if (event.target.closest("[data-back]") && (window.navigation?.canGoBack ?? history.length > 1)) {
    event.preventDefault();
    (window.navigation ?? history).back();
  }
  for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu.contains(event.target);
});

document.addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  notices.replaceChildren();
  for (const menu of document.querySelectorAll(".menu[open]")) menu.open = false;
});
