// The suites of one file share a page, which compiles the sandbox once. There is a file for each of two cores.
// To run one suite: npx jest test/sandbox -t "its title"
import "./main-job.suite";
import "./files.suite";
import "./saved-work.suite";
import "./storage.suite";
import "./long-calls.suite";
import "./reliability.suite";
import "./shell.suite";
import "./guides.suite";
