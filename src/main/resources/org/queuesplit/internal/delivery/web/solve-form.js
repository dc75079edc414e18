import { answerView, outcomeLine } from "./answer-view.js";
import { cellName } from "./corrections.js";
import { byId, reason } from "./dom.js";
import { ReadingView } from "./reading-view.js";
import { SheetReading } from "./sheet-reading.js";
import { requestAnswer, TokenNeededError } from "./solve-request.js";

const picker = byId("file", HTMLInputElement);
const tokenForm = byId("token-form", HTMLFormElement);
const token = byId("token", HTMLInputElement);
const answer = byId("answer", HTMLElement);
const notice = byId("notice", HTMLElement);

/** @type {AbortController | undefined} */
let running;

/** @type {{source: WorkbookSource, corrections: Correction[], sheets: ReadingView | undefined} | undefined} the answer on the page */
let shown;

/** @type {Correction[]} those of the latest request, which may not be answered yet */
let wanted = [];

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
    stop();
    tell("Cancelled.");
    (shown?.sheets ?? picker).focus();
  });
}

/** @param {File[]} files */
function solveFile([file, ...others]) {
  if (others.length > 0) {
    reset();
    notice.textContent = "Drop one workbook at a time.";
  } else if (file) {
    const unreadable = `${file.name} cannot be read. If it is a workbook, save it and choose it again.`;
    /** @type {Promise<Blob> | undefined} */
    let content;
    // Read first, since fetch would blame the network for a folder or a locked file. Corrections use the same bytes.
    const read = () => {
      content ??= file.arrayBuffer().then(
        (bytes) => new Blob([bytes]),
        () => Promise.reject(new Error(unreadable)),
      );
      return content;
    };
    reset();
    solve({ name: file.name, read }, [], false);
  }
}

/**
 * Solves the workbook that is open in Excel. Its corrections so far still hold.
 * @param {WorkbookSource} source
 */
export function solveOpenWorkbook(source) {
  if (!shown?.source.selected) {
    reset();
  }
  solve(source, wanted, false);
}

/**
 * Solves a workbook and shows the answer. A later call takes over from an earlier one.
 * @param {WorkbookSource} source
 * @param {Correction[]} corrections
 * @param {boolean} isCorrecting whether the planner is at work in the grid
 * @returns {Promise<void>}
 */
async function solve(source, corrections, isCorrecting) {
  stop();
  wanted = corrections;
  running = new AbortController();
  const { signal } = running;
  try {
    progress(`Sending ${source.name}`);
    const request = { name: source.name, body: await source.read(), corrections, token: token.value.trim(), signal };
    const result = await requestAnswer(request, (text) => signal.aborted || progress(text));
    if (signal.aborted) {
      return;
    }
    const reading = result.reading && new SheetReading(result.reading);
    if (isCorrecting && !reading) {
      // The last answer stays, since this one has no grid to go on with.
      throw new Error(outcomeLine(result));
    }
    const moved = source.selected && reading ? movedCells(corrections, reading) : [];
    if (moved.length > 0) {
      const solving = solve(
        source,
        corrections.filter((each) => !("cell" in each && moved.includes(cellName(each.cell)))),
        isCorrecting,
      );
      tell(
        `The sheet has changed at ${moved.join(", ")}, so what you said there no longer holds. Please say it again.`,
      );
      return await solving;
    }
    show(result, reading, source, isCorrecting);
    if (!isCorrecting && result.workbook && result.plans.some((plan) => plan.report)) {
      await source.open?.(result.workbook);
    }
  } catch (error) {
    if (!signal.aborted) {
      stop();
      if (error instanceof TokenNeededError) {
        askForToken(() => solve(source, corrections, isCorrecting));
      } else {
        tell(error);
      }
    }
  }
}

/**
 * Returns the corrected cells that have another label than in the answer on the page, as after inserting a row in Excel.
 * @param {Correction[]} corrections
 * @param {SheetReading} now
 */
function movedCells(corrections, now) {
  const before = shown?.sheets?.reading;
  const cells = corrections.flatMap((each) => ("cell" in each ? [each.cell] : []));
  return [...new Set(cells.filter((cell) => before?.shows(cell) && !now.hasLabelOf(cell, before)).map(cellName))];
}

/**
 * @param {WorkbookSource} source
 * @returns {AnswerActions}
 */
function actions(source) {
  const { select, selected, open } = source;
  const attempt = (/** @type {Promise<void>} */ action) => action.then(() => tell(""), tell);
  return {
    correct: (correction) => solve(source, [...wanted, correction], true),
    undo: wanted.length > 0 ? () => solve(source, wanted.slice(0, -1), true) : undefined,
    refocus: () => shown?.sheets?.focus(),
    select: select && ((cell) => attempt(select(cell))),
    selected: selected && ((use) => attempt(selected().then(use))),
    open: open && ((workbook) => attempt(open(workbook))),
  };
}

/**
 * @param {Answer} result
 * @param {SheetReading | undefined} reading
 * @param {WorkbookSource} source
 * @param {boolean} isCorrecting
 */
function show(result, reading, source, isCorrecting) {
  const isDoubtful = result.plans.some((plan) => !plan.report || plan.warnings.length > 0);
  const sheets = reading?.data.sheets.length
    ? new ReadingView(reading, actions(source), isDoubtful, shown?.sheets?.state())
    : undefined;
  const gridTop = shown?.sheets?.frame.getBoundingClientRect().top ?? 0;
  progress("");
  replaceAnswer(answerView(result, source.name, sheets));
  shown = { source, corrections: wanted, sheets };
  document.body.classList.add("answered");
  sheets?.restoreScroll();
  if (isCorrecting && sheets) {
    sheets.outcome.textContent = outcomeLine(result);
    // The messages above the grid have changed, and it should stay under the pointer.
    scrollBy(0, sheets.root.open ? sheets.frame.getBoundingClientRect().top - gridTop : 0);
    sheets.focus();
  } else {
    answer.querySelector("h2")?.focus();
  }
}

/** @param {Node[]} content */
function replaceAnswer(content) {
  URL.revokeObjectURL(answer.querySelector("a")?.href ?? "");
  answer.replaceChildren(...content);
}

/** @param {() => void} again */
function askForToken(again) {
  tell(token.value ? "That is not this server's token." : "");
  tokenForm.hidden = false;
  token.select();
  token.focus();
  tokenForm.onsubmit = (event) => {
    event.preventDefault();
    again();
  };
}

/** Gives up the running request, and with it the corrections that the answer on the page lacks. */
function stop() {
  running?.abort();
  wanted = shown?.corrections ?? [];
  tokenForm.hidden = true;
  tell("");
  progress("");
}

/** Takes the last answer and its corrections away, so that they are never taken for those of another workbook. */
function reset() {
  shown = undefined;
  stop();
  replaceAnswer([]);
  document.querySelector("dialog")?.close();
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
  const isOutdated = Boolean(text && shown);
  document.body.classList.toggle("outdated", isOutdated);
  answer.querySelector(".answer-top")?.toggleAttribute("inert", isOutdated);
}

/** @param {unknown} error */
function tell(error) {
  notice.textContent = reason(error);
  if (notice.textContent) {
    notice.scrollIntoView({ block: "nearest" });
  }
}
