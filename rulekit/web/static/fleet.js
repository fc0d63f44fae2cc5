import { all, callout, find, inProject, inTurn, onFile, post, told } from "./common.js";

const MOST_SHOWN = 500;
const form = find("#asked");
const box = find("#fleet");
let upload;
let results;
let order = { column: 0, sign: 1 };

function made(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const source = () => (upload ? { file: upload } : { stored: find("[name=stored]")?.value ?? "" });
const asked = () => ({ ...source(), rules: all("[name=rules]:checked").map(({ value }) => value) });
const isVerdict = (column) => results.headings[column].endsWith(": verdict");
form.asFields = () => ({ ...asked(), shown: results ? chosenRows().map(([[number]]) => number).join(" ") : "" });

function chosenRows() {
  const words = find("#words").value.toLowerCase().split(/\s+/);
  const passes = (verdicts) => verdicts.every((text) => text.startsWith("pass"));
  const isWanted = {
    "": () => true,
    pass: passes,
    other: (verdicts) => !passes(verdicts),
    fail: (verdicts) => verdicts.some((text) => text.startsWith("fail")),
  }[find("#verdict").value];
  const rows = results.rows.filter((row) => {
    const texts = row.map(([text]) => text);
    const line = texts.join(" ").toLowerCase();
    return isWanted(texts.filter((_, column) => isVerdict(column))) && words.every((word) => line.includes(word));
  });
  const collator = new Intl.Collator(undefined, { numeric: true });
  return rows.sort((first, second) => {
    const [[text, number], [otherText, otherNumber]] = [first[order.column], second[order.column]];
    if (!text || !otherText) return !text - !otherText; // empty cells come last either way
    return order.sign * (number === null ? collator.compare(text, otherText) : number - otherNumber);
  });
}

function cell(row, column) {
  const [text] = row[column];
  if (column === 1 && inProject) {
    const href = `/design?${new URLSearchParams({ file: source().stored, row: row[0][0] })}`;
    return made("td", {}, made("a", { href }, text || "(no name)"));
  }
  if (column === row.length - 1 && text.length > 60) {
    return made("td", { className: "small" }, made("details", {}, made("summary", {}, `${text.slice(0, 40)}…`), text));
  }
  const tone = text === "pass" ? "good" : text.startsWith("fail") ? "bad" : "caution";
  return made("td", {}, isVerdict(column) ? made("span", { className: `badge ${tone}` }, text) : text);
}

function draw() {
  if (!results) return;
  const rows = chosenRows();
  const headings = results.headings.map((heading, column) => {
    const ariaSort = column === order.column ? (order.sign > 0 ? "ascending" : "descending") : null;
    return made("th", { ariaSort }, made("button", { type: "button", value: column }, heading));
  });
  const body = rows.slice(0, MOST_SHOWN).map((row) => made("tr", {}, ...row.map((_, column) => cell(row, column))));
  const table = made("table", {}, made("thead", {}, made("tr", {}, ...headings)), made("tbody", {}, ...body));
  const notes = results.notes.map((note) => made("p", { className: "small muted" }, note));
  box.replaceChildren(made("div", { className: "table" }, table), ...notes);
  const cut = rows.length > MOST_SHOWN ? ` The first ${MOST_SHOWN} are listed; a download has them all.` : "";
  find("#count").value = `${rows.length} of ${results.rows.length} designs.${cut}`;
}

const rate = inTurn(async (isLatest) => {
  if (!upload && !source().stored) return;
  box.ariaBusy = "true";
  const answer = await post("/fleet/results", asked()).catch((error) => error);
  if (!isLatest()) return;
  box.ariaBusy = "false";
  results = answer instanceof Error ? null : answer;
  find("#count").value = "";
  if (!results) return box.replaceChildren(callout(answer.message, "bad"));
  if (order.column >= results.headings.length) order = { column: 0, sign: 1 };
  draw();
});

form.addEventListener("input", rate);
find("[name=stored]")?.addEventListener("input", ({ target }) => {
  history.replaceState(null, "", `?${new URLSearchParams({ file: target.value })}`);
  rate();
});
find("#filters").addEventListener("input", draw);
box.addEventListener("click", ({ target }) => {
  if (!target.matches("th button")) return;
  const column = Number(target.value);
  order = { column, sign: column === order.column ? -order.sign : 1 };
  draw();
  find(`th button[value="${column}"]`).focus();
});
onFile(told(async (file) => {
  if (inProject) location.search = new URLSearchParams({ file: (await post("/project/add", { file })).file });
  upload = file;
  if (!inProject) await rate();
}));
rate();
