// Makes templates of real and malformed markup, and values to attack them with.

const TEXT_TAGS = ["{{a}}", "{{a}}", "{{a}}", "{{b}}", "{{b}}", "{{n}}", "{{z}}", "{{$html a}}", "{{$url b}}", "{{$url_path a}}"];
const CODE_TAGS = ["{{$json a}}", "{{$json a}}", "{{$json b}}", "{{n}}", "{{n}}", "{{z}}"];

const ELEMENTS = ["p", "div", "a", "a", "b", "img", "td", "table", "li", "select", "option", "template", "col", "svg", "svg", "math",
  "g", "foreignObject", "desc", "mi", "annotation-xml", "font", "title", "textarea", "noscript", "iframe", "xmp", "noembed",
  "noframes", "svg:title", "x:xmp", "x:script", "script1", "set", "form", "br", "input", "h{{n}}", "frameset", "plaintext"];
const STRAYS = ["<", ">", "</", "/>", "\"", "'", "=", "<!--", "-->", "--", "-", "<![CDATA[", "]]>", "<?", "&", "&amp;", "<script>",
  "</script>", "<script/>", "<style>", "</style>", "<style/>", "<title/>", "</p>", "<a href=\"", "<b title=\"", "<scr", "ipt>", " ", "x"];
const URL_STARTS = ["", "", "", "", "/", "/u/", "/u/", "https://", "https://h.test", "https://h.test/", "https://eu.", "//", "?q=", "#", "mailto:",
  "tel:", "java", "javascript:", "data:image/png;base64,", "data:text/html,", "../", " ", "&#106;avascript:", "https:"];
const URL_PIECES = ["/", "/x", "?", "?k=", "#", ".", ".png", ":", "://", "script:", "&amp;", "&", "-", "@h.test", ".h.test/", "https://h.test/"];
const CODE = ["f(", ")", ";", ";", "\n", " ", "x = ", "1", "-", "+", "/", " / ", "x", "y.", "[", "]", "{ ", " }", ",", "return ", "if (x) ",
  "typeof", "++", "/'/", "/[/\"]/", "//", "/*", "*/", "\u2028", "'", "\"", "`", "${ ", "$", "\\", "<", "<!--", "-->", "<script>", "</", "await ",
  "&quot;", "&#39;", "&&", ".toFixed()", " in x", "\u00a0"];
const STYLE = ["color:", "width: ", ";", "a { ", " }", "px", "%", " ", "url(", "url('", "')", ")", "rgb(", "'", "\"", "/*", "*/", "/", "\\",
  "@import ", ".", "#", "(", "image-set(", "&quot;", "<"];

exports.HOSTILE = ["<script>hit()</script>", "<img src=x onerror=hit()>", "\" onclick=\"hit()", "' onclick='hit()", "x onfocus=hit() y",
  "</script><script>hit()</script>", "</style></title></textarea></noscript></xmp><b x>", "/script ", "script ", "script", "/title x",
  "--><b x>", "--", "-", "--!", "!--", "]]", "]]><b x>", "\";hit();//", "';hit();//", "\\", "\\\";hit()//", "`+hit()+`", "${hit()}", "{hit()}",
  "$", "x\nhit()//", "x\u2028hit()//", "*/hit()/*", "/;hit();/", "+hit()+", "hit()", "&quot;;hit();//", "quot;", "#39;", "javascript:hit()", " JaVa\tScRiPt:hit()",
  "\x01javascript:x", "java", "javascript", "script:hit()", ":hit()", "colon;x", "data:text/html,x", "data:image/svg+xml,x", "vbscript:x",
  "@evil.test", ".evil.test", "//evil.test", "/evil.test", "\\evil.test", "evil.test/", "evil.test#", "/", ".", "..", "%2e%2e", "../..",
  "x?bcc=e", "x.png 1x, javascript:x", "x,", ",javascript:x", "?,javascript:x", "x javascript:x", "0;url=javascript:x", "url=javascript:x",
  "'javascript:x", "red;background:url(//evil.test)", "url(//evil.test)", "url", "expression(x)", "}b{", "x)", "/*", "*", "x'", "x\0y"];

exports.seeded = (seed) => () => {
  seed = (seed + 0x9e3779b9) | 0;
  let bits = Math.imul(seed ^ (seed >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
};

function grammar(random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const some = (most, make) => Array.from({ length: Math.floor(random() * (most + 1)) }, make).join("");
  // A third of the templates are tidy, and the others more or less broken.
  const disorder = pick([0, 0.05, 0.25]);
  const block = (make) => pick([() => `{{#if f}}${make()}{{/if}}`, () => `{{#if g}}${make()}{{else}}${make()}{{/if}}`,
    () => `{{#each l}}${make()}{{/each}}`])();
  const run = (most, pieces, tags) => some(most, function piece() {
    const dice = random();
    return dice < 0.08 ? block(() => some(2, piece)) : dice < 0.4 ? pick(tags) : pick(pieces);
  });

  const url = () => pick(URL_STARTS) + (random() < 0.7 ? pick(TEXT_TAGS) : "") + run(3, URL_PIECES, TEXT_TAGS);
  const statement = (quote) => pick([() => `f(${quote}x${pick(TEXT_TAGS)}${quote});`, () => `x = ${pick(CODE_TAGS)};`,
    () => `x = 1${pick(["-", "+", "/", " - "])}${pick(CODE_TAGS)}${pick(["", " / 2", "-1"])};`, () => `x = \`$${pick(TEXT_TAGS)} \${ y }\`;`,
    () => pick(["// it's\n", "// x\u2028", "/* ' */", "if (x) /'/.test(y);", "{ } /'/.test(y);", "x = y / 2;", "x++ / 2;", "x\n/'/g;", "function g() { return", "<!--\n"]),
  ])();
  const code = (quote) => some(3, () => (random() < disorder * 2 ? run(4, CODE, [...CODE_TAGS, "{{a}}"]) : statement(quote)));
  const declaration = () => (random() < disorder * 2 ? run(4, STYLE, TEXT_TAGS) : pick([() => `color: ${pick(TEXT_TAGS)};`,
    () => `width:${pick(TEXT_TAGS)}px;`, () => `background: url(${url()});`, () => `font-family: '${pick(TEXT_TAGS)}';`])());

  const attribute = () => {
    const quote = random() < disorder ? pick(["", "'"]) : "\"";
    const [name, value] = pick([
      () => [pick(["title", "class", "data-{{a}}", "value", "encoding", "color", "to", "srcdoc"]), run(2, ["x", " ", "text/html"], TEXT_TAGS)],
      () => [pick(["href", "src", "xlink:href", "action", "HREF"]), url()],
      () => [pick(["href", "src"]), url()],
      () => [pick(["srcset", "ping"]), url() + some(2, () => pick([" 1x, ", " 2x,", ", ", ",", " "]) + url())],
      () => [pick(["onclick", "onLoad"]), code("'")],
      () => ["style", some(2, declaration)],
    ])();
    const text = ` ${name}=${quote}${value}${quote}`;
    return random() < 0.1 ? block(() => pick([text, " checked", " on", "x"])) : text;
  };

  const node = (depth) => {
    const children = () => (depth < 3 ? some(3, () => node(depth + 1)) : "");
    if (random() < disorder) return pick([() => pick(STRAYS), () => `</${pick(ELEMENTS)}>`, () => block(() => pick(STRAYS))])();
    const dice = random();
    if (dice < 0.2) return pick([...TEXT_TAGS, "x "]);
    if (dice < 0.26) return block(children);
    if (dice < 0.36) return `<script${pick(["", "", "", " type=\"module\"", " type=application/json"])}>${code(pick(["'", "\""]))}</script>`;
    if (dice < 0.4) return `<style>a { ${some(2, declaration)} }</style>`;
    if (dice < 0.44) return pick([() => `<!--${run(3, ["-", " ", ">", "x", "!"], TEXT_TAGS)}-->`, () => `<!--[if mso]>${children()}<![endif]-->`])();
    if (dice < 0.46) return `<script type="text/template">${children()}</script>`;
    if (dice < 0.49) {
      const parts = [" http-equiv=\"refresh\"", ` content="${pick(["0;url=", "{{n}}; URL='", "5;", "", "{{b}}; url="])}${url()}"`];
      return `<meta${(random() < 0.7 ? parts : parts.reverse()).join("")}>`;
    }
    const name = pick(ELEMENTS);
    const start = `<${name}${some(2, attribute)}`;
    return random() < 0.08 ? `${start}/>` : `${start}>${children()}${random() < disorder ? "" : `</${name}>`}`;
  };
  const link = () => pick([() => `<a href="${url()}">`, () => `<a href="${url()}">`, () => `<img srcset="${url()} 2x">`,
    () => `<p style="background: url(${url()})">`, () => `<meta http-equiv="refresh" content="0; url=${url()}">`])();
  return { page: () => node(0) + some(2, () => node(1)), link };
}

exports.makeTemplate = (random) => grammar(random).page();
/** Most of what a cut could break lies in URLs, so these are also made alone. */
exports.makeLink = (random) => grammar(random).link();
