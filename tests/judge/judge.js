// Usage: node judge.js PAGES COUNT [SEED]
//
// Renders generated templates with harmless and hostile values, and asks parse5, acorn and the URL
// parser whether each pair is the same page.

const { render } = require("./driver.js");
const { HOSTILE, makeTemplate, seeded } = require("./grammar.js");
const { HARMLESS, faultBetween, shapeOf } = require("./shape.js");

/** Each was once let through. */
const KNOWN_FAULTS = [
  "<svg:title><a href=\"{{a}}\">", "<x:xmp></x:xmp><a href=\"{{a}}\">", "<svg><foreignObject><script/>{{a}}</script>",
  "<svg><p></p><script/>{{a}}", "<select><title><script>{{a}}", "<svg><style><a href=\"</style><b title=\"{{a}}\">",
  "<noscript><b title=\"</noscript><a href='{{a}}'>\">", "<scr{{#if g}} x{{/if}}ipt>{{a}}", "<script>// \u2028`\nx = {{$json a}}`</script>",
  "<script>x\nbreak_: for (;;) break break_\n/'/; y = '+{{$json a}}+'</script>", "<script>x = 1-{{n}}</script>", "<img srcset=\"{{a}}\">",
  "<meta http-equiv=\"refresh\" content=\"0;url={{a}}\">", "<a href=\"/u/{{a}}/x\">", "<a href=\"https://h.test{{a}}\">", "<a href=\"//&{{a}}\">", "<a href=\"/{{a}}/{{b}}\">",
  "<g HREF=java{{n}}https:>", "<math><annotation-xml encoding=\"text/html{{a}}\"><style>",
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

/** Cuts parts out of the template for as long as it keeps a fault. */
function shrink(program, job) {
  const parts = job.template.match(/\{\{.*?\}\}|\w+|[^]/g);
  const cuts = parts.flatMap((_, at) => [64, 16, 6, 3, 1].map((size) => ({ ...job, template: parts.toSpliced(at, size).join("") })))
    .sort((left, right) => left.template.length - right.template.length);
  const smaller = render(program, cuts).findIndex((pages, at) => pages && faultIn(cuts[at], pages));
  return smaller < 0 ? job : shrink(program, cuts[smaller]);
}

function judge(program, jobs, tally) {
  render(program, jobs).forEach((pages, at) => {
    const fault = pages && faultIn(jobs[at], pages);
    tally[pages === null ? "refused" : fault ? "disagreed" : "agreed"] += 1;
    if (fault && tally.disagreed <= 20) {
      const small = shrink(program, jobs[at]);
      console.log(faultIn(small, render(program, [small])[0]));
    }
  });
}

function makeJobs(random, count) {
  const hostile = () => HOSTILE[Math.floor(random() * HOSTILE.length)];
  return Array.from({ length: count }, () => ({
    template: makeTemplate(random),
    data: dataFor(Math.floor(random() * 24), [[hostile(), hostile()], [hostile(), hostile()], [hostile(), hostile()],
      random() < 0.5 ? ["", hostile()] : [hostile(), ""]]),
  }));
}
Object.assign(exports, { faultIn, makeJobs });

if (require.main === module) {
  const [program, count, seed = 1] = process.argv.slice(2);
  const [known, made] = [0, 1].map(() => ({ agreed: 0, disagreed: 0, refused: 0 }));
  judge(program, KNOWN_FAULTS.map((template) => ({ template, data: dataFor(1, ["", ...HOSTILE].map((value) => [value, value || "evil.test"])) })), known);
  const random = seeded(Number(seed));
  for (let done = 0; done < count; done += 2000) judge(program, makeJobs(random, Math.min(2000, count - done)), made);
  console.log("known faults:", known, "\ngenerated:", made);
  // To refuse everything would be safe too.
  process.exit(known.disagreed + made.disagreed === 0 && made.refused < count * 0.4 ? 0 : 1);
}
