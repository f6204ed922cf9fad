// Jest starts the largest files first until it has timings. The sandbox's files are small, and the longest to run.
const Sequencer = require("@jest/test-sequencer").default;

const isLong = ({ path }) => /-page\.test/.test(path);

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => isLong(b) - isLong(a));
  }
};
