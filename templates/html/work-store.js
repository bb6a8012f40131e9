// Keeps work in the browser's local storage. Each question has an entry of its own, so that two tabs cannot erase
// each other's work. work-sheets.js explains how the entries are named, and which of them belong to a sheet.
/* exported parsed, Store */
/* global storedEntry, thisVersion, Shelves -- work-sheets.js */

/** The work on one question, with the sheet's title, the question's id, and the time of the last change in
 * milliseconds. Students' browsers hold entries from earlier releases, which have no time, so no field may change.
 * @typedef {{title: string, id: string, work: Work, time?: number}} Entry */

/** @param {?string} text
 * @returns {any} undefined if text is not JSON */
function parsed(text) {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}

// When an entry is copied to the key of a reworded question, its text is also stored under this prefix and its old
// name. For as long as the two texts are equal, the old entry is not offered as left-over work.
const takenOver = "tableaux 2 taken over: ";

// Store is one student's entries for one page.
class Store {
  /** The texts that the browser has refused to store, by name. They last until the page is closed.
   * @type {Map<string, string>} */
  static unkept = new Map();

  /** @param {string} name
   * @returns {?string} */
  static get(name) {
    try {
      return Store.unkept.get(name) ?? localStorage.getItem(name);
    } catch {
      return null;
    }
  }

  /** @param {string} name
   * @param {string} text
   * @returns {boolean} whether the browser has stored text */
  static set(name, text) {
    try {
      localStorage.setItem(name, text);
      Store.unkept.delete(name);
      return true;
    } catch {
      Store.unkept.set(name, text);
      return false;
    }
  }

  /** @returns {string[]} */
  static names() {
    try {
      return Object.keys(localStorage);
    } catch {
      return [];
    }
  }

  /** @param {string} owner tells students apart; "" if the page is the same for all
   * @param {() => void} refused is called whenever the browser refuses to store an entry
   * @param {Version} [version] */
  constructor(owner, refused, version = thisVersion()) {
    this.shelves = new Shelves(owner, version);
    this.prefix = `${this.shelves.id} `;
    this.refused = refused;
    /** The names of the entries that are read from other versions of the sheet, by key. If such an entry is damaged,
     * or is newer than this version's own, a number is added to its key. It then counts as left over.
     * @type {Map<string, string>} */
    this.inherited = new Map();
    this.shelves.inherited().forEach(({ name, key, entry }, index) => {
      const shown = this.entry(key);
      const isHidden = !entry || (entry.time ?? 0) > (shown?.time ?? 0);
      if (entry && this.text(key) === null) this.inherited.set(key, name);
      else if (isHidden) this.inherited.set(`${key} ${index}`, name);
    });
    if (this.inherited.size || Store.get(this.shelves.id)) this.shelves.writeNote();
  }

  /** @param {string} key
   * @returns {string} the name of this version's own entry if there is one, and otherwise of the inherited entry */
  nameOf(key) {
    const own = this.prefix + key;
    return Store.get(own) === null ? (this.inherited.get(key) ?? own) : own;
  }

  /** @param {string} key
   * @returns {?string} */
  text(key) {
    return Store.get(this.nameOf(key));
  }

  /** @param {string} key
   * @returns {Entry | undefined} undefined if the entry is missing or damaged */
  entry(key) {
    return storedEntry(this.nameOf(key));
  }

  /** Stores the work on a question. A damaged entry in its place is first copied to a key with the time added.
   * @param {Question} question
   * @param {Work} work */
  keep(question, work) {
    const before = this.text(question.Key);
    if (before && !this.entry(question.Key)) Store.set(`${this.prefix}${question.Key} ${Date.now()}`, before);
    this.shelves.writeNote();
    const entry = { title: document.title, id: question.ID, work, time: Date.now() };
    const isKept = Store.set(this.prefix + question.Key, JSON.stringify(entry));
    if (!isKept) this.refused();
  }

  /** Returns the keys of the left-over entries. These are the entries of this sheet, in any of its versions, that are
   * damaged or that none of the questions shows.
   * @param {Question[]} questions all the questions of the page
   * @returns {string[]} */
  unused(questions) {
    const ownNames = Store.names().filter((name) => name.startsWith(this.prefix));
    const keys = new Set([...ownNames.map((name) => name.slice(this.prefix.length)), ...this.inherited.keys()]);
    return [...keys].filter((key) => {
      const isShown = this.entry(key) && questions.some((question) => question.Key === key);
      const isTakenOver = Store.get(takenOver + this.nameOf(key)) === this.text(key);
      return !isShown && !isTakenOver;
    });
  }

  /** Finds the work on a question in words whose key has changed with its wording, and copies it to the new key.
   * The old entry stays, since it may belong to another sheet that looks like this one.
   * @param {Question} question
   * @param {Question[]} all the questions of the page
   * @returns {Work | undefined} */
  reworded(question, all) {
    // The first letter of a key says whether it was made from formulas or from words.
    const isSameKind = (/** @type {string} */ other) => other[0] === question.Key[0];
    const gone = this.unused(all).filter((other) => !all.some(({ Key: key }) => other.startsWith(key)));
    const key = gone.find((other) => this.entry(other)?.id === question.ID && isSameKind(other));
    const work = key && question.IsInWords ? this.entry(key)?.work : undefined;
    if (!key || !work) return undefined;
    this.keep(question, work);
    Store.set(takenOver + this.nameOf(key), this.text(key) ?? "");
    return work;
  }
}
