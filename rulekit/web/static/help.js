// The help for this page, and the glossary behind each label.
import { all, find, told } from "./common.js";

const button = find("#help");
const dialog = Object.assign(document.createElement("dialog"), { id: "help-text", ariaLabel: "Help" });
document.body.append(dialog);

let loading;
const help = () => (loading ??= fetch(`/help?page=${button.dataset.page}`).then((answer) => answer.json()).catch(() => {
  loading = null;
  throw new Error("The workbench does not answer. Start it again.");
}));
const termOf = (label) => (label.dataset.term ?? label.textContent).trim().toLowerCase().replace(/[ -]/g, "_");

async function show(term) {
  dialog.innerHTML = (await help()).html;
  dialog.showModal();
  const entry = all("[data-entry]", dialog).find((item) => item.dataset.entry === term);
  entry?.classList.add("asked");
  entry?.scrollIntoView({ block: "center" });
}

async function explain({ target }) {
  const label = target.closest?.("[data-term], .badge, th, dt");
  if (!label || label.title) return;
  const { terms = {}, inputs = {} } = await help().catch(() => ({}));
  const term = termOf(label);
  const meaning = [inputs[label.dataset.term?.split(".").pop()], terms[term]].find((text) => typeof text === "string");
  if (meaning) label.title = meaning;
}

button.addEventListener("click", told(() => show()));
document.addEventListener("pointerover", explain);
document.addEventListener("click", told(async ({ target }) => {
  const label = target.closest(".badge");
  if (label && !label.closest("a, button, label, summary") && termOf(label) in (await help()).terms) await show(termOf(label));
}));
