"""CSV, judged by Python's reader. A field must not begin a formula that the template has not."""

import csv
import io
import re

from pipe import each_or_error
from sketch import IF, END_IF, NUMBER, WORDS, Grammar, filled

FORMULA = re.compile("\ufeff? *[-=+@＝＋－＠\t\r\n]")


class Sketches(Grammar):
    def parts(self, *own: str) -> str:
        return self.some(lambda: self.pick(self.value, self.value, NUMBER, " ", "-", " (", ")", "No. ", "é", "@", IF + "x" + END_IF, *own), 4) + self.value()

    def field(self) -> str:
        return self.pick(self.value, self.value, self.value, NUMBER, "total", "", self.parts, lambda: f'"{self.value()}"',
                         lambda: f'"{self.parts(", ", chr(34) * 2, chr(10))}"', '"a, b"', lambda: self.loop(self.value, " "))

    def row(self, end: str) -> str:
        return self.pick(lambda: self.value() + "," + self.some(self.field, 4, ","), lambda: self.some(self.field, 4, ",") + ",1",
                         lambda: self.loop(self.value, ","), self.value) + end

    def document(self) -> str:
        end = self.pick("\n", "\r\n")
        return self.pick("", "name,total" + end) + self.some(lambda: self.maybe_in_block(lambda: self.row(end)), 3)


def read_all(texts: list[str], program: str) -> list[object]:
    return each_or_error(lambda text: list(csv.reader(io.StringIO(text, newline=""), strict=True)), texts, csv.Error)


def is_right_field(model: str, found: str, values: tuple[str, str]) -> bool:
    wanted = filled(model, values)
    if not FORMULA.match(wanted):
        return found == wanted
    is_own_sign = FORMULA.match(model) and not (any(word in model for word in WORDS) and re.search("[(|!]", "".join(
        value for word, value in zip(WORDS, values) if word in model)))
    return found == "'" + wanted or (found == wanted and bool(is_own_sign))


def agrees(model: list, found: list, values: tuple[str, str]) -> bool:
    return [len(row) for row in model] == [len(row) for row in found] and all(
        is_right_field(meant, field, values) for rows in zip(model, found) for meant, field in zip(*rows))
