import { all, find, formData, inTurn, mark, notify, post, store, told } from "./common.js";
import { fileStatus } from "./file_status.js";

const check = find("#check");
const PAUSE = 300; // ms without typing, before a preview
const query = new URLSearchParams(location.search);
let setup = Object.fromEntries([...query.keys()].map((key) => [key, query.getAll(key)]));
// The browser keeps the name, so that a colleague who opens the same file answers under their own.
const [name, checker] = [find("#name"), store("checker")];
name.value = checker.read() ?? "";
name.addEventListener("input", () => checker.write(name.value));
let step = [];
let pause;
let previewed;

// A formula that is half typed stays when another formula of the step is answered.
const beingTyped = () => all("textarea", check).filter((field) => field.value !== field.defaultValue);

function draw(answer, answered = null) {
  const typing = beingTyped().filter((field) => field.form !== answered);
  const [before, scrolled] = [step, all(".pane", check).map((pane) => pane.scrollTop)];
  check.innerHTML = answer.html;
  step = find("[aria-current=step]")?.dataset.step.split(" ") ?? [];
  const isSameStep = step.some((formula) => before.includes(formula));
  all(".pane", check).forEach((pane, place) => (pane.scrollTop = place && !isSameStep ? 0 : scrolled[place]));
  for (const { id, value } of typing) {
    const field = document.getElementById(id);
    if (field) Object.assign(field, { value }).closest("details").open = true;
  }
  setup = answer.setup;
  if (answered) history.replaceState(null, "", `?${new URLSearchParams({ file: setup.file })}`);
  find("#change").href = `/book?${new URLSearchParams(formData(setup))}&setup`;
  status.show(answer);
}

async function busy(action) {
  [check.inert, check.ariaBusy] = [true, "true"];
  try {
    await action();
  } finally {
    [check.inert, check.ariaBusy] = [false, "false"];
  }
}

const load = (asked = step) => busy(async () => draw(await post("/book/view", setup, { step: asked })));
const status = fileStatus(load);

const preview = inTurn(async (isLatest) => {
  const form = previewed;
  const { typed } = form.elements;
  const text = typed.value;
  const answer = await post("/book/preview", setup, form).catch((error) => error);
  if (!isLatest() || typed.value !== text) return;
  const isRefused = answer instanceof Error;
  mark(form, isRefused ? { typed: answer.message } : {});
  find(".typed-preview", form).innerHTML = answer.html ?? "";
  find("[value=type]", form).disabled = isRefused;
});

function typedIn(form) {
  find("[value=type]", form).disabled = true; // only a formula that has been previewed can be used
  previewed = form;
  clearTimeout(pause);
  pause = setTimeout(preview, PAUSE);
}

check.addEventListener("input", ({ target }) => {
  if (target.name === "typed") typedIn(target.form);
  const together = find("#together button");
  if (together) together.disabled = Boolean(beingTyped().length || find("[name=case][type=checkbox]:not(:checked)"));
});
// The second click of a double click would answer for the next formula.
check.addEventListener("click", (event) => event.detail > 1 && event.target.name === "answer" && event.preventDefault());
check.addEventListener("focusin", ({ target }) => target.name === "typed" && target.value && typedIn(target.form));
// Enter in the page's field would press the first button, and so confirm a formula.
check.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("input") && event.preventDefault());
check.addEventListener("click", told(async ({ target }) => {
  const asked = target.closest("[data-step]")?.dataset.step;
  if (!asked || (beingTyped().length && !confirm("Leave this step? The formula that you typed is not used yet."))) return;
  await load(asked.split(" "));
  find("#step").focus();
}));
check.addEventListener("submit", told(async (event) => {
  event.preventDefault();
  notify([]);
  clearTimeout(pause);
  status.saving();
  try {
    await busy(async () => draw(await post("/book/answer", { ...setup, name: name.value }, event.target, { step, answer: event.submitter.value }), event.target));
  } catch (error) {
    status.failed(error);
    if (error.errors?.name) name.focus();
    throw error;
  }
  find("#step").focus({ preventScroll: true });
}));
addEventListener("beforeunload", (event) => beingTyped().length && event.preventDefault());
told(load)();
