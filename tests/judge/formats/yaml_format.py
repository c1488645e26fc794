"""YAML, judged by PyYAML with libyaml, which follow version 1.1, and by yaml-cpp, which follows 1.2."""

import yaml

from pipe import each_or_error, exchange, field
from sketch import END_IF, IF, NUMBER, WORDS, Grammar, filled

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
TEXT = "tag:yaml.org,2002:str"


class Sketches(Grammar):
    def plain(self) -> str:
        value = self.value
        return self.pick(value, value, value, NUMBER, "web", "true", lambda: f"{value()}:{value()}", lambda: f"{value()} {value()}", lambda: f"{value()}:{NUMBER}",
                         lambda: f"app-{value()}", lambda: f"{value()}.{value()}", lambda: f"--name={value()}", lambda: value() + value(), NUMBER + "Mi",
                         lambda: f"{IF}pre{END_IF}{value()}", lambda: f"it's {value()}", lambda: f"http://{value()}/a#b", lambda: self.loop(value, "/"))

    def quoted(self, line_end: str) -> str:
        quote, *own = self.pick(['"', '\\"', "\\\\", "'"], ["'", "''", '"', "\\"])
        return quote + self.some(lambda: self.pick(self.value, self.value, NUMBER, "a: b", " #", "[", f"x{line_end}" + self.value(), *own), 3) + quote

    def flow(self, depth: int = 0) -> str:
        part = lambda: self.flow(depth + 1) if depth < 1 and self.chance(0.2) else self.pick(self.plain, self.plain, lambda: self.quoted(" "))
        return self.pick(lambda: f"[{self.some(part, 3, ', ')}]", lambda: f"[ {self.loop(part, ', ')} ]", "[]",
                         lambda: "{" + self.some(lambda: self.pick("a: ", '"b":', self.value() + ": ") + part(), 2, ", ") + "}")

    def block_scalar(self, margin: str) -> str:
        line = lambda: margin + self.pick(self.value, self.value, lambda: f'echo "{self.value()}" # it\'s', lambda: f"{self.value()}: {self.value()}", "- [a", "'") + "\n"
        return self.pick("|", "|", "|-", "|+", ">", ">-", "| # it's") + "\n" + line() + self.maybe_in_block(line) * self.chance(0.6) + ("\n" + line()) * self.chance(0.1)

    def scalar(self, margin: str) -> str:
        """With its line end. Further lines begin with `margin`."""
        if self.chance(0.18):
            return self.block_scalar(margin)
        text = self.pick(self.plain, self.plain, self.plain, lambda: self.quoted(" "), lambda: self.quoted("\n" + margin), self.flow,
                         lambda: f"some words\n{margin}{self.value()}", lambda: "!!str " + self.value())
        return text + self.pick("\n", "\n", "\n", "\n", " # it's\n", f" # {self.value()}\n", "\n\n")

    def entry(self, margin: str, depth: int) -> str:
        key = self.pick("name", "image", "a b", self.value, lambda: f"app.io/{self.value()}", lambda: f'"{self.value()}"') + ":"
        inner = margin + self.pick("  ", "  ", "    ")
        if depth < 2 and self.chance(0.3):
            return key + self.pick(lambda: "\n" + self.mapping(inner, depth + 1), lambda: "\n" + self.sequence(self.pick(inner, margin), depth + 1),
                                   lambda: f"\n{inner}{self.plain()}\n", lambda: "\n" + self.comment(inner) + self.mapping(inner, depth + 1))
        return key + " " + self.maybe_in_block(lambda: self.scalar(inner), False, False)

    def comment(self, margin: str) -> str:
        return f"{margin}# don't \"{self.value()}\n"

    def lines(self, make) -> str:
        return self.maybe_in_block(make, may_vanish=False) + "".join(self.maybe_in_block(make) for _ in range(self.pick(0, 0, 1, 2)))

    def mapping(self, margin: str, depth: int) -> str:
        return self.lines(lambda: margin + self.entry(margin, depth))

    def sequence(self, margin: str, depth: int) -> str:
        inner = margin + "  "
        return self.lines(lambda: margin + "- " + self.pick(lambda: self.scalar(inner), lambda: self.scalar(inner + "  "), lambda: "- " + self.scalar(inner + "  "),
                                                            lambda: self.entry(inner, 2) + self.mapping(inner, depth + 1) * self.chance(0.5)))

    def document(self) -> str:
        body = lambda: self.pick(lambda: self.mapping("", 0), lambda: self.mapping("", 0), lambda: self.sequence("", 1))
        return self.pick("", "", self.comment("")) + (self.loop(lambda: "---\n" + body(), "") if self.chance(0.15) else body())


def flattened(node: yaml.Node, out: list) -> list:
    if isinstance(node, yaml.ScalarNode):
        out.append((node.value, node.tag, node.style, node.start_mark.line != node.end_mark.line))
        return out
    out.append("(")
    for part in node.value:
        for child in part if isinstance(part, tuple) else (part,):
            flattened(child, out)
    out.append(")")
    return out


def read_all(texts: list[str], program: str) -> list[object]:
    found = each_or_error(lambda text: [part for root in yaml.compose_all(text, LOADER) for part in flattened(root, [])], texts, yaml.YAMLError)
    valid = [at for at, parts in enumerate(found) if isinstance(parts, list)]  # yaml-cpp never ends on some others
    for at, other in zip(valid, exchange([program, "yaml"], b"".join(field(texts[at]) for at in valid)), strict=True):
        if "".join(part if isinstance(part, str) else part[0] + "\0" for part in found[at]) != other:
            found[at] = ValueError(f"PyYAML finds {found[at]!r}, but yaml-cpp {other!r}")
    return found


def is_right_scalar(model: tuple, found: tuple, values: tuple[str, str]) -> bool:
    text, tag, style, has_lines = model
    wanted = filled(text, values)
    if found[1] != (TEXT if WORDS[0] in text or WORDS[1] in text else tag):
        return False
    if style == "|":  # the header says what becomes of the last line ends
        return found[0].rstrip("\n") == wanted.rstrip("\n")
    # Whether a line end is folded depends on the white space beside it.
    return found[0] == wanted or (style == ">" or has_lines and "" in values) and found[0].split() == wanted.split()


def agrees(model: list, found: list, values: tuple[str, str]) -> bool:
    return len(model) == len(found) and all(
        one == other if isinstance(one, str) or isinstance(other, str) else is_right_scalar(one, other, values) for one, other in zip(model, found))
