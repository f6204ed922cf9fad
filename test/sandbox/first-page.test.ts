// The suites of one file share a page, which compiles the sandbox once. There is a file for each of two cores.
// To run one suite: npx jest test/sandbox -t "its title"
import "./audit.suite";
import "./codes.suite";
import "./frames.suite";
import "./nonlinear.suite";
import "./one-column.suite";
import "./stability.suite";
import "./merges.suite";
import "./self-check.suite";
import "./building.suite";
