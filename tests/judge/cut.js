// Cuts a template at random places into partials, slots, layouts, blocks that are always true and
// block helpers that return their body. None of that may change the output.

/** Stands between the page and each of its partials, `p1`, `p2` and so on. */
const SEPARATOR = "\x1e";
exports.SEPARATOR = SEPARATOR;

/** A list of characters, tags and blocks. A block has `tags`, and a list between each two of them. */
function parse(tokens) {
  const items = [];
  while (tokens.length > 0 && !/^\{\{(\/|else)/.test(tokens[0])) {
    const token = tokens.shift();
    if (!token.startsWith("{{#")) {
      items.push(token);
      continue;
    }
    const block = { tags: [token], lists: [] };
    do {
      block.lists.push(parse(tokens));
      block.tags.push(tokens.shift());
    } while (block.tags.at(-1) === "{{else}}");
    items.push(block);
  }
  return items;
}

const spell = (items) => items.map((item) => item.tags?.map((tag, at) => tag + spell(item.lists[at] ?? [])).join("") ?? item).join("");
const listsIn = (items) => [items, ...items.flatMap((item) => item.lists?.flatMap(listsIn) ?? [])];
const isTag = (item) => item.tags !== undefined || item.startsWith("{{");

/** A brace or a backslash beside a new tag would be read as part of that tag. */
const canCutAt = (list, at) => !["{", "\\"].includes(list[at - 1]) && list[at] !== "}";

exports.cut = (template, random) => {
  const below = (count) => Math.floor(random() * count);
  const parts = [parse(template.match(/\{\{(?!\{).*?\}\}|[^]/g) ?? [])];
  const block = (open, list, close) => ({ tags: [open, close], lists: [list] });
  const addPart = (list) => `p${parts.push(list) - 1}`;
  let slots = 0;

  const ways = [
    (list) => `{{> ${addPart(list)}}}`,
    (list) => block(`{{+s${++slots}}}`, list, `{{/s${slots}}}`),
    (list) => block("{{#if t}}", list, "{{/if}}"),
    (list) => block("{{#same}}", list, "{{/same}}"),
    (list) => {
      const [from, to] = [below(list.length + 1), below(list.length + 1)].sort((left, right) => left - right);
      if (from === to || !canCutAt(list, from) || !canCutAt(list, to)) return block("{{#if t}}", list, "{{/if}}");
      const slot = `s${++slots}`;
      const content = list.splice(from, to - from, `{{+${slot}}}{{/${slot}}}`);
      const layout = addPart(list);
      return block(`{{< ${layout}}}{{+${slot}}}`, content, `{{/${slot}}}{{/${layout}}}`);
    },
  ];

  for (let left = 1 + below(3); left > 0; --left) {
    // Cuts beside a tag are the ones that test something.
    const places = parts.flatMap(listsIn).flatMap((list) => list.flatMap((item, at) => (isTag(item) ? [[list, at]] : [])));
    if (places.length === 0) break;
    const [list, tag] = places[below(places.length)];
    const reach = [1, 2, 4, 12][below(4)];
    const [from, to] = [tag - below(reach + 1) + below(2), tag + below(reach + 1)]
      .map((at) => Math.max(0, Math.min(list.length, at))).sort((one, other) => one - other);
    if (from !== to && canCutAt(list, from) && canCutAt(list, to)) list.splice(from, to - from, ways[below(ways.length)](list.slice(from, to)));
  }
  return parts.map(spell).join(SEPARATOR);
};
