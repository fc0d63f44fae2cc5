import { all, callout, find, inProject, inTurn, mark, notify, onFile, post, reveal, told, typedIn } from "./common.js";
import { inBrowser, inFiles } from "./kept_designs.js";

const form = find("#design");
const view = find("#view");
const dialog = find("#derivation");
const query = new URLSearchParams(location.search);
const VIEW_PAUSE = 200; // ms: a view waits, so that it does not hold up the verdict of the next key
const field = (name) => form.elements.namedItem(name);
const ticks = () => all("[name=rules]", form);
const options = {}; // what is chosen within the views
const beside = new Set(query.getAll("file").length > 1 ? query.getAll("file") : []);
let order = []; // of the rule sets: the others are set against the first
let isRated = false;
let isWhole = false;
let pause;

function typed() {
  const { rules, give, stored, ...values } = typedIn(form);
  const ticked = ticks().filter((tick) => tick.checked).map((tick) => tick.value);
  order = [...new Set([...order.filter((name) => ticked.includes(name)), ...ticked])];
  return { ...Object.fromEntries(Object.entries(values).filter(([, text]) => text)), rules: order };
}

const asked = (more = {}) => ({ ...typed(), stored: field("stored").value, options: JSON.stringify({ ...options, ...more }) });
form.asFields = asked;

const showView = inTurn(async (isLatest) => {
  if (!isRated) return;
  const name = find("[name=view]:checked").value;
  const others = (name === "variants" ? designs.list() : [])
    .filter(({ id }) => id !== designs.id())
    .map(({ id, name, typed }) => ({ id, name, isShown: beside.has(id), typed: beside.has(id) && typed }));
  const { html } = await post("/design/view", asked(), { view: name, others: JSON.stringify(others) })
    .catch((error) => ({ html: callout(error.message, "bad").outerHTML }));
  if (!isLatest() || !isRated) return;
  const focused = view.contains(document.activeElement) && document.activeElement.id;
  view.innerHTML = html;
  view.ariaBusy = "false";
  if (focused) document.getElementById(focused)?.focus();
});

const rate = inTurn(async (isLatest) => {
  const verdicts = find("#verdicts");
  const answer = await post("/design/verdicts", asked()).catch((error) => error);
  if (!isLatest()) return;
  verdicts.ariaBusy = "false";
  isRated = !(answer instanceof Error);
  if (isRated) {
    verdicts.innerHTML = answer.html;
    mark(form, answer.needed, "caution");
    pause = setTimeout(showView, VIEW_PAUSE);
  } else {
    verdicts.replaceChildren(callout(`No verdict. ${answer.message}`, "bad"));
    view.replaceChildren();
    view.ariaBusy = "false";
    mark(form, answer.errors);
  }
});

// Old figures are dimmed at once, so that they are never read as the new design's.
function dim() {
  isRated = false;
  clearTimeout(pause);
  find("#verdicts").ariaBusy = view.ariaBusy = "true";
}

function changed() {
  dim();
  rate();
  designs.changed();
  listed();
}

function listed(file) {
  if (file !== undefined) field("stored").value = file;
  const names = designs.list().map(({ id, name }) => new Option(name, id));
  find("#current").replaceChildren(...(designs.id() ? [] : [new Option("(not saved yet)", "")]), ...names);
  find("#current").value = designs.id();
}

function tick(names) {
  for (const stray of all(".tick.unknown", form)) stray.remove();
  for (const name of names.filter((name) => !ticks().some(({ value }) => value === name))) {
    const label = Object.assign(document.createElement("label"), { className: "tick unknown" });
    label.append(Object.assign(document.createElement("input"), { type: "checkbox", name: "rules", value: name }), ` ${name} (not found)`);
    find("#chosen").append(label);
  }
  order = names;
  for (const box of ticks()) {
    box.checked = names.includes(box.value);
    if (box.checked) reveal(box);
  }
}

// Wraps a job that replaces the fields. They take no typing meanwhile: it would be lost, or go to another design.
let locks = 0;
const locked = (job) => async (...given) => {
  const lock = (step) => {
    form.inert = (locks += step) > 0;
    for (const input of all("input", form)) input.readOnly = form.inert;
  };
  const focused = document.activeElement;
  lock(1);
  try {
    return await job(...given);
  } finally {
    lock(-1);
    if (document.activeElement === document.body || document.activeElement === focused) {
      (focused.isConnected ? focused : document.getElementById(focused.id))?.focus({ preventScroll: true });
    }
  }
};

const show = locked(async ({ id, ...values }, file, extra = {}) => {
  dim();
  const rules = values.rules ?? ticks().filter((box) => box.defaultChecked).map((box) => box.value);
  const known = rules.filter((name) => ticks().some((box) => box.value === name && !box.closest(".unknown")));
  const { html } = await post("/design/fields", { ...values, rules: known }, extra);
  find("#fields").innerHTML = html;
  for (const input of all("input", form)) input.readOnly = true;
  tick(rules);
  if (isWhole !== "outline" in values) {
    isWhole = !isWhole;
    if (find("[name=view]:checked").value !== "variants") chooseView(isWhole ? "whole" : "margins");
    if (isWhole) find("[action='/design/file'] [name=format]").value = "yaml";
  }
  find("[name=view][value=whole]").closest("label").hidden = !isWhole;
  listed(file);
  rate();
});

const chooseView = (name) => (find(`[name=view][value=${name}]`).checked = true);
const designs = (inProject ? inFiles : inBrowser)({ typed, show, listed, locked });

// A change that is a step of its own for undo, and needs other fields.
const change = locked(async (values) => {
  await designs.step();
  await show(values);
  designs.changed();
  designs.step();
});

function confirmValues(names) {
  const examples = field("example_values");
  examples.value = examples.value.split(/\r?\n/).filter((name) => !names.includes(name)).join("\n");
  for (const name of names) field(name)?.classList?.remove("example");
  find("#examples").hidden = !find(".example", form);
}

const open = locked(async (source, isKept = false) => {
  const answer = await post("/design/open", source, { whole: "true" });
  notify(answer.notices);
  if (isKept && inProject) {
    const name = prompt("Name of the design", answer.designs[0].name);
    if (name === null) return false;
    answer.designs[0].name = name || answer.designs[0].name;
  }
  await designs.add(answer.designs, isKept);
  return true;
});

const derive = told(async (number, member) => {
  find("div", dialog).innerHTML = (await post("/design/derivation", asked({ member }), { number })).html;
  dialog.dataset.member = member ?? ""; // for the numbers within it
  if (!dialog.open) dialog.showModal();
  find("button", dialog).focus();
  dialog.scrollTop = 0;
});

async function edit({ edit, section }) {
  const name = section.slice(section.indexOf(".") + 1);
  const answer = edit === "rename" ? prompt("New name", name) : "";
  if (answer === null) return;
  const edited = await locked(async () => {
    const edited = await post("/design/edit", typed(), { edit, section, answer });
    delete options.member;
    await change({ ...edited.typed, example: "", rules: order });
    return edited;
  })();
  const box = all("[data-part]", form).find((part) => part.dataset.part === edited.section);
  if (!edited.section || !box) return;
  box.scrollIntoView();
  find("input, select", box)?.focus({ preventScroll: true });
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", told(async ({ target }) => {
  notify([]);
  if (target.id === "current") return locked(designs.turnTo)(target.value).finally(listed);
  if (target.name === "give") return;
  if (target.name === "rules") return change(typed());
  confirmValues([target.name]);
  if (!/^(example$|name$|reading\.|project\.)/.test(target.name)) field("example").checked = false;
  return "redraws" in target.dataset ? change(typed()) : changed();
}));
form.addEventListener("click", told(async ({ target }) => {
  if (target.dataset.edit) {
    await edit(target.dataset);
  } else if (target.id === "duplicate") {
    const proposed = `${typed().name ?? "Design"}, variant`;
    const name = prompt("Name of the variant", proposed);
    if (name === null) return;
    chooseView("variants");
    beside.add(await locked(designs.duplicate)(name || proposed)).add(designs.id());
    showView();
  } else if (target.id === "add-given" && find("#give").value) {
    const give = find("#give").value;
    await show(typed(), undefined, { give });
    field(`given.${give}`).focus();
  } else if (target.matches("#notes button")) {
    find("#notes").remove();
    changed();
  } else if (target.matches("#examples button")) {
    confirmValues(all(".example", form).map(({ name }) => name));
    changed();
  }
}));
find("#views").addEventListener("input", () => {
  view.ariaBusy = String(isRated);
  showView();
});
view.addEventListener("change", ({ target }) => {
  if (target.dataset.beside) beside[target.checked ? "add" : "delete"](target.dataset.beside);
  else options[target.name] = target.value;
  if (["vary", "member"].includes(target.name)) options.low = options.high = "";
  view.ariaBusy = "true";
  showView();
});
find("#start").addEventListener("submit", told(async (event) => {
  event.preventDefault();
  await open(event.target, true);
}));
onFile(told((file) => (inProject ? locked(designs.upload)(file) : open({ file }))));

document.addEventListener("click", told(async (event) => {
  const { key, values, field: name } = event.target.closest("[data-key], [data-values], [data-field]")?.dataset ?? {};
  if (key) await derive(key, event.target.closest("[data-member]")?.dataset.member ?? options.member);
  if (values && view.ariaBusy !== "true") {
    const remedy = JSON.parse(values);
    confirmValues(Object.keys(remedy));
    await change({ ...typed(), ...remedy, example: "" });
    find("#results").focus();
  }
  if (name && field(name)) {
    event.preventDefault();
    reveal(field(name));
    field(name).focus();
  }
}));
document.addEventListener("keydown", (event) => {
  if (!["Enter", " "].includes(event.key) || !event.target.dataset.key) return;
  event.preventDefault();
  event.target.click();
});

told(async () => {
  history.replaceState(null, "", location.pathname + (query.has("file") ? `?file=${encodeURIComponent(query.get("file"))}` : ""));
  if (beside.size) chooseView("variants");
  const isShown = await locked(designs.start)(query);
  if (query.has("start") && (await open({ start: query.get("start") }, true))) return;
  if (!isShown) await open({ start: find("#start").dataset.first });
  const added = query.getAll("rules").filter((name) => !typed().rules.includes(name));
  if (added.length) await change({ ...typed(), rules: [...order, ...added] });
})();
