"""Usage: seed_pages.py FOLDER   Gives the fuzzer of `load` pages to start from, and the words that they are made of."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "load"))
from random_pages import CALLS, NAMES, Page

folder = Path(sys.argv[1])
for number in range(600):
    choice = number % 9
    page = Page(["stubble", "mustache", "beardy"][choice % 3])
    (folder / f"corpus/seed-{number}").write_bytes(bytes([choice]) + "\x1e".join([page.text, *page.partials]).encode())
words = {*(call.split()[0] for calls in CALLS.values() for call in calls), *(name for scope in NAMES.values() for names in scope.values() for name in names),
         *"group_by batch enumerated attributes format from_unix toml markdown latex pad_right 999999999 p0 {{>*title}} {{@super}}".split(),
         *(f"{{{{% escape {escape}}}}}" for escape in ("yaml", "toml", "shell", "json", "markdown", "contextual_html")), "{{% defaults a=1}}"}
(folder / "words.dict").write_text(Path(__file__).with_name("words.dict").read_text() + "".join(f'"{word}"\n' for word in sorted(words)))
