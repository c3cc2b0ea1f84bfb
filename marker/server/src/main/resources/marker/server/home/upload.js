// The forms work without this. It refuses too much before it is sent, and leaves out what tools keep in a folder.
const pathOf = file => file.webkitRelativePath || file.name;

for (const form of document.querySelectorAll("form.upload")) {
  const inputs = [...form.querySelectorAll("input[type=file]")];
  const status = form.querySelector("[role=alert]");
  const junk = form.dataset.junk.split("/");
  const chosen = () => inputs.flatMap(input => [...input.files]).filter(file => !pathOf(file).split("/").some(name => junk.includes(name)));

  const say = (message, tone) => {
    status.hidden = message === "";
    status.className = `banner ${tone}`;
    status.textContent = message;
  };

  const tooMuch = () => {
    const files = chosen();
    if (files.length > Number(form.dataset.files)) return form.dataset.tooMany;
    return files.reduce((sum, file) => sum + file.size, 0) > Number(form.dataset.bytes) ? form.dataset.tooLarge : "";
  };

  form.addEventListener("change", () => say(tooMuch(), "danger"));

  form.addEventListener("submit", event => {
    const fault = chosen().length === 0 ? "Choose your files or their folder first." : tooMuch();
    if (fault) event.preventDefault();
    say(fault ? `Nothing was handed in. ${fault}` : "Uploading. Your work is handed in once you see the receipt.", fault ? "danger" : "");
  });

  form.addEventListener("formdata", ({ formData }) => {
    formData.delete("file");
    for (const file of chosen()) formData.append("file", file, pathOf(file));
  });

  addEventListener("pageshow", () => say("", ""));
}
