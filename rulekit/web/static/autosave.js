// Keeps a page and one file of the project alike, and never writes over a change made elsewhere.
import { callout, find, notify, post, told } from "./common.js";

const PAUSE = 500; // ms without typing, before a save
const LOOK = 2000; // ms between looks at the file, and between tries while the server is away
const TAB = crypto.randomUUID();
navigator.locks.request(TAB, () => new Promise(() => {})); // held while this page is open

// `collect()` gives the fields to post to `address`, and `restore(fields)` shows such fields again.
// `load(file)` shows a file, and returns the server's `file_state` of it. `settled(file)` is told of each state.
export function autosave({ address, collect, restore, load, settled }) {
  let state = { file: "", version: "", undo: false };
  let unsaved = null;
  let isInConflict = false;
  let pause;
  let queue = Promise.resolve();
  const inOrder = (job) => (queue = queue.catch(() => {}).then(job));
  const prefix = `rulekit.unsaved.${document.body.dataset.project}.${address}.`;

  function show(words, name) {
    Object.assign(find("#saved"), { textContent: words, title: state.file }).dataset.state = name;
    find("#undo").disabled = isInConflict || !(state.undo || (unsaved && state.file));
  }

  // Until the server has it, the browser keeps it.
  function keepUnsaved() {
    if (unsaved) localStorage.setItem(prefix + TAB, JSON.stringify({ ...state, unsaved }));
    else localStorage.removeItem(prefix + TAB);
  }

  function settle({ file, version, undo }) {
    state = { file, version, undo };
    isInConflict = false;
    find("#conflict").replaceChildren();
    const query = new URLSearchParams(location.search);
    query.delete("start");
    file ? query.set("file", file) : query.delete("file");
    history.replaceState(null, "", `${location.pathname}?${query}${location.hash}`.replace(/\?$/, ""));
    keepUnsaved();
    settled?.(file);
    if (unsaved) show("Saving…", "saving");
    else show(file ? `Saved in ${file}` : "", file ? "saved" : "none");
  }

  async function reload(file) {
    unsaved = null;
    settle(await load(file));
  }

  function offerChoice(message) {
    isInConflict = true;
    show("Not saved", "conflict");
    const box = callout(`${message} Your changes here are not saved yet.`, "bad");
    const choices = {
      "Save mine as a copy": () => save({ copy: "true" }),
      "Drop mine and load the file": () => reload(state.file),
    };
    for (const [textContent, choice] of Object.entries(choices)) {
      const button = Object.assign(document.createElement("button"), { type: "button", textContent });
      button.addEventListener("click", told(() => inOrder(choice)));
      box.firstChild.append(" ", button);
    }
    find("#conflict").replaceChildren(box);
  }

  async function save(extra = {}) {
    if (!unsaved || (isInConflict && !extra.copy)) return;
    const sent = unsaved;
    try {
      const answer = await post(address, sent, { file: state.file, version: state.version }, extra);
      if (unsaved === sent) unsaved = null;
      settle(answer);
    } catch (error) {
      if (error.status === 409) offerChoice(error.message);
      else show(`Not saved. ${error.message}`, "failed");
    }
  }

  async function look() {
    if (unsaved) return find("#saved").dataset.state === "failed" && save();
    if (!state.file || document.hidden) return;
    const { version } = await post("/project/version", { file: state.file }).catch(() => state);
    if (unsaved || version === state.version) return;
    if (!version) return show("The file has been moved or deleted", "failed");
    try {
      await reload(state.file);
      notify([`${state.file} was changed in another tab or program. This page shows the change.`], "info");
    } catch (error) {
      show(error.message, "failed");
    }
  }

  // Takes over what a closed page could not save.
  async function recover(file) {
    const open = (await navigator.locks.query()).held.map((lock) => prefix + lock.name);
    const left = Object.keys(localStorage).filter((key) => key.startsWith(prefix) && !open.includes(key));
    const key = left.find((key) => JSON.parse(localStorage[key]).file === file);
    if (!key) return false;
    ({ unsaved, ...state } = JSON.parse(localStorage[key]));
    keepUnsaved();
    localStorage.removeItem(key);
    await restore(unsaved);
    await save();
    return true;
  }

  async function leave() {
    await save();
    if (unsaved && !confirm("Your last changes are not saved. Go on without them?")) {
      throw new Error("Your last changes are not saved yet.");
    }
    unsaved = null;
  }

  find("#undo").addEventListener("click", told(() => inOrder(async () => {
    await save();
    if (!unsaved) await reload((await post("/project/undo", { file: state.file, version: state.version })).file);
  })));
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  setInterval(() => inOrder(look), LOOK);

  return {
    get file() {
      return state.file;
    },
    // Shows a file. With no name, the next change makes a file; the result tells whether unsaved work is shown.
    open: (file = "", ...more) => inOrder(async () => {
      await leave();
      if (file) settle(await load(file, ...more));
      else settle({ file, version: "", undo: false });
      return recover(file);
    }),
    changed() {
      unsaved = collect();
      keepUnsaved();
      if (!isInConflict) show("Saving…", "saving");
      clearTimeout(pause);
      pause = setTimeout(() => inOrder(save), PAUSE);
    },
    // Saves at once, so that the next change is a step of its own for undo.
    flush: () => inOrder(save),
  };
}
