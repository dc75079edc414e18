import { byId } from "./dom.js";
import { canHandOverWorkbook, openWorkbookSource } from "./excel-host.js";
import { acceptFiles, solveOpenWorkbook } from "./solve-form.js";

acceptFiles();

/** @param {boolean} canSolve whether Excel hands over the open workbook */
function offer(canSolve) {
  const button = byId("solve", HTMLButtonElement);
  button.disabled = !canSolve;
  button.onclick = () => solveOpenWorkbook(openWorkbookSource());
  byId("in-excel", HTMLElement).hidden = !canSolve;
  byId("no-handover", HTMLElement).hidden = canSolve;
}

if (typeof Office === "undefined") {
  offer(false);
} else {
  Office.onReady().then(({ host }) => offer(Boolean(host) && canHandOverWorkbook()));
}
