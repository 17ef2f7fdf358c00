// Lists raw TeX, overlapping or clipped labels, and anything wider than the page.
(async () => {
  const faults = new Set();
  const brief = text => text.trim().replace(/\s+/g, " ").slice(0, 90);

  function findRawTex(root) {
    for (const error of root.querySelectorAll(".katex-error")) faults.add(`TeX error: ${brief(error.title)}`);
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode;
      if (/\\[A-Za-z]{2,}|\$[^$\s][^$]*\$(?!\d)|\$\$|[_^]\{/.test(data) && !parentElement.closest("script, style, pre, code, annotation")) faults.add(`Raw TeX: ${brief(data)}`);
    }
  }

  function findBadLabels(root, where) {
    for (const svg of root.querySelectorAll(".lintel figure > svg")) {
      // A text's box is as tall as its line, and the ink fills about the middle two thirds of that.
      const labels = [...svg.querySelectorAll("text")].map(text => {
        const { x, y, width, height } = text.getBBox(), slack = 0.2 * text.getAttribute("font-size");
        return { text: text.textContent, left: x + 0.5, right: x + width - 0.5, top: y + slack, bottom: y + height - slack, drawn: width > 0 };
      }).filter(label => label.drawn);
      const view = svg.viewBox.baseVal, figure = `${where}"${brief(svg.getAttribute("aria-label"))}"`;
      labels.forEach((a, index) => {
        if (a.left < view.x || a.top < view.y || a.right > view.x + view.width || a.bottom > view.y + view.height) faults.add(`Clipped label ${a.text} in ${figure}`);
        for (const b of labels.slice(index + 1))
          if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom) faults.add(`Labels ${a.text} and ${b.text} overlap in ${figure}`);
      });
    }
  }

  for (const details of document.querySelectorAll("details")) details.open = true;
  document.body.offsetHeight;
  await document.fonts.ready;
  dispatchEvent(new Event("resize"));
  findRawTex(document.body);
  findBadLabels(document.body, "");
  if (document.documentElement.scrollWidth > innerWidth) faults.add("The page is wider than the window");
  for (const box of document.querySelectorAll("main :is(div, table, .math.display):not(.l-plot *, .katex *)"))
    if (box.scrollWidth > box.clientWidth + 3 && getComputedStyle(box).overflowX === "auto") faults.add(`Wider than the page even when shrunk: ${brief(box.textContent)}`);
  for (const link of document.querySelectorAll("a[href^='#']"))
    if (!document.getElementById(decodeURIComponent(link.hash.slice(1)))) faults.add(`Broken link: ${link.hash}`);

  for (const live of document.querySelectorAll("lintel-live")) {
    const stage = live.querySelector(".l-moved");
    for (const [index, frame] of (await lintelUnpack(live.dataset.frames)).split("\0").entries()) {
      stage.innerHTML = frame;
      findRawTex(stage);
      findBadLabels(stage, `frame ${index} of `);
    }
  }
  return [...faults].slice(0, 25);
})()
