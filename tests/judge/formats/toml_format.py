"""TOML, judged by Python's parser."""

import tomllib

from pipe import each_or_error
from sketch import NUMBER, QUOTE, Grammar, filled


class Sketches(Grammar):
    def text(self, *own: str) -> str:
        return self.some(lambda: self.pick(self.value, self.value, NUMBER, "name", " ", "# [a] = {", *own), 4)

    def bare(self) -> str:
        return QUOTE + self.pick(self.value, self.value, lambda: f"{self.value()}:{NUMBER}/x", lambda: f"app-{self.value()}",
                                 lambda: f"{self.value()} of {self.value()}") + QUOTE

    def string(self) -> str:
        if self.chance(0.03):
            return self.pick(lambda: f"'{self.text(chr(92), chr(34))}'", lambda: f"'''\nx{self.text(chr(10), chr(34))}'''")
        return self.pick(lambda: '"%s"' % self.text('\\"', "\\\\", "'"), '""', "'C:\\dir'", "'''it's''''",
                         lambda: '"""%s%s"""' % (self.pick("\n", "x") + self.text("\n", '"x', '""x', "\\\n  x", "'''"), self.pick("", 'x"', 'x""')))

    def node(self, depth: int) -> str:
        if depth < 2 and self.chance(0.25):
            part = lambda: self.node(depth + 1)
            return self.pick(lambda: f"[{self.some(part, 3, ', ')}]", lambda: f"[{self.loop(part, ', ')}]",
                             lambda: "[\n" + self.some(lambda: self.maybe_in_block(lambda: f"  {part()},{self.comment()}\n"), 2) + "]",
                             lambda: "{ " + self.some(lambda: f"{self.key()} = {part()}", 2, ", ") + " }")
        return self.pick(self.bare, self.bare, self.string, self.string, NUMBER, NUMBER + ".5", NUMBER + "_000", "true", f"2025-03-0{NUMBER} 10:00:00")

    def key(self) -> str:
        self.keys += 1
        name = f"k{self.keys}"
        return self.pick(name, name, name, f"{name}.sub", f"{name}.{QUOTE}{self.value()}{QUOTE}", f'"{name} {self.value()}"',
                         f"{QUOTE}{name}_{self.value()}{QUOTE}", f"{name}_{NUMBER}")

    def comment(self) -> str:
        return self.pick("", "", "", " # it's \"so", f" # {self.value()}")

    def pairs(self) -> str:
        return self.some(lambda: self.maybe_in_block(lambda: f"{self.key()} = {self.node(0)}{self.comment()}\n", may_repeat=False), 3)

    def table(self) -> str:
        return self.pick(lambda: f"\n[{self.key()}]\n{self.pairs()}", lambda: self.loop(lambda: f"\n[[rows]]\n{self.pairs()}", ""), "")

    def document(self) -> str:
        self.keys = 0
        return self.pairs() + self.table()


def read_all(texts: list[str], program: str) -> list[object]:
    return each_or_error(tomllib.loads, texts, tomllib.TOMLDecodeError)


def meant(model: object, values: tuple[str, str]) -> object:
    if isinstance(model, dict):
        return {filled(key, values): meant(part, values) for key, part in model.items()}
    if isinstance(model, list):
        return [meant(part, values) for part in model]
    return filled(model, values) if isinstance(model, str) else model


def agrees(model: object, found: object, values: tuple[str, str]) -> bool:
    return found == meant(model, values)
