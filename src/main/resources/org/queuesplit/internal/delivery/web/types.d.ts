/** What CompiledFunctions.java exports. */
declare const engine: {
  names(): string;
  evaluate(name: string, ranges: unknown[][][]): number | number[][] | string;
};

/** A line of what PageAnswer.java writes. */
type AnswerLine = { progress: string } | { failure: string } | Answer;

interface Answer {
  plans: PlanAnswer[];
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
  used: Note[];
  unused: Note[];
  report?: PlanReport;
}

interface Note {
  text: string;
  cell?: Cell;
}

interface Cell {
  name: string;
  sheet: string;
  address: string;
}

interface PlanReport {
  title: string;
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
  open?: (workbook: ResultWorkbook) => Promise<void>;
}
