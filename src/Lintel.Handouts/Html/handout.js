// Typesets the formulas, shrinks what is too wide, opens solutions for printing, and lets a figure be saved.
(() => {
  const macros = { "\\label": "\\def\\lastlabel{#1}", "\\mbox": "\\text{#1}" };
  for (const element of document.querySelectorAll("span.math")) {
    // KaTeX has no eqnarray or multline; the nearest that it has stand in. As in Jupyter, a new command may replace an old one.
    const tex = element.textContent.replace(/\\(begin|end)\{eqnarray\*?\}/g, (_, edge) => edge === "begin" ? "\\begin{darray}{rcl}" : "\\end{darray}")
      .replace(/\\(begin|end)\{multline(\*?)\}/g, "\\$1{gather$2}").replace(/\\(begin|end)\{displaymath\}/g, "")
      .replace(/\\(?:re)?newcommand\{?(\\[A-Za-z]+)\}?/g, "\\providecommand{$1}{}\\renewcommand{$1}");
    katex.render(tex, element, { displayMode: element.classList.contains("display"), throwOnError: false, strict: false, globalGroup: true, macros });
  }

  // On a narrow screen a wide table stops shrinking and scrolls. On paper it must fit.
  function fit(smallest) {
    const boxes = [...document.querySelectorAll(".l-scroll, .l-matrices, .l-equations, .math.display, article > table, .output > table, .output > div:not(.lintel)")];
    for (const box of boxes) box.style.zoom = "";
    const ratios = boxes.map(box => box.scrollWidth > box.clientWidth + 1 ? box.clientWidth / box.scrollWidth : 1);
    boxes.forEach((box, index) => { if (ratios[index] < 1) box.style.zoom = Math.max(smallest, 0.985 * ratios[index]); });
  }

  const fitScreen = () => document.body.classList.contains("paper") || fit(0.62);
  addEventListener("load", () => document.fonts.ready.then(fitScreen));
  addEventListener("resize", fitScreen);
  document.addEventListener("toggle", fitScreen, true);

  let opened = [];
  addEventListener("beforeprint", () => {
    opened = [...document.querySelectorAll("details:not([open], .folded)")];
    for (const details of opened) details.open = true;
    document.body.classList.add("paper");
    fit(0);
  });
  addEventListener("afterprint", () => {
    for (const details of opened) details.open = false;
    document.body.classList.remove("paper");
    fitScreen();
  });

  function offerSaving({ target }) {
    const figure = target.closest?.(".lintel figure");
    if (!figure || figure.querySelector(".save")) return;
    const link = Object.assign(document.createElement("a"), { className: "save", textContent: "SVG", title: document.body.dataset.save });
    link.download = `figure-${[...document.querySelectorAll("figure")].filter(other => other.checkVisibility()).indexOf(figure) + 1}.svg`;
    link.href = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(figure.querySelector("svg")))}`;
    figure.append(link);
  }

  document.addEventListener("pointerover", offerSaving);
})();
