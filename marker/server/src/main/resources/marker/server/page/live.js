// Keeps the line about the queue current, reloads the page when there is something new, and says when it cannot tell.
const live = document.getElementById("live");
const PATIENCE_MILLIS = 10000;
let lastAnswer = new Date();
let failuresInARow = 0;

function show(message, style) {
  live.hidden = message === "";
  live.className = `banner ${style}`;
  if (live.textContent !== message) live.textContent = message;
}

// A link that has been replaced has a state too. Anything else, such as a proxy's error page, throws.
async function ask() {
  const request = new AbortController();
  const timer = setTimeout(() => request.abort(), PATIENCE_MILLIS);
  try {
    const reply = await fetch("state.json", { signal: request.signal });
    if (reply.status === 401) return { version: "signed out" };
    const state = await reply.json();
    if (typeof state.version !== "string") throw new Error("not a state");
    return state;
  } finally {
    clearTimeout(timer);
  }
}

const isBeingWrittenIn = () => [...document.querySelectorAll("textarea")].some(box => box.value !== "");

async function poll() {
  let soon = false;
  try {
    if (!document.hidden) {
      const state = await ask();
      const outOfDate = state.version !== live.dataset.version;
      if (outOfDate && !isBeingWrittenIn()) {
        location.reload();
        return;
      }
      lastAnswer = new Date();
      failuresInARow = 0;
      soon = state.busy;
      if (outOfDate) show("This page has changed. It will update when you have sent or cleared what you are writing.", "warning");
      else show(state.message, state.busy ? "busy" : "");
    }
  } catch {
    // One lost request is not worth a warning.
    soon = ++failuresInARow === 1;
    if (!soon) {
      const time = lastAnswer.toLocaleString("en-GB", { weekday: "short", hour: "2-digit", minute: "2-digit", timeZoneName: "short" });
      show(`No connection to the server since ${time}, so this page may be out of date. It will update itself when the connection is back.`, "warning");
    }
  }
  setTimeout(poll, soon ? 700 : 2000);
}

if (live) setTimeout(poll, 700);
