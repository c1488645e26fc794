// Talks to a program that renders templates; see data.hpp.

const { execFileSync } = require("node:child_process");

const field = (value) => `${Buffer.byteLength(String(value))}:${value}`;

/** For each of `jobs`, its pages, or null if the template is refused. */
exports.render = (program, jobs) => {
  const input = jobs.map(({ template, data }) => field(template) + field(data.length) +
    data.map(({ a, b, n, flags }) => field(a) + field(b) + field(n) + field(flags)).join("")).join("");
  const output = execFileSync(program, { input, maxBuffer: 1 << 30 });
  let at = 0;
  const next = () => {
    const start = output.indexOf(":", at) + 1;
    at = start + Number(output.toString("latin1", at, start - 1));
    return output.toString("utf8", start, at);
  };
  return jobs.map(({ data }) => {
    const verdict = next();
    return verdict === "refused" ? null : Object.assign(data.map(next), { isAmbiguous: verdict === "ambiguous" });
  });
};
