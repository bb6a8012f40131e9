// The data that the engine puts on a student's page, and helpers that make sentences and elements.
// This file comes first, so its "use strict" holds for all the scripts. An overview is at the top of work-page.js.
/* exported setup, say, sayHTML, element, fromHTML, button, required, control, keepingFocus, tell, download */
"use strict";

/** What holds for the whole page. Page is "homework" or "practice", Student is an id, and Copy is a copy code.
 * TypedTitle is the sheet's title as the teacher typed it, with any dollar signs. Source is a checksum of the sheet's
 * course and the name of its file.
 * @typedef {{Words: Record<string, string>, Page: string, Student: string, Copy: string, TypedTitle: string,
 *   Source: string, ShowsRules: boolean}} Setup */

/** A signed subformula. Each number in it is the index of a formula in Question.Signed.
 * @typedef {object} Signed
 * @property {string} HTML
 * @property {string} Rule the name of its rule, as HTML
 * @property {string} Typed its text in a tree or a hand-in
 * @property {?number[][]} Results what its rule gives, as a list for each branch; null for a literal
 * @property {?number[][]} Parts each of its direct parts, as a pair: signed true, and signed false
 * @property {number[]} Clashes the formulas with which it closes a branch, and itself if it closes one alone */

/** A model that a verdict calls for. Key is its key in a hand-in, and Start is the index of the tree that gives it.
 * @typedef {{Key: string, Label: string, Start: number}} ModelWanted */
/** A verdict to choose. Ends says how each tree must end to show the verdict: "closed", "open", or "" for either.
 * @typedef {{Word: string, Label: string, Ends: ?string[], Models: ?ModelWanted[]}} Outcome */
/** A truth table to fill in. Rows has the values of the letters, and Values has the words for true and false.
 * @typedef {{Letters: string[], Formulas: string[], Rows: string[][], Values: string[]}} Grid */

/** What a question asks for. Its texts of HTML come escaped from the engine.
 * @typedef {object} Question
 * @property {string} ID
 * @property {string} Number as it is printed
 * @property {string} Key names the stored work, and stays the same for as long as the question's formulas do
 * @property {boolean} [IsInWords] it shows no formulas, so its Key comes from its words
 * @property {string[]} [Trees] the title of each tree that the student is to write
 * @property {Outcome[]} [Outcomes]
 * @property {boolean} [AllModels] every branch is to be finished, and the answer is a list of models
 * @property {boolean} [FirstOrder]
 * @property {string} [FormulaLabel] the label of the field for a normal form
 * @property {string[]} [FormulaSymbols] the symbols that get a button under that field
 * @property {Grid} [Grid]
 * @property {boolean} [TakesValues] a truth table without a Grid
 * @property {boolean} [TakesProse]
 * @property {Record<string, string>} [Spellings] the symbol for each way to type one
 * @property {string[]} [Symbols] the symbols that get a button
 * @property {string[]} [Infix] the symbols that get a button under a structure
 * @property {string} [Closed] the symbol under a closed branch
 * @property {string} [Open] the symbol under an open branch
 * @property {{Root: number[]}[]} [Starts] the given formulas of each tree. Starts and the properties after it are
 *   present only where moves are checked.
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

/** Replaces each {name} in sentence by its value.
 * @param {string} sentence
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

/** Returns a sentence of the sheet's language as HTML. The values must be HTML already.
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

/** @param {string} id stays the same when the button is drawn again, so that the button can keep the focus
 * @param {Node | string} label
 * @param {() => void} action
 * @param {Attributes} [attributes]
 * @returns {HTMLButtonElement} */
function button(id, label, action, attributes = {}) {
  const made = element("button", { type: "button", "data-id": id, ...attributes }, label);
  made.addEventListener("click", action);
  return made;
}

/** Returns an element that the page's template must have, and throws if it is missing.
 * @template {Element} Kind
 * @param {string} selector
 * @param {new () => Kind} kind
 * @returns {Kind} */
function required(selector, kind) {
  const found = document.querySelector(selector);
  if (!(found instanceof kind)) throw new Error(`the page has no ${selector}`);
  return found;
}

/** Finds the button or field under parent whose data-id is id.
 * @param {Element} parent
 * @param {string} id
 * @returns {?HTMLElement} */
function control(parent, id) {
  return parent.querySelector(`[data-id="${CSS.escape(id)}"]`);
}

/** Calls draw, which replaces what parent holds, and gives the focus back to the control with the same data-id.
 * @param {Element} parent
 * @param {() => void} draw
 * @returns {boolean} whether the focus was inside parent, on a control that is gone */
function keepingFocus(parent, draw) {
  const focused = document.activeElement;
  const id = focused instanceof HTMLElement && parent.contains(focused) ? focused.dataset.id : undefined;
  draw();
  if (id === undefined) return false;
  const same = control(parent, id);
  same?.focus({ preventScroll: true });
  return !same;
}

/** Shows a message in a status line. The tone decides its colour.
 * @param {Element} status
 * @param {string} html
 * @param {"right" | "wrong" | ""} [tone] */
function tell(status, html, tone = "") {
  status.className = `status ${tone}`;
  status.innerHTML = html;
}

/** Lets the browser save text as a file.
 * @param {string} name
 * @param {string} text */
function download(name, text) {
  const url = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
  element("a", { href: url, download: name }).click();
}
