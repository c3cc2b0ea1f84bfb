// The marking page's cursor, its comments on lines, and the bank. `changed` hears of each edit to `state.comments`.
function lineComments(state, locked, changed, complain) {
  const MOST_SUGGESTIONS = 8;
  const lines = [...document.querySelectorAll("#code [data-line]")];
  const unplaced = document.getElementById("unplaced");
  const placeOf = line => ({ file: line?.closest("[data-file]").dataset.file ?? "", line: Number(line?.dataset.line ?? 0) });
  const lineOf = comment => document.querySelector(`[data-file="${comment.file}"] [data-line="${comment.line}"]`);
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const banked = comment => state.bank.find(each => each.id === comment.bank);
  let cursor = 0;
  let editing = null;

  function draw() {
    document.querySelectorAll(".at-line.staff").forEach(each => each.remove());
    for (const comment of state.comments.toReversed().filter(each => each !== editing?.comment)) {
      const box = element("div", { className: "at-line staff" });
      box.append(element("span", { className: "written", textContent: banked(comment)?.text ?? comment.text }));
      if (banked(comment)?.deduction) box.append(element("b", { className: "tag danger", textContent: `−${banked(comment).deduction}` }));
      if (!locked && !comment.bank) box.append(element("button", { type: "button", textContent: "Edit", onclick: () => edit(lineOf(comment), comment) }));
      if (!locked) box.append(element("button", { type: "button", textContent: "×", ariaLabel: "Remove this comment", onclick: () => remove(comment) }));
      const line = lineOf(comment);
      if (line) line.after(box); else unplaced.prepend(box);
    }
  }

  function remove(comment) {
    state.comments = state.comments.filter(each => each !== comment);
    draw();
    changed();
  }

  function moveTo(index) {
    lines[cursor]?.classList.remove("here");
    cursor = Math.max(0, Math.min(lines.length - 1, index));
    lines[cursor]?.classList.add("here");
    lines[cursor]?.scrollIntoView({ block: "nearest" });
  }

  function close() {
    if (!editing) return;
    const { box, comment } = editing;
    editing = null;
    box.remove();
    if (!comment.bank && !comment.text.trim()) state.comments = state.comments.filter(each => each !== comment);
    draw();
    document.getElementById("code").focus({ preventScroll: true });
  }

  function useBanked(id) {
    Object.assign(editing.comment, { text: "", bank: id });
    close();
    changed();
  }

  async function addToBank(box, text) {
    const fields = { text, deduction: box.querySelector(".deduction")?.value.trim().replace(/^[-−]/, "") ?? "", task: box.querySelector("select")?.value ?? "" };
    const answer = await post("bank", new URLSearchParams(fields));
    const id = answer.next.replace(/.*=/, "");
    if (!state.bank.some(each => each.id === id)) state.bank.push({ id, ...fields });
    if (editing?.box === box) useBanked(id);
  }

  // Closes the editor, and gives false if it cannot. A deduction that has been typed counts only once it is in the bank.
  async function leaveEditor(toBank = false) {
    if (!editing) return true;
    const own = editing;
    if (!toBank && !own.box.querySelector(".deduction")?.value.trim()) {
      close();
      return true;
    }
    own.banking ??= addToBank(own.box, own.comment.text).then(() => true, error => {
      own.banking = null;
      complain(error);
      return false;
    });
    return own.banking;
  }

  // The comment is in the state from its first letter, so that it is saved as it is typed.
  async function edit(line, existing) {
    if (locked || (editing && !await leaveEditor())) return;
    const comment = existing ?? { ...placeOf(line), text: "", bank: "" };
    if (!existing) state.comments.push(comment);
    const box = document.getElementById("editor").content.firstElementChild.cloneNode(true);
    const field = box.querySelector("textarea");
    const list = box.querySelector("ul");
    let offered = [];
    let picked = -1;

    function suggest() {
      const words = field.value.toLowerCase().split(/\s+/);
      offered = state.bank.filter(each => !each.retired && words.every(word => each.text.toLowerCase().includes(word))).slice(0, MOST_SUGGESTIONS);
      picked = Math.min(picked, offered.length - 1);
      list.replaceChildren(...offered.map((each, i) => element("li", {
        id: `suggestion-${i}`, role: "option", ariaSelected: String(i === picked), onclick: () => useBanked(each.id),
        textContent: each.text + (each.deduction ? ` (−${each.deduction})` : ""),
      })));
      list.hidden = offered.length === 0;
      if (picked < 0) field.removeAttribute("aria-activedescendant"); else field.setAttribute("aria-activedescendant", `suggestion-${picked}`);
    }

    const bankIt = () => leaveEditor(true);
    const finish = () => (picked >= 0 ? useBanked(offered[picked].id) : leaveEditor());

    field.value = comment.text;
    field.oninput = () => { comment.text = field.value; picked = -1; suggest(); changed(); };
    box.querySelector(".to-bank").onclick = bankIt;
    box.querySelector(".close").onclick = finish;
    box.onkeydown = event => {
      event.stopPropagation();
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step && event.target === field && offered.length > 0) {
        picked = Math.max(-1, picked + step);
        suggest();
      } else if (event.key === "Escape") {
        leaveEditor();
      } else if (event.key === "Enter" && !event.shiftKey && !event.isComposing && !event.target.matches("button")) {
        if (event.target.matches(".deduction, select")) bankIt(); else finish();
      } else {
        return;
      }
      event.preventDefault();
    };
    editing = { box, comment };
    draw();
    if (line) line.after(box); else unplaced.append(box);
    suggest();
    field.focus();
    box.scrollIntoView({ block: "nearest" });
  }

  lines.forEach((line, i) => line.addEventListener("click", () => {
    if (getSelection().isCollapsed) {
      moveTo(i);
      edit(line);
    }
  }));
  // A failed check links to its line.
  addEventListener("hashchange", () => moveTo(lines.indexOf(document.querySelector(".line:target"))));
  moveTo(0);
  draw();

  const here = () => state.comments.filter(each => lineOf(each) === lines[cursor]).at(-1);
  return {
    leaveEditor,
    move: step => moveTo(cursor + step),
    comment: () => edit(lines[cursor], here()?.bank === "" ? here() : undefined),
    commentOnAll: () => edit(null),
    removeHere: () => here() && !locked && remove(here()),
    nextFile: () => moveTo(Math.max(0, lines.findIndex((line, i) => i > cursor && line.dataset.line === "1"))),
    // A number is a line of this file. Text is looked for from the next line on, and then from the top.
    find(text) {
      const matches = /^\d+$/.test(text)
        ? line => line.dataset.line === text && line.parentNode === lines[cursor].parentNode
        : line => line.lastChild.textContent.toLowerCase().includes(text.toLowerCase());
      const found = [...lines.slice(cursor + 1), ...lines.slice(0, cursor + 1)].find(matches);
      if (found) moveTo(lines.indexOf(found));
    },
  };
}
