// Scales each slide to the window, and turns slides with the arrow, page, space, Home and End keys.
(() => {
  const slides = [...document.querySelectorAll(".slide")];
  const current = () => Math.max(0, slides.findLastIndex(slide => slide.getBoundingClientRect().top < 2));

  function scale() {
    const sheets = slides.map(slide => slide.firstElementChild);
    for (const sheet of sheets) sheet.style.zoom = "";
    // A slide that would fit only if it were too small to read is shown large, and scrolls.
    const zooms = sheets.map(sheet => {
      const across = 0.9 * innerWidth / sheet.offsetWidth, down = 0.9 * innerHeight / sheet.offsetHeight;
      return down < 0.55 * across ? 0.9 * across : Math.min(across, down);
    });
    sheets.forEach((sheet, index) => sheet.style.zoom = zooms[index]);
  }

  function forward() {
    const slide = slides[current()], hidden = slide.querySelector(".fragment:not(.shown)"), below = slide.getBoundingClientRect().bottom - innerHeight;
    if (hidden) hidden.classList.add("shown");
    else if (below > 20) scrollBy(0, Math.min(below, 0.8 * innerHeight));
    else slides[current() + 1]?.scrollIntoView();
  }

  const back = () => slides[Math.max(0, current() - (slides[current()].getBoundingClientRect().top < -2 ? 0 : 1))].scrollIntoView();
  const keys = {
    ArrowRight: forward, PageDown: forward, " ": forward, ArrowLeft: back, PageUp: back,
    Home: () => slides[0].scrollIntoView(), End: () => slides.at(-1).scrollIntoView(),
  };

  addEventListener("keydown", event => {
    const controlHasKey = event.target.closest("input, select, button, summary") && !event.key.startsWith("Page");
    if (controlHasKey || !keys[event.key] || !slides.length) return;
    event.preventDefault();
    keys[event.key]();
  });
  addEventListener("resize", scale);
  // After the page's own script has fitted its tables and rows.
  addEventListener("load", () => document.fonts.ready.then(() => setTimeout(scale)));
  addEventListener("beforeprint", () => { for (const slide of slides) slide.firstElementChild.style.zoom = ""; });
  addEventListener("afterprint", scale);
})();
