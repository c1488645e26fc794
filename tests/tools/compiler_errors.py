"""Holds a compiler's output for one mistake to what Stubble promises."""

import re
import subprocess

MOST_LINES = 25


def fault_in_refusal(command: list[str], message: str, most_lines: int = MOST_LINES) -> str:
    """What is wrong with the way that `command` fails; empty if nothing is."""
    run = subprocess.run([*command, "-fsyntax-only"], capture_output=True, text=True, check=False,
                         errors="replace")
    lines = run.stderr.splitlines()
    errors = [line for line in lines if re.search(r"\berror:", line)]
    # Quoted source lines hold the expected message too, as a comment or not at all.
    printed = "\n".join(line for line in lines if not re.match(r"\s*\d*\s*\|", line))
    # clang 19 prints the message in pieces.
    printed = re.sub(r'"\}, [\w:<> -]*\{"', "", printed)
    checks = [
        (run.returncode != 0, "it compiled"),
        (len(errors) == 1, f"{len(errors)} errors instead of one"),
        (len(lines) <= most_lines, f"{len(lines)} lines of output"),
        (message in printed, f"the message is not: {message}"),
        (run.stderr.count("filler") < 30, "the template was printed"),
    ]
    faults = [fault for holds, fault in checks if not holds]
    return f"{'; '.join(faults)}\n{run.stderr[:6000]}" if faults else ""
