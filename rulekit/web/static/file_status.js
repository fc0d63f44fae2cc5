// The Undo button and the line beside it, for a page whose every answer is saved by the server at once.
import { find, post, told } from "./common.js";

export function fileStatus(reload) {
  let state = {};
  const say = (textContent, name) => {
    if (find("#saved")) Object.assign(find("#saved"), { textContent }).dataset.state = name;
  };
  find("#undo")?.addEventListener("click", told(async () => {
    await post("/project/undo", { file: state.file, version: state.version });
    await reload();
  }));
  return {
    saving: () => say("Saving…", "saving"),
    failed: (error) => say(`Not saved. ${error.message}`, "failed"),
    show({ file, version, undo }) {
      state = { file, version };
      say(file ? `Saved in ${file}` : "", file ? "saved" : "none");
      if (find("#undo")) find("#undo").disabled = !undo;
    },
  };
}
