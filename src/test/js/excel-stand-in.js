// Plays Excel for the real Office.js, through the private protocol of the version in package.json.
// It runs before the page's own scripts. Tests set and read `standIn`.

/**
 * @typedef {{Name: string, ParentObjectPathId: number, ArgumentInfo?: {Arguments?: unknown[]}}} ObjectPath
 * @typedef {{Id: number, Name: string, ObjectPathId: number, QueryInfo?: {Select?: string[]}, ArgumentInfo?: {Arguments?: unknown[]}}} Action
 */

(() => {
  const [OPEN_FILE, READ_SLICE, CLOSE_FILE, BATCH, MESSAGE_EVENT, INTERNAL_ERROR] = [77, 80, 81, 93, 33, 5001];
  const sets = {
    ExcelApi: "1.9",
    SharedRuntime: "1.1",
    CustomFunctions: "1.8",
    CustomFunctionsRuntime: "1.3",
    CompressedFile: "1.1",
  };
  const standIn = {
    /** The open workbook in Base64. Without it, Excel refuses to hand one over. */
    workbook: "",
    sheets: ["Plan"],
    /** @type {Record<string, unknown> | undefined} the selected cell's RowIndex and ColumnIndex, and its sheet's Name */
    selected: undefined,
    openFiles: 0,
    /** @type {{path: string, values: unknown[]}[]} what batches have asked for, such as Worksheets.GetItem(Plan).Activate */
    actions: [],
    /** @type {((id: number, entries: {toArray(): unknown[]}) => void) | undefined} */
    onMessage: undefined,
    /**
     * @param {number} id
     * @param {string} name
     * @param {unknown[]} values
     */
    calculate(id, name, values) {
      const call = JSON.stringify({ invocationId: id, functionName: name, parameterValues: values, flags: 0 });
      standIn.onMessage?.(MESSAGE_EVENT, { toArray: () => [[1, 1000, "", call, id, false]] });
    },
  };

  /**
   * @param {Record<number, ObjectPath>} paths
   * @param {number} id
   * @returns {string}
   */
  function pathOf(paths, id) {
    const path = paths[id];
    const values = path?.ArgumentInfo?.Arguments;
    if (!path || !(path.Name || values)) {
      return "";
    }
    return `${pathOf(paths, path.ParentObjectPathId)}.${path.Name || "GetItem"}${values ? `(${values.join()})` : ""}`;
  }

  /** @param {{Actions: Action[], ObjectPaths: Record<number, ObjectPath>}} batch */
  function run({ Actions, ObjectPaths }) {
    for (const action of Actions.filter((each) => each.Name)) {
      const path = `${pathOf(ObjectPaths, action.ObjectPathId)}.${action.Name}`.slice(1);
      const sheet = /^Worksheets\.GetItem\((.*?)\)\./.exec(path)?.[1];
      if (sheet && !standIn.sheets.includes(sheet)) {
        return { Error: { Code: "ItemNotFound", Message: "The requested resource doesn't exist." } };
      }
      standIn.actions.push({ path, values: action.ArgumentInfo?.Arguments ?? [] });
    }
    const queries = Actions.filter(
      (each) => each.QueryInfo && pathOf(ObjectPaths, each.ObjectPathId).includes("GetSelectedRange"),
    );
    if (queries.length > 0 && !standIn.selected) {
      return { Error: { Code: "InvalidSelection", Message: "The current selection is invalid for this operation." } };
    }
    const Results = queries.map(({ Id, QueryInfo }) => {
      const asked = QueryInfo?.Select?.map((name) => name.toLowerCase());
      const values = Object.entries(standIn.selected ?? {}).filter(([name]) => asked?.includes(name.toLowerCase()));
      return { ActionId: Id, Value: Object.fromEntries(values) };
    });
    return { Results };
  }

  /**
   * @param {number} method
   * @param {unknown[]} values
   */
  function execute(method, values) {
    const bytes = Array.from(atob(standIn.workbook), (letter) => letter.charCodeAt(0));
    if (method === OPEN_FILE && bytes.length > 0) {
      standIn.openFiles++;
      return [0, [1, bytes.length]];
    }
    if (method === READ_SLICE) {
      const slice = bytes.slice(Number(values[1]), Number(values[1]) + Number(values[2]));
      return [0, [slice, slice.length]];
    }
    if (method === CLOSE_FILE) {
      standIn.openFiles--;
      return [0, []];
    }
    if (method === BATCH && Array.isArray(values[0])) {
      return [0, [200, [], JSON.stringify(run(JSON.parse(values[0][4])))]];
    }
    return [INTERNAL_ERROR];
  }

  /** @typedef {(result: {toArray(): unknown[]}) => void} Done */
  const external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$x$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext: () => ({
      GetAppType: () => 1,
      GetSolutionRef: () => "queuesplit",
      GetAppVersionMajor: () => 16,
      GetAppVersionMinor: () => 1,
      GetAppUILocale: () => "en-US",
      GetAppDataLocale: () => "en-US",
      GetDocUrl: () => "C:\\Plans\\Week 3.xlsx",
      GetAppCapabilities: () => 0,
      GetActivationMode: () => 1,
      GetControlIntegrationLevel: () => 1,
      GetSolutionToken: () => "",
      GetSupportedMatrix: () => JSON.stringify(sets).toLowerCase(),
      GetSettings: () => ({ Read: () => {} }),
    }),
    Execute: (/** @type {number} */ method, /** @type {unknown[]} */ values, /** @type {Done} */ done) =>
      setTimeout(() => {
        const result = execute(method, values);
        done({ toArray: () => result });
      }),
    RegisterEvent: (
      /** @type {number} */ event,
      /** @type {string} */ _target,
      /** @type {typeof standIn.onMessage} */ handler,
      /** @type {Done} */ done,
    ) => {
      if (event === MESSAGE_EVENT) {
        standIn.onMessage = handler;
      }
      setTimeout(() => done({ toArray: () => [0] }));
    },
  };
  Object.assign(window, { standIn, external });
})();
