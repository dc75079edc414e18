export const NOT_USED = "Not used";
export const STATION_ROW = "Station row";
export const AS_GUESSED = "As guessed";

/**
 * Returns a column's letters, such as AB.
 * @param {number} column counted from 0
 * @returns {string}
 */
export function letters(column) {
  return (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** @param {Cell} cell */
export function address({ row, column }) {
  return letters(column) + (row + 1);
}

/**
 * Returns a cell with its sheet, such as Plan!B7.
 * @param {Cell} cell
 */
export function cellName(cell) {
  const isPlain = /^[\p{L}_][\p{L}\d_.]*$/u.test(cell.sheet);
  return `${isPlain ? cell.sheet : `'${cell.sheet.replaceAll("'", "''")}'`}!${address(cell)}`;
}

/**
 * Parts a label such as "Service time (minutes)" into its meaning and its unit.
 * @param {string} label
 */
export function labelParts(label) {
  const [, meaning = label, unit = ""] = /^(.*?) ?\(([^()]*)\)$/.exec(label) ?? [];
  return { meaning, unit };
}

/**
 * Returns the parameters of a request: the last correction of each cell and of each setting.
 * @param {Correction[]} corrections in the order in which they were made
 */
export function parameters(corrections) {
  /** @type {Map<string, string[]>} */
  const latest = new Map();
  for (const each of corrections) {
    if ("cell" in each) {
      latest.set(cellName(each.cell), ["read", `${cellName(each.cell)}=${each.label}`]);
    } else {
      latest.set(labelParts(each.label).meaning, ["set", `${each.label}=${each.value}`]);
    }
  }
  return [...latest.values()];
}
