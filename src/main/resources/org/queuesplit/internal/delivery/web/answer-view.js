import { element } from "./dom.js";
import { splitChart } from "./split-chart.js";

/** @typedef {((cell: Cell) => void) | undefined} OnCell */

/**
 * Returns what to show of an answer.
 * @param {Answer} answer
 * @param {string} name the workbook's
 * @param {OnCell} onCell what a click on a cell's address does, if anything
 */
export function answerView({ plans, workbook }, name, onCell) {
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
  return [top, ...plans.map((plan) => planView(plan, plans.length > 1, onCell))];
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
 * @param {OnCell} onCell
 */
function planView({ sheet, problems, warnings, used, unused, report }, isOneOfSeveral, onCell) {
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
        element("p", "instruction", instruction),
        element("p", "", gain),
      ),
    );
  }
  view.append(
    ...notes(
      "problems",
      problems.length > 1 ? `${count(problems)} problems to correct` : "Why it was not solved",
      problems,
      onCell,
    ),
    ...notes("warnings", "Check before you act", warnings, onCell),
  );
  if (report) {
    view.append(
      splitChart(report.chart),
      ...report.sentences.slice(2).map((sentence) => element("p", "", sentence)),
      ...report.tables.map(table),
      element("p", "footnote", report.footnote),
    );
  }
  if (used.length + unused.length > 0) {
    const summary = `What was read${unused.length ? ", and what was not used" : ""}`;
    view.append(
      element(
        "details",
        "",
        element("summary", "", summary),
        ...notes("", "Read", used, onCell),
        ...notes("", "Not used", unused, onCell),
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
 * @param {OnCell} onCell
 */
function notes(kind, heading, list, onCell) {
  const items = list.map(({ text, cell }) => element("li", "", ...(cell ? [address(cell, onCell), " "] : []), text));
  return list.length ? [element("div", `notes ${kind}`, element("h3", "", heading), element("ul", "", ...items))] : [];
}

/**
 * @param {Cell} cell
 * @param {OnCell} onCell
 */
function address(cell, onCell) {
  const made = element(onCell ? "button" : "span", "cell", cell.name);
  if (onCell) {
    made.title = "Select this cell";
    made.addEventListener("click", () => onCell(cell));
  }
  return made;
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
