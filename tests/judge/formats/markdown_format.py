"""Markdown, judged by cmark, and by cmark-gfm with tables."""

import ctypes
import ctypes.util
import html
import re
from urllib.parse import unquote

from sketch import NUMBER, Grammar, filled

UNSAFE = 1 << 17
TOKEN = re.compile(r"""<!--.*?-->|<(/?[\w-]+)((?:[^>"']|"[^"]*"|'[^']*')*)>|([^<]+|<)""", re.S)
ATTRIBUTE = re.compile(r"""([\w-]+)="([^"]*)"|([^\s/]+)""")
SCRIPT = re.compile("javascript:|vbscript:|data:[^,]*ml", re.I)


def library(name: str) -> ctypes.CDLL:
    if not ctypes.util.find_library(name):
        raise ImportError(f"lib{name}")
    return ctypes.CDLL(ctypes.util.find_library(name))


def function(owner: ctypes.CDLL, name: str, *parameters: type):
    found = getattr(owner, name)
    found.restype, found.argtypes = ctypes.c_void_p, parameters
    return found


class Parser:
    def __init__(self, name: str, *extensions: bytes) -> None:
        owner, pointer = library(name), ctypes.c_void_p
        self.new = function(owner, "cmark_parser_new", ctypes.c_int)
        self.feed = function(owner, "cmark_parser_feed", pointer, ctypes.c_char_p, ctypes.c_size_t)
        self.finish, self.free, self.free_tree = (function(owner, f"cmark_{name}", pointer) for name in ("parser_finish", "parser_free", "node_free"))
        self.render = function(owner, "cmark_render_html", pointer, ctypes.c_int, pointer)
        self.free_text = function(library("c"), "free", pointer)
        self.extensions = []
        if extensions:
            library(f"{name}-extensions").cmark_gfm_core_extensions_ensure_registered()
            self.attach = function(owner, "cmark_parser_attach_syntax_extension", pointer, pointer)
            self.extensions = [function(owner, "cmark_find_syntax_extension", ctypes.c_char_p)(one) for one in extensions]

    def __call__(self, text: bytes) -> str:
        parser = self.new(UNSAFE)
        for extension in self.extensions:
            self.attach(parser, extension)
        self.feed(parser, text, len(text))
        tree = self.finish(parser)
        page = self.render(tree, UNSAFE, None)
        result = ctypes.string_at(page).decode(errors="replace")
        self.free_text(page), self.free_tree(tree), self.free(parser)
        return result


GITHUB, COMMONMARK = Parser("cmark-gfm", b"table", b"strikethrough"), Parser("cmark")


class Sketches(Grammar):
    def phrase(self) -> str:
        value = self.value
        return self.pick(value, value, value, "text", NUMBER, lambda: f"**{value()}**", lambda: f"*a {value()} b*", lambda: f"`{value()}`", lambda: f"`` a`b {value()} ``",
                         lambda: f"[{value()}](https://e.test/{value()})", lambda: f"[a]({value()})", lambda: f'![x](/{value()} "{value()}")', "`*`", "\\`", "1 < 2",
                         lambda: f"<https://e.test/{value()}>", lambda: f'<kbd title="{value()}">{value()}</kbd>', lambda: f"({value()})", lambda: f"https://e.test/{value()}")

    def line(self) -> str:
        return self.pick("Hi ", "Hi ", self.value() + " is ") + self.some(self.phrase, 3, " ")

    def fenced(self) -> list[str]:
        fence = self.pick("```", "```", "~~~", "````")
        lines = [self.pick(self.value, self.value, lambda: f"  run `{self.value()}` <b>", "use ``` here", "") for _ in range(self.pick(1, 2))]
        return [fence + self.pick("", "sh", "sh", lambda: "sh " + self.value()), *lines, fence]

    def table(self) -> list[str]:
        row = lambda: f"| {self.phrase()} | {self.phrase()} |"
        return [self.pick("| a | b |", row), self.pick("|---|---|", "| :-- | --: |"), *(row() for _ in range(self.pick(1, 2)))]

    def html(self) -> list[str]:
        value = self.value()
        return self.pick([f"<details><summary>{value}</summary>", "</details>"], [f'<img src="/{value}" alt="{value}">'], [f"<!-- {value} -->"],
                         ["<pre>", f"x {value}", "", "`</pre>"], ['<div class="a">', f"*{value}*</div>"])

    def within(self, first: str, rest: str, depth: int) -> list[str]:
        lines = [self.line(), *([""] + self.block(depth + 1)) * self.chance(0.7)]
        return [first + lines[0], *((rest + line if line else rest.rstrip()) for line in lines[1:])]

    def block(self, depth: int) -> list[str]:
        if depth < 2 and self.chance(0.3):
            return self.within(*self.pick(("> ", "> "), ("- ", "  "), ("1. ", "   "), (NUMBER + ". ", "   "), ("*   ", "\t" if depth == 0 else "    ")), depth)
        return self.pick(lambda: [self.line()], lambda: [self.line(), self.line()], lambda: ["## " + self.line()], lambda: [self.line(), "==="], self.fenced, self.fenced,
                         self.table, self.html, lambda: ["Code:", "", f"    x {self.value()}"], lambda: [f"Press ` to open {self.value()}"], ["***"])

    def document(self) -> str:
        return self.some(lambda: self.maybe_in_block(lambda: "\n".join(self.block(0)) + "\n\n"), 3)


def tokens_of(page: str) -> list:
    return [(name, [(key or odd, html.unescape(value)) for key, value, odd in ATTRIBUTE.findall(attributes)]) if name else html.unescape(text) if text else ("!", [])
            for name, attributes, text in TOKEN.findall(page)]


def read_all(texts: list[str], program: str) -> list[object]:
    return [(GITHUB(text.encode()), COMMONMARK(text.encode())) for text in texts]


def letters(text: str) -> str:
    """Without what HTML cannot keep or does not show: white space, controls and non-characters."""
    return re.sub("[\\s\0-\x1f\x7f-\x9f\ufffd\ufffe]", "", text)


def is_right(model: object, found: object, values: tuple[str, str]) -> bool:
    if isinstance(model, str) or isinstance(found, str):
        return type(model) is type(found) and letters(found) == letters(filled(model, values))
    if (model[0], [key for key, _ in model[1]]) != (found[0], [key for key, _ in found[1]]):
        return False
    return all(letters(unquote(value)) == letters(unquote(filled(meant, values))) or key == "href" and value == "about:invalid"
               for (key, meant), (_, value) in zip(model[1], found[1]))


def is_inert(tokens: list) -> bool:
    return not any(name == "x-pwn" or any(key == "href" and SCRIPT.match(re.sub("[\0- ]", "", value)) for key, value in attributes)
                   for name, attributes in (token for token in tokens if isinstance(token, tuple)))


def agrees(model: tuple[str, str], found: tuple[str, str], values: tuple[str, str]) -> bool:
    meant, github = tokens_of(model[0]), tokens_of(found[0])
    if not is_inert(github) or found[1] != found[0] and not is_inert(tokens_of(found[1])):
        return False
    # Markdown has no empty paragraph or emphasis, so without a value the template's own marks mean something else.
    return "" in values or len(meant) == len(github) and all(is_right(*both, values) for both in zip(meant, github))
