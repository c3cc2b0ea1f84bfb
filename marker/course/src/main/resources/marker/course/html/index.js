// Sorts and filters the table of students. Without it the page shows everything, in the order of the ids.
const table = document.querySelector("#table");
const body = table.tBodies[0];
const rows = [...body.rows];
const headings = [...table.tHead.rows[0].cells];
const [search, show, chip, asked, count] =
  ["#search", "#show", "#chip", "#asked", "#count"].map(id => document.querySelector(id));
const collator = new Intl.Collator("en", { numeric: true });

// A name is found from a keyboard that lacks its letters. These have no accent that could be taken off.
const PLAIN = { "ø": "o", "ł": "l", "đ": "d", "ı": "i", "ß": "ss", "æ": "ae", "œ": "oe", "’": "'", ",": " " };
const plain = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase()
  .replace(/[^ -+\--~]/g, letter => PLAIN[letter] ?? letter);
const links = rows.map(row => row.querySelector("a"));
const words = rows.map((row, place) => plain(`${links[place].textContent} ${row.cells[2].textContent}`));
const groups = byLabel("[data-rows]");
let group = null;
let picked = null;
let order = null;

function filter() {
  const terms = plain(search.value).split(/\s+/);
  let shown = 0;
  rows.forEach((row, place) => {
    row.hidden = !(terms.every(term => words[place].includes(term))
      && (show.value === "all" || row.dataset.is.split(" ").includes(show.value))
      && (picked === null || picked.has(place)));
    shown += row.hidden ? 0 : 1;
  });
  chip.hidden = picked === null;
  // Paper has no controls to say why some rows are missing.
  asked.textContent = [show.value !== "all" && show.selectedOptions[0].text, search.value && `Search: ${search.value}`]
    .filter(Boolean).join(" · ");
  count.textContent = `${shown} of ${rows.length} shown`;
}

function sortedRows({ column, direction }) {
  const numeric = headings[column].classList.contains("number");
  const keyed = rows.map(row => {
    const text = row.cells[column].textContent.trim();
    return { row, key: numeric ? parseFloat(text) : text };
  });
  // No mark is not a low mark, so it comes last either way.
  keyed.sort(({ key: a }, { key: b }) => numeric
    ? Number.isNaN(a) - Number.isNaN(b) || direction * (a - b) || 0
    : direction * collator.compare(a, b));
  return keyed.map(({ row }) => row);
}

function sort(wanted) {
  if (wanted?.column === order?.column && wanted?.direction === order?.direction) return;
  order = headings[wanted?.column] ? wanted : null;
  body.replaceChildren(...(order ? sortedRows(order) : rows));
  headings.forEach(heading => heading.removeAttribute("aria-sort"));
  headings[order?.column]?.setAttribute("aria-sort", order.direction > 0 ? "ascending" : "descending");
}

// While the table shows those who fail one task, their links open that task.
function narrowTo(key) {
  const button = groups.get(key);
  if (!button && group === null) return;
  group = button ? key : null;
  picked = button ? new Set(button.dataset.rows.split(" ").map(Number)) : null;
  chip.textContent = button?.dataset.label ?? "";
  links.forEach(link => link.setAttribute("href", link.getAttribute("href").split("#")[0] + (button?.dataset.anchor ?? "")));
}

// A step in the history, so that Back returns to what was clicked.
function goToTable(key, which) {
  remember();
  history.pushState(null, "");
  narrowTo(key);
  search.value = "";
  show.value = which;
  filter();
  scroller.scrollTop = 0;
  document.querySelector("#students").scrollIntoView();
  (key ? chip : show).focus({ preventScroll: true });
}

function onClick(button, action) {
  button.disabled = false;
  button.addEventListener("click", action);
}

headings.forEach((heading, column) => onClick(heading.querySelector("button"),
  () => sort({ column, direction: order?.column === column ? -order.direction : 1 })));
groups.forEach((button, key) => onClick(button, () => goToTable(key, "all")));
document.querySelectorAll("#show-named").forEach(button => onClick(button, () => goToTable(null, "staff")));
onClick(chip, () => {
  narrowTo(null);
  filter();
  search.focus();
});
search.addEventListener("input", filter);
show.addEventListener("change", filter);
settings.table = {
  save: () => ({ search: search.value, show: show.value, group, order }),
  restore(left) {
    search.value = left.search;
    show.value = left.show;
    sort(left.order);
    narrowTo(left.group);
    filter();
  },
};
document.querySelector(".controls").hidden = false;
filter();
