"use strict";

/** What the charts show, worked out from rows. It touches no element of the page. */
const analysis = (() => {
  // A relaxation's status must not pass for the model's.
  const OF_RELAXATION = { optimal: "bound only", unbounded: "unbounded relaxation", feasible: "unknown" };
  const SETTLED = ["optimal", "infeasible", "unbounded", OF_RELAXATION.optimal, OF_RELAXATION.unbounded];
  const STEPLESS = ["bigm", "mbigm", "psplit", "indicator"];
  const SHORTEST_SECONDS = 0.001;

  function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
      const key = keyOf(item);
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key).push(item);
    }
    return groups;
  }

  const distinct = (items, key) => [...new Set(items.map((item) => item[key]))];

  /** Names a row's setting by the keys that tell it from others. */
  function settingName(row, keys) {
    const word = (key) => {
      const value = row[key];
      if (key === "cuts") return value === true ? "cuts" : value ? `cuts (rounds: ${value})` : "";
      return ["measure", "method", "solver", "solverOptions"].includes(key) ? value : `${key} ${value}`;
    };
    return keys.map(word).filter(Boolean).join(", ") || row.method;
  }

  function unpack(data) {
    const rows = Array.from({ length: data.size }, () => ({}));
    for (const [key, { values, rows: places }] of Object.entries(data.columns)) {
      rows.forEach((row, n) => (row[key] = values[places ? places[n] : 0]));
    }
    rows.filter((row) => row.measure === "bound").forEach((row) => (row.status = OF_RELAXATION[row.status] ?? row.status));
    const varying = data.settings.filter((key) => data.columns[key]?.rows);
    // Left to itself, a solve takes auto without steps and the hull with them. That is one setting.
    const solves = rows.filter((row) => row.measure === "solve" && ["auto", "hull"].includes(row.method));
    const byDefault = distinct(solves, "method").length === 2 && solves.every((row) => (row.method === "auto") === !row.steps.trim());
    rows.forEach((row) => (row.setting = settingName(row, varying)));
    if (byDefault) solves.forEach((row) => (row.setting = settingName({ ...row, method: "auto or hull" }, varying)));
    return rows;
  }

  const isSettled = (row) => SETTLED.includes(row.status) || row.limit === "rounds";
  const cost = (row) => (isSettled(row) ? Math.max(row.seconds, SHORTEST_SECONDS) : Infinity);

  /** Returns for each cell the repeat of median time, or of two the slower. */
  function typical(rows) {
    const cells = groupBy(rows, (row) => JSON.stringify([row.model, row.steps, row.setting]));
    return [...cells.values()].map((repeats) => repeats.sort((a, b) => cost(a) - cost(b) || 0)[repeats.length >> 1]);
  }

  /** Returns the rows that no other beats in both x and y. With sign 1, a higher y is better. */
  function pareto(rows, x, y, sign) {
    const frontier = [];
    for (const row of [...rows].sort((a, b) => a[x] - b[x] || sign * (b[y] - a[y]))) {
      const last = frontier[frontier.length - 1];
      if (!last || sign * (row[y] - last[y]) > 1e-7 * Math.max(1, Math.abs(last[y]))) frontier.push(row);
    }
    return frontier;
  }

  /** Returns a pair for each row of one setting that continues another's steps, with the nearest such. */
  function links(rows) {
    const plain = (steps) => steps.trim().replace(/\s*&\s*/g, "&").replace(/\s*;\s*/g, ";");
    const bySteps = new Map(rows.map((row) => [plain(row.steps), row]));
    const pairs = [];
    for (const [steps, row] of bySteps) {
      for (let end = steps.length - 1; end >= 0; end--) {
        const cut = end === 0 ? !steps.startsWith("base()") : "&;".includes(steps[end]);
        const parent = cut && bySteps.get(steps.slice(0, end));
        if (parent) {
          pairs.push([parent, row]);
          break;
        }
      }
    }
    return pairs;
  }

  /**
   * Dolan and Moré's profile, over the problems that every rival has a row for. Returns their number,
   * and for each rival its setting and its finite ratios to the fastest, in rising order.
   */
  function profile(cells, withSequences) {
    const possible = cells.filter((row) => !(row.failure === "input" && row.steps && STEPLESS.includes(row.method)));
    const rivalOf = (row) => (withSequences && row.steps ? `${row.setting}: ${row.steps}` : row.setting);
    const byProblem = groupBy(possible, (row) => JSON.stringify([row.model, withSequences ? "" : row.steps]));
    let names = [...new Set(possible.map(rivalOf))];
    if (withSequences) {
      const models = byProblem.size - [...byProblem.values()].filter((rows) => rows.every((row) => !row.sense)).length;
      const entries = groupBy(possible.filter((row) => row.sense), rivalOf);
      names = names.filter((name) => entries.get(name)?.length === models);
    }
    const ratios = new Map(names.map((name) => [name, []]));
    let problems = 0;
    for (const all of byProblem.values()) {
      const rows = all.filter((row) => row.sense && ratios.has(rivalOf(row)));
      const repeated = !withSequences && rows.every((row) => row.sameAs != null);
      if (rows.length === 0 || rows.length < names.length || repeated) continue;
      problems++;
      const best = rows.reduce((least, row) => Math.min(least, cost(row)), Infinity);
      rows.filter((row) => cost(row) < Infinity).forEach((row) => ratios.get(rivalOf(row)).push(cost(row) / best));
    }
    const logSum = (list) => list.reduce((sum, ratio) => sum + Math.log(ratio), 0);
    const settingOf = new Map(possible.map((row) => [rivalOf(row), row.setting]));
    const rivals = [...ratios]
      .map(([name, own]) => ({ name, setting: settingOf.get(name), ratios: own.sort((a, b) => a - b) }))
      .sort((a, b) => b.ratios.length - a.ratios.length || logSum(a.ratios) - logSum(b.ratios));
    return { problems, rivals };
  }

  return { groupBy, distinct, unpack, typical, pareto, links, profile, isSettled };
})();
