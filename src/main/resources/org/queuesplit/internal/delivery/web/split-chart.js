import { element } from "./dom.js";

/**
 * Draws each station's work before and after, as bars with their figures.
 * @param {SplitChart} chart
 */
export function splitChart({ title, series, stations }) {
  const most = Math.max(...stations.flatMap((station) => station.bars.map((bar) => bar.value)));
  const legend = series.map((name, index) => element("span", `key series-${index}`, name));
  const rows = stations.flatMap(({ name, bars }) => [
    element("dt", "", name),
    ...bars.map(({ value, text }, index) => {
      const bar = element("span", `bar series-${index}`);
      bar.style.setProperty("--share", String(most > 0 ? value / most : 0));
      return element("dd", "", bar, element("span", "unseen", `${series[index]}: `), text);
    }),
  ]);
  return element(
    "figure",
    "chart",
    element("figcaption", "", element("strong", "", title), ...legend),
    element("dl", "", ...rows),
  );
}
