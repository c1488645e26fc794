"""Shell scripts, judged by dash and bash. The scripts only print, and can find no program to run."""

import shutil
import subprocess
import tempfile
from pathlib import Path

from sketch import END_IF, IF, NUMBER, Grammar, filled

SHELLS = [shutil.which(name) for name in ("dash", "bash")]
if None in SHELLS:
    raise ImportError("dash and bash")

# `eval` reads a script without a process of its own, and `command` keeps a syntax error from ending the shell.
PRELUDE = """PATH=/nonexistent
p() { printf '[%s]' "$@"; }
cat() { while IFS= read -r line; do printf '%s\\n' "$line"; done; printf .; }
"""


class Sketches(Grammar):
    def substitution(self, depth: int, is_quoted: bool) -> str:
        simple = lambda: "p " + self.some(lambda: self.pick(self.value, self.value, "a", lambda: f"'{self.value()}'", lambda: f'"{self.value()}"'), 2, " ")
        return self.pick(lambda: f"$({self.command(depth + 1)})", lambda: f"$({simple()})", lambda: f"`{simple()}`" if is_quoted else f"$({simple()})",
                         lambda: f"$(case x in x) {simple()};; (y) ;; esac)", lambda: f"$(\n# it's )\n{simple()}\n)")

    def expansion(self, depth: int) -> str:
        if depth < 1 and self.chance(0.2):
            return self.substitution(depth, True)
        return self.pick("$x", "${x}", "\\$", "\\\\", f"$(({NUMBER} << 1))", "${x#X}", "$#", "${unset:-a b}")

    def double_quoted(self, depth: int) -> str:
        return '"' + self.some(lambda: self.pick(self.value, self.value, self.value, "it's ", " # ", '\\"', "-" + NUMBER, lambda: self.expansion(depth) + self.pick("", " "),
                                                 lambda: self.pick("${unset:-%s}", '${unset:-"%s"}') % self.value(), IF + ", " + END_IF).replace("$x", "$x."), 3) + '"'

    def word(self, depth: int) -> str:
        return self.pick(self.value, self.value, NUMBER, "-v", "\\'", "a#b", lambda: "--name=" + self.value(), lambda: f"{self.value()}/{self.value()}",
                         lambda: self.double_quoted(depth), lambda: self.double_quoted(depth), lambda: "'%s'" % self.some(lambda: self.pick(self.value, '"$x\\', " "), 3))

    def command(self, depth: int) -> str:
        return "p " + self.some(lambda: self.maybe_in_block(lambda: self.word(depth) + self.pick(" ", " ", " \\\n  ")), 3) + "."

    def here_document(self, name: str) -> tuple[str, str]:
        """Its operator, and its lines."""
        tab, quote = self.pick("", "", "\t"), self.pick("", "", "'", '"')
        own = ["it's ", '"', "# ", "key = ", name[:2] + " "] + (["$(", "`", "\\"] if quote else [lambda: self.expansion(1) + " "] * 3 + [
            lambda: f"$(p {self.value()})", lambda: f'$(p "{self.value()}")', lambda: f"`p {self.value()}`"])
        line = lambda: tab + self.some(lambda: self.pick(self.value, self.value, self.value, self.value, lambda: self.pick(*own), lambda: self.pick(*own)), 3) + "\n"
        return f"<<{'-' if tab else self.pick('', ' ')}{quote}{name}{quote}", self.some(lambda: self.maybe_in_block(line), 2) + tab + name + "\n"

    def with_documents(self) -> str:
        operator, lines = self.here_document("EOF")
        if self.chance(0.8):
            return f"cat {operator}\n{lines}" if self.chance(0.8) else f'y=$(cat {operator}\n{lines}); p "$y"\n'
        second, more = self.here_document("END")
        return f"cat {operator}; cat {second} # it's\n{lines}{more}"

    def statement(self) -> str:
        command = lambda: self.command(0)
        return self.pick(lambda: command() + "\n", lambda: command() + "\n", self.with_documents, self.with_documents, lambda: f"# Don't edit {self.value()}\n",
                         lambda: f'y={self.word(0)}\np "$y"\n', lambda: f'y=${{unset:-{self.value()}}}; p "$y"\n', lambda: f'y=`p {self.value()} "{self.value()}"`; p "$y"\n',
                         lambda: f"if [ -n x{self.word(1)} ]; then\n  {command()}\nfi\n", lambda: f'for y in {self.word(1)} b; do p "$y"; done\n',
                         lambda: f"case x in\n  a|x) {command()} ;;\n  *) ;;\nesac\n", lambda: f"f() {{\n  {command()} # \"\n}}\nf && {command()}\n")

    def document(self) -> str:
        return self.pick("", "#!/bin/sh\n") + self.some(lambda: self.maybe_in_block(self.statement), 2)


def run(shell: str, texts: list[str]) -> list[str]:
    script = PRELUDE + "".join("x=X; command eval '%s'; printf '\\0'\n" % text.replace("'", "'\\''") for text in texts)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "script").write_bytes(script.encode())
        done = subprocess.run([shell, "script"], cwd=folder, env={"TMPDIR": folder}, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=600)
    outputs = done.stdout.decode(errors="replace").split("\0")[:-1]
    return outputs + ["the shell has ended"] * (len(texts) - len(outputs))


def read_all(texts: list[str], program: str) -> list[object]:
    return [one if one == other else ValueError(f"dash prints {one!r}, but bash {other!r}") for one, other in zip(*(run(shell, texts) for shell in SHELLS))]


def agrees(model: str, found: str, values: tuple[str, str]) -> bool:
    return found == filled(model, values)
