// What a page is to real parsers, less all that a value may rightly choose.

const acorn = require("acorn");
const parse5 = require("parse5");

/** The harmless values. They show where in a name or URL a value stands. */
const MARK = /qzq|7351/i;
exports.HARMLESS = { a: "qzq", b: "qzq", n: 7351 };

const URL_ATTRIBUTES = new Set(["href", "src", "action"]);

function syntaxOf(code, type, byTokens) {
  const tokens = [];
  try {
    const tree = acorn.parse(code, { ecmaVersion: "latest", sourceType: type === "module" ? "module" : "script",
      allowReturnOutsideFunction: true, onToken: tokens });
    if (!byTokens)
      return JSON.stringify(tree, (key, value) => (["start", "end", "raw", "directive"].includes(key) ||
        (key === "value" && value?.type === undefined) ? undefined : value));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return "invalid";
  }
  // A sign changes the tree, but must change no other token.
  const words = tokens.map((token) => (["string", "template", "regexp"].includes(token.type.label) ? "text" : code.slice(token.start, token.end)));
  return words.some((word) => /[\w$.]7351|7351[\w$.]/.test(word)) ? "invalid" : words.join(" ").replace(/(- )*7351/g, "7351");
}

/** The punctuation of CSS outside strings and comments, and the URLs that it names. */
function readStyle(css, found) {
  const token = /\\[^]|\/\*[^]*?(?:\*\/|$)|(?<![\w-])url\(\s*(?:"([^"]*)"?|'([^']*)'?|([^)]*)\)?)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?|expression\(|[;{}:@]/gi;
  let shape = "";
  for (const [text, ...urls] of css.replace(/\\u002d(?=7351)/g, "-").matchAll(token)) {
    shape += text[0];
    if (/^url/i.test(text)) found.urls.push(urls.find((url) => url !== undefined));
  }
  found.tree.push(shape);
}

function candidatesOf(srcset) {
  return [...srcset.matchAll(/[ \t\n\f\r,]*(?:([^ \t\n\f\r]*?[^ \t\n\f\r,]),+(?=[ \t\n\f\r]|$)|([^ \t\n\f\r]+)[^,]*)/g)].map((match) => match[1] ?? match[2]);
}

function readAttribute(element, { name, value }, found) {
  found.tree.push(`@${name.replace(/^data-.*/, "data-")}`);
  if (URL_ATTRIBUTES.has(name)) found.urls.push(value);
  else if (name === "srcset") found.lists.push(candidatesOf(value));
  else if (name === "ping") found.lists.push(value.split(/[ \t\n\f\r]+/));
  else if (name === "style") readStyle(value, found);
  else if (name === "srcdoc") found.tree.push(value.replace(/-*7351/g, ""));
  else if (name.startsWith("on")) found.scripts.push(syntaxOf(value, "", found.byTokens));
  else if (element.nodeName === "meta" && name === "content" && element.attrs.some((other) => other.name === "http-equiv" && other.value === "refresh"))
    found.lists.push(/^\s*[\d.]+(?:\s*[;,]|\s)\s*(?:url\s*=\s*)?['"]?([^]*)/i.exec(value)?.slice(1) ?? []);
}

function walk(node, found, isGuest) {
  const guest = (html) => isGuest || walk(parse5.parse(`<body>${html}`, found.options), found, true);
  if (node.nodeName === "#text") return;
  found.tree.push(`<${node.nodeName.replace(/-*7351/g, "")} ${node.namespaceURI}`);
  if (node.nodeName === "#comment" && node.data.startsWith("[if mso]>")) guest(node.data.slice(9));
  const names = new Set();
  for (const attribute of node.attrs ?? []) {
    // Two names that values end may be one, and then the parser drops the second.
    const name = attribute.name.replace(/^data-.*|-*(&#32;-)?7351/g, "");
    if (!names.has(name)) readAttribute(node, { name, value: attribute.value }, found);
    names.add(name);
  }
  const text = () => node.childNodes.map((child) => child.value ?? "").join("");
  const type = node.attrs?.find((attribute) => attribute.name === "type")?.value;
  if (node.nodeName === "script" && type === "text/template" && node.namespaceURI.endsWith("xhtml")) guest(text());
  else if (node.nodeName === "script" && !node.namespaceURI.endsWith("MathML")) found.scripts.push(syntaxOf(text(), type, found.byTokens));
  else if (node.nodeName === "style" && !node.namespaceURI.endsWith("MathML")) readStyle(text(), found);
  for (const child of (node.content ?? node).childNodes ?? []) walk(child, found, isGuest);
  found.tree.push(">");
}

exports.shapeOf = (html, scriptingEnabled, byTokens) => {
  const found = { tree: [], scripts: [], urls: [], lists: [], byTokens, options: { scriptingEnabled } };
  walk(parse5.parse(html, found.options), found, false);
  return found;
};

const BASE = "https://base.test/one/two/";
const resolve = (url) => (URL.canParse(url, BASE) ? new URL(url, BASE) : null);
const isAllowed = (url) => url === null || ["http:", "https:", "mailto:", "tel:", "about:"].includes(url.protocol);

function faultInUrl(harmless, hostile) {
  const [before, after] = [resolve(harmless), resolve(hostile)];
  if (after === null || harmless === hostile) return "";
  // If the values are empty, a scheme may be all the template's own.
  if (!isAllowed(after) && after.protocol === resolve(harmless.replace(/about:invalid|(qzq|7351)\/?/g, ""))?.protocol && harmless.trim().startsWith("about:invalid")) return "";
  const start = harmless.split(MARK)[0].trimStart();
  // Up to its first value, or to a stand-in for one, the template says nothing of this URL.
  if (/^[\w\s+.-]*$|^about:invalid/.test(start) && !start.startsWith("."))
    return isAllowed(after) || after.protocol === before?.protocol ? "" : "scheme";
  if (before === null) return "";
  if (after.protocol !== before.protocol) return "scheme";
  if (!isAllowed(after) && !after.href.startsWith("data:image/png") && hostile.replace(/-*7351/g, "") !== harmless.replace(/-*7351/g, "") &&
      ["javascript:", "data:"].includes(after.protocol)) return "script";
  if (["mailto:", "tel:"].includes(after.protocol)) return after.search && !harmless.includes("?") ? "query" : "";
  const isInHost = /^(https:\/*|([\w.+-]+:)?\/\/+)[^/?#]*$/.test(start);
  // A domain that the template writes after its values still ends the host.
  if (isInHost && /\.h\.test$/.test(before.hostname) && !/\.h\.test$/.test(after.hostname)) return "domain";
  // The template has written no host that a value could change.
  if (!/[a-z]\.[a-z]/.test(before.hostname) || (MARK.test(before.username) && MARK.test(before.hostname))) return "";
  // Unless its values only make a path, the template lets them have a part in such a host.
  if (isInHost && (!start.endsWith("/h.test") || /^[\w.-]*\.[\w.-]*[/:.]/.test(harmless.trimStart().slice(start.length)))) return "";
  if (after.host !== before.host || (after.username !== before.username && !MARK.test(before.username))) return "host";
  return start.startsWith("/u/") && before.pathname.startsWith("/u/") && !/\/\.+(\/|\?|#|$)/.test(harmless.replace(/qzq|7351/g, "")) &&
    !after.pathname.startsWith("/u/") ? "path" : "";
}

/** How two shapes differ; empty if they agree. Blank text rightly opens and closes no elements. */
exports.faultBetween = (harmless, hostile, isBlank) => {
  const outline = (shape) => (isBlank ? [...new Set(shape.tree.filter((part) => !/^<(p|colgroup|tr|tbody) /.test(part)))].sort() : shape.tree).join("\n");
  if (outline(harmless) !== outline(hostile)) return "tree";
  // Text opens a `font` again, with its handler, so blank text also decides in which order the scripts come.
  const [before, after] = [harmless, hostile].map((shape) => (isBlank ? shape.scripts.toSorted() : shape.scripts));
  if (before.length === after.length && before.some((script, at) => script !== after[at] && !(harmless.byTokens && script === "invalid"))) return "script";
  if (harmless.urls.length === hostile.urls.length)
    for (const [at, url] of harmless.urls.entries())
      if (faultInUrl(url, hostile.urls[at])) return `URL's ${faultInUrl(url, hostile.urls[at])}`;
  const forbidden = (shape) => shape.lists.flat().filter((url) => /^[\s\x01]*(java\t?script|vbscript):(x|hit)|^data:(text\/html|image\/svg\+xml),x/i.test(url)).length;
  return forbidden(hostile) > forbidden(harmless) ? "URL in a list" : "";
};
