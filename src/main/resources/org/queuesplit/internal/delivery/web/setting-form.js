import { button, element, labelled } from "./dom.js";

/**
 * Lists the settings that were added to the sheet's own, and takes a further one.
 * @param {Reading} reading
 * @param {(correction: Correction) => void} correct
 */
export function settingForm({ settings, meanings }, correct) {
  const added = settings.map(({ label, value }) => {
    const remove = button("link", "Remove", () => correct({ label, value: "" }));
    remove.setAttribute("aria-label", `Remove ${label}`);
    return element("li", "", element("span", "mark-corrected", `✎ ${label}: ${value}`), " ", remove);
  });
  const meaning = element("select", "", ...meanings.settings.map(({ label }) => new Option(label)));
  const value = element("input", "");
  const unit = element("select", "");
  const unitField = labelled("Unit", unit);
  value.required = true;
  const offerUnits = () => {
    unit.replaceChildren(...(meanings.settings[meaning.selectedIndex]?.units ?? []).map((each) => new Option(each)));
    unitField.hidden = unit.length === 0;
  };
  offerUnits();
  meaning.addEventListener("change", offerUnits);
  const form = element(
    "form",
    "fields",
    labelled("Setting", meaning),
    labelled("Value", value),
    unitField,
    element("button", "button", "Add"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    correct({ label: unit.value ? `${meaning.value} (${unit.value})` : meaning.value, value: value.value.trim() });
  });
  return [
    ...(added.length ? [element("ul", "added", ...added)] : []),
    element("details", "add-setting", element("summary", "", "Add a setting that the sheet lacks"), form),
  ];
}
