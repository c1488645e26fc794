"""XML and SVG, judged by expat. No link may run script."""

import re
from xml.parsers import expat

from pipe import each_or_error
from sketch import NUMBER, Grammar, filled

FORBIDDEN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
SCRIPT = re.compile("javascript:|vbscript:|data:[^,]*ml", re.I)


class Sketches(Grammar):
    def text(self, *own: str) -> str:
        return self.some(lambda: self.pick(self.value, self.value, NUMBER, "a b", " ", *own), 4)

    def link(self) -> str:
        return self.pick(self.value, lambda: "#" + self.value(), lambda: f"{self.value()}/{self.value()}", lambda: self.value() + self.value(),
                         lambda: f"https://e.test/?a={self.value()}&amp;b", lambda: self.value() + "://e.test", lambda: "data:image/png;base64," + self.value())

    def attribute(self, name: str) -> str:
        quote, other = self.pick("\"'", "\"'", "'\"")
        value = self.link() if name.endswith("href") else self.text(other, ">", "&amp;", "&#10;")
        return f"{self.pick(' ', ' ', chr(10) + '  ')}{name}{self.pick('=', '=', ' = ')}{quote}{value}{quote}"

    def element(self, depth: int) -> str:
        name = self.pick("item", "g", "dc:title", "a")
        names = self.random.sample(["id", "class", "href", "xlink:href", "online", "data-x"], self.pick(0, 0, 1, 2))
        start = "<" + name + "".join(self.maybe_in_block(lambda: self.attribute(one), may_repeat=False) for one in names)
        if self.chance(0.2):
            return start + self.pick("/>", " />")
        return f"{start}>{self.some(lambda: self.maybe_in_block(lambda: self.content(depth)), 3)}</{name}>"

    def content(self, depth: int) -> str:
        if depth < 2 and self.chance(0.4):
            return self.pick("", "\n  ") + self.element(depth + 1)
        return self.pick(lambda: self.text("&lt;", "'", '"', "[", "] ", " >"), self.value, lambda: f"<![CDATA[{self.text('<a>', ']', '&', 'x>')}]]>",
                         lambda: f"<!--{self.text('<a>', '-x', chr(34))} -->", lambda: f"<?style {self.text('?x', chr(34))}?>",
                         f'<script>if (a &lt; {NUMBER}) f("x")</script>', f'<g onclick="f({NUMBER})"/>', f"<h{NUMBER}/>", f"&#6{NUMBER};")

    def document(self) -> str:
        return self.pick("", '<?xml version="1.0"?>\n') + self.pick("", "", "<!DOCTYPE a [<!ENTITY e \"it's >\">]>\n") + self.element(0) + "\n"


def read(text: str) -> list:
    parser, events = expat.ParserCreate(), []
    parser.buffer_text = parser.ordered_attributes = True
    parser.StartElementHandler = lambda name, attributes: events.extend(["<" + name, *zip(attributes[::2], attributes[1::2]), ""])
    parser.EndElementHandler = lambda name: events.extend(["/", ""])
    parser.CommentHandler = lambda text: events.extend(["!", ""])
    parser.ProcessingInstructionHandler = lambda target, text: events.extend(["?" + target, ""])
    parser.CharacterDataHandler = lambda text: events.append(events.pop() + text)
    parser.Parse(text, True)
    return events


def read_all(texts: list[str], program: str) -> list[object]:
    return each_or_error(read, texts, expat.ExpatError)


def is_right(model: object, found: object, values: tuple[str, str]) -> bool:
    if isinstance(model, str):
        return found == filled(model, values)
    if not model[0].endswith("href"):
        return found == (filled(model[0], values), filled(model[1], values))
    return found[0] == filled(model[0], values) and not SCRIPT.match(re.sub("[\0- ]", "", found[1])) and (
        found[1] == filled(model[1], values) or "about:invalid" in found[1] and re.search("script|data", "".join(values)) is not None)


def agrees(model: list, found: list, values: tuple[str, str]) -> bool:
    values = tuple(FORBIDDEN.sub("\ufffd", value) for value in values)
    return len(model) == len(found) and all(is_right(*both, values) for both in zip(model, found))
