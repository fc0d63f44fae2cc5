import { all, callout, find, inTurn, mark, post, told, typedIn } from "./common.js";
import { fileStatus } from "./file_status.js";

const form = find("#compared");
const found = find("#found");
const frame = find("iframe");
const PAUSE = 500; // ms without a change, before a comparison or a save
const RETRY = 2000; // ms between tries while the server is away
const unsaved = new Map(); // the forms of decisions that the server does not have yet, each with any further fields
let shown = new URLSearchParams(); // what the differences on the page are of
let [comparing, saving] = [];
let queue = Promise.resolve();

const view = () => find("[data-show][aria-pressed=true]")?.dataset.show ?? "map";
const fieldsOf = (query) => Object.fromEntries([...query.keys()].map((name) => [name, query.getAll(name)]));

function show(name, anchor = "") {
  for (const tab of all("[data-show]")) tab.ariaPressed = String(tab.dataset.show === name);
  for (const part of all("[data-view]")) part.hidden = part.dataset.view !== name;
  const address = `/compare/report?${shown}`;
  if (name === "report" && shown.size && (anchor || frame.dataset.address !== address)) {
    frame.dataset.address = address;
    frame.src = address + anchor;
    if (!anchor) find("#working").textContent = "Setting out the whole report…";
  }
  if (shown.size) history.replaceState(null, "", `?${shown}&view=${name}`);
}

const compare = inTurn(async (isLatest) => {
  await saveAll();
  if (unsaved.size && !confirm("Your last decisions are not saved. Go on without them?")) return;
  unsaved.clear();
  // The former baseline stays in the comparison.
  for (const tick of all("[type=checkbox][name=rules]")) {
    tick.checked ||= tick.disabled;
    tick.disabled = tick.value === find("#baseline").value;
  }
  const asked = new URLSearchParams(new FormData(form));
  const count = asked.getAll("only").length;
  find("#factors").textContent = count ? `${count} chosen` : "All factors";
  find("#working").textContent = "Comparing… The first comparison of two rule sets takes some seconds.";
  found.ariaBusy = "true";
  found.inert = true;
  const answer = await post("/compare/view", fieldsOf(asked)).catch((error) => error);
  if (!isLatest()) return;
  find("#working").textContent = "";
  found.ariaBusy = "false";
  found.inert = false;
  if (answer instanceof Error) {
    [shown, frame.hidden] = [new URLSearchParams(), true];
    return found.replaceChildren(callout(answer.message, "bad"));
  }
  [shown, found.innerHTML, frame.dataset.address] = [asked, answer.html, ""];
  status.show(answer);
  show(view());
});
const status = fileStatus(compare);

function useRegister(file) {
  const registers = find("#register");
  if (shown.get("file") === file) return;
  registers.add(new Option(file, file, false, true), 0);
  shown.set("file", file);
  show(view());
}

async function save(decision, extra) {
  const answer = await post("/compare/decide", fieldsOf(shown), typedIn(decision), extra);
  if (unsaved.get(decision) === extra) unsaved.delete(decision);
  decision.elements.seen.value = answer.seen;
  if (!answer.to_review) find(".review", decision)?.remove();
  find("#tally").textContent = answer.tally;
  frame.dataset.address = "";
  useRegister(answer.file);
  return answer;
}

const saveAll = () => (queue = queue.then(async () => {
  let [state, failure] = [];
  for (const [decision, extra] of [...unsaved]) {
    mark(decision, {});
    try {
      state = await save(decision, extra);
    } catch (error) {
      failure = error;
      const advice = error.status === 409 ? " Copy your words, and load this page again." : "";
      decision.append(Object.assign(document.createElement("p"), { className: "message bad", textContent: `Not saved. ${error.message}${advice}` }));
    }
  }
  if (failure) status.failed(failure);
  else if (state && !unsaved.size) status.show(state);
  if (failure && !failure.status) saving = setTimeout(saveAll, RETRY);
}));

function decided(decision, extra = {}) {
  unsaved.set(decision, { ...unsaved.get(decision), ...extra });
  status.saving();
  clearTimeout(saving);
  saving = setTimeout(saveAll, PAUSE);
}

function hideDecided(isWanted) {
  for (const row of all(".difference")) {
    row.hidden = isWanted && find("[name=status]", row).value !== "open" && !find(".review", row);
  }
}

function follow(link) {
  const id = decodeURIComponent(link.hash.slice(1));
  const row = all(".difference").find((item) => `finding-${item.dataset.number}` === id);
  if (!row || "whole" in link.dataset) return show("report", link.hash);
  show("differences");
  for (const other of all(".difference")) other.classList.toggle("asked", other.dataset.number === row.dataset.number);
  row.hidden = false;
  row.scrollIntoView({ block: "center" });
}

function chosen() {
  found.ariaBusy = "true";
  clearTimeout(comparing);
  comparing = setTimeout(compare, PAUSE);
}

found.addEventListener("input", ({ target }) => (target.form ? decided(target.form) : hideDecided(target.checked)));
found.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (event.target.name === "confirm") decided(event.target.form, { confirm: "true" });
  if (link && !document.getElementById(decodeURIComponent(link.hash.slice(1)))) {
    event.preventDefault();
    follow(link);
  }
});
for (const part of [found, form]) part.addEventListener("submit", (event) => event.preventDefault());
for (const tab of all("[data-show]")) {
  tab.addEventListener("click", told(async () => {
    await saveAll();
    show(tab.dataset.show);
  }));
}
document.addEventListener("change", ({ target }) => target.form === form && chosen());
frame.addEventListener("load", () => found.inert || (find("#working").textContent = ""));
find("#every").addEventListener("click", () => {
  for (const tick of all("[name=only]")) tick.checked = false;
  chosen();
});
addEventListener("beforeunload", (event) => unsaved.size && event.preventDefault());
compare();
