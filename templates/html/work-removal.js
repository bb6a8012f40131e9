// Removes a student's work from the browser, for the next user of a shared computer.
/* exported removeStoredWork */
/* global setup, say -- work-words.js */
/* global parsed, Store -- work-store.js */
/* global askFirst -- work-dialog.js */

/** @returns {string[]} the names of all the work that any of our pages has stored on this site, with its notes */
function namesOfAllWork() {
  const names = new Set([...Store.names(), ...Store.unkept.keys()]);
  return [...names].filter((name) => /^(tableaux \d (?!student$)|\["tableaux",)/.test(name));
}

/** @param {Shelves} shelves
 * @returns {string[]} the names of the work on all versions of this page's sheet */
function namesOfSheetsWork(shelves) {
  const inherited = shelves.earlier.flatMap((shelf) => [shelf.id, ...shelf.items.map((item) => item.name)]);
  return namesOfAllWork().filter((name) => {
    // The first practice page has the sheet's title in its names. The record of a reworded question ends in a name.
    const isOfFirstPage = setup.Page === "practice" && parsed(name)?.[1] === document.title;
    return isOfFirstPage || name.includes(shelves.id) || inherited.some((other) => name.endsWith(other));
  });
}

/** Asks whether to remove the work on this sheet, or on every sheet if the browser has more, and then does so.
 * @param {Shelves} shelves
 * @returns {Promise<boolean>} whether the student has agreed */
async function removeStoredWork(shelves) {
  const hasMore = namesOfAllWork().length > namesOfSheetsWork(shelves).length;
  const choices = { confirm: say("remove-sheet"), ...(hasMore && { all: say("remove-all") }) };
  const choice = await askFirst(say("ask-remove"), choices);
  if (!choice) return false;
  for (const name of choice === "all" ? namesOfAllWork() : namesOfSheetsWork(shelves)) {
    if (Store.names().includes(name)) localStorage.removeItem(name);
    Store.unkept.delete(name);
  }
  return true;
}
