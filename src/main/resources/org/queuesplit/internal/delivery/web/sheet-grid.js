import { cellName, letters, NOT_USED } from "./corrections.js";
import { element } from "./dom.js";

/** @import { SheetReading } from "./sheet-reading.js" */

/** @type {Record<MarkKind, {sign: string, name: string}>} */
const KINDS = {
  read: { sign: "✓", name: "Read" },
  guessed: { sign: "≈", name: "Guessed" },
  doubt: { sign: "?", name: "In doubt" },
  corrected: { sign: "✎", name: "Corrected" },
  unused: { sign: "–", name: "Not used" },
};

/** @type {Record<string, [number, number]>} by how many rows and columns each key moves */
const MOVES = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

export function legend() {
  const keys = Object.entries(KINDS).map(([kind, { sign, name }]) => element("li", `mark-${kind}`, `${sign} ${name}`));
  return element("ul", "legend", ...keys);
}

/**
 * Draws a sheet with its marks. One cell takes the Tab key, and the arrow keys move from it.
 * @param {SheetReading} reading
 * @param {SheetPicture} sheet
 * @param {(cell: Cell) => void} onMove
 * @param {(cell: Cell) => void} onChoose
 */
export function sheetGrid(reading, { name, rows, columns }, onMove, onChoose) {
  const head = element("tr", "", element("td", "corner"));
  for (const column of columns) {
    const filled = reading.filled(name, (cell) => cell.column === column);
    const header = filled.find((cell) => reading.mark(cell)?.role === "header");
    head.append(heading("col", letters(column), header ?? filled[0], onChoose));
  }
  const body = element("tbody", "");
  rows.forEach((row, down) => {
    const filled = reading.filled(name, (cell) => cell.row === row);
    const line = element("tr", "", heading("row", String(row + 1), filled[0], onChoose));
    columns.forEach((column, across) => {
      const cell = { sheet: name, row, column };
      const view = cellView(reading, cell, column === filled[filled.length - 1]?.column);
      view.addEventListener("focus", () => {
        body.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
        view.tabIndex = 0;
        onMove(cell);
      });
      view.addEventListener("click", () => onChoose(cell));
      view.addEventListener("keydown", (event) => {
        const move = MOVES[event.key];
        if (move) {
          event.preventDefault();
          const target = body.rows[within(down + move[0], rows)];
          target?.cells[1 + within(across + move[1], columns)]?.focus();
        } else if (event.key === "Enter" || event.key === " ") {
          event.preventDefault();
          onChoose(cell);
        }
      });
      view.tabIndex = down + across === 0 ? 0 : -1;
      line.append(view);
    });
    body.append(line);
  });
  const table = element("table", "grid", element("thead", "", head), body);
  table.setAttribute("role", "grid");
  table.setAttribute("aria-label", `Sheet ${name}`);
  return table;
}

/**
 * @param {number} index
 * @param {number[]} lines
 */
function within(index, lines) {
  return Math.max(0, Math.min(lines.length - 1, index));
}

/**
 * @param {"row" | "col"} scope
 * @param {string} text
 * @param {Cell | undefined} cell the one that a click stands for
 * @param {(cell: Cell) => void} onChoose
 */
function heading(scope, text, cell, onChoose) {
  const view = element("th", "", text);
  view.scope = scope;
  view.addEventListener("click", () => cell && onChoose(cell));
  return view;
}

/**
 * @param {SheetReading} reading
 * @param {Cell} cell
 * @param {boolean} isLast whether the rest of its row is empty
 */
function cellView(reading, cell, isLast) {
  const value = reading.at(cell);
  const mark = reading.mark(cell);
  const first = reading.rowCell(cell);
  const isPlainStation = reading.isStation(cell) && (mark?.kind ?? "read") === "read";
  const view = element("td", "", element("span", "value", value?.text ?? ""));
  view.dataset.cell = cellName(cell);
  view.classList.toggle("number", Boolean(value?.isNumber));
  view.classList.toggle("bold", Boolean(value?.isBold));
  view.classList.toggle(
    "taken-out",
    Boolean(value) && reading.meaning(first) === NOT_USED && reading.role(first) === "row",
  );
  view.classList.toggle("spills", isLast && !mark && !value?.isNumber && (value?.text.length ?? 0) > 20);
  if (isPlainStation) {
    view.classList.add("station");
    view.append(element("span", "unseen", "Read as a station"));
  } else if (mark) {
    const { sign, name } = KINDS[mark.kind];
    const meaning = reading.meaning(cell);
    view.classList.add(`mark-${mark.kind}`);
    view.title = mark.doubt;
    view.append(
      element("span", "unseen", meaning && `${name}: `),
      element("span", "meaning", `${sign} ${meaning || name}`),
    );
  }
  return view;
}
