import { AS_GUESSED, address, labelParts, letters, NOT_USED, STATION_ROW } from "./corrections.js";
import { button, element, labelled } from "./dom.js";

/** @import { SheetReading } from "./sheet-reading.js" */

const MARGIN = 8;

/** Asks what a cell is, and then in which unit. */
export class CellMenu {
  /**
   * @param {SheetReading} reading
   * @param {Cell} cell
   * @param {(correction: Correction) => void} correct
   */
  constructor(reading, cell, correct) {
    this.reading = reading;
    this.cell = cell;
    this.correct = correct;
    this.dialog = element("dialog", "menu");
    this.dialog.setAttribute("aria-labelledby", "menu-title");
  }

  /**
   * @param {Element | undefined} anchor what it opens beside
   * @param {() => void} onClose
   * @param {string} [label] a meaning that is chosen already, so that only its unit is asked for
   */
  open(anchor, onClose, label) {
    const { dialog } = this;
    const resizing = new ResizeObserver(() => place(dialog, anchor));
    dialog.addEventListener("close", () => {
      resizing.disconnect();
      dialog.remove();
      onClose();
    });
    // A click beside the menu comes to the dialog itself.
    dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
    document.body.append(dialog);
    dialog.showModal();
    if (label) {
      this.askUnit(label);
    } else {
      this.askMeaning();
    }
    place(dialog, anchor);
    resizing.observe(dialog);
  }

  /** @param {Node[]} content */
  show(...content) {
    const label = this.reading.label(this.cell);
    const text = this.reading.at(this.cell)?.text ?? "";
    const title = element(
      "h2",
      "",
      element("span", "cell", address(this.cell)),
      " ",
      label === text ? text : `${label}: ${text}`,
    );
    title.id = "menu-title";
    const close = button("close", "×", () => this.dialog.close());
    close.setAttribute("aria-label", "Close");
    this.dialog.replaceChildren(element("div", "", element("div", "menu-top", title, close), ...content));
    /** @type {HTMLElement | null} */
    const first = this.dialog.querySelector(".choice, summary");
    first?.focus({ preventScroll: true });
  }

  /**
   * @param {string} label
   * @param {Cell} cell
   */
  apply(label, cell = this.cell) {
    this.dialog.close();
    this.correct({ cell, label });
  }

  askMeaning() {
    const { reading, cell } = this;
    const { isLog, meanings } = reading.data;
    const mark = reading.mark(cell);
    const role = reading.role(cell);
    const hasOwnMeaning = isLog || role === "header" || role === "value";
    const header = hasOwnMeaning ? undefined : reading.header(cell);
    const isInATable = !hasOwnMeaning && Boolean(header || role === "row" || reading.isStation(reading.rowCell(cell)));
    const likeliest = isInATable ? [] : reading.likeliest(cell).filter((label) => label !== NOT_USED);
    const isValue = role ? role === "value" : reading.at(cell)?.isNumber;
    const labels = (/** @type {Meaning[]} */ group) => group.map(({ label }) => label);
    const ofPlans = [
      this.group("Columns of stations", labels(meanings.columns)),
      this.group("Single values", labels(meanings.values)),
    ];
    this.show(
      ...(mark?.doubt ? [element("p", "why", mark.doubt)] : []),
      ...(mark?.readAs ? [element("p", "hint", `Read as: ${mark.readAs}`)] : []),
      ...(likeliest.length ? [element("h3", "", "What is it?"), this.choices(likeliest)] : []),
      element(
        "div",
        "choices actions",
        ...(isInATable || mark?.correction === NOT_USED
          ? []
          : [button("choice", NOT_USED, () => this.apply(NOT_USED))]),
        ...(hasOwnMeaning || !reading.at(reading.rowCell(cell)) ? [] : this.rowActions()),
        ...(header ? [this.headerAction(header)] : []),
        ...(mark?.correction && !isInATable
          ? [button("choice", "Take my correction back", () => this.apply(AS_GUESSED))]
          : []),
      ),
      element("h3", "", "All meanings"),
      ...(isLog ? [] : isValue ? ofPlans.reverse() : ofPlans),
      ...(isLog ? [] : [this.group("Periods and job types", [...labels(meanings.otherTables), ...reading.names()])]),
      this.group("Columns of a log", labels(meanings.logs)),
      this.typed("Or type a label", (label) => label),
    );
  }

  rowActions() {
    const { reading, cell } = this;
    const first = reading.rowCell(cell);
    const line = reading.lineOf(cell.sheet) === "row" ? `row ${cell.row + 1}` : `column ${letters(cell.column)}`;
    const correction = reading.mark(first)?.correction;
    const mayBeStation =
      reading.data.stations.length === 0 || reading.data.stations.some(({ sheet }) => sheet === cell.sheet);
    return [
      ...(correction === NOT_USED ? [] : [button("choice", `Take ${line} out`, () => this.apply(NOT_USED, first))]),
      ...(mayBeStation && !reading.isStation(first)
        ? [button("choice", `Make ${line} a station`, () => this.apply(STATION_ROW, first))]
        : []),
      ...[first, cell]
        .filter((each) => reading.mark(each)?.correction)
        .slice(-1)
        .map((each) =>
          button("choice", `Take my correction of ${address(each)} back`, () => this.apply(AS_GUESSED, each)),
        ),
    ];
  }

  /** @param {Cell} header */
  headerAction(header) {
    return button("choice", `Say what “${this.reading.label(header) || address(header)}” is…`, () => {
      this.cell = header;
      this.askMeaning();
    });
  }

  /**
   * @param {string} title
   * @param {string[]} labels
   */
  group(title, labels) {
    return element("details", "", element("summary", "", title), this.choices(labels));
  }

  /**
   * Offers each meaning once. The unit of its first label is offered first.
   * @param {string[]} labels
   */
  choices(labels) {
    const meaning = (/** @type {string} */ label) =>
      this.reading.unitsOf(label).length ? labelParts(label).meaning : label;
    const buttons = labels
      .filter((label, index) => labels.findIndex((other) => meaning(other) === meaning(label)) === index)
      .map((label) =>
        this.reading.unitsOf(label).length
          ? button("choice asks", meaning(label), () => this.askUnit(label))
          : button("choice", label, () => this.apply(label)),
      );
    return element("div", "choices", ...buttons);
  }

  /** @param {string} label */
  askUnit(label) {
    const { meaning, unit } = labelParts(label);
    const units = new Set([...(unit ? [unit] : []), ...this.reading.unitsOf(label)]);
    this.show(
      element("h3", "", `${meaning}: in which unit?`),
      element(
        "div",
        "choices",
        ...[...units].map((each) => button("choice", each, () => this.apply(`${meaning} (${each})`))),
      ),
      element(
        "div",
        "choices actions",
        button("choice", "As the cells or the Time unit say", () => this.apply(meaning)),
        button("choice", "Back", () => this.askMeaning()),
      ),
      this.typed(
        `Or type a unit${units.has("per hour") ? ", such as per 30 min" : ""}`,
        (each) => `${meaning} (${each})`,
      ),
    );
  }

  /**
   * @param {string} question
   * @param {(text: string) => string} toLabel
   */
  typed(question, toLabel) {
    const input = element("input", "");
    input.required = true;
    input.pattern = "[^=]*[^=\\s][^=]*";
    const form = element("form", "fields", labelled(question, input), element("button", "button quiet", "OK"));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.apply(toLabel(input.value.trim()));
    });
    return form;
  }
}

/**
 * Puts the menu beside its cell where there is room, and else under it, as far as the window allows.
 * @param {HTMLElement} menu
 * @param {Element | undefined} anchor
 */
function place(menu, anchor) {
  if (anchor && !anchor.isConnected) {
    return;
  }
  const { left, right, top, bottom } = anchor?.getBoundingClientRect() ?? new DOMRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const beside = [right, left - menu.offsetWidth].find(
    (x) => x >= MARGIN && x + menu.offsetWidth <= clientWidth - MARGIN,
  );
  const y = Math.min(beside === undefined ? bottom : top, clientHeight - menu.offsetHeight - MARGIN);
  menu.style.left = `${beside ?? (clientWidth - menu.offsetWidth) / 2}px`;
  menu.style.top = `${Math.max(MARGIN, y)}px`;
}
