// Hands Excel's calls to the compiled engine, which stands before this script in the file that Excel loads.

if (typeof CustomFunctions !== "undefined") {
  for (const name of engine.names().split(" ")) {
    CustomFunctions.associate(name, (/** @type {unknown[]} */ ...values) => {
      const ranges = values.map((value) => (Array.isArray(value) ? value : [[value]]));
      const result = engine.evaluate(name, ranges);
      if (typeof result === "string") {
        throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, result);
      }
      return result;
    });
  }
  Office.onReady();
}
