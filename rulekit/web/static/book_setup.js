import { find, formData, mark, notify, post, store, told } from "./common.js";

const form = find("#setup");
const chooser = find("#file");

const checker = store("checker");
find("#name").value = checker.read() ?? "";

const add = told(async (files) => {
  notify([]);
  for (const upload of files) {
    const { file } = await post("/project/add", { file: upload });
    const label = Object.assign(document.createElement("label"), { className: "tick line" });
    label.append(Object.assign(document.createElement("input"), { type: "checkbox", name: "book", value: file, checked: true }), ` ${file}`);
    find("#books").append(label);
  }
  chooser.value = "";
});

find("#open").addEventListener("click", () => chooser.click());
chooser.addEventListener("change", () => add([...chooser.files]));
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  add([...event.dataTransfer.files]);
});

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  event.submitter.disabled = true;
  find("#working").textContent = "Reading the book…";
  const answer = await post("/book/start", form).catch((error) => error);
  if (!(answer instanceof Error)) {
    const { file, name } = answer.setup;
    checker.write(name);
    // The file records an edition only with an answer, so another edition travels in the address.
    const isInFile = file && !find("[name=file]", form);
    return location.assign(`/book?${new URLSearchParams(formData(isInFile ? { file } : answer.setup))}`);
  }
  event.submitter.disabled = false;
  find("#working").textContent = "";
  mark(form, answer.errors);
  notify(Object.keys(answer.errors).length ? [] : [answer.message], "bad");
});
