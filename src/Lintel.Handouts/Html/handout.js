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

  // Shrinks each box by what it overflows, unless that leaves it smaller than `least`: it then gets the zoom `otherwise`.
  function shrink(boxes, needed, least, otherwise) {
    for (const box of boxes) box.style.zoom = "";
    const ratios = [...boxes].map(box => box.clientWidth / (needed(box) - 1));
    boxes.forEach((box, index) => { if (ratios[index] > 0 && ratios[index] < 1) box.style.zoom = ratios[index] < least ? otherwise : 0.985 * ratios[index]; });
  }

  const sideBySide = row => [...row.children].reduce((sum, child) => sum + child.offsetWidth, (row.children.length - 1) * parseFloat(getComputedStyle(row).columnGap));

  // Figures that nearly fit side by side are made to. On a narrow screen a wide table stops shrinking and scrolls; on paper it must fit.
  function fit(root, least) {
    shrink(root.querySelectorAll(".l-row:has(figure)"), sideBySide, 0.76, "");
    shrink(root.querySelectorAll(".l-scroll, .l-matrices, .l-equations, .math.display, article > table, .output > table, .output > div:not(.lintel)"), box => box.scrollWidth, least, least);
  }

  const fitScreen = ({ target } = {}) => document.body.classList.contains("paper") || fit(target instanceof Element ? target : document, 0.62);
  addEventListener("load", () => document.fonts.ready.then(() => fitScreen()));
  addEventListener("resize", fitScreen);
  for (const change of ["toggle", "lintel-frame"]) document.addEventListener(change, fitScreen, true);

  let opened = [];
  addEventListener("beforeprint", () => {
    opened = [...document.querySelectorAll("details:not([open], .folded)")];
    for (const details of opened) details.open = true;
    document.body.classList.add("paper");
    fit(document, 0);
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
