"use strict";

/** The three charts, drawn as SVG by ECharts. Users' text reaches it only as plain labels. */
const charts = (() => {
  // Okabe and Ito's colours, which most colour-blind readers can tell apart. Shapes serve in print.
  const COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#666666"];
  const SHAPES = ["circle", "rect", "triangle", "diamond"];
  const DASHES = ["solid", [8, 4], [2, 2], [10, 3, 2, 3], [4, 7], [18, 4], [2, 7], [8, 2, 2, 2, 2, 2]];
  const MOST_RIVALS = DASHES.length;
  const PLOT_HEIGHT = 360;
  const MOST_POINTS = 5000;

  const digits = (value) => (Number.isInteger(value) ? String(value) : String(Number(value.toPrecision(7))));
  const cut = (text, length) => ([...text].length > length ? [...text].slice(0, length - 1).join("") + "…" : text);
  const colour = (n) => COLOURS[n % COLOURS.length];

  /** ECharts would read a string as HTML. */
  function tip({ data, seriesName }) {
    const row = data.row?.();
    const facts = ["status", "bound", "objective", "columns", "rows", "nonzeros", "terms", "seconds"];
    const lines = row
      ? [cut(row.steps, 300) || "no steps", row.setting, ...facts.filter((key) => row[key] != null).map((key) => `${key}: ${typeof row[key] === "number" ? digits(row[key]) : row[key]}`)]
      : [cut(seriesName, 300)];
    const box = document.createElement("div");
    box.style.cssText = "white-space: pre-wrap; max-width: 360px";
    box.textContent = lines.join("\n");
    return box;
  }

  const axis = (name, gap, more) => ({
    type: "value", name, scale: true, nameLocation: "middle", nameGap: gap, nameTextStyle: { fontSize: 13, color: "#222" },
    axisLine: { show: true, onZero: false }, axisTick: { show: true }, axisLabel: { formatter: digits, hideOverlap: true },
    splitLine: { lineStyle: { color: "#eee" } }, ...more,
  });

  /** A logarithmic axis, where the values are positive and far apart. */
  function scale(rows, key) {
    const least = rows.reduce((a, row) => Math.min(a, row[key]), Infinity);
    const most = rows.reduce((a, row) => Math.max(a, row[key]), 0);
    return key !== "bound" && least > 0 && most > 30 * least ? { type: "log" } : {};
  }

  function draw(section, xAxis, yAxis, series, note) {
    const element = section.querySelector(".chart");
    const chart = echarts.getInstanceByDom(element) ?? echarts.init(element, null, { renderer: "svg" });
    const names = [...new Set(series.map((one) => one.name).filter(Boolean))];
    const width = names.reduce((sum, name) => sum + 45 + 6.5 * Math.min(name.length, 48), 0);
    const legendHeight = 16 + 24 * Math.ceil(width / (0.85 * element.clientWidth || 500));
    element.style.height = `${PLOT_HEIGHT + legendHeight}px`;
    chart.resize();
    chart.setOption({
      animation: false,
      backgroundColor: "#fff",
      textStyle: { fontFamily: "Helvetica, Arial, sans-serif" },
      legend: { data: names, top: 0, itemWidth: series.some((one) => one.type === "scatter") ? 12 : 36, itemHeight: 12, formatter: (name) => cut(name, 48) },
      grid: { left: 84, right: 24, bottom: 48, top: legendHeight },
      tooltip: { trigger: "item", confine: true, formatter: tip },
      xAxis, yAxis, series,
    }, true);
    section.querySelector("p").textContent = series.length ? note : "No cell has these values.";
  }

  // ECharts copies plain objects deeply, and a function not at all.
  const point = (row, x, y) => ({ value: [row[x], row[y]], row: () => row });

  /** Returns a series of marks for each setting. Those that a limit stopped are hollow. */
  function marks(rows, x, y, settings) {
    return [...analysis.groupBy(rows, (row) => row.setting)].map(([name, own]) => {
      const n = settings.indexOf(name);
      const hollow = { itemStyle: { color: "#fff", borderColor: colour(n), borderWidth: 1.5 } };
      return {
        type: "scatter", name, z: 3, progressive: 0, symbol: SHAPES[n % SHAPES.length], symbolSize: own.length > 300 ? 5 : 9,
        itemStyle: { color: colour(n) },
        data: own.map((row) => ({ ...point(row, x, y), ...(analysis.isSettled(row) ? {} : hollow) })),
      };
    });
  }

  /** Returns the best solution's value as a level line, if there is one. */
  function target(shown, all, x, y) {
    const sign = all[0]?.sense === "max" ? -1 : 1;
    const solved = all.filter((row) => (row.optimum ?? row.objective) != null);
    if (y !== "bound" || !solved.length || !shown.length) return [];
    const value = sign * solved.reduce((least, row) => Math.min(least, sign * (row.optimum ?? row.objective)), Infinity);
    const proved = solved.some((row) => row.optimum != null || row.status === "optimal");
    const ends = [Math.min, Math.max].map((end) => shown.reduce((a, row) => end(a, row[x]), shown[0][x]));
    return [{
      type: "line", name: proved ? "optimum" : "best solution", symbol: "none", itemStyle: { opacity: 0 }, silent: true,
      lineStyle: { color: "#888", type: "dashed", width: 1 }, data: ends.map((at) => [at, value]),
    }];
  }

  /** A browser is slow with more marks than a chart can show apart. */
  function thinned(rows) {
    const stride = Math.ceil(rows.length / MOST_POINTS);
    const kept = rows.filter((row, n) => n % stride === 0);
    return [kept, stride > 1 ? ` Only ${kept.length} of the ${rows.length} cells are drawn.` : ""];
  }

  const stoppedNote = (rows) => (rows.every(analysis.isSettled) ? "" : " Hollow marks were stopped early.");

  function sizes(section, view) {
    const { x, y } = view;
    const rows = view.rows.filter((row) => row[x] != null && row[y] != null);
    const higherIsBetter = y === "bound" && rows[0]?.sense !== "max";
    const frontier = analysis.pareto(y === "bound" ? rows : rows.filter(analysis.isSettled), x, y, higherIsBetter ? 1 : -1);
    const [shown, thinning] = thinned(rows);
    const line = {
      type: "line", name: "Pareto frontier", z: 2, step: "end", symbol: "emptyCircle", symbolSize: 17, showAllSymbol: true,
      itemStyle: { color: "#222" }, lineStyle: { width: 1.5 }, data: frontier.map((row) => point(row, x, y)),
    };
    const sizeless = view.rows.filter((row) => row[x] == null && row[y] != null).length;
    draw(section, axis(x, 30, scale(rows, x)), axis(y, 64, scale(rows, y)),
      rows.length ? [...marks(shown, x, y, view.settings), line, ...target(rows, view.all, x, y)] : [],
      "No cell beats a ringed one in both." + (sizeless ? ` Cells without a size, as when priced, are left out: ${sizeless}.` : "") + stoppedNote(rows) + thinning);
  }

  function sequences(section, view) {
    const x = "basicSteps";
    const { y } = view;
    const rows = view.rows.filter((row) => row[y] != null);
    const [shown, thinning] = thinned(rows);
    const drawn = new Set(shown);
    const lines = [...analysis.groupBy(rows, (row) => row.setting)].map(([name, own]) => ({
      type: "line", name, symbol: "none", silent: true,
      lineStyle: { color: colour(view.settings.indexOf(name)), width: 1.2, opacity: 0.6 },
      data: analysis.links(own).filter(([, row]) => drawn.has(row)).flatMap((pair) => [...pair.map((row) => [row[x], row[y]]), [null, null]]),
    }));
    draw(section, axis("basic steps", 30, { minInterval: 1, min: 0 }), axis(y, 64, scale(rows, y)),
      [...marks(shown, x, y, view.settings), ...lines, ...target(rows, view.all, x, y)],
      "A line leads from a sequence to those that continue it." + stoppedNote(rows) + thinning);
  }

  function profile(section, { problems, rivals }, settings, unit) {
    const shown = rivals.slice(0, MOST_RIVALS);
    const worst = shown.reduce((most, { ratios }) => Math.max(most, ratios[ratios.length - 1] ?? 1), 1);
    const end = 2 ** (Math.floor(Math.log2(worst)) + 1);
    // A setting keeps its colour from the other charts, and no two lines have the same dashes.
    const series = shown.map(({ name, setting, ratios }, n) => ({
      type: "line", name, step: "end", symbol: "none", itemStyle: { color: colour(settings.indexOf(setting)), opacity: 0 },
      lineStyle: { type: DASHES[n], width: 2 },
      data: [...new Map([[1, 0], ...ratios.map((ratio, k) => [ratio, (k + 1) / problems]), [end, ratios.length / problems]])],
    }));
    draw(section,
      axis("seconds, as a multiple of the fastest", 30, { type: "log", logBase: 2, min: 1, max: end }),
      axis("share of problems solved", 64, { min: 0, max: 1 }),
      series,
      `Higher is better. The problems are the ${unit}: ${problems}.` + (rivals.length > shown.length ? ` These are the best ${shown.length} of ${rivals.length}.` : ""));
  }

  function save(section) {
    const svg = section.querySelector(".chart svg").cloneNode(true);
    svg.removeAttribute("style");
    svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`);
    const link = document.createElement("a");
    link.download = `${section.id}.svg`;
    link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }));
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  return { sizes, sequences, profile, save, digits };
})();
