// The marking page's saves and keys. One save is under way at a time, and each names the one before it.
(() => {
  const TYPING_MILLIS = 400;
  const RETRY_MILLIS = 2000;
  const byId = id => document.getElementById(id);
  const page = byId("marking");
  const state = JSON.parse(page.dataset.state);
  const locked = page.dataset.locked === "true";
  const tasks = [...page.querySelectorAll("[data-task]")];
  const steps = [...page.querySelectorAll("[data-step]")];
  const comments = lineComments(state, locked, changed, showTrouble);
  let step = 0;
  let edits = 0;
  let editsSaved = 0;
  let timer;
  let queue = Promise.resolve();
  let leaving = false;

  function showState() {
    byId("saved").textContent = edits > editsSaved ? "Not saved yet" : state.done ? "Saved, and done" : state.base ? "Saved as a draft" : "";
  }

  function showTrouble(error) {
    const trouble = byId("trouble");
    trouble.hidden = !error;
    trouble.querySelector("span").textContent = error?.status === 409 ? `${error.message} Your changes are not saved.` : error?.message;
    trouble.querySelector("a").hidden = ![401, 409].includes(error?.status);
    trouble.querySelector("button").hidden = ![403, 404, 409].includes(error?.status);
  }

  function changed() {
    edits++;
    showState();
    clearTimeout(timer);
    timer = setTimeout(save, TYPING_MILLIS);
  }

  function entered(finish) {
    return JSON.stringify({
      base: state.base, work: state.work, comments: state.comments, comment: byId("overall").value, finish, reason: byId("reason")?.value ?? "",
      tasks: Object.fromEntries(tasks.map(task => [task.dataset.task, {
        chosen: [...task.querySelectorAll(":checked")].map(each => each.value),
        mark: task.querySelector(".mark").value,
        comment: task.querySelector(".on-task").value,
      }])),
    });
  }

  // A save whose answer was lost may have been made. Repeating it first keeps the next from looking like somebody else's.
  let unanswered = null;
  async function send(body) {
    unanswered = body;
    try {
      const saved = await post(page.dataset.address, body);
      unanswered = null;
      Object.assign(state, { base: saved.base, done: saved.done });
      return saved;
    } catch (error) {
      if (error.status >= 402 && error.status < 500) unanswered = null;
      throw error;
    }
  }

  // Gives what was saved, or null if it could not be.
  function save(finish = false) {
    clearTimeout(timer);
    return queue = queue.then(async () => {
      if (!finish && edits === editsSaved) return {};
      try {
        if (unanswered) await send(unanswered);
        const upTo = edits;
        const saved = await send(entered(finish));
        editsSaved = upTo;
        tasks.forEach(task => { task.querySelector("output").textContent = saved.marks[task.dataset.task] || "–"; });
        showTrouble(null);
        return saved;
      } catch (error) {
        if (unanswered) {
          error.message += " What you have entered is kept here, and will be saved.";
          edits++;
          timer = setTimeout(save, RETRY_MILLIS);
        }
        showTrouble(error);
        return null;
      } finally {
        showState();
      }
    });
  }

  async function leave(address, finish) {
    if (leaving) return;
    leaving = true;
    const saved = await comments.leaveEditor() && await save(finish && !locked);
    if (saved && finish && saved.lacking?.length) {
      const task = tasks.find(each => each.dataset.task === saved.lacking[0]);
      showTrouble(new Error(`${task?.querySelector("h2").textContent ?? "A new task"} has no mark yet. Choose a level for each criterion, or type a mark.`));
      highlight(steps.findIndex(each => task?.contains(each) && !each.querySelector(":checked")));
    } else if (saved && edits === editsSaved) {
      location.assign(address);
      return;
    }
    leaving = false;
  }

  function highlight(index) {
    steps[step]?.classList.remove("step");
    step = Math.max(0, Math.min(steps.length - 1, index));
    steps[step]?.classList.add("step");
    steps[step]?.scrollIntoView({ block: "nearest" });
  }

  function focusInTask(selector) {
    const field = steps[step]?.closest("[data-task]").querySelector(selector);
    field?.focus();
    if (field?.matches("input")) field.select();
  }

  function choose(digit) {
    const choice = steps[step]?.querySelectorAll("input")[digit - 1];
    choice?.click();
    if (choice?.type === "radio") highlight(step + 1);
  }

  const done = () => leave(byId("done").dataset.next, true);
  // A part of the rubric that is still to be filled in comes before the next script.
  function goOn() {
    const lacksAMark = task => !task.querySelector(".mark").value && task.querySelector("output").textContent === "–";
    const ahead = steps.findIndex((each, i) => i > step && lacksAMark(each.closest("[data-task]")) && !each.querySelector("[type=checkbox], :checked"));
    if (ahead < 0) done(); else highlight(ahead);
  }

  function toggleResults() {
    page.querySelectorAll(".result").forEach(each => { each.open = !each.open && !!each.querySelector(".failed"); });
    byId("results").scrollIntoView({ block: "nearest" });
  }

  const KEYS = {
    Enter: goOn,
    j: () => comments.move(1), ArrowDown: () => comments.move(1), J: () => comments.move(10),
    k: () => comments.move(-1), ArrowUp: () => comments.move(-1), K: () => comments.move(-10),
    ArrowRight: () => highlight(step + 1), ArrowLeft: () => highlight(step - 1),
    c: comments.comment, b: comments.commentOnAll, x: comments.removeHere, f: comments.nextFile,
    m: () => focusInTask(".mark"), t: () => focusInTask(".on-task"), o: () => byId("overall").focus(),
    r: toggleResults,
    "/": () => { byId("find").hidden = false; byId("find").select(); byId("find").focus(); },
    "?": () => byId("keys").showModal(),
  };

  function keyInField(event) {
    const field = event.target;
    if (event.key === "Enter" && field.id === "find") {
      comments.find(field.value.trim());
    } else if (event.key === "Enter" && field.matches(".mark") && steps.slice(step + 1).some(each => !field.closest("[data-task]").contains(each))) {
      highlight(steps.findLastIndex(each => field.closest("[data-task]").contains(each)) + 1);
    } else if (event.key === "Enter" && field.matches(".mark")) {
      done();
    } else if (event.key !== "Escape" && !(event.key === "Enter" && field.matches("input"))) {
      return;
    }
    event.preventDefault();
    byId("code").focus({ preventScroll: true });
  }

  document.addEventListener("keydown", event => {
    if (byId("keys").open || event.isComposing) return;
    // A key that is meant for the next script must not change this one.
    if (leaving && !(event.ctrlKey || event.metaKey)) return event.preventDefault();
    // A key that is held down must not finish the next script too.
    if (event.key === "Enter" && event.repeat && !isTyping(event.target)) return event.preventDefault();
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) return done();
    if (isTyping(event.target)) return keyInField(event);
    const isOwn = event.key === "Enter" ? event.target.matches("a, button, summary") : event.key.startsWith("Arrow") && event.target.matches("[type=radio]");
    if (isOwn || !keysAreOn() || event.ctrlKey || event.metaKey || event.altKey) return;
    if (/^[\d.,]$/.test(event.key) && steps[step]?.dataset.step === "mark") return focusInTask(".mark");
    const action = /^\d$/.test(event.key) ? () => choose(Number(event.key)) : KEYS[event.shiftKey && { ArrowDown: "J", ArrowUp: "K" }[event.key] || event.key];
    if (!action) return;
    event.preventDefault();
    action();
  });

  byId("marks").addEventListener("submit", event => event.preventDefault());
  byId("marks").addEventListener("input", event => {
    if (event.target.closest(".editor") || (event.target.id === "reason" && edits === editsSaved)) return;
    // A typed mark would hide the effect of a choice.
    if (event.target.closest(".choices")) event.target.closest("[data-task]").querySelector(".mark").value = "";
    changed();
  });
  byId("marks").addEventListener("focusin", event => {
    const task = event.target.closest("[data-task]");
    if (event.target.closest("[data-step]")) highlight(steps.indexOf(event.target.closest("[data-step]")));
    else if (task && !task.contains(steps[step])) highlight(steps.findIndex(each => task.contains(each)));
  });
  page.querySelectorAll("header a").forEach(link => link.addEventListener("click", event => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    leave(link.href, false);
  }));
  byId("done").onclick = done;
  byId("add-unplaced").onclick = comments.commentOnAll;
  byId("find").onblur = () => { byId("find").hidden = true; };
  byId("show-keys").onclick = KEYS["?"];
  byId("single-keys").checked = keysAreOn();
  byId("single-keys").onchange = event => localStorage.setItem("marker-keys", event.target.checked ? "on" : "off");
  byId("trouble").querySelector("button").onclick = () => { editsSaved = edits; location.reload(); };
  addEventListener("beforeunload", event => { if (edits > editsSaved) event.preventDefault(); });
  addEventListener("pageshow", event => { if (event.persisted) location.reload(); });
  document.addEventListener("visibilitychange", () => { if (document.hidden) save(); });

  highlight(0);
  showState();
  byId("code").focus({ preventScroll: true });
  if (tasks.length > 0) {
    fetch("progress").then(async reply => { if (reply.ok) byId("progress").textContent = `· ${await reply.text()}`; }).catch(() => {});
  }
})();
