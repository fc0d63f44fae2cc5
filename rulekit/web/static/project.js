import { find, notify, onFile, post, store, told } from "./common.js";

onFile(told(async (file) => {
  await post("/project/add", { file });
  location.reload();
}));

// What the browser kept from work without a project. Each item is forgotten only once its file is saved.
const [designs, draft] = [store("designs"), store("draft")];
const heldDesigns = () => designs.shared()?.designs ?? [];
const heldDraft = () => [draft.shared()].filter((typed) => typed?.text || typed?.clauses || typed?.added);
const counts = [[heldDesigns().length, "design"], [heldDraft().length, "draft"]].filter(([count]) => count);
const words = counts.map(([count, noun]) => `${count} ${noun}${count > 1 ? "s" : ""}`);
find("#held span").textContent = `This browser holds ${words.join(" and ")} from work without a project.`;
find("#held").hidden = !words.length;

find("#held button").addEventListener("click", told(async () => {
  notify([]);
  for (const typed of heldDesigns()) {
    await post("/design/save", { rules: designs.shared().rules ?? [], ...typed });
    designs.write({ ...designs.shared(), designs: heldDesigns().slice(1), current: 0 });
  }
  for (const typed of heldDraft()) {
    const { text } = (await post("/draft/text", typed)).typed;
    await post("/project/add", { file: new File([text], "draft.yaml") });
    draft.write({});
  }
  location.reload();
}));
