// What the engine tells a student's page, and the means to put words and elements on it.
"use strict";

/** @typedef {{Words: Record<string, string>, Page: string, Student: string, Copy: string, ShowsRules: boolean}} Setup */

/** A signed subformula, with what its rule gives. Formulas are named by their indexes.
 * @typedef {{HTML: string, Rule: string, Typed: string, Results: ?number[][], Parts: ?number[][], Clashes: number[]}} Signed */
/** @typedef {{Key: string, Label: string, Start: number}} ModelWanted */
/** @typedef {{Word: string, Label: string, Ends: ?string[], Models: ?ModelWanted[]}} Outcome */
/** @typedef {{Letters: string[], Formulas: string[], Rows: string[][], Values: string[]}} Grid */

/** What a question asks for. Its texts of HTML come escaped from the engine.
 * @typedef {object} Question
 * @property {string} ID
 * @property {string} Number as it is printed
 * @property {string} Key stays the same for as long as its formulas do
 * @property {boolean} [IsInWords] it shows no formulas, so its Key comes from its words
 * @property {string[]} [Trees] the title of each
 * @property {Outcome[]} [Outcomes]
 * @property {boolean} [AllModels]
 * @property {boolean} [FirstOrder]
 * @property {string} [FormulaLabel]
 * @property {Grid} [Grid]
 * @property {boolean} [TakesValues] a truth table without a Grid
 * @property {boolean} [TakesProse]
 * @property {Record<string, string>} [Spellings] the symbol for each way to type one
 * @property {string[]} [Symbols] those that get a button
 * @property {string} [Closed]
 * @property {string} [Open]
 * @property {{Root: number[]}[]} [Starts] this and the rest only where moves are checked
 * @property {Signed[]} [Signed]
 * @property {{HTML: string, Name: string, Literals: number[]}[]} [Letters]
 * @property {{Form: string, Title: string}[]} [Forms] */

/** @type {Setup} */
const setup = JSON.parse(document.body.dataset.setup ?? "{}");

/** @param {string} text
 * @returns {string} */
function escaped(text) {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** @typedef {Record<string, string | number>} Values */

/** @param {string} sentence
 * @param {Values} values
 * @returns {string} */
function filled(sentence, values) {
  return sentence.replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
}

/** Returns a sentence of the sheet's language as text.
 * @param {string} key
 * @param {Values} [values]
 * @returns {string} */
function say(key, values = {}) {
  return filled(setup.Words[key], values);
}

/** Returns it as HTML, with values that are HTML already.
 * @param {string} key
 * @param {Values} [values]
 * @returns {string} */
function sayHTML(key, values = {}) {
  return filled(escaped(setup.Words[key]), values);
}

/** @typedef {Record<string, string | number | boolean>} Attributes */

/** Makes an element. Its children that are strings are text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} [attributes]
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]} */
function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @param {string} html
 * @returns {DocumentFragment} */
function fromHTML(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

/** @param {string} id names it across redrawings
 * @param {Node | string} label
 * @param {() => void} action
 * @param {Attributes} [attributes]
 * @returns {HTMLButtonElement} */
function button(id, label, action, attributes = {}) {
  const made = element("button", { type: "button", "data-id": id, ...attributes }, label);
  made.addEventListener("click", action);
  return made;
}

/** Returns the element that a template must have.
 * @template {Element} Kind
 * @param {string} selector
 * @param {new () => Kind} kind
 * @returns {Kind} */
function required(selector, kind) {
  const found = document.querySelector(selector);
  if (!(found instanceof kind)) throw new Error(`the page has no ${selector}`);
  return found;
}

/** @param {Element} parent
 * @param {string} id
 * @returns {?HTMLElement} */
function control(parent, id) {
  return parent.querySelector(`[data-id="${CSS.escape(id)}"]`);
}

/** Redraws what an element holds, and gives the focus back to the control that had it.
 * @param {Element} parent
 * @param {() => void} draw
 * @returns {boolean} whether the focus was inside, and its control is gone */
function keepingFocus(parent, draw) {
  const focused = document.activeElement;
  const id = focused instanceof HTMLElement && parent.contains(focused) ? focused.dataset.id : undefined;
  draw();
  if (id === undefined) return false;
  const same = control(parent, id);
  same?.focus({ preventScroll: true });
  return !same;
}

/** @param {Element} status
 * @param {string} html
 * @param {"right" | "wrong" | ""} [tone] */
function tell(status, html, tone = "") {
  status.className = `status ${tone}`;
  status.innerHTML = html;
}

/** @param {string} name
 * @param {string} text */
function download(name, text) {
  const url = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
  element("a", { href: url, download: name }).click();
}
