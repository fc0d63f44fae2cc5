import { autosave } from "./autosave.js";
import { all, callout, find, inProject, inTurn, mark, notify, onFile, post, store, told, typedIn } from "./common.js";

const form = find("#draft");
const paper = find("#paper");
const kept = store("draft");
const PAUSE = 600; // ms without typing, before the long work of the paper starts
let pause;
let isValid = false;

function settle(...shown) {
  paper.replaceChildren(...shown);
  paper.ariaBusy = "false";
  find("#working").textContent = "";
}

const assess = inTurn(async (isLatest) => {
  if (!isValid) return;
  find("#working").textContent = "Comparing, and rating the fleet…";
  const answer = await post("/draft/paper", form).catch((error) => error);
  if (!isLatest() || !isValid) return;
  if (answer instanceof Error) {
    mark(form, answer.errors);
    settle(callout(answer.message, "bad"));
  } else {
    settle(document.createRange().createContextualFragment(answer.html));
  }
});

const preview = inTurn(async (isLatest) => {
  const answer = await post("/draft/preview", typedIn(form)).catch((error) => error);
  if (!isLatest()) return;
  mark(form, answer.errors ?? {});
  for (const box of all("[data-preview]")) {
    box.ariaBusy = String(answer instanceof Error);
    box.innerHTML = answer.previews?.[box.dataset.preview] ?? box.innerHTML;
  }
  if (answer instanceof Error) settle(callout(answer.message, "bad"));
  else if (!answer.changed) settle(callout("Add a clause and edit it, or add a requirement in words. The paper appears here.", "info"));
  else {
    pause = setTimeout(() => {
      isValid = true;
      assess();
    }, PAUSE);
  }
});

function refresh() {
  isValid = false;
  clearTimeout(pause);
  paper.ariaBusy = "true";
  if (!inProject) find("#synthetic").hidden = !form.elements.chosen_fleet.value;
  preview();
}

function changed() {
  if (saving) saving.changed();
  else kept.write(typedIn(form));
  refresh();
}

async function draw(typed) {
  find("#fields").innerHTML = (await post("/draft/fields", typed)).html;
  const base = find("[name=amends]")?.value;
  if (base) find("#from").value = base;
  if (!saving) kept.write(typedIn(form));
  refresh();
}

async function edit(typed) {
  await draw(typed);
  changed();
}

const saving = inProject && autosave({
  address: "/draft/save",
  collect: () => typedIn(form),
  restore: draw,
  async load(stored) {
    const answer = await post("/draft/open", { stored });
    await draw(answer.typed);
    return answer;
  },
});

const listed = (text = "") => text.split("|").filter(Boolean);
const without = (text, names) => listed(text).filter((name) => !names.includes(name)).join("|");
const hasWork = (typed) => Boolean(typed?.text || typed?.clauses || typed?.added);

// Lets go of the open draft, so that another can take its place.
async function mayReplace() {
  if (saving) return !(await saving.open());
  return !hasWork(kept.read()) || confirm("Replace the open draft? What is not saved is lost.");
}

async function addClause(typed, id) {
  await draw({ ...typed, clauses: [...new Set([...listed(typed.clauses), id])].join("|") });
  const fields = all("textarea", all("[data-clause]").find((box) => box.dataset.clause === id));
  (fields.find((field) => field.name.endsWith("|formula")) ?? fields[0]).focus();
}

async function addNew(typed, keys) {
  const number = `n${Date.now()}`; // never that of an addition in the file, which a removed one may have had
  const fields = Object.entries(keys).map(([key, text]) => [`+${number}|${key}`, text]);
  await draw({ ...typed, ...Object.fromEntries(fields), added: [...listed(typed.added), number].join("|") });
  find(`[data-addition=${number}] :is(input:not([type=hidden]), textarea)`).focus();
}

async function chooseFleet(file) {
  if (!saving) {
    form.elements.chosen_fleet.value = file?.name ?? form.elements.chosen_fleet.value;
    return changed();
  }
  const added = await post("/project/add", { file });
  find("#fleet").value = "";
  const typed = typedIn(form);
  await edit({ ...typed, own_fleet: "../".repeat(typed.beside.split("/").length - 1) + added.file });
}

const open = told(async (source) => {
  const { typed } = await post("/draft/open", source);
  notify([]);
  if (saving && source.file) await saving.open((await post("/project/add", source)).file);
  else if (await mayReplace()) await draw(typed);
});

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", told(async ({ target }) => {
  notify([]);
  if (target.id === "fleet") await chooseFleet(target.files[0]);
  else if (target.name.endsWith("|kind")) {
    await edit(typedIn(form)); // each kind of input has its own fields
    document.getElementById(target.id).focus();
  } else if (target.name) changed();
}));
form.addEventListener("click", told(async ({ target }) => {
  const typed = typedIn(form);
  const { remove, drop, convert, adds } = target.dataset;
  if (target.id === "add") await addClause(typed, find("#clause").value);
  if (target.id === "add-fleet") find("#fleet").click();
  if (target.id === "synthetic") {
    for (const field of all("#fleet, #own_fleet, [name=chosen_fleet]")) field.value = "";
    changed();
  }
  if (adds) await addNew(typed, target.dataset);
  if (remove || drop) {
    const gone = drop ? [drop] : all("[data-addition]", target.closest("fieldset")).map((box) => box.dataset.addition);
    await edit({ ...typed, clauses: without(typed.clauses, [remove]), added: without(typed.added, gone) });
    find("#clause").focus();
  }
  if (convert) {
    const converted = (await post(convert, typed)).typed;
    notify("text" in typed && "text" in converted ? ["The form cannot show this draft."] : []);
    await draw(converted);
    find("#text, #clause").focus();
  }
}));
find("#start").addEventListener("submit", told(async (event) => {
  event.preventDefault();
  const [option] = find("select", event.target).selectedOptions;
  if (option.closest("#examples")) await open(event.target);
  else if (await mayReplace()) await draw({ amends: option.value });
}));
onFile((file) => open({ file }));

// A link from a clause's page names the clause to add.
const { amends, clause, file } = Object.fromEntries(new URLSearchParams(location.search));
history.replaceState(null, "", location.pathname + location.hash);
told(async () => {
  if (saving && ((await saving.open(file)) || file)) return;
  const typed = (!saving && kept.read()) || {};
  if (!saving) form.elements.chosen_fleet.value = typed.chosen_fleet ?? "";
  if (clause && typed.amends === amends) await addClause(typed, clause);
  else if (clause && (await mayReplace())) await addClause({ amends }, clause);
  else await draw(typed);
})();
