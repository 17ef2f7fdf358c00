// <lintel-chart>: replaces its still picture by a Plotly chart when it comes into view.
customElements.get("lintel-chart") || customElements.define("lintel-chart", class extends HTMLElement {
  static library;

  // plotly.js is hidden from the page's own module loader, which would otherwise take it.
  static async load() {
    const source = await lintelUnpack(document.querySelector("script[data-lintel='plotly.js']").textContent), module = { exports: {} };
    new Function("define", "module", "exports", source)(undefined, module, module.exports);
    return module.exports;
  }

  connectedCallback() {
    const watcher = new IntersectionObserver(entries => {
      if (!entries.some(entry => entry.isIntersecting)) return;
      watcher.disconnect();
      this.plot();
    }, { rootMargin: "400px" });
    watcher.observe(this);
  }

  async plot() {
    if (this.classList.contains("l-plotted")) return;
    const { data, layout, config } = JSON.parse(await lintelUnpack(this.dataset.figure));
    const solid = data.some(trace => /3d|gl|surface|cone/.test(trace.type));
    if (solid && !document.createElement("canvas").getContext("webgl")) return;
    const plotly = await (this.constructor.library ??= this.constructor.load());
    const place = this.appendChild(document.createElement("div")), style = getComputedStyle(this), clear = "rgba(0,0,0,0)";
    const axis = { gridcolor: "rgba(128,128,128,.25)", zerolinecolor: "#82888f", automargin: true };
    const template = {
      layout: {
        paper_bgcolor: clear, plot_bgcolor: clear, font: { color: style.color, family: style.fontFamily },
        colorway: ["#2f7bd0", "#d6452f", "#1f9160", "#9256d1", "#c07000"], margin: { l: 50, r: 20, t: 40, b: 45 },
        modebar: { bgcolor: clear, color: "#82888f" }, xaxis: axis, yaxis: axis,
      },
    };
    place.className = "l-plot";
    place.style.maxWidth = "760px";
    const height = Math.min(layout.height ?? Infinity, solid ? 560 : 420);
    await plotly.newPlot(place, data, { ...layout, height, width: undefined, template }, { ...config, responsive: true, displaylogo: false });
    this.classList.add("l-plotted");
  }
});
