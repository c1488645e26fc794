"""A *sketch* is a template in which one private character stands for each tag.

It gives both the template, whole or cut into parts, and the *model*: the document that it means, with a plain
word for each value. The model is made without the engine.
"""

import re
from random import Random

A, B, NUMBER = "\ue000\ue001\ue002"
# Only the model has this quote. It stands where the engine must add one.
QUOTE = "\ue003"
IF, ELSE, END_IF, EACH, END_EACH, UNLESS_LAST = "\ue010\ue011\ue012\ue013\ue014\ue015"
WORDS = ("QaQ", "QbQ")
THE_NUMBER = 7

TAGS = str.maketrans({A: "{{a}}", B: "{{b}}", NUMBER: "{{n}}", QUOTE: "", IF: "{{#if f}}", ELSE: "{{else}}", END_IF: "{{/if}}",
                      EACH: "{{#each l}}", END_EACH: "{{/each}}", UNLESS_LAST: "{{#if !@last}}", "\\": "\\\\", "{": "\\{", "}": "\\}"})
MODEL = str.maketrans({A: WORDS[0], B: WORDS[1], NUMBER: str(THE_NUMBER), QUOTE: '"'})
MARKS = re.compile("([\ue010-\ue015])")
FIRST_CUT = 0xE100


class Grammar:
    """The base of a format's grammar."""

    def __init__(self, random: Random) -> None:
        self.random = random
        self.is_in_loop = False

    def pick(self, *choices):
        """One of the choices, which is called if it is a function."""
        choice = choices[int(self.random.random() * len(choices))]
        return choice() if callable(choice) else choice

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def value(self) -> str:
        return self.pick(A, A, B)

    def some(self, make, most: int, between: str = "") -> str:
        return between.join([make() for _ in range(1 + int(self.random.random() * most))])

    def maybe_in_block(self, make, may_vanish: bool = True, may_repeat: bool = True) -> str:
        roll = self.random.random()
        if roll < 0.08:
            return IF + make() + ELSE + make() + END_IF
        if roll < 0.14 and may_vanish:
            return IF + make() + END_IF
        if 0.14 <= roll < 0.24 and may_repeat:
            return self.loop(make, "")
        return make()

    def loop(self, make, between: str) -> str:
        """It has at least one round. Loops do not nest, since an element has no list."""
        if self.is_in_loop:
            return make()
        self.is_in_loop = True
        body = make()
        self.is_in_loop = False
        return EACH + body + (UNLESS_LAST + between + END_IF if between else "") + END_EACH


def model_of(sketch: str, flag: bool, rounds: int) -> str:
    parts, out, shown, at, start, left = MARKS.split(sketch), [], [True], 0, 0, 0
    while at < len(parts):
        part = parts[at]
        if at % 2 == 0:
            out.append(part if all(shown) else "")
        elif part in (IF, UNLESS_LAST):
            shown.append(flag if part == IF else left > 1)
        elif part == ELSE:
            shown[-1] = not shown[-1]
        elif part == END_IF:
            shown.pop()
        elif part == EACH:
            start, left = at, rounds
        else:
            left -= 1
            at = start if left else at
        at += 1
    return "".join(out).translate(MODEL)


def is_balanced(text: str) -> bool:
    depth = 0
    for mark in MARKS.findall(text):
        if depth == 0 and mark in (ELSE, END_IF, END_EACH):
            return False
        depth += (mark in (IF, EACH, UNLESS_LAST)) - (mark in (END_IF, END_EACH))
    return depth == 0


class Cutter:
    """Moves stretches of a sketch into partials, components, slots, blocks and block helpers."""

    def __init__(self, random: Random) -> None:
        self.random = random
        self.partials: list[str] = []
        self.tags = dict(TAGS)

    def stand_in(self, tag: str) -> str:
        mark = FIRST_CUT + len(self.tags)
        self.tags[mark] = tag
        return chr(mark)

    def partial(self, text: str) -> str:
        self.partials.append(text)
        return f"p{len(self.partials)}"

    def wrapped(self, inner: str) -> str:
        kind = self.random.randrange(6)
        if kind < 2:
            return f"{{{{> {self.partial(inner)}}}}}"
        if kind == 2:
            return f"{{{{#same}}}}{inner}{{{{/same}}}}"
        if kind == 3 or not inner.strip():
            return f"{{{{#if t}}}}{inner}{{{{/if}}}}"
        name = self.partial("{{+content}}{{/content}}")
        return f"{{{{#> {name}}}}}{inner}{{{{/{name}}}}}" if kind == 4 else f"{{{{< {name}}}}}{{{{+content}}}}{inner}{{{{/content}}}}{{{{/{name}}}}}"

    def cut_anywhere(self, text: str) -> str:
        start = self.random.randrange(len(text))
        end = min(len(text), start + 1 + int(self.random.random() ** 3 * 80))
        if not is_balanced(text[start:end]):
            return text
        return text[:start] + self.stand_in(self.wrapped(text[start:end].translate(self.tags))) + text[end:]

    def cut_lines(self, text: str) -> str:
        """The lines lose the indentation that they share, and their tag has it."""
        lines = [line + "\n" for line in text.split("\n")[:-1]]
        start = self.random.randrange(len(lines))
        taken = lines[start:start + self.random.randint(1, 5)]
        if not is_balanced("".join(taken)) or any(ELSE in line[1:] or END_IF in line[1:] and END_EACH in line for line in taken):
            return text
        shapes = [re.match("([\ue010-\ue015]*)( *)(.*)", line, re.S).groups() for line in taken]
        margin = min(len(blanks) for _, blanks, _ in shapes)
        inner = "".join(marks + blanks[margin:] + rest for marks, blanks, rest in shapes)
        if any(marks and ord(rest[0]) >= FIRST_CUT for marks, _, rest in shapes):
            return text
        tag = self.stand_in(f"{{{{> {self.partial(inner.translate(self.tags))}}}}}")
        return "".join(lines[:start]) + " " * margin + tag + "\n" + "".join(lines[start + len(taken):]) + text[text.rfind("\n") + 1:]


def whole(sketch: str, escape: str) -> str:
    return f"{{{{% escape {escape}}}}}\n{{{{% strict}}}}\n{sketch.translate(TAGS)}"


def in_parts(sketch: str, escape: str, random: Random) -> str:
    """The template and its partials. It is not strict, since a cut may fall between two quotes."""
    cutter = Cutter(random)
    by_lines = "\n" in sketch and "\r" not in sketch and random.random() < 0.3
    for _ in range(random.randint(1, 4)):
        sketch = cutter.cut_lines(sketch) if by_lines else cutter.cut_anywhere(sketch)
    settings = f"{{{{% escape {escape}}}}}\n" + "{{% indent_partials}}\n" * by_lines
    return "\x1e".join([settings + sketch.translate(cutter.tags), *cutter.partials])


def filled(text: str, values: tuple[str, str]) -> str:
    """A part of the model, with the values in place of their words."""
    return text.replace(WORDS[0], values[0]).replace(WORDS[1], values[1])
