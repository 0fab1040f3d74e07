// Uses the report as a reader would, and leaves what it saw on the body for ReportTest.
(() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const chart = (id) => echarts.getInstanceByDom(document.querySelector(`#${id} .chart`));
  const series = (id) => chart(id).getOption().series;
  const frontier = () => series("sizes").find((one) => one.name === "Pareto frontier").data.map((point) => point.value);
  const found = { title: document.querySelector("h1").textContent, summary: document.getElementById("summary").textContent };

  if (all("tbody tr").length) {
    found.paths = all(".chart svg").map((svg) => svg.querySelectorAll("path").length);
    found.frontiers = [frontier()];
    found.links = series("sequences").find((one) => one.type === "line").data.filter(([x]) => x != null);
    found.profile = series("profile").map((one) => one.data.map(([ratio, share]) => [ratio, Math.round(3 * share)]));

    const colours = (id, type) => Object.fromEntries(series(id).filter((one) => one.type === type).map((one) => [one.name, one.itemStyle.color]));
    found.colours = [colours("sizes", "scatter"), colours("sequences", "scatter"), colours("profile", "line")];
    found.statuses = [...new Set(all("tbody tr").map((line) => line.cells[all("th").findIndex((heading) => heading.textContent === "status")].textContent))];

    chart("sizes").dispatchAction({ type: "showTip", seriesIndex: 0, dataIndex: 2 });
    found.tooltip = all("#sizes .chart > div").pop().textContent;

    found.saved = [];
    HTMLAnchorElement.prototype.click = () => {};
    window.Blob = class extends Blob {
      constructor(parts, options) {
        super(parts, options);
        const root = new DOMParser().parseFromString(parts[0], options.type).documentElement;
        found.saved.push(root.querySelector("parsererror") ? "broken" : `${root.localName} ${root.textContent}`);
      }
    };
    all("button").filter((button) => button.textContent === "Save SVG").forEach((button) => button.click());

    const model = document.getElementById("model");
    model.selectedIndex = 1;
    model.dispatchEvent(new Event("change"));
    found.frontiers.push(frontier());

    const bound = all("th").findIndex((heading) => heading.textContent === "bound");
    all("th button")[bound].click();
    all("th button")[bound].click();
    found.sorted = all("tbody tr").map((line) => line.cells[bound].textContent);
    document.getElementById("failures").click();
    found.hiddenMessages = all("tbody tr").map((line) => [...line.querySelectorAll("div")].find((text) => text.textContent.startsWith("it died")))
      .filter((text) => text.getBoundingClientRect().right > document.querySelector(".scroll").getBoundingClientRect().right || text.scrollHeight > text.clientHeight).length;
    found.failures = all("tbody tr").map((line) => line.textContent);
  }
  found.images = document.images.length;
  document.body.dataset.found = btoa(String.fromCharCode(...new TextEncoder().encode(JSON.stringify(found))));
})();
