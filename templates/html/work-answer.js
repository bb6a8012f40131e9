// The fields of a question besides its trees: a truth table, the verdict with its models, a normal form, and prose.
/* exported AnswerFields */
/* global say, element, fromHTML, button, keepingFocus -- work-words.js */
/* global formulaField, palette -- work-typist.js */

// What stands in a column of a truth table for a value that is left out.
const noValue = "?";

/** Splits a column of a truth table into its values. Both "T F ?" and "TF?" give ["T", "F", "?"].
 * @param {string} [column]
 * @returns {string[]} */
function valuesOf(column = "") {
  return column.includes(" ") ? column.split(" ") : [...column];
}

/** @param {string} label
 * @param {Node[]} fields
 * @returns {HTMLElement} */
function labelled(label, ...fields) {
  return element("label", { class: "field" }, element("span", {}, label), ...fields);
}

class AnswerFields {
  /** @param {Exercise} exercise */
  constructor(exercise) {
    this.exercise = exercise;
    this.question = exercise.question;
    this.fields = element("div");
    this.status = element("div", { class: "status", role: "status" });
    this.element = element("div", { class: "verdict" }, this.fields, this.status);
  }

  /** @returns {Work} */
  get work() {
    return this.exercise.work;
  }

  /** @returns {ModelWanted[]} the models that the student's verdict calls for */
  wanted() {
    return this.question.Outcomes?.find((outcome) => outcome.Word === this.work.verdict)?.Models ?? [];
  }

  /** @param {string} key
   * @returns {string[]} the student's models under key, or one empty model if there are none */
  models(key) {
    return this.work.models[key]?.length ? this.work.models[key] : [""];
  }

  /** Makes a change that shows or hides fields.
   * @param {() => void} edit */
  reshape(edit) {
    this.exercise.change(edit);
    this.draw();
  }

  /** @param {string} id
   * @param {string} value
   * @param {(text: string) => void} set
   * @returns {HTMLTextAreaElement} */
  textArea(id, value, set) {
    const area = element("textarea", { "data-id": id, rows: 4 }, value);
    area.addEventListener("input", () => this.exercise.change(() => set(area.value), id));
    return area;
  }

  /** @param {string} id
   * @param {string} label
   * @param {string} value
   * @param {(text: string) => void} set
   * @param {string[]} [symbols] those that get a button, if they are not the same as for a tree
   * @returns {HTMLElement} */
  formula(id, label, value, set, symbols) {
    const changed = (/** @type {string} */ text) => this.exercise.change(() => set(text), id);
    const field = formulaField(this.question, { "data-id": id }, value, changed);
    return element("div", {}, labelled(label, field), palette(this.question, () => field, symbols));
  }

  /** Makes a truth table with a drop-down list in each cell. Work.values gets a text for each formula's column, such
   * as "T F ? T", and is empty while no cell is filled.
   * @param {Grid} grid
   * @returns {HTMLElement} */
  grid(grid) {
    const heads = [...grid.Letters, ...grid.Formulas].map((html) =>
      element("th", { scope: "col", class: "formula" }, fromHTML(html)));
    const columns = () => grid.Formulas.map((_, column) =>
      grid.Rows.map((_, row) => valuesOf(this.work.values[column])[row] ?? noValue));
    const cell = (/** @type {number} */ row, /** @type {number} */ column) => {
      const name = `${grid.Rows[row].join(" ")}: ${heads[grid.Letters.length + column].textContent}`;
      const options = [new Option("", noValue), ...grid.Values.map((value) => new Option(value))];
      const select = element("select", { "data-id": `value-${row}-${column}`, "aria-label": name }, ...options);
      select.value = columns()[column][row];
      select.addEventListener("change", () => this.exercise.change(() => {
        const all = columns();
        all[column][row] = select.value;
        const isEmpty = all.flat().every((value) => value === noValue);
        this.work.values = isEmpty ? [] : all.map((values) => values.join(" "));
      }));
      return element("td", {}, select);
    };
    const rows = grid.Rows.map((values, row) => {
      const letterCells = values.map((value) => element("td", {}, value));
      return element("tr", {}, ...letterCells, ...grid.Formulas.map((_, column) => cell(row, column)));
    });
    const table = element("table", { class: "grid" }, element("tr", {}, ...heads), ...rows);
    return element("div", { class: "scroll" }, table);
  }

  /** Makes the field for a truth table that has no grid. The student types each column on a line.
   * @returns {HTMLElement} */
  values() {
    const set = (/** @type {string} */ text) => (this.work.values = text.trim() ? text.split("\n") : []);
    return labelled(say("values"), this.textArea("values", this.work.values.join("\n"), set));
  }

  /** @param {Outcome[]} outcomes
   * @returns {HTMLElement} */
  verdicts(outcomes) {
    const choices = outcomes.map(({ Word: word, Label: label }) => {
      const attributes = { type: "radio", name: this.question.Key, value: word, "data-id": `verdict-${word}` };
      const radio = element("input", attributes);
      radio.checked = word === this.work.verdict;
      radio.addEventListener("change", () => this.reshape(() => (this.work.verdict = word)));
      return element("label", {}, radio, label);
    });
    return element("fieldset", {}, element("legend", {}, say("verdict")), element("div", { class: "row" }, ...choices));
  }

  /** Makes a field for each model under one key, and a button for one more if the question asks for all models.
   * @param {ModelWanted} wanted
   * @returns {HTMLElement[]} */
  modelFields({ Key: key, Label: label }) {
    const all = this.models(key);
    const fields = all.map((text, index) => {
      const id = `${key}-${index}`;
      const name = all.length > 1 ? `${label} ${index + 1}` : label;
      const set = (/** @type {string} */ written) =>
        (this.work.models[key] = this.models(key).map((old, i) => (i === index ? written : old)));
      const remove = () => this.reshape(() => this.work.models[key].splice(index, 1));
      const coachField = this.exercise.coach?.modelField(this, { id, name, text, set });
      const field = coachField ?? this.typedModel(id, name, text, set);
      if (all.length > 1) {
        field.append(button(`remove-${id}`, say("remove"), remove, { "aria-label": `${say("remove")}: ${name}` }));
      }
      return field;
    });
    const add = () => {
      this.reshape(() => (this.work.models[key] = [...this.models(key), ""]));
      this.fields.querySelector(`[data-id^="${key}-${all.length}"]`)?.closest("label")?.control?.focus();
    };
    return this.question.AllModels ? [...fields, button(`add-${key}`, say("add"), add)] : fields;
  }

  /** @param {string} id
   * @param {string} name
   * @param {string} text
   * @param {(text: string) => void} set
   * @returns {HTMLElement} */
  typedModel(id, name, text, set) {
    if (!this.question.FirstOrder) {
      const made = this.formula(id, name, text, set);
      made.append(element("p", { class: "help" }, say("help-model")));
      return made;
    }
    const area = this.textArea(id, text, set);
    area.setAttribute("autocapitalize", "off");
    const buttons = this.question.Infix ? [palette(this.question, () => area, this.question.Infix)] : [];
    return element("div", {}, labelled(name, area), ...buttons, element("p", { class: "help" }, say("help-structure")));
  }

  draw() {
    const { question, work } = this;
    /** @type {HTMLElement[]} */
    const fields = [];
    if (question.TakesProse || work.answer) {
      fields.push(labelled(say("prose"), this.textArea("answer", work.answer, (text) => (this.work.answer = text))));
    }
    if (question.Grid) fields.push(this.grid(question.Grid));
    if (question.TakesValues) fields.push(this.values());
    if (question.FormulaLabel) {
      const set = (/** @type {string} */ text) => (this.work.formula = text);
      fields.push(this.formula("formula", question.FormulaLabel, work.formula, set, question.FormulaSymbols));
    }
    if (question.Outcomes?.length) fields.push(this.verdicts(question.Outcomes));
    fields.push(...this.wanted().flatMap((wanted) => this.modelFields(wanted)));
    fields.push(...(this.exercise.coach?.checkButton(this) ?? []));
    const hasLostFocus = keepingFocus(this.fields, () => this.fields.replaceChildren(...fields));
    if (hasLostFocus) this.fields.querySelector("input")?.focus();
  }

  /** Returns the models that go into a hand-in. An empty typed model is left out. Where a model is chosen from
   * drop-down lists, an empty one is an answer: it says that no letter's value matters.
   * @returns {Work["models"]} */
  given() {
    const isMeant = (/** @type {string} */ text) => text.trim() || this.exercise.coach?.checks;
    const entries = this.wanted().map(({ Key: key }) => [key, this.models(key).filter(isMeant)]);
    return Object.fromEntries(entries.filter(([, models]) => models.length));
  }

  /** @returns {boolean} whether each field that the question asks for has something in it */
  isComplete() {
    const { question, work } = this;
    const asksForTable = question.Grid || question.TakesValues;
    const isTableFilled = work.values.length > 0 && !work.values.join().includes(noValue);
    const lacks = [
      question.TakesProse && !question.TakesValues && !work.answer.trim(),
      asksForTable && !isTableFilled,
      question.FormulaLabel && !work.formula.trim(),
      question.Outcomes?.length && !work.verdict,
      Object.keys(this.given()).length < this.wanted().length,
    ];
    return !lacks.some(Boolean);
  }
}
