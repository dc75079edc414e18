import { address, cellName } from "./corrections.js";
import { button, element } from "./dom.js";
import { splitChart } from "./split-chart.js";

/** @import { ReadingView } from "./reading-view.js" */

/**
 * Returns what to show of an answer.
 * @param {Answer} answer
 * @param {string} name the workbook's
 * @param {ReadingView | undefined} sheets none if the file could not be opened
 */
export function answerView({ plans, workbook }, name, sheets) {
  const solved = plans.filter((plan) => plan.report).length;
  const outcome =
    solved === plans.length ? "Solved" : solved ? `${solved} of ${plans.length} plans solved` : "Not solved";
  const heading = element(
    "h2",
    "",
    element("span", solved === plans.length ? "badge" : "badge bad", outcome),
    " ",
    name,
  );
  heading.tabIndex = -1;
  const top = element("div", "answer-top", heading);
  if (workbook) {
    top.append(downloadLink(workbook, solved > 0));
  }
  const open = sheets?.actions.open;
  if (workbook && solved > 0 && open) {
    top.append(button("button quiet open-result", "Open the result", () => open(workbook)));
  }
  // The grid follows the messages of the first plan that needs it.
  const host = plans.find((plan) => !plan.report) ?? plans.find((plan) => plan.warnings.length) ?? plans[0];
  return [top, ...plans.map((plan) => planView(plan, plans.length > 1, sheets, plan === host))];
}

/**
 * Returns the answer in a line, for whoever is looking at the grid.
 * @param {Answer} answer
 */
export function outcomeLine({ plans }) {
  const problem = plans.flatMap((plan) => plan.problems)[0];
  return problem ? `Not solved yet. ${problem.text}` : `Solved. ${plans.map((plan) => plan.report?.check).join(" ")}`;
}

/**
 * @param {ResultWorkbook} workbook
 * @param {boolean} isResult
 */
function downloadLink({ name, base64 }, isResult) {
  const link = element(
    "a",
    isResult ? "button" : "button quiet",
    isResult ? "Download the result" : "Download a marked copy",
  );
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  link.id = "download";
  link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  link.download = name;
  return link;
}

/**
 * @param {PlanAnswer} plan
 * @param {boolean} isOneOfSeveral
 * @param {ReadingView | undefined} sheets
 * @param {boolean} hasGrid
 */
function planView({ sheet, problems, warnings, notes, used, unused, report }, isOneOfSeveral, sheets, hasGrid) {
  const view = element("section", "plan");
  if (isOneOfSeveral) {
    view.append(element("h3", "sheet", `Sheet ${sheet}`));
  }
  if (report) {
    const [instruction = "", gain = ""] = report.sentences;
    view.append(
      element(
        "div",
        "lead",
        element("h3", "", report.title),
        element("p", "check", report.check),
        element("p", "instruction", instruction),
        element("p", "", gain),
      ),
    );
  }
  view.append(
    ...noteList(
      "problems",
      problems.length > 1 ? `${count(problems)} problems to correct` : "Why it was not solved",
      problems,
      sheets,
    ),
    ...noteList("warnings", "Check before you act", warnings, sheets),
    ...(sheets && hasGrid ? [sheets.root] : []),
  );
  if (report) {
    view.append(
      splitChart(report.chart),
      ...report.sentences.slice(2).map((sentence) => element("p", "", sentence)),
      ...report.tables.map(table),
      element("p", "footnote", report.footnote),
    );
  }
  if (notes.length + used.length + unused.length > 0) {
    const summary = `What was read${unused.length ? ", and what was not used" : ""}`;
    view.append(
      element(
        "details",
        "what-was-read",
        element("summary", "", summary),
        ...noteList("remarks", "Notes", notes, sheets),
        ...noteList("", "Read", used, sheets),
        ...noteList("", "Not used", unused, sheets),
      ),
    );
  }
  return view;
}

/** @param {Note[]} list */
function count(list) {
  return list.length > 100 ? "Over 100" : list.length;
}

/**
 * @param {string} kind
 * @param {string} heading
 * @param {Note[]} list
 * @param {ReadingView | undefined} sheets
 */
function noteList(kind, heading, list, sheets) {
  const items = list.map(({ text, cell, suggestions }) =>
    element(
      "li",
      "",
      ...(cell ? [cellLink(cell, sheets), " "] : []),
      text,
      ...(sheets ? suggested(suggestions, sheets) : []),
    ),
  );
  return list.length ? [element("div", `notes ${kind}`, element("h3", "", heading), element("ul", "", ...items))] : [];
}

/**
 * @param {Cell} cell
 * @param {ReadingView | undefined} sheets
 */
function cellLink(cell, sheets) {
  const select = sheets?.reading.data.sheetNames.includes(cell.sheet) ? sheets.actions.select : undefined;
  const isShown = sheets?.reading.shows(cell);
  if (!select && !isShown) {
    return element("span", "cell", cellName(cell));
  }
  const link = button("cell", cellName(cell), () => {
    if (isShown) {
      sheets?.reveal(cell);
    }
    select?.(cell);
  });
  link.title = "Show this cell";
  return link;
}

/**
 * @param {Suggestion[]} suggestions
 * @param {ReadingView} sheets
 */
function suggested(suggestions, sheets) {
  /** @type {Map<string, HTMLElement>} */
  const lines = new Map();
  for (const { cell, label } of suggestions.filter((each) =>
    sheets.reading.data.sheetNames.includes(each.cell.sheet),
  )) {
    const start = `${address(cell)} “${sheets.reading.label(cell)}” is`;
    const choice = button("choice", label, () => sheets.accept({ cell, label }));
    const line = lines.get(cellName(cell)) ?? element("div", "choices suggested", element("span", "", start));
    choice.setAttribute("aria-label", `${start} ${label}`);
    line.append(choice);
    lines.set(cellName(cell), line);
  }
  return [...lines.values()];
}

/**
 * @param {ReportTable} content
 * @param {number} index
 */
function table({ rows }, index) {
  const lines = rows.map(({ cells }, row) =>
    element("tr", "", ...cells.map((text, column) => element(row && column ? "td" : "th", "", text))),
  );
  const scroller = element(
    "div",
    "scroller",
    element("table", "", element("thead", "", ...lines.slice(0, 1)), element("tbody", "", ...lines.slice(1))),
  );
  scroller.style.setProperty("--figures", String((lines[0]?.childElementCount ?? 1) - 1));
  // In a narrow pane it scrolls, and the keyboard must reach it.
  scroller.tabIndex = 0;
  scroller.setAttribute("role", "group");
  scroller.setAttribute("aria-label", index ? "The splits compared" : "The split");
  return scroller;
}
