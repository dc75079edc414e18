import { address, cellName } from "./corrections.js";
import { reason } from "./dom.js";

// All that the pane asks of Excel.

const SLICE_BYTES = 4 * 1024 * 1024;

export function canHandOverWorkbook() {
  return typeof Office.context.document?.getFileAsync === "function";
}

/** @returns {WorkbookSource} */
export function openWorkbookSource() {
  return { name: workbookName(), read, select, selected, open };
}

function workbookName() {
  const place = Office.context.document.url ?? "";
  const isLink = /^https?:/i.test(place);
  const name = (isLink ? new URL(place).pathname : place).split(/[\\/]/).pop() ?? "";
  try {
    return (isLink ? decodeURIComponent(name) : name) || "Workbook";
  } catch {
    return name;
  }
}

/**
 * @template Value
 * @param {(done: (result: Office.AsyncResult<Value>) => void) => void} call
 * @returns {Promise<Value>}
 */
function promised(call) {
  return new Promise((resolve, reject) =>
    call((result) =>
      result.status === Office.AsyncResultStatus.Succeeded
        ? resolve(result.value)
        : reject(new Error(result.error.message)),
    ),
  );
}

async function read() {
  /** @type {Office.File | undefined} */
  let opened;
  try {
    /** @type {Office.File} */
    const file = await promised((done) =>
      Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, done),
    );
    opened = file;
    const parts = [];
    for (let index = 0; index < file.sliceCount; index++) {
      /** @type {Office.Slice} */
      const slice = await promised((done) => file.getSliceAsync(index, done));
      parts.push(Uint8Array.from(slice.data));
    }
    return new Blob(parts);
  } catch (error) {
    throw new Error(
      `Excel did not hand over the workbook. Save it, and choose the file below. Excel says: ${reason(error)}`,
    );
  } finally {
    // Excel keeps at most two copies open.
    opened?.closeAsync();
  }
}

/** @param {Cell} cell */
async function select(cell) {
  try {
    await Excel.run(async (context) => {
      const worksheet = context.workbook.worksheets.getItem(cell.sheet);
      worksheet.activate();
      worksheet.getRange(address(cell)).select();
      await context.sync();
    });
  } catch (error) {
    throw new Error(
      `${cellName(cell)} cannot be selected. Its sheet may be hidden or renamed, or a cell may be in editing. Excel says: ${reason(error)}`,
    );
  }
}

/**
 * Returns the first cell of the selection.
 * @returns {Promise<Cell>}
 */
async function selected() {
  try {
    return await Excel.run(async (context) => {
      const range = context.workbook.getSelectedRange().load(["rowIndex", "columnIndex"]);
      const worksheet = range.worksheet.load("name");
      await context.sync();
      return { sheet: worksheet.name, row: range.rowIndex, column: range.columnIndex };
    });
  } catch (error) {
    throw new Error(
      `Excel did not say which cell is selected. Select one cell, and finish editing it. Excel says: ${reason(error)}`,
    );
  }
}

/** @param {ResultWorkbook} workbook */
async function open({ name, base64 }) {
  const instead = "Download the result, and open that.";
  if (!name.endsWith(".xlsx") || !Office.context.requirements.isSetSupported("ExcelApi", "1.8")) {
    throw new Error(`Excel cannot open this result from the pane. ${instead}`);
  }
  try {
    await Excel.createWorkbook(base64);
  } catch (error) {
    throw new Error(`Excel did not open the result. ${instead} Excel says: ${reason(error)}`);
  }
}
