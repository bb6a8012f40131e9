// The controls of one tableau: picking a formula, choosing its results, and ending a branch.

/** Replaces what an element holds, and leaves the focus and the scrolling where they were.
 * @param {Element} element
 * @param {string} html
 * @param {string} fallback selects what gets the focus if its owner is gone */
function redraw(element, html, fallback) {
  const focused = element.contains(document.activeElement) ? document.activeElement.dataset : null;
  const scrolls = Array.from(element.querySelectorAll(".scroll"), (box) => [box.scrollLeft, box.scrollTop]);
  element.innerHTML = html;
  element.querySelectorAll(".scroll").forEach((box, i) => scrolls[i] && box.scrollTo(...scrolls[i]));
  if (!focused) return;
  const same = element.querySelector(`[data-do="${focused.do}"]` + (focused.id ? `[data-id="${focused.id}"]` : ""));
  const target = same || (fallback && element.closest(".practice").querySelector(fallback));
  if (target) target.focus({ preventScroll: true });
}

/** @param {string} action
 * @param {string} html
 * @param {string} [attributes]
 * @returns {string} */
function button(action, html, attributes = "") {
  return `<button type="button" data-do="${action}" ${attributes}>${html}</button>`;
}

/** @param {Element} status
 * @param {string} html
 * @param {string} [tone] "right" or "wrong" */
function tell(status, html, tone = "") {
  status.className = "status " + tone;
  status.innerHTML = html;
}

/** @param {Table} table
 * @param {number[]} formulas
 * @returns {string} */
function listed(table, formulas) {
  return `<span class="formula">${formulas.map((formula) => table.Signed[formula].HTML).join(", ")}</span>`;
}

// Desk is one tableau with its controls.
class Desk {
  /** @param {Element} parent
   * @param {Table} table
   * @param {number} start
   * @param {() => void} changed */
  constructor(parent, table, start, changed) {
    const { Title: title, Root: root } = table.Starts[start];
    this.table = table;
    this.changed = changed;
    this.work = new Work(table, root);
    this.element = parent.appendChild(document.createElement("div"));
    this.element.innerHTML = `${title ? `<p class="case">${escaped(title)}</p>` : ""}<div class="forms"></div>` +
      `<div class="desk"><div class="status" role="status">${say("begin")}</div><div class="actions"></div></div>`;
    this.status = this.element.querySelector(".status");
    this.element.addEventListener("click", (event) => {
      const pressed = event.target.closest("[data-do]");
      if (pressed) this.press(pressed.dataset.do, pressed.dataset.id);
    });
    this.element.addEventListener("keydown", (event) => event.key === "Escape" && this.press("cancel"));
    this.rest(null);
  }

  /** Ends any move that is under way, and goes to a branch that has not ended: under a node, if there is one.
   * @param {?TreeNode} near */
  rest(near) {
    const going = (/** @type {TreeNode} */ leaf) => !leaf.end;
    /** @type {?TreeNode} */
    this.leaf = (near && this.work.leaves(near).find(going)) || this.work.leaves().find(going) || null;
    /** @type {Line[]} */
    this.picked = [];
    this.closing = false;
    /** @type {number[][]} what is chosen for each branch of the step; none until its shape is */
    this.sides = [];
  }

  /** @param {string} action the name of one of the methods that begin with "on"
   * @param {string} [id] */
  press(action, id) {
    const usedBefore = !this.closing && this.picked[0];
    this["on" + action[0].toUpperCase() + action.slice(1)](id);
    const top = this.status.getBoundingClientRect().top;
    this.draw();
    if (top > innerHeight / 2) scrollBy(0, this.status.getBoundingClientRect().top - top); // growing forms do not push the controls away
    this.changed();
    const beginsMove = action === "pick" && !this.closing && this.picked[0] && this.picked[0] !== usedBefore;
    const next = beginsMove ? '[data-do="shape"]' : action === "close" && this.closing ? ".on-branch" : "";
    if (next) this.element.querySelector(next).focus({ preventScroll: true });
    if (beginsMove || action === "shape") this.element.querySelector(".actions").scrollIntoView({ block: "nearest" });
  }

  /** @param {Refusal} refusal */
  refuse(refusal) {
    const formula = refusal.formula === undefined ? "" : listed(this.table, [refusal.formula]);
    tell(this.status, say(refusal.key, { n: refusal.n, lines: (refusal.lines || []).join(", "), formula }), "wrong");
  }

  /** @param {Object} move a Move without its leaf
   * @param {string} praise
   * @returns {boolean} whether it was right */
  make(move, praise) {
    const leaf = this.leaf;
    const refusal = leaf ? this.work.make({ leaf: leaf.id, ...move }) : { key: "no-branch" };
    if (refusal) {
      this.refuse(refusal);
      return false;
    }
    tell(this.status, this.work.outcome() ? `${praise} ${say("settled")}` : praise, "right");
    this.rest(leaf);
    return true;
  }

  /** @param {number[][]} sides
   * @returns {string} */
  results(sides) {
    const [left, right] = sides.map((side) => listed(this.table, side));
    return right ? say("two-branches", { left, right }) : left;
  }

  /** @param {string} number */
  onPick(number) {
    const line = this.work.lines[number - 1];
    if (this.closing) return this.point(line);
    const through = this.work.leaves().filter((leaf) => !leaf.end && this.work.branch(leaf).includes(line));
    if (!through.length) return this.refuse({ key: "ended", n: line.number });
    this.rest(through.includes(this.leaf) ? this.leaf : through[0]);
    const refusal = this.work.whyNotUse(this.leaf, line);
    if (refusal) return this.refuse(refusal);
    this.picked = [line];
    tell(this.status, "");
  }

  /** @param {Line} line one of a clash */
  point(line) {
    const closesAlone = this.work.about(line).Clashes.includes(line.formula);
    if (!closesAlone && (!this.picked.length || this.picked[0] === line)) {
      this.picked = [line];
      return tell(this.status, say("point-second", { n: line.number }));
    }
    const close = (closesAlone ? [line] : [this.picked[0], line]).map((l) => l.number).sort((a, b) => a - b);
    if (!this.make({ close }, say("closed", { lines: close.join(", ") }))) this.picked = [];
  }

  /** @param {string} branches */
  onShape(branches) {
    this.sides = Array.from({ length: Number(branches) }, () => []);
  }

  /** @param {string} id a side and a formula */
  onPart(id) {
    const [side, formula] = id.split("-").map(Number);
    const chosen = this.sides[side];
    const order = this.work.about(this.picked[0]).Parts.flat();
    const toggled = chosen.includes(formula) ? chosen.filter((f) => f !== formula) : [...chosen, formula];
    this.sides[side] = toggled.sort((a, b) => order.indexOf(a) - order.indexOf(b));
  }

  onApply() {
    const n = this.picked[0].number;
    this.make({ use: n, sides: this.sides }, say("stepped", { n, results: this.results(this.sides) }));
  }

  onCancel() {
    this.rest(this.leaf);
    tell(this.status, say(this.leaf ? "begin" : "settled"));
  }

  /** @param {string} id of a leaf */
  onGo(id) {
    this.rest(this.work.nodes[id]);
    tell(this.status, say("begin"));
  }

  onClose() {
    if (!this.leaf) return this.refuse({ key: "no-branch" });
    this.rest(this.leaf);
    this.closing = true;
    tell(this.status, say("point"));
  }

  onOpen() {
    this.make({}, say("opened"));
  }

  onUndo() {
    const last = this.work.moves[this.work.moves.length - 1];
    if (!last) return;
    this.work.replay(this.work.moves.slice(0, -1));
    this.rest(this.work.nodes[last.leaf]);
    tell(this.status, say("undone"));
  }

  onHint() {
    tell(this.status, this.hint());
  }

  /** @returns {string} */
  hint() {
    const [picked] = this.picked;
    if (picked && !this.closing) return say("hint-rule", { n: picked.number, results: this.results(this.work.about(picked).Results) });
    if (this.work.outcome() && !this.closing) return say("settled");
    const clash = this.work.clash(this.leaf);
    if (clash) return say("hint-clash", { lines: clash.join(", ") });
    const unused = this.work.unused(this.leaf);
    const best = unused.find((line) => this.work.about(line).Results.length === 1) || unused[0];
    return best ? say("hint-use", { n: best.number }) : say("hint-open");
  }

  /** @returns {string} the choice of a rule's shape and results */
  moveControls() {
    const [line] = this.picked;
    const shapes = ["stacks", "splits"].map((key, i) => button("shape", say(key), `data-id="${i + 1}" aria-pressed="${this.sides.length === i + 1}"`));
    const sides = this.sides.map((chosen, side) => {
      const part = (/** @type {number} */ formula) =>
        button("part", listed(this.table, [formula]), `data-id="${side}-${formula}" aria-pressed="${chosen.includes(formula)}"`);
      const parts = [...new Set(this.work.about(line).Parts.flat())].map(part).join("");
      return `<fieldset><legend>${say(this.sides.length === 1 ? "results" : ["left", "right"][side])}</legend><div class="parts">${parts}</div></fieldset>`;
    });
    return `<div class="row move"><fieldset><legend>${line.number}. ${listed(this.table, [line.formula])} ${say("shape")}</legend>` +
      `<div class="row">${shapes.join("")}</div></fieldset>${sides.join("")}</div><div class="row">` +
      `${sides.length ? button("apply", say("apply"), 'class="main"') : ""}${button("cancel", say("cancel"))}${button("hint", say("hint"))}</div>`;
  }

  /** @returns {string} */
  controls() {
    if (this.closing) return `<div class="row">${button("cancel", say("cancel"))}${button("hint", say("hint"))}</div>`;
    if (this.picked.length) return this.moveControls();
    const able = (/** @type {string} */ action, /** @type {*} */ enabled) => button(action, say(action), `aria-disabled="${!enabled}"`);
    return `<div class="row">${able("close", this.leaf)}${able("open", this.leaf)}${able("undo", this.work.moves.length)}${able("hint", true)}</div>`;
  }

  draw() {
    const forms = new Forms(this.work, this);
    const figure = (/** @type {{Form: string, Title: string}} */ { Form: form, Title: title }) =>
      `<figure data-form="${form}"><figcaption>${escaped(title)}</figcaption>` +
      `<div class="scroll" role="group" aria-label="${escaped(title)}"${form === "smullyan" ? "" : ' tabindex="0"'}>${forms[form]()}</div></figure>`;
    const hadFocus = this.element.contains(document.activeElement);
    redraw(this.element.querySelector(".forms"), this.table.Forms.map(figure).join(""), "");
    redraw(this.element.querySelector(".actions"), this.controls(), "");
    const last = Array.from(this.element.querySelectorAll(".on-branch")).pop();
    if (hadFocus && !this.element.contains(document.activeElement)) (last || this.element.querySelector('[data-do="undo"]')).focus({ preventScroll: true });
    if (last && !this.picked.length && !this.closing) bringIntoBox(last);
  }
}

/** Scrolls a form within its own box to an element, and not the page.
 * @param {Element} element */
function bringIntoBox(element) {
  const box = element.closest(".scroll");
  const [outer, inner] = [box, element].map((e) => e.getBoundingClientRect());
  if (inner.left < outer.left || inner.right > outer.right) box.scrollLeft += inner.left + inner.width / 2 - outer.left - outer.width / 2;
  if (inner.top < outer.top || inner.bottom > outer.bottom) box.scrollTop += inner.top - outer.top - outer.height / 2;
}
