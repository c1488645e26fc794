"""JSON, one document a line, and JSON with comments, judged by Python's parser."""

import json
import re

from pipe import each_or_error
from sketch import END_IF, IF, NUMBER, QUOTE, WORDS, Grammar, filled

STRING_OR_COMMENT = re.compile(r'("(?:[^"\\]|\\.)*")|//[^\n]*|/\*.*?\*/', re.S)
DECODER = json.JSONDecoder(object_pairs_hook=tuple)


class Sketches(Grammar):
    def string(self) -> str:
        return '"' + self.some(lambda: self.pick(self.value, self.value, NUMBER, "name", " ", '\\"', "\\\\", "\\n", "http://", "{[", "it's", IF + ", " + END_IF), 4) + '"'

    def bare(self) -> str:
        return QUOTE + self.value() + QUOTE

    def gap(self) -> str:
        if self.has_comments and self.chance(0.15):
            return self.pick(lambda: f' // it\'s "{self.value()} [\n', lambda: f' /* {self.value()} " */ ', lambda: f"/*{self.value()}*/")
        return self.pick("", " ", self.line_end)

    def node(self, depth: int) -> str:
        if depth < 3 and self.chance(0.3):
            return self.collection(depth + 1)
        return self.pick(self.string, self.string, self.bare, self.bare, NUMBER, "true", "null", "-1.5e3", NUMBER + ".5")

    def collection(self, depth: int) -> str:
        is_object = self.chance(0.6)
        def part() -> str:
            key = self.pick(self.string, '"id"', '"name"', self.bare) + self.pick(":", ": ") if is_object else ""
            return self.gap() + key + self.maybe_in_block(lambda: self.node(depth), False, False)
        parts = self.some(lambda: self.loop(part, ",") if self.chance(0.2) else part(), 3, ",")
        parts += IF + "," + part() + END_IF if self.chance(0.15) else ""
        return ("{%s}" if is_object else "[%s]") % (parts + self.gap())

    def document(self) -> str:
        is_lines = self.chance(0.25)
        self.has_comments, self.line_end = not is_lines and self.chance(0.2), " " if is_lines else "\n  "
        if is_lines:
            return self.some(lambda: self.maybe_in_block(lambda: self.collection(2) + "\n"), 2)
        return self.pick("", "// settings\n", "/* a */") * self.has_comments + self.collection(1) + "\n"


def read(text: str) -> list:
    text, documents = STRING_OR_COMMENT.sub(lambda found: found[1] or " ", text).strip(), []
    while text:
        document, end = DECODER.raw_decode(text)
        documents.append(document)
        text = text[end:].lstrip()
    return documents


def read_all(texts: list[str], program: str) -> list[object]:
    return each_or_error(read, texts, ValueError)


def agrees(model: object, found: object, values: tuple[str, str]) -> bool:
    if isinstance(model, (list, tuple)):
        return type(model) is type(found) and len(model) == len(found) and all(agrees(*both, values) for both in zip(model, found))
    if model in WORDS and not isinstance(found, (str, list, tuple)):  # bare text that is a literal stays one
        return found == json.loads(filled(model, values))
    return found == (filled(model, values) if isinstance(model, str) else model)
