// The practice page: the verdict of each exercise, what is kept over a reload, and the hand-in.

/** @typedef {{moves: Move[][], verdict: string, models: Object<string, number[][]>}} Kept */

// Exercise is the tableaux of one question, and its answer.
class Exercise {
  /** @param {HTMLElement} element
   * @param {() => void} changed */
  constructor(element, changed) {
    /** @type {Table} */
    this.table = JSON.parse(element.dataset.table);
    const starts = this.table.Starts.map((start) => start.Root.map((formula) => this.table.Signed[formula].Typed));
    this.key = JSON.stringify([this.table.ID, starts, this.table.Signed.map((signed) => signed.Results)]);
    this.name = element.closest("section").id;
    this.desks = this.table.Starts.map((_, i) => new Desk(element, this.table, i, changed));
    this.verdict = "";
    /** @type {Object<string, number[][]>} lists of literals, by their key in a hand-in */
    this.models = {};
    const box = element.appendChild(document.createElement("div"));
    box.className = "verdict";
    box.innerHTML = '<div></div><div class="status" role="status" hidden></div>';
    [this.form, this.status] = box.children;
    const handle = (/** @type {Event} */ event) => {
      const control = event.target.closest("[data-do]");
      if (!control || control.matches("button") !== (event.type === "click")) return;
      this.answer(control);
      this.draw();
      changed();
    };
    box.addEventListener("click", handle);
    box.addEventListener("change", handle);
  }

  /** @returns {ModelWanted[]} */
  wanted() {
    const outcome = this.table.Outcomes.find((o) => o.Word === this.verdict);
    return (outcome && outcome.Models) || [];
  }

  /** @param {string} key
   * @returns {number[][]} */
  modelsOf(key) {
    return (this.models[key] = this.models[key] || [[]]);
  }

  /** @param {HTMLElement} control */
  answer(control) {
    const action = control.dataset.do;
    const [key, index, letter] = (control.dataset.id || "").split(":");
    this.status.hidden = action !== "check";
    if (action === "verdict") this.verdict = control.value;
    if (action === "add") this.modelsOf(key).push([]);
    if (action === "remove") this.modelsOf(key).splice(Number(index), 1);
    if (action === "check") tell(this.status, ...this.check());
    if (action !== "value") return;
    const others = this.modelsOf(key)[index].filter((literal) => !this.table.Letters[letter].Literals.includes(literal));
    const order = this.table.Letters.flatMap((l) => l.Literals);
    this.modelsOf(key)[index] = [...others, ...(control.value ? [Number(control.value)] : [])].sort((a, b) => order.indexOf(a) - order.indexOf(b));
  }

  /** Compares the answer with the student's own tableaux.
   * @returns {string[]} a sentence and its tone */
  check() {
    const shown = this.table.Outcomes.find((o) => o.Ends.every((end, i) => !end || end === this.desks[i].work.outcome()));
    if (!this.verdict) return [say("choose"), "wrong"];
    if (!shown) return [say("unsettled"), "wrong"];
    if (shown.Word !== this.verdict) return [say("unsupported"), "wrong"];
    const includes = (/** @type {number[]} */ more, /** @type {number[]} */ fewer) => fewer.every((literal) => more.includes(literal));
    for (const { Key: key, Start: start } of this.wanted()) {
      const work = this.desks[start].work;
      const open = work.leaves().filter((leaf) => leaf.end === "open").map((leaf) => work.literals(leaf));
      const stray = this.modelsOf(key).find((model) => !open.some((branch) => includes(model, branch)));
      if (stray) return [say("no-such-branch", { model: `{${listed(this.table, stray)}}` }), "wrong"];
      const left = this.table.AllModels && open.find((branch) => !this.modelsOf(key).some((model) => includes(branch, model)));
      if (left) return [say("branch-left-out", { model: `{${listed(this.table, left)}}` }), "wrong"];
    }
    return [say("done"), "right"];
  }

  /** @param {ModelWanted} wanted
   * @returns {string} */
  modelControls({ Key: key, Label: label }) {
    const all = this.modelsOf(key);
    const fieldsets = all.map((model, index) => {
      const letters = this.table.Letters.map((letter, i) => {
        const options = ["true", "false"].map((value, j) =>
          `<option value="${letter.Literals[j]}"${model.includes(letter.Literals[j]) ? " selected" : ""}>${say(value)}</option>`);
        return `<label>${letter.HTML} <select data-do="value" data-id="${key}:${index}:${i}"><option value="">${say("either")}</option>${options.join("")}</select></label>`;
      });
      const remove = all.length > 1 ? button("remove", say("remove"), `data-id="${key}:${index}"`) : "";
      return `<fieldset><legend>${escaped(label)} ${all.length > 1 ? index + 1 : ""}</legend><div class="row">${letters.join("")}${remove}</div></fieldset>`;
    });
    return fieldsets.join("") + (this.table.AllModels ? button("add", say("add"), `data-id="${key}"`) + " " : "");
  }

  draw() {
    const radios = this.table.Outcomes.map(({ Word: word, Label: label }) =>
      `<label><input type="radio" name="${this.name}" value="${word}" data-do="verdict" data-id="${word}"${word === this.verdict ? " checked" : ""}> ${escaped(label)}</label>`);
    const html = `<fieldset><legend>${say("verdict")}</legend><div class="row">${radios.join("")}</div></fieldset>` +
      this.wanted().map((wanted) => this.modelControls(wanted)).join("") + button("check", say("check"));
    redraw(this.form, html, '[data-do="check"]');
  }

  /** @returns {Kept} */
  kept() {
    return { moves: this.desks.map((desk) => desk.work.moves), verdict: this.verdict, models: this.models };
  }

  /** Draws the exercise, with what was kept of it. If that is damaged, it begins afresh.
   * @param {Kept} [kept] */
  restore(kept = { moves: [], verdict: "", models: {} }) {
    try {
      this.verdict = this.table.Outcomes.some((o) => o.Word === kept.verdict) ? kept.verdict : "";
      this.models = { ...kept.models };
      this.desks.forEach((desk, i) => {
        desk.work.replay(kept.moves[i] || []);
        desk.rest(null);
        desk.draw();
      });
      this.draw();
    } catch {
      this.restore();
    }
  }

  /** @returns {string[]} its lines of the hand-in */
  handIn() {
    const typed = (/** @type {number[]} */ model) => JSON.stringify(model.map((literal) => this.table.Signed[literal].Typed).join(", "));
    const trees = this.desks.filter((desk) => desk.work.moves.length).map((desk) => desk.work.typed());
    const lines = [];
    if (trees.length && this.desks.length === 1) lines.push("tree: |", ...trees[0].map((line) => "  " + line));
    if (trees.length && this.desks.length > 1) lines.push("trees:", ...trees.flatMap((tree) => ["  - |", ...tree.map((line) => "    " + line)]));
    if (this.verdict) lines.push(`verdict: ${this.verdict}`);
    for (const { Key: key } of this.wanted()) {
      const models = this.modelsOf(key).map(typed);
      lines.push(...(this.table.AllModels ? [`${key}:`, ...models.map((model) => "  - " + model)] : [`${key}: ${models[0]}`]));
    }
    return lines.length ? [`  - exercise: ${JSON.stringify(this.table.ID)}`, ...lines.map((line) => "    " + line)] : [];
  }
}

(function () {
  const form = document.getElementById("hand-in");
  const [student, message] = [form.elements.student, form.querySelector("output")];
  const storageKey = JSON.stringify(["tableaux", document.title, setup.Copy]);
  const exercises = Array.from(document.querySelectorAll("[data-table]"), (element) => new Exercise(element, keep));

  /** Other pages with the same title may share the key, so what they keep is left in place.
   * @returns {{student?: string, exercises?: Object<string, Kept>}} */
  function stored() {
    try {
      return JSON.parse(localStorage.getItem(storageKey)) || {};
    } catch {
      return {};
    }
  }

  function keep() {
    const all = { ...stored().exercises, ...Object.fromEntries(exercises.map((exercise) => [exercise.key, exercise.kept()])) };
    try {
      localStorage.setItem(storageKey, JSON.stringify({ student: student.value, exercises: all }));
    } catch {
      message.innerHTML = say("not-kept");
    }
  }

  /** @param {SubmitEvent} event */
  function save(event) {
    event.preventDefault();
    const name = student.value.trim();
    if (!name) {
      message.innerHTML = say("need-student");
      student.focus();
      return;
    }
    const head = [`student: ${JSON.stringify(name)}`, ...(setup.Copy ? [`copy: ${setup.Copy}`] : []), "answers:"];
    const text = [...head, ...exercises.flatMap((exercise) => exercise.handIn()), ""].join("\n");
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
    link.download = `hand-in-${name.replace(/[^\p{L}\p{N}-]+/gu, "_").slice(0, 60)}.yaml`;
    link.click();
    message.innerHTML = say("saved", { file: escaped(link.download) });
  }

  const before = stored();
  student.value = setup.Student || before.student || "";
  student.readOnly = Boolean(setup.Student);
  exercises.forEach((exercise) => exercise.restore((before.exercises || {})[exercise.key]));
  student.addEventListener("input", keep);
  form.addEventListener("submit", save);
})();
