// What every page shares: requests, messages, downloads, and keeping what is typed.

export const find = (selector, within = document) => within.querySelector(selector);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];

export const inProject = Boolean(document.body.dataset.project);

class Refusal extends Error {
  constructor({ message, errors = {} }, status = 0) {
    super(message);
    this.status = status;
    this.errors = errors;
  }
}

export function formData(...sources) {
  const data = new FormData();
  for (const source of sources) {
    const entries = source instanceof HTMLFormElement ? new FormData(source) : Object.entries(source);
    for (const [name, values] of entries) [values].flat().forEach((value) => data.append(name, value));
  }
  return data;
}

async function send(address, body) {
  const response = await fetch(address, { method: "POST", body }).catch(() => {
    throw new Refusal({ message: "The workbench does not answer. Start it again." });
  });
  if (!response.ok) throw new Refusal(await response.json().catch(() => ({ message: response.statusText })), response.status);
  return response;
}

export const post = async (address, ...sources) => (await send(address, formData(...sources))).json();

export function callout(text, tone) {
  const box = Object.assign(document.createElement("div"), { className: `callout ${tone}` });
  box.append(Object.assign(document.createElement("p"), { textContent: text }));
  return box;
}

export const notify = (texts, tone = "caution") =>
  find("#notices").replaceChildren(...texts.map((text) => callout(text, tone)));

// Wraps an action, so that its failure is shown instead of lost.
export const told = (action) => async (...given) => {
  try {
    await action(...given);
  } catch (error) {
    notify([error.message], "bad");
  }
};

// Runs one job at a time, and once more if asked meanwhile. The job shows its result only while `isLatest()`.
export function inTurn(job) {
  let asked = 0;
  let isRunning = false;
  return async () => {
    asked += 1;
    if (isRunning) return;
    isRunning = true;
    for (let done = 0; done < asked; ) {
      const turn = (done = asked);
      await told(job)(() => turn === asked);
    }
    isRunning = false;
  };
}

export function reveal(field) {
  field.closest("details")?.setAttribute("open", "");
}

// Puts each message under its field.
export function mark(form, messages, tone = "bad") {
  for (const old of all(".message", form)) old.remove();
  for (const field of all("[aria-errormessage]", form)) {
    field.removeAttribute("aria-invalid");
    field.removeAttribute("aria-errormessage");
  }
  for (const [name, text] of Object.entries(messages)) {
    const field = form.elements.namedItem(name);
    const row = field?.closest?.(".field");
    if (!row) continue;
    const id = `message-${name}`;
    row.append(Object.assign(document.createElement("p"), { id, className: `message ${tone}`, textContent: text }));
    field.setAttribute("aria-errormessage", id);
    field.setAttribute("aria-invalid", tone === "bad");
    reveal(field);
  }
}

// A tab keeps its own work; a new tab starts from the last work of any.
export function store(name) {
  const key = `rulekit.1.${document.body.dataset.subject}.${name}`;
  return {
    read: () => JSON.parse(sessionStorage.getItem(key) ?? localStorage.getItem(key)),
    shared: () => JSON.parse(localStorage.getItem(key)),
    write(value) {
      try {
        for (const storage of [sessionStorage, localStorage]) storage.setItem(key, JSON.stringify(value));
      } catch {
        notify(["The browser has no room to keep this work over a reload. Save it, or close some designs."]);
      }
    },
  };
}

export const typedIn = (form) =>
  Object.fromEntries([...new FormData(form)].filter(([, value]) => typeof value === "string"));

export function onFile(open) {
  const input = find("#file");
  find("#open").addEventListener("click", () => input.click());
  input.addEventListener("change", async () => {
    if (input.files.length) await open(input.files[0]);
    input.value = "";
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length || event.target.type === "file") return;
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  });
}

async function download(form) {
  const along = form.dataset.along ? [document.getElementById(form.dataset.along)] : [];
  // A page may say in `asFields()` what its form stands for.
  const response = await send(form.action, formData(...along.map((other) => other.asFields?.() ?? other), form));
  const [, encoded, plain] = response.headers.get("Content-Disposition").match(/\*=UTF-8''(.+)|=([^=;]+)$/);
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: plain ?? decodeURIComponent(encoded) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

for (const form of all("form.download")) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (form.ariaBusy === "true") return;
    notify([]);
    form.ariaBusy = "true";
    await told(download)(form);
    form.ariaBusy = "false";
  });
}
