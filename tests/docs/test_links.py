"""Follows each link between the pages of the manual."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def anchors_of(page: Path) -> list[str]:
    return [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)]


def is_broken(page: Path, path: str, anchor: str) -> bool:
    target = page.parent / path if path else page
    return not target.exists() or (anchor != "" and anchor not in anchors_of(target))


sys.exit("\n".join(f"{page.name}: {path}#{anchor} leads nowhere" for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]
                   for path, anchor in re.findall(r"\]\((?!https?:)([\w./-]*)#?([\w-]*)\)", page.read_text(encoding="utf-8"))
                   if is_broken(page, path, anchor)) or None)
