// The rules for the scripts that "make lint" names. A page joins its scripts into one, but ESLint reads each file
// alone. So a file must list the names that it needs from the others in "global" comments, and those that only the
// others use in an "exported" comment. templates/scripts_test.go checks that these lists agree with each other.
const { createRequire } = require("node:module");
const installed = createRequire(require("node:path").resolve("bin/js/node_modules/x"));

// The names that the scripts take from the browser.
const browserNames = `addEventListener atob console document localStorage location navigator window
  Blob CSS Event InputEvent KeyboardEvent Node Option TextDecoder TextEncoder URL
  HTMLButtonElement HTMLElement HTMLFormElement HTMLInputElement HTMLOutputElement`.split(/\s+/);

module.exports = [
  installed("@eslint/js").configs.recommended,
  {
    languageOptions: {
      sourceType: "script",
      globals: Object.fromEntries(browserNames.map((name) => [name, "readonly"])),
    },
    rules: {
      eqeqeq: "error",
      "prefer-const": "error",
    },
  },
];
