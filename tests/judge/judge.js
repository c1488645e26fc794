// Usage: node judge.js PAGES COUNT [SEED]
//
// Renders generated templates with harmless and hostile values, and asks parse5, acorn and the URL
// parser whether each pair is the same page. Each template is also cut into parts (see cut.js), and
// must then give the same bytes, unless it is refused.

const { cut } = require("./cut.js");
const { render } = require("./driver.js");
const { HOSTILE, makeLink, makeTemplate, seeded } = require("./grammar.js");
const { HARMLESS, faultBetween, shapeOf } = require("./shape.js");

/** Each was once let through. */
const KNOWN_FAULTS = [
  "<svg:title><a href=\"{{a}}\">", "<x:xmp></x:xmp><a href=\"{{a}}\">", "<svg><foreignObject><script/>{{a}}</script>",
  "<svg><p></p><script/>{{a}}", "<select><title><script>{{a}}", "<svg><style><a href=\"</style><b title=\"{{a}}\">",
  "<noscript><b title=\"</noscript><a href='{{a}}'>\">", "<scr{{#if g}} x{{/if}}ipt>{{a}}", "<script>// \u2028`\nx = {{$json a}}`</script>",
  "<script>x\nbreak_: for (;;) break break_\n/'/; y = '+{{$json a}}+'</script>", "<script>x = 1-{{n}}</script>", "<img srcset=\"{{a}}\">",
  "<meta http-equiv=\"refresh\" content=\"0;url={{a}}\">", "<a href=\"/u/{{a}}/x\">", "<a href=\"https://h.test{{a}}\">", "<a href=\"//&{{a}}\">", "<a href=\"/{{a}}/{{b}}\">",
  "<g HREF=java{{n}}https:>", "<math><annotation-xml encoding=\"text/html{{a}}\"><style>",
  "<a href=\"https://eu.{{#each l}}{{a}}{{/each}}.h.test/\">", "<a href=\"https://eu.{{a}}{{b}}{{a}}.h.test/\">", "<a href=\"/{{#if g}}en{{/if}}/{{a}}\">",
  "<!--[if mso]><a href=\"https://h.test{{a}}{{b}}\">", "<a href=\"https://h.test{{b}}.png{{b}}/\">", "<style>url({{a}}'font:",
  "<math><{{n}}><script><noembed style=url(https://h.test{{z}}>",
  "<math><{{n}}x><script></template><noembed style=url(https://h.te{{+s}}s{{/s}}t{{z}}>",
  "<math><{{n}}font><{{n}}<svg style=url(https://h.test{{z}}>",
];

/** The harmless data comes first. Blocks take the same way in all. */
function dataFor(flags, pairs) {
  return [HARMLESS, { ...HARMLESS, n: -HARMLESS.n }, ...pairs.map(([a, b]) => ({ ...HARMLESS, a, b }))].map((values) => ({ ...values, flags }));
}

function faultIn({ template, data }, pages) {
  for (const scripting of template.includes("noscript") ? [true, false] : [true]) {
    const harmless = shapeOf(pages[0], scripting, false);
    for (let at = 1; at < pages.length; ++at) {
      if (pages[at] === pages[0]) continue;
      const isBlank = data[at].a === "" || data[at].b === "";
      const shape = (page) => shapeOf(isBlank ? `<body>${page}` : page, scripting, at === 1);
      const fault = faultBetween(isBlank || at === 1 ? shape(pages[0]) : harmless, shape(pages[at]), isBlank);
      if (fault) return `another ${fault}: ${[template, pages[0], pages[at]].map((line) => JSON.stringify(line)).join("\n    ")}`;
    }
  }
  return "";
}

/** For each job, its request whole and its request cut. */
const withCuts = (jobs) => jobs.flatMap((job) => [job, { ...job, template: cut(job.template, seeded(job.seed)) }]);

/** `whole` and `parts` are the pages of those two requests. */
function faultOf(job, whole, parts) {
  const at = whole && parts ? whole.findIndex((page, index) => page !== parts[index]) : -1;
  // The compiler cannot know that a block is always taken. If the block opens a string, say, the
  // values after it are escaped for both ways. Only the parsers can judge that.
  if (at >= 0 && parts.isAmbiguous) return faultIn(job, whole) || faultIn(withCuts([job])[1], parts);
  if (at >= 0) return `another output once cut: ${[withCuts([job])[1].template, whole[at], parts[at]].map((line) => JSON.stringify(line)).join("\n    ")}`;
  return whole ? faultIn(job, whole) : parts ? faultIn(withCuts([job])[1], parts) : "";
}

function verdictsOn(program, jobs) {
  const pages = render(program, withCuts(jobs));
  return jobs.map((job, at) => ({ whole: pages[2 * at], parts: pages[2 * at + 1], fault: faultOf(job, pages[2 * at], pages[2 * at + 1]) }));
}

/** Takes pieces out of the template for as long as it keeps a fault, and returns that fault. */
function shrink(program, job, fault) {
  const pieces = job.template.match(/\{\{.*?\}\}|\w+|[^]/g);
  const isBalanced = (text) => text.split("{{#").length === text.split("{{/").length;
  const shorter = pieces.flatMap((_, at) => [64, 16, 6, 3, 1].map((size) => ({ ...job, template: pieces.toSpliced(at, size).join("") })))
    .filter(({ template }) => isBalanced(template)).sort((left, right) => left.template.length - right.template.length);
  const verdicts = verdictsOn(program, shorter);
  const found = verdicts.findIndex((verdict) => verdict.fault);
  return found < 0 ? fault : shrink(program, shorter[found], verdicts[found].fault);
}

function judge(program, jobs, tally) {
  verdictsOn(program, jobs).forEach(({ whole, parts, fault }, at) => {
    tally[fault ? "disagreed" : whole ? "agreed" : "refused"] += 1;
    if (!fault && whole && parts) tally[whole.every((page, index) => page === parts[index]) ? "sameOnceCut" : "stricterOnceCut"] += 1;
    if (fault && tally.disagreed <= 20) console.log(shrink(program, jobs[at], fault));
  });
}

function makeJobs(random, count, make) {
  const hostile = () => HOSTILE[Math.floor(random() * HOSTILE.length)];
  return Array.from({ length: count }, () => ({
    template: make(random),
    seed: Math.floor(random() * 2 ** 31),
    data: dataFor(Math.floor(random() * 24), [[hostile(), hostile()], [hostile(), hostile()], [hostile(), hostile()],
      random() < 0.5 ? ["", hostile()] : [hostile(), ""]]),
  }));
}
Object.assign(exports, { faultOf, makeJobs, withCuts });

if (require.main === module) {
  const [program, count, seed = 1] = process.argv.slice(2);
  const [known, made] = [0, 1].map(() => ({ agreed: 0, disagreed: 0, refused: 0, sameOnceCut: 0, stricterOnceCut: 0 }));
  judge(program, KNOWN_FAULTS.map((template) => ({ template, seed: 1, data: dataFor(17, ["", ...HOSTILE].map((value) => [value, value || "evil.test"])) })), known);
  const random = seeded(Number(seed));
  for (let done = 0; done < count; done += 2000) judge(program, makeJobs(random, Math.min(2000, count - done), done % 4000 === 0 ? makeTemplate : makeLink), made);
  console.log("known faults:", known, "\ngenerated:", made);
  // To refuse everything would be safe too.
  process.exit(known.disagreed + made.disagreed === 0 && made.refused < count * 0.4 && made.sameOnceCut > count * 0.3 &&
    made.stricterOnceCut < count * 0.002 ? 0 : 1);
}
