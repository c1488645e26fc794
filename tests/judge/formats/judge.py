"""Usage: judge.py DOCUMENTS FORMAT COUNT [SEED]

Generates templates from a grammar of real documents, and renders each through `load`, whole and cut into parts. The
format's real parsers must find in the output what they find in the template's model (see sketch.py), with each value
in its place, unless the template or a value is refused.

A format is a module here with `Sketches`, its grammar; `read_all(texts, program)`, which returns what the parsers find
in each text; and `agrees(model, found, values)`.
"""

import importlib
import sys
from collections import Counter
from random import Random

from pipe import exchange, field
from sketch import THE_NUMBER, WORDS, in_parts, model_of, whole
from values import pairs_of_values

BATCH = 1000
REFUSED = "\0"


class Case:
    def __init__(self, name: str, grammar, random: Random) -> None:
        sketch = grammar.document()
        flag, rounds = random.random() < 0.5, random.randint(1, 2)
        self.model = model_of(sketch, flag, rounds)
        self.templates = [whole(sketch, name), in_parts(sketch, name, random)]
        self.pairs = [WORDS, *pairs_of_values(random)]
        data = b"".join(field(a) + field(b) + field(THE_NUMBER) + field(flag + 8 * rounds) for a, b in self.pairs)
        self.request = b"".join(field(template) + field(len(self.pairs)) + data for template in self.templates)
        self.outputs: list[list[str] | None] = []


def judge(name: str, program: str, cases: list[Case], tally: Counter) -> None:
    parsers = importlib.import_module(f"{name}_format")
    answers = exchange([program], b"".join(case.request for case in cases))
    texts = {}
    for case in cases:
        case.outputs = [None if next(answers) == "refused" else [next(answers) for _ in case.pairs] for _ in case.templates]
        texts.update(dict.fromkeys([case.model, *(text for outputs in case.outputs for text in outputs or [] if text != REFUSED)]))
    found = dict(zip(texts, parsers.read_all(list(texts), program), strict=True))
    for case in cases:
        first = case.outputs[0]
        tally["accepted"] += first is not None and REFUSED not in first[:2]
        tally["hostile values written"] += first is not None and sum(text != REFUSED for text in first[2:])
        tally["same once cut"] += first == case.outputs[1]
        rendered = {(pair, text): template for template, outputs in reversed(list(zip(case.templates, case.outputs)))
                    for pair, text in zip(case.pairs, outputs or []) if text != REFUSED}
        for (pair, text), template in rendered.items():
            if isinstance(found[case.model], Exception) or isinstance(found[text], Exception) or not parsers.agrees(found[case.model], found[text], pair):
                tally["faults"] += 1
                if tally["faults"] <= 5:
                    print(f"template {template!r}\nvalues   {pair!r}\noutput   {text!r}\nfound    {found[text]!r}\nmodel    {found[case.model]!r}\n")
                break


def main(program: str, name: str, count: int, seed: int) -> int:
    try:
        parsers = importlib.import_module(f"{name}_format")
    except (ImportError, OSError) as missing:
        print(f"needs a parser: {missing}")
        return 77
    random, tally = Random(seed), Counter()
    grammar = parsers.Sketches(random)
    for done in range(0, count, BATCH):
        judge(name, program, [Case(name, grammar, random) for _ in range(min(BATCH, count - done))], tally)
    print(f"{name}, seed {seed}: {tally['faults']} faults in {count} templates; {tally['accepted'] / count:.1%} accepted, "
          f"{tally['hostile values written'] / count / 2:.1%} of hostile values written, {tally['same once cut'] / count:.1%} the same once cut")
    # To refuse everything would be safe too.
    return 0 if tally["faults"] == 0 and tally["accepted"] > 0.95 * count and tally["same once cut"] > 0.7 * count else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2], int(sys.argv[3]), int(sys.argv[4]) if len(sys.argv) > 4 else 1))
