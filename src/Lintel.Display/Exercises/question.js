// <lintel-question>: reads the student's number and shows the first of its replies that fits.
customElements.get("lintel-question") || customElements.define("lintel-question", class extends HTMLElement {
  constructor() {
    super();
    this.addEventListener("click", event => { if (event.target.matches("button")) this.check(); });
    this.addEventListener("keydown", event => { if (event.key === "Enter" && event.target.matches("input")) this.check(); });
  }

  // Takes a decimal point or comma, an exponent, or a fraction such as -80/253.
  static read(text) {
    const parts = text.replaceAll("\u2212", "-").replaceAll(",", ".").replace(/\s/g, "").split("/");
    const [above, below = 1] = parts.map(part => /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(part) ? Number(part) : NaN);
    return parts.length > 2 ? NaN : above / below;
  }

  check() {
    const given = this.constructor.read(this.querySelector("input").value);
    const reply = [...this.querySelectorAll("template[data-value]")].find(({ dataset }) => Math.abs(given - dataset.value) <= dataset.margin)
      ?? this.querySelector(Number.isFinite(given) ? "template[data-otherwise]" : "template[data-unreadable]");
    this.querySelector(".l-verdict").replaceChildren(reply.content.cloneNode(true));
  }
});
