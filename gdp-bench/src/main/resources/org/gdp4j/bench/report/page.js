"use strict";

/** Joins the data, the controls, the charts and the table. */
(() => {
  const element = (id) => document.getElementById(id);
  const data = JSON.parse(element("data").textContent);
  const rows = analysis.unpack(data);
  const cells = analysis.typical(rows);
  const byModel = analysis.groupBy(cells, (row) => row.model);
  const settings = analysis.distinct(cells, "setting");
  // The charts show one measure at a time, so each measure has all the colours.
  const coloured = () => analysis.distinct(cells.filter((row) => row.measure === measure()), "setting");
  const has = (key) => key in data.columns;

  /** Fills a menu, which is hidden if it leaves no choice. Returns a function for what is chosen. */
  function menu(id, choices, onChange) {
    const select = element(id);
    choices.forEach((choice) => select.add(new Option(choice)));
    select.parentElement.hidden = choices.length < 2;
    select.onchange = onChange;
    return () => choices[select.selectedIndex];
  }

  function drawModel() {
    const all = byModel.get(model()) ?? [];
    const every = element("setting").selectedIndex === 0;
    const view = { all, settings: coloured(), x: size(), y: value(), rows: all.filter((row) => row.status !== "error" && row.measure === measure() && (every || row.setting === setting())) };
    charts.sizes(element("sizes"), view);
    charts.sequences(element("sequences"), view);
  }

  function drawProfile() {
    const own = cells.filter((row) => row.measure === measure());
    const [ofSettings, ofSequences] = [false, true].map((withSequences) => analysis.profile(own, withSequences));
    const usable = (found) => found.problems > 0 && found.rivals.length > 1;
    element("rivals").parentElement.hidden = !usable(ofSettings) || !usable(ofSequences) || ofSettings.rivals.length === ofSequences.rivals.length;
    if (usable(ofSettings) && (rivals() === "settings" || !usable(ofSequences))) {
      charts.profile(element("profile"), ofSettings, coloured(), "pairs of a model and a sequence that every setting has");
    } else {
      charts.profile(element("profile"), usable(ofSequences) ? ofSequences : { problems: 0, rivals: [] }, coloured(), "models, each with the sequences that all have");
    }
  }

  function draw() {
    drawModel();
    if (!element("profile").hidden) drawProfile();
  }

  const drawable = (name) => byModel.get(name).some((row) => row.status !== "error");
  const model = menu("model", [...byModel.keys()].filter(drawable), drawModel);
  const setting = menu("setting", settings.length > 1 ? ["all", ...settings] : ["all"], drawModel);
  const value = menu("value", ["bound", "seconds"].filter(has), drawModel);
  const size = menu("size", ["columns", "rows", "nonzeros", "terms", "seconds"].filter(has), drawModel);
  const rivals = menu("rivals", ["settings", "settings and sequences"], drawProfile);
  const measure = menu("measure", analysis.distinct(cells, "measure"), draw);

  const count = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;
  const failed = rows.filter((row) => row.status === "error").length;
  const fixed = data.settings.filter((key) => has(key) && !data.columns[key].rows && data.columns[key].values[0] !== "");
  document.title = element("title").textContent = data.title;
  element("summary").textContent =
    `${count(rows.length, "cell")} on ${count(byModel.size, "model")}; ${failed} failed` +
    (data.missing ? `; ${data.missing} not yet run.` : ".") +
    (has("repeat") && data.columns.repeat.rows ? " The charts show the repeat of median time." : "");

  const facts = { gdp4jVersion: "gdp4j", solverVersion: "solver version", javaVersion: "Java", system: "system", processor: "processor", cores: "cores", timeLimit: "time limit" };
  element("provenance").textContent = [...fixed, ...Object.keys(facts).filter(has)]
    .map((key) => `${facts[key] ?? key}: ${data.columns[key].values.filter((one) => one != null).join(", ")}`)
    .concat("charts: Apache ECharts")
    .join(" · ");

  const varying = [...data.settings, "repeat"].filter((key) => data.columns[key]?.rows);
  const results = ["status", "limit", "objective", "bound", "gap", "columns", "rows", "nonzeros", "terms", "cutRows", "seconds", "sameAs", "failure", "message"];
  showTable(rows, ["model", "steps", ...varying, ...results.filter(has)]);

  // Only a sweep's times can be compared: the first level of a hierarchy pays for loading the solver.
  element("profile").hidden = !has("repeat") || cells.length < 2;
  document.querySelectorAll("section:not(#cells)").forEach((section) => (section.querySelector("button").onclick = () => charts.save(section)));
  window.onresize = draw;
  draw();
})();
