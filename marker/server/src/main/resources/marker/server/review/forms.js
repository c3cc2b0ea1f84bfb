// Sends each form without leaving the page, so that a refusal loses nothing that was typed. It also has the keys of links.
"use strict";
const NO_CONNECTION = "There is no connection to the server.";
const SIGNED_OUT = "You are signed out. Sign in again in another tab, and keep this one open.";

const keysAreOn = () => localStorage.getItem("marker-keys") !== "off";
const isTyping = target => target.matches("textarea, select, input:not([type=radio], [type=checkbox])");

// Gives the server's answer, or throws an error that has a sentence for the person and the reply's status.
async function post(address, body) {
  const token = document.querySelector("[name=form-token]").value;
  let reply, text;
  try {
    reply = await fetch(address, { method: "POST", body, headers: { "X-Form-Token": token, Accept: "application/json" }, signal: AbortSignal.timeout(60000) });
    text = await reply.text();
  } catch {
    throw Object.assign(new Error(NO_CONNECTION), { status: 0 });
  }
  const type = reply.headers.get("Content-Type") ?? "";
  if (reply.ok && type.includes("json")) return JSON.parse(text);
  // A proxy answers with a page of its own when the server is down, or its sign-on has run out.
  const sentence = reply.status === 401 || reply.ok ? SIGNED_OUT : type.startsWith("text/plain") ? text.trim() : NO_CONNECTION;
  throw Object.assign(new Error(sentence), { status: reply.status });
}

const draftKey = form => `marker-draft ${form.action} ${form.id}`;

async function submit(form, button) {
  const fields = new FormData(form, button);
  const file = fields.get("table");
  const answer = "file" in form.dataset
    ? await post(`${form.action}?${new URLSearchParams({ name: file.name, reason: fields.get("reason") ?? "" })}`, file)
    : await post(form.action, new URLSearchParams(fields));
  sessionStorage.removeItem(draftKey(form));
  sessionStorage.setItem("marker-message", answer.message);
  const next = new URL(answer.next, location.href).href;
  if (next === location.href.replace(/#.*/, "")) location.replace(next); else location.assign(next);
}

document.addEventListener("submit", async event => {
  const form = event.target;
  if (form.method !== "post" || "plain" in form.dataset) return;
  event.preventDefault();
  if (form.ariaBusy) return;
  form.ariaBusy = "true";
  form.querySelector(".refusal")?.remove();
  try {
    await submit(form, event.submitter);
  } catch (error) {
    form.append(Object.assign(document.createElement("p"), { className: "banner danger prose refusal", role: "alert", textContent: error.message }));
    form.lastChild.scrollIntoView({ block: "nearest" });
  } finally {
    form.ariaBusy = null;
  }
});

// A form that counts only once it is sent outlasts a reload until then.
for (const form of document.querySelectorAll("form[data-keep]")) {
  const fields = [...form.querySelectorAll("textarea, input:not([type=hidden])")];
  const property = field => (field.type === "checkbox" ? "checked" : "value");
  const draft = JSON.parse(sessionStorage.getItem(draftKey(form)));
  if (draft?.base === form.elements.base.value) {
    fields.filter(field => field.name in draft.values).forEach(field => { field[property(field)] = draft.values[field.name]; });
  } else if (draft) {
    sessionStorage.removeItem(draftKey(form));
    form.append(Object.assign(document.createElement("p"), {
      className: "banner warning prose", textContent: `Somebody else saved this first. You had written: ${draft.values.text}`,
    }));
  }
  form.addEventListener("input", () => sessionStorage.setItem(draftKey(form), JSON.stringify({
    base: form.elements.base.value, values: Object.fromEntries(fields.map(field => [field.name, field[property(field)]])),
  })));
}

// In a settlement, a typed mark would hide the choice of a marker's.
document.getElementById("settle")?.addEventListener("change", event => {
  if (event.target.type === "radio") event.target.closest("fieldset").querySelector("[inputmode]").value = "";
});

const message = document.getElementById("message");
if (message) {
  message.textContent = sessionStorage.getItem("marker-message") ?? "";
  message.hidden = !message.textContent;
}
sessionStorage.removeItem("marker-message");

for (const link of document.querySelectorAll(".tabs a")) {
  if (link.pathname === location.pathname) link.ariaCurrent = "page";
}

document.addEventListener("keydown", event => {
  const form = event.target.form;
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && form?.method === "post") {
    form.requestSubmit(form.querySelector("button"));
  } else if (event.key === "Escape" && form?.method === "post") {
    event.target.blur();
  } else if (keysAreOn() && !isTyping(event.target) && !(event.ctrlKey || event.metaKey || event.altKey) && !document.querySelector("dialog[open]")) {
    const target = [...document.querySelectorAll("[data-key]")].find(each => each.dataset.key === event.key);
    if (!target) return;
    event.preventDefault();
    if (target.href) target.click(); else target.focus();
  }
});

if (document.querySelector("[data-reload]")) setTimeout(() => location.reload(), 1000);
