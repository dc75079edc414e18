/** What CompiledFunctions.java exports. */
declare const engine: {
  names(): string;
  evaluate(name: string, ranges: unknown[][][]): number | number[][] | string;
};

/** A line of what PageAnswer.java writes. */
type AnswerLine = { progress: string } | { failure: string } | Answer;

interface Answer {
  plans: PlanAnswer[];
  reading?: Reading;
  workbook?: ResultWorkbook;
}

interface ResultWorkbook {
  name: string;
  base64: string;
}

interface PlanAnswer {
  sheet: string | null;
  problems: Note[];
  warnings: Note[];
  notes: Note[];
  used: Note[];
  unused: Note[];
  report?: PlanReport;
}

interface Note {
  text: string;
  cell?: Cell;
  suggestions: Suggestion[];
}

/** Rows and columns count from 0. */
interface Cell {
  sheet: string;
  row: number;
  column: number;
}

interface Suggestion {
  cell: Cell;
  label: string;
}

interface Setting {
  label: string;
  value: string;
}

type Correction = Suggestion | Setting;

/** What PageReading.java writes. */
interface Reading {
  isLog: boolean;
  sheetNames: string[];
  sheetsLeftOut: number;
  sheets: SheetPicture[];
  likely: { labels: string[] }[];
  marks: Mark[];
  stations: Cell[];
  settings: Setting[];
  meanings: Record<"columns" | "values" | "settings" | "otherTables" | "logs", Meaning[]>;
}

interface SheetPicture {
  name: string;
  isHidden: boolean;
  isCut: boolean;
  rows: number[];
  columns: number[];
  /** `likely` is an index into that of the Reading. */
  cells: { row: number; column: number; text: string; isNumber: boolean; isBold: boolean; likely: number }[];
}

type MarkKind = "read" | "guessed" | "doubt" | "corrected" | "unused";

interface Mark {
  cell: Cell;
  kind: MarkKind;
  role: "header" | "value" | "row" | null;
  readAs: string;
  correction: string;
  doubt: string;
  choices: string[];
}

/** What a new answer's grid takes over from the last one. */
interface GridState {
  isOpen: boolean;
  sheetName: string;
  current: Cell | undefined;
  scrolled: [number, number];
}

interface Meaning {
  label: string;
  units: string[];
}

interface PlanReport {
  title: string;
  check: string;
  sentences: string[];
  footnote: string;
  tables: ReportTable[];
  chart: SplitChart;
}

interface ReportTable {
  rows: { cells: string[] }[];
}

interface SplitChart {
  title: string;
  series: string[];
  stations: { name: string; bars: { value: number; text: string }[] }[];
}

/** Where a workbook comes from, and what can be done there with its answer. */
interface WorkbookSource {
  name: string;
  read(): Promise<Blob>;
  select?: (cell: Cell) => Promise<void>;
  selected?: () => Promise<Cell>;
  open?: (workbook: ResultWorkbook) => Promise<void>;
}

/** What can be done with an answer. Each tells of its own failure, and the last three need Excel. */
interface AnswerActions {
  correct: (correction: Correction) => void;
  undo: (() => void) | undefined;
  /** Gives the focus back to the grid, which a reply may have replaced meanwhile. */
  refocus: () => void;
  select: ((cell: Cell) => void) | undefined;
  selected: ((use: (cell: Cell) => void) => void) | undefined;
  open: ((workbook: ResultWorkbook) => void) | undefined;
}
