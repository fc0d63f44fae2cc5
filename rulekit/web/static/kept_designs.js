// Where the Design page keeps its designs: in the project's files, or else in the browser.
// Both take `form`, whose `show(typed)` draws a design and whose `typed()` gives the design that is shown.
import { autosave } from "./autosave.js";
import { find, notify, post, store, told } from "./common.js";

export function inFiles(form) {
  let designs = [];
  let unsavedFile; // a file that is shown, but that the form cannot be saved in
  const saving = autosave({
    address: "/design/save",
    collect: form.typed,
    restore: form.show,
    settled: (file) => form.listed(file),
    load: form.locked(async (stored, row = "") => {
      const answer = await post("/design/load", { stored, row });
      if (answer.isFleet) location.replace(`/fleet?file=${encodeURIComponent(stored)}`);
      else await form.show(answer.typed, answer.file);
      unsavedFile = answer.file || row ? "" : stored;
      if (answer.notices?.length) notify(answer.notices, "info");
      return answer;
    }),
  });
  const refresh = async () => ({ designs } = await post("/design/list"));
  async function turnTo(file, row) {
    const hasRecovered = await saving.open(file, row);
    await refresh();
    form.listed(saving.file);
    return hasRecovered;
  }
  async function saveNow() {
    saving.changed();
    await saving.flush();
    await refresh();
    form.listed();
  }
  const id = () => saving.file || unsavedFile || "";
  return {
    id,
    list() {
      const name = form.typed().name || saving.file;
      const others = designs.filter(({ id }) => id !== saving.file);
      const own = saving.file ? [{ id: saving.file, name }] : [];
      designs = [...others, ...own].sort((first, second) => first.id.localeCompare(second.id));
      return designs;
    },
    turnTo,
    changed: saving.changed,
    step: saving.flush,
    async start(query) {
      return (await turnTo(query.get("file") ?? "", query.get("row") ?? "")) || query.has("file");
    },
    async add([typed], isKept) {
      await saving.open();
      unsavedFile = "";
      await form.show(typed, "");
      if (isKept) await saveNow();
    },
    async duplicate(name) {
      if (!id()) await saveNow();
      await saving.flush();
      const original = id();
      await turnTo((await post("/design/save", { ...form.typed(), name }, { file: saving.file, copy: "named" })).file);
      return original;
    },
    async upload(file) {
      await turnTo((await post("/project/add", { file })).file);
    },
  };
}

// All tabs share one list. Each changes only the design that it shows, and makes a copy if another tab was first.
export function inBrowser(form) {
  const kept = store("designs");
  const held = () => kept.shared()?.designs ?? [];
  const withoutId = ({ id, ...typed }) => JSON.stringify(typed);
  const PAUSE = 1000; // ms without typing, after which a change is a step of its own for undo
  let shown; // as it was last read or written
  let earlier = [];
  let lastChange = 0;

  function write(designs) {
    kept.write({ designs, current: designs.findIndex(({ id }) => id === shown?.id) });
    find("#undo").disabled = !earlier.length;
    find("#close").hidden = designs.length < 2;
  }

  function keep(typed) {
    const designs = held();
    const place = designs.findIndex((design) => JSON.stringify(design) === JSON.stringify(shown));
    if (place < 0) notify(["Another tab has changed this design. Your change is kept as a second design."], "info");
    shown = { ...typed, id: place < 0 ? crypto.randomUUID() : shown.id };
    write(place < 0 ? [...designs, shown] : designs.with(place, shown));
  }

  async function turnTo(wanted) {
    shown = held().find(({ id }) => id === wanted) ?? held()[0] ?? shown;
    earlier = [];
    write(held());
    await form.show(shown);
  }

  async function add(designs) {
    const added = designs.map((typed) => ({ rules: form.typed().rules, ...typed, id: crypto.randomUUID() }));
    [shown] = added;
    earlier = [];
    write([...held(), ...added]);
    await form.show(shown);
  }

  find("#undo").addEventListener("click", told(async () => {
    keep(earlier.pop());
    lastChange = 0;
    await form.show(shown);
  }));
  find("#close").addEventListener("click", told(async () => {
    if (!confirm("Close this design? What is not saved is lost.")) return;
    const place = held().findIndex(({ id }) => id === shown.id);
    write(held().filter(({ id }) => id !== shown.id));
    await turnTo(held()[Math.max(0, place - 1)]?.id);
  }));
  addEventListener("storage", () => shown && form.listed());

  return {
    id: () => shown?.id,
    list: () => held().map((typed) => ({ id: typed.id, name: typed.name || "Design", typed })),
    turnTo,
    add,
    changed() {
      if (Date.now() - lastChange > PAUSE) earlier.push(shown);
      lastChange = Date.now();
      keep(form.typed());
    },
    step: () => (lastChange = 0),
    async start() {
      // Earlier releases kept no ids, one choice of rule sets for all, and a list for each tab.
      const own = kept.read() ?? { designs: [] };
      const onlyHere = own.designs.filter((typed) => !typed.id && !held().map(withoutId).includes(withoutId(typed)));
      const rules = own.rules ?? kept.shared()?.rules;
      const before = [...held(), ...onlyHere];
      const designs = before.map((typed) => ({ rules, id: crypto.randomUUID(), ...typed }));
      const wanted = own.designs[own.current] ?? {};
      const place = before.findIndex((typed) => (wanted.id ? typed.id === wanted.id : withoutId(typed) === withoutId(wanted)));
      if (!designs.length) return false;
      write(designs);
      await turnTo(designs[place]?.id);
      return true;
    },
    async duplicate(name) {
      const original = shown.id;
      await add([{ ...form.typed(), name }]);
      return original;
    },
  };
}
