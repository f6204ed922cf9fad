// Says, after the totals, that the browser tests were skipped.
require("tsx/cjs/api").register();
const { findBrowser, NO_BROWSER } = require("../../scripts/browser");

module.exports = class {
  onRunComplete() {
    if (!findBrowser()) console.error(`\nThe browser tests did not run. ${NO_BROWSER}`);
  }
};
