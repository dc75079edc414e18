import { CellMenu } from "./cell-menu.js";
import { cellName, labelParts } from "./corrections.js";
import { button, element } from "./dom.js";
import { settingForm } from "./setting-form.js";
import { legend, sheetGrid } from "./sheet-grid.js";

/** @import { SheetReading } from "./sheet-reading.js" */

/** Shows the planner's sheets for correcting. It takes over the sheet, the cell and the scrolling of the view before it. */
export class ReadingView {
  /**
   * @param {SheetReading} reading
   * @param {AnswerActions} actions
   * @param {boolean} isDoubtful
   * @param {GridState | undefined} earlier
   */
  constructor(reading, actions, isDoubtful, earlier) {
    const isOpen = isDoubtful || Boolean(earlier?.isOpen);
    this.reading = reading;
    this.actions = actions;
    this.current = earlier?.current;
    this.scrolled = earlier?.scrolled;
    this.sheetName = "";
    this.tabs = element("div", "tabs");
    this.frame = element("div", "grid-frame");
    this.cut = element("p", "hint");
    this.outcome = element("p", "outcome");
    this.outcome.setAttribute("role", "status");
    const { selected, undo, correct } = actions;
    const tools = element("div", "tools");
    if (selected) {
      tools.append(
        button("button quiet use-selected", "Use the selected cell", () => selected((cell) => this.ask(cell))),
      );
    }
    if (undo) {
      tools.append(button("button quiet undo", "Undo", undo));
    }
    const what = reading.data.isLog ? "a column" : "a header, a value or a row";
    this.root = element(
      "details",
      "reading",
      element("summary", "", `Your ${reading.data.isLog ? "log" : "sheet"}, and how it was read`),
      element(
        "div",
        "reading-top",
        element("p", "hint", `Click ${what} to say what it is. Your file stays as it is.`),
        tools,
      ),
      this.tabs,
      this.frame,
      legend(),
      this.cut,
      this.outcome,
      ...settingForm(reading.data, correct),
    );
    this.root.open = isOpen;
    const names = [earlier?.sheetName, ...reading.data.marks.map(({ cell }) => cell.sheet)];
    this.showSheet(names.find((name) => name && reading.sheet(name)) ?? reading.data.sheets[0]?.name ?? "");
  }

  /** @returns {GridState} */
  state() {
    const { root, sheetName, current, frame } = this;
    return { isOpen: root.open, sheetName, current, scrolled: [frame.scrollLeft, frame.scrollTop] };
  }

  /** @param {string} name */
  showSheet(name) {
    const { sheets, sheetsLeftOut, isLog } = this.reading.data;
    const sheet = this.reading.sheet(name);
    if (!sheet || name === this.sheetName) {
      return;
    }
    this.sheetName = name;
    const tabs = sheets.map((each, index) => {
      const inDoubt = this.reading.data.marks.some(({ cell, kind }) => cell.sheet === each.name && kind === "doubt");
      const tab = button("tab", each.name + (each.isHidden ? " (hidden)" : ""), () => {
        this.showSheet(each.name);
        this.tabs.querySelectorAll("button")[index]?.focus();
      });
      tab.append(...(inDoubt ? [" ", element("span", "mark-doubt", "?", element("span", "unseen", " in doubt"))] : []));
      tab.setAttribute("aria-pressed", String(each === sheet));
      return tab;
    });
    this.tabs.replaceChildren(...(tabs.length > 1 ? tabs : []));
    const onMove = (/** @type {Cell} */ cell) => {
      this.current = cell;
    };
    this.frame.replaceChildren(sheetGrid(this.reading, sheet, onMove, (cell) => this.ask(cell)));
    this.frame.scrollTo(0, 0);
    const part = isLog
      ? "Only the first rows of the log are shown."
      : "Only the start of this sheet is shown, and further marked cells.";
    this.cut.textContent = [
      ...(sheet.isCut ? [`${part} All of it was read.`] : []),
      ...(sheetsLeftOut ? [`Sheets that are not shown: ${sheetsLeftOut}.`] : []),
    ].join(" ");
  }

  /** @param {Cell | undefined} cell */
  viewOf(cell) {
    const name = cell && cellName(cell);
    return [...this.frame.querySelectorAll("td")].find((view) => name && view.dataset.cell === name);
  }

  /** Once it is on the page, scrolls the grid to where it was, or else to the first cell in doubt. */
  restoreScroll() {
    const doubt = this.frame.querySelector(".mark-doubt")?.getBoundingClientRect();
    const frame = this.frame.getBoundingClientRect();
    const beyond = (/** @type {"right" | "bottom"} */ edge) =>
      doubt && doubt[edge] > frame[edge] ? doubt[edge] - frame[edge] + 40 : 0;
    this.frame.scrollTo(...(this.scrolled ?? [beyond("right"), beyond("bottom")]));
  }

  /** Gives the focus to the cell that had it last. */
  focus() {
    (this.viewOf(this.current) ?? this.root.querySelector("summary"))?.focus();
  }

  /**
   * Opens the grid at a cell, and returns the cell's element if it is shown.
   * @param {Cell} cell
   */
  reveal(cell) {
    this.root.open = true;
    this.showSheet(cell.sheet);
    const view = this.viewOf(cell);
    view?.focus({ preventScroll: true });
    view?.scrollIntoView({ block: "nearest", inline: "nearest" });
    return view;
  }

  /**
   * @param {Cell} clicked
   * @param {string} [label] its meaning, if only the unit is to be asked for
   */
  ask(clicked, label) {
    const cell = label ? clicked : this.reading.subject(clicked);
    new CellMenu(this.reading, cell, this.actions.correct).open(this.reveal(cell), this.actions.refocus, label);
  }

  /**
   * Applies a message's suggestion. A rate or a time with no unit would be a guess, so its unit is asked for first.
   * @param {Suggestion} suggestion
   */
  accept({ cell, label }) {
    if (this.reading.unitsOf(label).length && !labelParts(label).unit && !label.startsWith("Hours")) {
      this.ask(cell, label);
    } else {
      this.current = cell;
      this.showSheet(cell.sheet);
      this.actions.correct({ cell, label });
    }
  }
}
