import { cellName, labelParts, NOT_USED } from "./corrections.js";

/** Finds things in the planner's sheets as they were read: a cell's mark, its label, its header and its row. */
export class SheetReading {
  /** @param {Reading} data */
  constructor(data) {
    this.data = data;
    this.cells = new Map(
      data.sheets.flatMap(({ name, cells }) => cells.map((each) => [cellName({ ...each, sheet: name }), each])),
    );
    this.marks = new Map(data.marks.map((mark) => [cellName(mark.cell), mark]));
    this.stations = new Set(data.stations.map(cellName));
    this.units = new Map(
      Object.values(data.meanings).flatMap((group) => group.map(({ label, units }) => [label, units])),
    );
  }

  /** @param {Cell} cell */
  at(cell) {
    return this.cells.get(cellName(cell));
  }

  /** @param {Cell} cell */
  mark(cell) {
    return this.marks.get(cellName(cell));
  }

  /**
   * Returns what a cell is a part of. The server takes an unknown table for a list of labels and values. But a figure of a
   * period or a job type is no setting.
   * @param {Cell} cell
   */
  role(cell) {
    const mark = this.mark(cell);
    if (!mark || mark.readAs) {
      return mark?.role;
    }
    const names = this.header(this.rowCell(cell));
    if (names && ["", NOT_USED].includes(mark.correction) && ["Period", "Job type"].includes(this.meaning(names))) {
      return "row";
    }
    return mark.role;
  }

  /** @param {Cell} cell */
  meaning(cell) {
    return this.mark(cell)?.correction || this.mark(cell)?.readAs || "";
  }

  /** @param {string} name */
  sheet(name) {
    return this.data.sheets.find((sheet) => sheet.name === name);
  }

  /** @param {Cell} cell */
  shows({ sheet, row, column }) {
    const shown = this.sheet(sheet);
    return Boolean(shown?.rows.includes(row) && shown.columns.includes(column));
  }

  /** @param {Cell} cell */
  isStation(cell) {
    return this.stations.has(cellName(cell));
  }

  /** @param {string} label */
  unitsOf(label) {
    return this.units.get(labelParts(label).meaning) ?? [];
  }

  /**
   * Returns the filled cells of a sheet that pass a test, row by row.
   * @param {string} sheet
   * @param {(cell: Cell) => boolean} test
   * @returns {Cell[]}
   */
  filled(sheet, test) {
    return (this.sheet(sheet)?.cells ?? []).map(({ row, column }) => ({ sheet, row, column })).filter(test);
  }

  /**
   * Returns whether a sheet's stations are rows or columns.
   * @param {string} sheet
   */
  lineOf(sheet) {
    const [first, second] = this.data.stations.filter((station) => station.sheet === sheet);
    return first && first.row === second?.row ? "column" : "row";
  }

  /**
   * Returns the cell whose text names a cell: itself, or for a number the nearest text to its left or above it.
   * @param {Cell} cell
   */
  labelCell(cell) {
    if (!this.at(cell)?.isNumber && this.role(cell) !== "value") {
      return cell;
    }
    const texts = this.filled(cell.sheet, (other) => !this.at(other)?.isNumber);
    return (
      texts.filter(({ row, column }) => row === cell.row && column < cell.column).pop() ??
      texts.filter(({ row, column }) => column === cell.column && row < cell.row).pop() ??
      cell
    );
  }

  /**
   * Returns what the sheet calls a cell.
   * @param {Cell} cell
   */
  label(cell) {
    return this.at(this.labelCell(cell))?.text ?? "";
  }

  /**
   * Returns whether a cell has the label that it had in an earlier reading.
   * @param {Cell} cell
   * @param {SheetReading} earlier
   */
  hasLabelOf(cell, earlier) {
    const place = earlier.labelCell(cell);
    return this.at(place)?.text === earlier.at(place)?.text;
  }

  /**
   * Returns the cell that a click is about. For a value's label that is the value, and in a log it is the header.
   * @param {Cell} cell
   */
  subject(cell) {
    if (this.data.isLog) {
      return this.mark(cell)?.correction ? cell : (this.header(cell) ?? cell);
    }
    const isItsValue = (/** @type {Cell} */ value) =>
      this.role(value) === "value" &&
      (this.at(value)?.isNumber || this.mark(value)?.kind !== "unused") &&
      cellName(this.labelCell(value)) === cellName(cell);
    const values =
      this.mark(cell) || this.isStation(cell) ? [] : this.data.marks.map((mark) => mark.cell).filter(isItsValue);
    return (values.length === 1 && values[0]) || cell;
  }

  /**
   * Returns the header over a cell of a table.
   * @param {Cell} cell
   */
  header(cell) {
    if (this.data.isLog) {
      const rows = this.sheet(cell.sheet)?.rows ?? [];
      const widths = rows.map((row) => this.filled(cell.sheet, (other) => other.row === row).length);
      const read = this.data.marks.find((mark) => mark.role === "header" && mark.cell.sheet === cell.sheet);
      return { ...cell, row: read?.cell.row ?? rows[widths.indexOf(Math.max(...widths))] ?? 0 };
    }
    const line = this.lineOf(cell.sheet);
    const lines = new Set(this.filled(cell.sheet, () => true).map((other) => other[line]));
    const isInAStation = this.isStation(this.rowCell(cell));
    for (let index = cell[line] - 1; index >= 0 && (isInAStation || lines.has(index)); index--) {
      const above = { ...cell, [line]: index };
      if (this.mark(above)?.role === "header" && this.meaning(above) !== NOT_USED) {
        return above;
      }
    }
    return undefined;
  }

  /**
   * Returns the cell that stands for a cell's row: a station's name, or else the first of the filled cells beside it.
   * @param {Cell} cell
   */
  rowCell(cell) {
    const line = this.lineOf(cell.sheet);
    const along = line === "row" ? "column" : "row";
    let first = cell;
    while (this.at({ ...first, [along]: first[along] - 1 })) {
      first = { ...first, [along]: first[along] - 1 };
    }
    const names = [
      ...this.data.stations,
      ...this.data.marks.filter(({ role }) => role === "row").map((mark) => mark.cell),
    ];
    return names.find((name) => name.sheet === cell.sheet && name[line] === cell[line]) ?? first;
  }

  /**
   * Returns the labels that a cell may have, the likeliest first.
   * @param {Cell} cell
   */
  likeliest(cell) {
    const mark = this.mark(cell);
    const suiting = this.data.likely[this.at(cell)?.likely ?? -1]?.labels ?? [];
    const choices = mark && mark.role === this.role(cell) ? mark.choices : [];
    if (mark?.readAs || this.data.isLog) {
      return [...choices, ...suiting];
    }
    // A mark's choices take a column of dates and times for one of plain numbers.
    const lists = suiting.includes("Arrival") ? [suiting, choices] : [choices, suiting];
    return [...this.ofOtherTable(cell, suiting), ...lists.flat()];
  }

  /**
   * Returns what a header is likely to be in a table of periods or of job types, or nothing if it is in none.
   * @param {Cell} cell
   * @param {string[]} suiting the labels that suit the cells under it
   */
  ofOtherTable(cell, suiting) {
    const { stations } = this.data;
    const beside = this.filled(cell.sheet, ({ row, column }) => row === cell.row && column !== cell.column).map(
      (other) => this.meaning(other),
    );
    if (beside.includes("Job type")) {
      return ["Arrivals", "Share", ...stations.flatMap((station) => this.at(station)?.text ?? [])];
    }
    if (beside.includes("Period")) {
      return ["Arrivals", "Share"];
    }
    const isAwayFromStations = stations.length > 0 && stations.every(({ sheet }) => sheet !== cell.sheet);
    return isAwayFromStations ? suiting.filter((label) => ["Period", "Job type", "Arrivals"].includes(label)) : [];
  }

  /** Returns the names of the stations and of the job types, which may head a column of another table. */
  names() {
    const types = this.data.marks
      .filter(({ readAs }) => /^job type/i.test(readAs))
      .flatMap(({ cell }) => this.filled(cell.sheet, ({ row, column }) => column === cell.column && row > cell.row));
    return [...new Set([...this.data.stations, ...types].flatMap((cell) => this.at(cell)?.text ?? []))];
  }
}
