// Stands in for what a course site's frame may forbid: the browser's own dialogs, and the sending of forms.
/* exported askFirst, whenSubmitted */
/* global say, element, button -- work-words.js */

// The page tells the student to download it, for a preview that runs no scripts. Here the scripts do run.
document.querySelector("#no-script")?.remove();

/** Shows a question with a button for each way to go on, and one that changes nothing. That one has the focus.
 * @param {string} question
 * @param {Record<string, string>} choices the label of each button, by its id
 * @returns {Promise<string>} the id of the chosen button, or "" if nothing is to change */
function askFirst(question, choices) {
  const dialog = element("dialog", { class: "question", "aria-labelledby": "question" });
  return new Promise((resolve) => {
    const answer = (/** @type {string} */ id) => {
      dialog.close();
      dialog.remove();
      resolve(id);
    };
    const buttons = Object.entries(choices).map(([id, label]) => button(id, label, () => answer(id)));
    const cancel = button("cancel", say("change-nothing"), () => answer(""), { class: "main", autofocus: "" });
    dialog.append(element("p", { id: "question" }, question), element("div", { class: "row" }, ...buttons, cancel));
    dialog.addEventListener("close", () => answer("")); // Escape closes it
    document.body.append(dialog);
    dialog.showModal();
  });
}

/** Calls action in place of sending a form. A frame that allows no forms has no submit event, but Enter in a field
 * still clicks the form's button there.
 * @param {HTMLFormElement} form
 * @param {() => void} action */
function whenSubmitted(form, action) {
  const act = (/** @type {Event} */ event) => {
    event.preventDefault();
    action();
  };
  form.querySelector("button:not([type=button]), [type=submit]")?.addEventListener("click", act);
  form.addEventListener("submit", act);
}
