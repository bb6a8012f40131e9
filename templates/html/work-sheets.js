// Tells which of the work in a browser belongs to this page's sheet.
//
// A sheet has no lasting identity: the teacher may change its title or its questions, and a course site may give the
// corrected page another address. So each version of a sheet writes only to a shelf of its own, and reads from the
// shelves that seem to hold other versions of it. A wrong guess can show an answer on a second sheet, but it can never
// overwrite one. In local storage, a shelf is a Note and an entry for each question. Their names have the kind of
// page, the student on a personal paper, a checksum of the version, and the question's key:
//
//   tableaux 3 homework 4PA-EGD v9f3c1a52e07b44d1                         the Note
//   tableaux 3 homework 4PA-EGD v9f3c1a52e07b44d1 f0228f0029dc54765_0     an entry
//   tableaux 2 homework 4PA-EGD f0228f0029dc54765_0                      an entry of a page that had no shelves
//
// Entries without a Note are grouped into shelves by the title in each. Students' browsers hold all of these, so
// neither the names nor the form of a Note may change.
/* exported hashOf, thisVersion, storedEntry, Shelves */
/* global setup -- work-words.js */
/* global isWork -- work-handin.js */
/* global parsed, Store -- work-store.js */

/** One version of a sheet. Its source is a checksum of the course and the name of the sheet's file, its address is
 * where the page was last opened, and its keys are those of its questions.
 * @typedef {{title: string, source: string, address: string, keys: string[]}} Version */
/** What a shelf says about itself. "earlier" has the ids of the shelves that it reads from.
 * @typedef {Version & {earlier: string[]}} Note */
/** An entry on a shelf, with its full name in local storage. The entry itself is undefined if it is damaged.
 * @typedef {{name: string, key: string, entry: Entry | undefined}} Shelved */
/** @typedef {{id: string, note: Note, hasNote: boolean, items: Shelved[]}} Shelf */

// Matches the name of a note or an entry. The groups are the name of the note, the kind of page, the owner and the key.
const shelvedName = /^(tableaux [23] (\w+) (\S*)(?: v\w+)?) ?(.*)$/;

/** Returns the 64-bit FNV-1a hash of a text. The browser's own hashes need HTTPS.
 * @param {string} text
 * @returns {string} */
function hashOf(text) {
  const offsetBasis = 0xcbf29ce484222325n;
  const prime = 0x100000001b3n;
  const bytes = new TextEncoder().encode(text);
  return bytes.reduce((hash, byte) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * prime), offsetBasis).toString(16);
}

/** @returns {Version} the version of the sheet that the page shows */
function thisVersion() {
  const tables = Array.from(document.querySelectorAll("[data-table]"), (parent) => parent.getAttribute("data-table"));
  const keys = tables.map((table) => parsed(table).Key);
  return { title: document.title, source: setup.Source, address: location.pathname + location.search, keys };
}

/** @param {string} name
 * @returns {Entry | undefined} undefined if the entry is missing or damaged */
function storedEntry(name) {
  const entry = parsed(Store.get(name));
  return isWork(entry?.work) ? entry : undefined;
}

/** @param {string} name
 * @returns {Note | undefined} undefined if the note is missing or damaged */
function storedNote(name) {
  const note = parsed(Store.get(name));
  if (!Array.isArray(note?.keys) || !Array.isArray(note.earlier)) return undefined;
  return [note.title, ...note.keys].every((text) => typeof text === "string") ? note : undefined;
}

/** Reports whether two titles have different numbers, as "Week 1" and "Week 2" do. A title that only adds numbers,
 * as "Week 1, version 2" does, is not renumbered.
 * @param {string} one
 * @param {string} other
 * @returns {boolean} */
function isRenumbered(one, other) {
  const [these, those] = [one, other].map((title) => title.match(/\d+/g) ?? []);
  return these.some((number, i) => i < those.length && number !== those[i]);
}

// Shelves is all the shelves that one student has for one kind of page, as one version of a sheet sees them.
class Shelves {
  /** @param {string} owner tells students apart; "" if the page is the same for all
   * @param {Version} version */
  constructor(owner, version) {
    this.version = version;
    const checksum = hashOf(JSON.stringify([version.title, version.source, version.keys]));
    this.id = `tableaux 3 ${setup.Page} ${owner} v${checksum}`;
    this.all = Shelves.read(owner);
    const versions = this.all.filter((shelf) => shelf.id === this.id || this.isVersion(shelf));
    const ids = versions.flatMap((shelf) => [shelf.id, ...shelf.note.earlier]);
    // The shelves of the sheet's other versions, and the shelves that those read from.
    this.earlier = this.all.filter((shelf) => shelf.id !== this.id && ids.includes(shelf.id));
  }

  /** @param {string} owner
   * @returns {Shelf[]} */
  static read(owner) {
    /** @type {Map<string, Shelf>} */
    const shelves = new Map();
    for (const name of Store.names()) {
      const [, place, page, whose, key] = shelvedName.exec(name) ?? [];
      if (page !== setup.Page || whose !== owner) continue;
      const entry = key ? storedEntry(name) : undefined;
      const note = storedNote(place);
      const title = String(entry?.title ?? "");
      // A damaged entry has no title. If it has no note either, it is a shelf by itself.
      const id = note ? place : (entry ? `${place} ${title}` : name);
      const blank = { title, source: "", address: "", keys: [], earlier: [] };
      /** @type {Shelf} */
      const shelf = shelves.get(id) ?? { id, note: note ?? blank, hasNote: Boolean(note), items: [] };
      shelves.set(id, shelf);
      if (key) shelf.items.push({ name, key, entry });
      if (key && !note) shelf.note.keys.push(key.split("_")[0]);
    }
    return [...shelves.values()];
  }

  /** @param {Note} note
   * @returns {number} the share of the note's questions that this version has too, from 0 to 1 */
  shareOf(note) {
    return note.keys.filter((key) => this.version.keys.includes(key)).length / (note.keys.length || 1);
  }

  /** Guesses whether a shelf holds another version of this sheet. No one sign is enough, since two sheets may have the
   * same title, the same file name, or a question in common, and a download may replace last week's page.
   * @param {Shelf} shelf
   * @returns {boolean} */
  isVersion({ note, hasNote, items }) {
    const { version } = this;
    const share = this.shareOf(note);
    const hasSameTitle = note.title === version.title || (Boolean(note.title) && note.title === setup.TypedTitle);
    const hasSameSource = note.source === version.source;
    const hasSameAddress = note.address === version.address;
    // A question in words may well be asked each week, so only a key that was made from formulas counts as a sign.
    const hasAllQuestions = share === 1 && note.keys.some((key) => key.startsWith("f"));
    const isDamaged = !hasNote && !items[0]?.entry;
    if (isDamaged) return share === 1;
    if (isRenumbered(note.title, version.title)) return hasSameAddress && hasSameSource && share > 0.5;
    if (!hasNote) return hasSameTitle || hasAllQuestions;
    if (hasSameTitle && setup.TypedTitle) return hasSameSource || hasAllQuestions;
    if (hasSameAddress && hasSameSource) return hasSameTitle || share >= 0.5;
    return hasAllQuestions && (hasSameAddress || hasSameSource);
  }

  /** @returns {Shelved[]} the entries of the earlier shelves, from the newest to the oldest, and then the damaged ones */
  inherited() {
    const timeOf = (/** @type {Shelved} */ { entry }) => (entry ? (entry.time ?? 0) : -1);
    return this.earlier.flatMap((shelf) => shelf.items).sort((a, b) => timeOf(b) - timeOf(a));
  }

  /** @returns {Shelf[]} the shelves that do not count as versions, but share the address or half of their questions */
  similar() {
    const others = this.all.filter((shelf) => shelf.id !== this.id && !this.earlier.includes(shelf));
    return others.filter(({ note }) => note.address === this.version.address || this.shareOf(note) >= 0.5);
  }

  writeNote() {
    Store.set(this.id, JSON.stringify({ ...this.version, earlier: this.earlier.map((shelf) => shelf.id) }));
  }
}
