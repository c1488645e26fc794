"""Usage: test_released.py COMMIT COMPILER FLAGS...   Builds a release's documented examples with today's headers."""

import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
commit, *compiler = sys.argv[1:]

with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    try:
        archive = subprocess.check_output(["git", "-C", HERE.parent.parent, "archive", commit, "README.md", "docs", "examples"])
    except (OSError, subprocess.CalledProcessError):
        print("needs git, and the project's history")
        sys.exit(77)
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    for page in sorted(folder.rglob("*.md")):
        if "```cpp" in page.read_text(encoding="utf-8"):
            subprocess.run([sys.executable, "-B", HERE / "test_page.py", page, *compiler], check=True)
    # Those that are still the same are built with the rest of the examples.
    for example in sorted(folder.glob("examples/*.cpp")):
        today = HERE.parent.parent / example.relative_to(folder)
        if not today.exists() or today.read_bytes() != example.read_bytes():
            subprocess.run([*compiler, "-fsyntax-only", example], check=True)
