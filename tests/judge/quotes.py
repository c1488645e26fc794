"""Usage: quotes.py COUNT SEED COMPILER FLAGS...

Generates COUNT templates for each escape that follows quotes, whole and cut into parts, and compiles
them. Real readers must then find just the values in the output: dash and bash, and Python's parsers
of JSON, XML and CSV. A template is a list of pieces: the template's text, and what that text means.
"""

import csv
import io
import json
import pathlib
import random
import shutil
import subprocess
import sys
import tempfile
from xml.dom import minidom

A, B = ("{{a}}", "\0a"), ("{{b}}", "\0b")
HOSTILE = ["", "x y", "$(echo hit)", "`echo hit`", "$HOME", "'", '"', "\\", "\\'", "a\nb", "*", "; echo hit #", "}", "~", "!", "&amp;<",
           "]]>", "]]", ">", "--", '", "admin": "1', "\t", "é ", "null,", ";", ","]


def plain(*texts):
    return [(text, text) for text in texts]


def mixed(rng, pieces):
    return [rng.choice([A, B] if rng.random() < 0.5 else pieces) for _ in range(rng.randint(1, 4))]


def around(before, pieces, after, meant=("", "")):
    return [(before, meant[0]), *pieces, (after, meant[1])]


def shell_template(rng):
    def word(depth=0):
        return rng.choice([
            lambda: mixed(rng, [*plain("x", "-", "/"), ("\\'", "'"), ('\\"', '"')]),
            lambda: around("'", mixed(rng, plain("x ", '"', "$", "#", "\\ ")), "'"),
            lambda: around('"', mixed(rng, [*plain(" ", "'", "#"), ('\\"', '"'), ("$v-", "V-")]), '"'),
            lambda: around('"$v', [A], '"', ("V", "")),
            lambda: around('"$(printf %s ', word(1) if depth == 0 else [B], '.)"', ("", ".")),
        ])()

    def command():
        return rng.choice([
            lambda: around("printf '%s|' ", word() + word(), "\n", ("", "|")),
            lambda: [("# it's ", ""), ("{{a}}", ""), ("\n", "")],
            lambda: around("cat <<END\n", [*plain("'"), A, *plain(' "'), B], ".\nEND\n", ("", ".\n")),
            lambda: around("cat <<'END'\n", [*plain("$v "), A], "\nEND\n", ("", "\n")),
        ])()
    return [("v=V\n", ""), *command(), *command()]


def read_shell(output):
    shells = [subprocess.run([shell, "-c", output], capture_output=True, check=True).stdout.decode() for shell in ("dash", "bash")]
    return shells[0] if shells[0] == shells[1] else shells


def json_template(rng, depth=0):
    def text():
        return around('"', mixed(rng, [*plain("x", "[", ":", ","), ('\\"', '"')]), '"', ("<", ">"))

    def value():
        return rng.choice([text, lambda: around("", [rng.choice([A, B])], "", ("<", ">")), lambda: [("{{z}}", "None")], lambda: [("{{n}}", "5")],
                           lambda: json_template(rng, depth + 1) if depth < 2 else text()])()
    if rng.random() < 0.5:
        return around("[ ", [*value(), (", ", ""), *value()], "]", "()")
    return around("{ ", [*text(), (": ", ""), *value()], " }", "()")


def read_json(output):
    def flat(value):
        return f"({''.join(map(flat, value))})" if isinstance(value, list) else f"<{value}>" if isinstance(value, str) else str(value)
    return flat(json.loads(output, object_pairs_hook=lambda pairs: list(pairs[0])))


def xml_template(rng):
    def node():
        return rng.choice([
            lambda: mixed(rng, [*plain("x", "'", '"'), ("&amp;", "&")]),
            lambda: around("<![CDATA[", mixed(rng, plain("x", "<a b='", "&", "] ")), "]]>"),
            lambda: [("<!-- '<![CDATA[", ""), ("{{a}}", ""), (" -->", "")],
            lambda: around("<e v='", mixed(rng, plain('"', ">")), "'/>", "()"),
            lambda: around('<e v="', mixed(rng, plain("'", "x")), '"></e>', "()"),
        ])()
    return around("<r>", node() + node() + node(), "</r>")


def read_xml(output):
    nodes = minidom.parseString(output).documentElement.childNodes
    return "".join(f"({node.getAttribute('v')})" if node.nodeName == "e" else "" if node.nodeName == "#comment" else node.data for node in nodes)


def csv_template(rng):
    def field():
        return rng.choice([lambda: [A], lambda: around('"x', mixed(rng, [*plain(";", " "), ('""', '"')]), '"', ("x", ""))])()
    return [*field(), (";", "|"), *field(), ("\r\n", "")]


def read_csv(output):
    (row,) = csv.reader(io.StringIO(output, newline=""), delimiter=";", strict=True)
    return "|".join(field.replace("'\t", "\t").replace("'--", "--") if field.startswith(("'\t", "'--")) else field for field in row)


FORMATS = {"shell": (shell_template, read_shell), "json": (json_template, read_json), "xml": (xml_template, read_xml),
           "csv_with<';'>": (csv_template, read_csv)}


def literal(text):
    return '"' + "".join(f"\\{byte:03o}" for byte in text.encode()) + '"'


def cut(rng, pieces):
    """The template with one of its tags in a partial, a slot or a block, and that partial."""
    texts = [text for text, _ in pieces]
    tags = [at for at, text in enumerate(texts) if text.startswith("{{")] or [None]
    at = rng.choice(tags)
    if at is None:
        return "".join(texts), ""
    tag = texts[at]
    texts[at], part = rng.choice([("{{> p}}", tag), ("{{< p}}{{+s}}" + tag + "{{/s}}{{/p}}", "{{+s}}{{/s}}"), ("{{#if t}}" + tag + "{{/if}}", "")])
    return "".join(texts), part


def as_source(text):
    """In a Stubble template, a backslash before a backslash or a brace would be an escape."""
    return literal(text.replace("\\{{", "\\\\{{"))


def main():
    count, seed, *compiler = sys.argv[1:]
    if not shutil.which("dash") or not shutil.which("bash"):
        return 77
    rng = random.Random(int(seed))
    jobs, calls = [], []
    for escape, (make, read) in FORMATS.items():
        for index in range(int(count)):
            pieces = make(rng)
            page, part = cut(rng, pieces) if index % 2 else ("".join(text for text, _ in pieces), "")
            pairs = [(rng.choice(HOSTILE), rng.choice(HOSTILE)) for _ in range(8)]
            jobs += [(page, part, pieces, read, pair) for pair in pairs]
            data = ", ".join(f"{{{literal(a)}, {literal(b)}}}" for a, b in pairs)
            calls.append(f'show(STUBBLE({as_source(page)}).with(escape::{escape}, partial<"p">(STUBBLE({literal(part)}))), {{{data}}});')
    source = f"""#include "{pathlib.Path(__file__).with_name('data.hpp')}"
using namespace stubble;
void show(const auto& page, const std::vector<judge::data>& all) {{
    for (const judge::data& values : all)
        std::fwrite((page(values) + '\\1').data(), 1, page(values).size() + 1, stdout);
}}
int main() {{ {"".join(calls)} }}"""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([*compiler, "-Werror", "-Wno-overlength-strings", "-xc++", "-", "-o", f"{folder}/quotes"], input=source.encode(), check=True)
        outputs = subprocess.run(f"{folder}/quotes", capture_output=True, check=True).stdout.decode().split("\1")
    faults = 0
    for (page, part, pieces, read, (a, b)), output in zip(jobs, outputs[:-1], strict=True):
        expected = "".join({A[1]: a, B[1]: b}.get(meant, meant) for _, meant in pieces)
        try:
            found = read(output)
        except Exception as error:  # each reader has its own
            found = error
        if found != expected:
            faults += 1
            print(f"{page!r} with {part!r} gave {output!r}\n    read as {found!r}\n    and not {expected!r}")
    print(f"{len(jobs)} outputs of {len(calls)} templates were read, and {faults} had a fault")
    return 1 if faults else 0


sys.exit(main())
