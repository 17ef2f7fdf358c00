// <lintel-live>: shows the frame that its controls select. The first frame stays in the page, to be printed.
customElements.get("lintel-live") || customElements.define("lintel-live", class extends HTMLElement {
  constructor() {
    super();
    this.addEventListener("input", () => { this.stop(); this.show(); });
    this.addEventListener("click", event => { if (event.target.matches(".l-controls button")) this.timer ? this.stop() : this.play(); });
  }

  disconnectedCallback() { this.stop(); }

  async show() {
    const frames = await (this.frames ??= lintelUnpack(this.dataset.frames).then(text => text.split("\0")));
    let frame = 0;
    for (const control of this.querySelectorAll(".l-controls input, .l-controls select")) {
      const labels = control.dataset.labels?.split("|");
      frame = labels ? frame * labels.length + control.valueAsNumber : frame * control.length + control.selectedIndex;
      if (labels) control.setAttribute("aria-valuetext", control.nextElementSibling.value = labels[control.valueAsNumber]);
    }

    // The figure never gets shorter, so that the text beneath it does not jump.
    const first = this.querySelector(".l-frame"), moved = this.querySelector(".l-moved");
    moved.style.minHeight = `${Math.max(first.offsetHeight, moved.offsetHeight)}px`;
    first.hidden = true;
    moved.innerHTML = frames[frame];
    moved.dispatchEvent(new Event("lintel-frame"));
  }

  // Runs the first slider from end to end, in about five seconds.
  play() {
    const slider = this.querySelector(".l-controls input"), last = Number(slider.max);
    this.querySelector(".l-controls button").setAttribute("aria-pressed", true);
    slider.value = 0;
    this.show();
    this.timer = setInterval(() => {
      slider.stepUp();
      this.show();
      if (slider.valueAsNumber === last) this.stop();
    }, Math.min(900, 5000 / last));
  }

  stop() {
    this.timer = clearInterval(this.timer);
    this.querySelector(".l-controls button")?.setAttribute("aria-pressed", false);
  }
});
