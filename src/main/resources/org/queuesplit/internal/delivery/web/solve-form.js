import { answerView } from "./answer-view.js";
import { byId, reason } from "./dom.js";
import { requestAnswer, TokenNeededError } from "./solve-request.js";

const picker = byId("file", HTMLInputElement);
const tokenForm = byId("token-form", HTMLFormElement);
const token = byId("token", HTMLInputElement);
const answer = byId("answer", HTMLElement);
const notice = byId("notice", HTMLElement);

/** @type {AbortController | undefined} */
let running;

/** Takes files from the picker, and those dropped anywhere on the page. */
export function acceptFiles() {
  picker.addEventListener("change", () => {
    solveFile([...(picker.files ?? [])]);
    // Or choosing the same file again, once it is corrected, would do nothing.
    picker.value = "";
  });
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    document.body.classList.remove("dragging");
    solveFile([...(event.dataTransfer?.files ?? [])]);
  });
  byId("cancel", HTMLButtonElement).addEventListener("click", () => {
    reset();
    notice.textContent = "Cancelled.";
    picker.focus();
  });
}

/** @param {File[]} files */
function solveFile([file, ...others]) {
  if (others.length > 0) {
    reset();
    notice.textContent = "Drop one workbook at a time.";
  } else if (file) {
    const unreadable = `${file.name} cannot be read. If it is a workbook, save it and choose it again.`;
    // Read first, since fetch would blame the network for a folder or a locked file.
    const read = () =>
      file.arrayBuffer().then(
        (bytes) => new Blob([bytes]),
        () => Promise.reject(new Error(unreadable)),
      );
    solve({ name: file.name, read });
  }
}

/**
 * Solves a workbook and shows the answer. A later call takes over from an earlier one.
 * @param {WorkbookSource} source
 */
export async function solve(source) {
  reset();
  running = new AbortController();
  const { signal } = running;
  try {
    progress(`Sending ${source.name}`);
    const request = { name: source.name, body: await source.read(), token: token.value.trim(), signal };
    const result = await requestAnswer(request, progress);
    if (!signal.aborted) {
      await show(result, source);
    }
  } catch (error) {
    if (!signal.aborted) {
      progress("");
      if (error instanceof TokenNeededError) {
        askForToken(source);
      } else {
        tell(error);
      }
    }
  }
}

/**
 * @param {Answer} result
 * @param {WorkbookSource} source
 */
async function show(result, { name, select, open }) {
  progress("");
  answer.append(...answerView(result, name, select && ((cell) => select(cell).then(() => tell(""), tell))));
  document.body.classList.add("answered");
  answer.querySelector("h2")?.focus();
  if (result.workbook && result.plans.some((plan) => plan.report)) {
    await open?.(result.workbook);
  }
}

/** @param {WorkbookSource} source */
function askForToken(source) {
  tell(token.value ? "That is not this server's token." : "");
  tokenForm.hidden = false;
  token.select();
  token.focus();
  tokenForm.onsubmit = (event) => {
    event.preventDefault();
    solve(source);
  };
}

/** Takes the last answer away, so that it is never read as that of another workbook. */
function reset() {
  running?.abort();
  URL.revokeObjectURL(answer.querySelector("a")?.href ?? "");
  answer.replaceChildren();
  tokenForm.hidden = true;
  tell("");
  progress("");
}

/** @param {string} text */
function progress(text) {
  const line = byId("progress-text", HTMLElement);
  const shown = text && `${text}…`;
  // A screen reader speaks every change.
  if (line.textContent !== shown) {
    line.textContent = shown;
  }
  byId("progress", HTMLElement).classList.toggle("idle", !text);
}

/** @param {unknown} error */
function tell(error) {
  notice.textContent = reason(error);
}
