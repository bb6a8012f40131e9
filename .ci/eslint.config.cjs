// The rules for the scripts that "make lint" names. They are joined into one script, so each sees the others' names.
const { createRequire } = require("node:module");
const installed = createRequire(require("node:path").resolve("bin/js/node_modules/x"));

module.exports = [
  installed("@eslint/js").configs.recommended,
  {
    languageOptions: { sourceType: "script" },
    rules: {
      "no-undef": "off", // tsc finds those, across the files
      "no-unused-vars": ["error", { vars: "local" }],
      eqeqeq: "error",
      "prefer-const": "error",
    },
  },
];
