// Usage: node compiled.js PAGES COUNT COMPILER FLAGS...
//
// Compiles generated templates, cut and uncut, and compares what they accept and print with the
// run-time program PAGES. With `-` for PAGES, the compiled templates are judged themselves.

const assert = require("node:assert");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { SEPARATOR } = require("./cut.js");
const { render } = require("./driver.js");
const { makeLink, makeTemplate, seeded } = require("./grammar.js");
const { faultOf, makeJobs, withCuts } = require("./judge.js");

const [program, count, compiler, ...flags] = process.argv.slice(2);
const random = seeded(2);
const jobs = [...makeJobs(random, count / 2, makeTemplate), ...makeJobs(random, count / 2, makeLink)];
const requests = withCuts(jobs);

const literal = (text) => `STUBBLE("${[...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("")}")`;
// PAGES refuses what the compiler warns of, as `strict` does. An earlier commit may not have that option.
const options = ["stubble::escape::contextual_html", "same", ...(program === "-" ? [] : ["stubble::strict"])];
const composed = ([page, ...partials]) => `${literal(page)}.with(${[...options,
  ...partials.map((text, at) => `stubble::partial<"p${at + 1}">(${literal(text)})`)]})`;
const source = `#include "${path.join(__dirname, "data.hpp")}"
#include <functional>
using function = std::function<std::string(const judge::data&)>;
constexpr auto same = stubble::helper<"same">([](auto body) { return body(); });
template <class Page>
std::optional<function> open(Page page) {
    if constexpr (stubble::renderable<Page, judge::data>)
        return page;
    return std::nullopt;
}
int main() {
    const std::optional<function> pages[] = {${requests.map((job) => `open(${composed(job.template.split(SEPARATOR))})`).join(",\n")}};
    judge::serve([next = pages](std::string_view) mutable { return *next++; });
}`;

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "judge-"));
try {
  execFileSync(compiler, [...flags, "-xc++", "-", "-o", path.join(folder, "pages")], { input: source });
  const compiled = render(path.join(folder, "pages"), requests);
  const judged = program === "-" ? compiled : render(program, requests);
  judged.forEach((pages, at) => assert.deepStrictEqual([requests[at].template, compiled[at]?.slice()], [requests[at].template, pages?.slice()]));
  const faults = jobs.map((job, at) => faultOf(job, judged[2 * at], judged[2 * at + 1])).filter(Boolean);
  console.log([...faults, `${requests.length} templates compiled: ${compiled.filter(Boolean).length} are accepted, and ${faults.length} pairs have a fault`].join("\n"));
  process.exitCode = faults.length === 0 ? 0 : 1;
} finally {
  fs.rmSync(folder, { recursive: true });
}
