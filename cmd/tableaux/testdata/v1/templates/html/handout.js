// Steps through each tableau. The page is whole without this script: it only hides and lights up.
// Groups in the figures carry data-born (the step that writes them), data-ref (their formula),
// data-used (the step that their underline stands for) and data-leaf (the branch that they end).
(function () {
  "use strict";

  /** @type {Map<Element, (key: string) => boolean>} */
  const keyHandlers = new Map();

  /** @param {HTMLElement} section */
  function enliven(section) {
    /** @type {{Steps: ?{Uses: number, Text: string}[], Sources: ?number[], Models: Object<string, string>}} */
    const link = JSON.parse(section.dataset.link);
    const steps = link.Steps || [];
    const all = (/** @type {string} */ selector) => Array.from(section.querySelectorAll(selector));
    const [controls, slider, status, answer] = [".controls", "input", "output", ".answer"].map((s) => section.querySelector(s));
    const groups = all("svg g");
    const targets = { first: () => 0, back: () => step - 1, next: () => step + 1, last: () => steps.length };
    let step = steps.length;

    /** Puts a class on the groups that pass a test, and takes it off the others.
     * @param {string} name
     * @param {(data: DOMStringMap, group: Element) => boolean} test */
    function mark(name, test) {
      groups.forEach((g) => g.classList.toggle(name, test(g.dataset, g)));
    }

    /** @param {number} wanted
     * @param {boolean} [quietly] as the page opens: no step is pointed out */
    function show(wanted, quietly) {
      step = Math.max(0, Math.min(steps.length, wanted));
      const note = quietly ? undefined : steps[step - 1];
      mark("future", (d) => Number(d.born) > step);
      mark("waiting", (d) => Number(d.used) > step);
      mark("current", (d, g) => Boolean(note) &&
        (Number(d.used) === step || (Number(d.ref) === note.Uses && g.closest("[data-form=smullyan]") !== null)));
      mark("chosen", () => false);
      const count = status.dataset.format.replace("{step}", step).replace("{steps}", steps.length);
      status.textContent = note ? count + ": " + note.Text : count;
      slider.value = step;
      slider.setAttribute("aria-valuetext", count);
      all("button").forEach((b) => {
        const to = targets[b.dataset.go]();
        b.setAttribute("aria-disabled", to === step || to < 0 || to > steps.length);
      });
      if (answer) answer.classList.toggle("pending", step < steps.length);
      section.classList.toggle("stepping", !quietly);
      if (!quietly) all(".scroll").forEach((box) => follow(box, step));
    }

    /** Scrolls a form within its own box to what a step has written.
     * @param {Element} box
     * @param {number} to */
    function follow(box, to) {
      const written = box.querySelector(to ? `[data-born="${to}"][data-ref]` : "[data-ref]");
      if (!written) return;
      const [outer, inner] = [box, written].map((e) => e.getBoundingClientRect());
      if (inner.left < outer.left || inner.right > outer.right) box.scrollLeft += inner.left - outer.left - outer.width / 3;
      if (inner.top < outer.top || inner.bottom > outer.bottom - 40) box.scrollTop += inner.top - outer.top - outer.height / 2;
    }

    /** @param {Event} event */
    function point(event) {
      const group = event.type === "pointerleave" ? null : event.target.closest("[data-ref]");
      const ref = group ? Number(group.dataset.ref) : 0;
      mark("lit", (d) => Number(d.ref) === ref);
      mark("source", (d) => ref > 0 && Number(d.ref) === link.Sources[ref - 1]);
    }

    /** @param {string} leaf */
    function choose(leaf) {
      mark("chosen", (d) => d.leaf === leaf);
      status.textContent = link.Models[leaf];
    }

    groups.forEach((g) => {
      const model = link.Models[g.dataset.leaf];
      if (!model) {
        g.setAttribute("aria-hidden", "true"); // a screen reader follows the text form instead
        return;
      }
      g.setAttribute("role", "button");
      g.setAttribute("tabindex", "0");
      g.setAttribute("aria-label", model);
      g.addEventListener("click", () => choose(g.dataset.leaf));
      g.addEventListener("keydown", (event) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        choose(g.dataset.leaf);
      });
    });
    all("button").forEach((b) => b.addEventListener("click", () => show(targets[b.dataset.go]())));
    slider.addEventListener("input", () => show(Number(slider.value)));
    section.addEventListener("pointerover", point);
    section.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && point(event));
    keyHandlers.set(section, (key) => {
      const go = { ArrowLeft: "back", ArrowRight: "next" }[key];
      if (go) show(targets[go]());
      return Boolean(go);
    });
    all("[data-form=tree] .scroll, [data-form=smullyan] .scroll").forEach((box) => follow(box, 0)); // a wide tree opens at its root
    controls.hidden = false;
    show(step, true);
  }

  document.querySelectorAll("[data-link]").forEach(enliven);

  // The arrow keys step the exercise that has the focus, or else the one that is most in view.
  document.addEventListener("keydown", (event) => {
    const target = event.target;
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || target.matches("input")) return;
    if (target.matches(".scroll") && target.scrollWidth > target.clientWidth) return;
    const inView = (/** @type {Element} */ section) => {
      const box = section.getBoundingClientRect();
      return (Math.min(box.bottom, innerHeight) - Math.max(box.top, 0)) / Math.min(box.height, innerHeight);
    };
    const focused = target.closest("[data-link]");
    const section = focused && inView(focused) > 0 ? focused : Array.from(keyHandlers.keys()).sort((a, b) => inView(b) - inView(a))[0];
    if (section && keyHandlers.get(section)(event.key)) event.preventDefault();
  });
})();
