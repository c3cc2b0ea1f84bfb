// Keeps the reader's place in the history, because Back may load the page afresh.

// A page that was written again may have more groups or fewer, so each goes by its label, not by its position.
function byLabel(selector) {
  const seen = new Map();
  return new Map([...document.querySelectorAll(selector)].map(element => {
    const label = element.dataset.label;
    seen.set(label, (seen.get(label) ?? 0) + 1);
    return [`${seen.get(label)} ${label}`, element];
  }));
}

const folds = byLabel("details");
const scroller = document.querySelector(".scroller");
// Each has `save`, and `restore` for what that gave. They are restored before the place, which depends on them.
const settings = {};
let pending;

function remember() {
  clearTimeout(pending);
  history.replaceState({
    settings: Object.fromEntries(Object.entries(settings).map(([name, setting]) => [name, setting.save()])),
    open: [...folds].filter(([, fold]) => fold.open).map(([key]) => key),
    page: scrollY,
    table: [scroller?.scrollLeft, scroller?.scrollTop],
  }, "");
}

function restore() {
  clearTimeout(pending);
  const left = history.state;
  if (!left?.settings) return;
  Object.entries(settings).forEach(([name, setting]) => setting.restore(left.settings[name]));
  folds.forEach((fold, key) => fold.open = left.open.includes(key));
  scroller?.scrollTo(...left.table);
  scrollTo(0, left.page);
}

// Browsers limit how often the history may be written.
function rememberSoon() {
  clearTimeout(pending);
  pending = setTimeout(remember, 350);
}

["scroll", "toggle", "input", "hashchange"].forEach(event => addEventListener(event, rememberSoon, true));
addEventListener("click", remember);
addEventListener("popstate", restore);
// After the rest of the script, which adds the settings.
queueMicrotask(restore);
