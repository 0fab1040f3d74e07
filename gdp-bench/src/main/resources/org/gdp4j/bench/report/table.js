"use strict";

/** Fills the table of cells, and makes it sort, filter and turn pages. */
function showTable(rows, keys) {
  const PAGE = 100;
  const element = (id) => document.getElementById(id);
  const numeric = new Set(keys.filter((key) => key !== "cuts" && rows.some((row) => typeof row[key] === "number")));
  const kind = (key) => (numeric.has(key) ? "number" : key === "message" ? "message" : ["model", "steps", "solverOptions", "sameAs"].includes(key) ? "long" : "");
  const collator = new Intl.Collator("en", { numeric: true });
  let ordered = rows;
  let found = rows;
  let first = 0;

  function text(key, value) {
    if (typeof value !== "number") return String(value ?? "");
    return key === "seconds" ? value.toFixed(3) : charts.digits(value);
  }

  function turnTo(start) {
    first = start;
    const body = document.querySelector("tbody");
    body.replaceChildren();
    for (const row of found.slice(first, first + PAGE)) {
      const line = body.insertRow();
      line.classList.toggle("failed", row.status === "error");
      for (const key of keys) {
        const cell = line.insertCell();
        cell.className = kind(key);
        cell.appendChild(document.createElement("div")).textContent = text(key, row[key]);
      }
    }
    element("range").textContent = found.length ? `${first + 1} to ${first + body.rows.length} of ${found.length}` : "none";
    element("back").disabled = first === 0;
    element("next").disabled = first + PAGE >= found.length;
  }

  function filter() {
    const wanted = element("find").value.toLowerCase();
    const failures = element("failures").checked;
    found = ordered.filter((row) => (!failures || row.status === "error") && (!wanted || keys.some((key) => text(key, row[key]).toLowerCase().includes(wanted))));
    turnTo(0);
  }

  /** Empty values come last in either direction. */
  function sort(heading, key) {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    document.querySelectorAll("th").forEach((other) => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const compare = numeric.has(key) ? (a, b) => a - b : collator.compare;
    ordered = [...ordered].sort(({ [key]: a }, { [key]: b }) => (a == null || b == null ? (a == null) - (b == null) : sign * compare(a, b)));
    filter();
  }

  const headings = document.querySelector("thead").insertRow();
  for (const key of keys) {
    const heading = headings.appendChild(document.createElement("th"));
    heading.className = kind(key);
    const button = heading.appendChild(document.createElement("button"));
    button.textContent = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    button.onclick = () => sort(heading, key);
  }
  element("find").oninput = element("failures").onchange = filter;
  element("back").onclick = () => turnTo(first - PAGE);
  element("next").onclick = () => turnTo(first + PAGE);
  filter();
}
