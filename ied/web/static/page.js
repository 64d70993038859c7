"use strict";
// Asks for the panels each second and swaps in those that changed. The server escapes all text in them.

const PERIOD_MS = 1000;
const PATIENCE_MS = 4000;
const shown = new Map();
let answered = Date.now();

function tellStale(reason) {
  document.getElementById("stale-reason").textContent = reason ?? "";
  document.body.classList.toggle("stale", Boolean(reason));
}

function show(panels) {
  for (const [id, html] of Object.entries(panels)) {
    const element = document.getElementById(id);
    if (shown.get(id) !== html && !element.closest("details:not([open])")) {
      element.innerHTML = html;
      shown.set(id, html);
    }
  }
}

async function refresh() {
  try {
    const response = await fetch("live", { signal: AbortSignal.timeout(PATIENCE_MS) });
    const view = await response.json();
    if (view.layout !== document.body.dataset.layout) {
      location.reload(); // the device has come back with other functions
      return;
    }
    show(view.panels);
    tellStale(view.stale);
    answered = Date.now();
    document.body.dataset.updates = Number(document.body.dataset.updates) + 1;
  } catch {
    tellStale(`The device has not answered for ${Math.round((Date.now() - answered) / 1000)} s.`);
  }
}

async function keepFresh() {
  await refresh();
  setTimeout(keepFresh, PERIOD_MS);
}

// A browser slows the timers of a hidden tab, and a closed fold is not kept up.
document.addEventListener("visibilitychange", refresh);
document.addEventListener("toggle", refresh, true);
// Have a picture that could not be drawn asked for again.
document.addEventListener("error", (event) => setTimeout(() => shown.delete(event.target.parentElement?.id), 10 * PERIOD_MS), true);
keepFresh();
