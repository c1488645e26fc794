"""Usage: against.py FOLDER   Prints today's times over those of the earlier release, from the runs in that folder."""

import sys
from statistics import geometric_mean, median

from figures import OTHERS, PAGES, Runs

runs = Runs(sys.argv[1])
changes = {name: runs.ratios(name, f"old:{name}") for name in sorted(runs.times) if f"old:{name}" in runs.times}
for name, ratios in changes.items():
    over_html = f", {runs.cost(name, name.replace('/ours', '/base'))} times html" if name.endswith("/ours") else ""
    if not name.endswith("/base"):
        print(f"{name:28} {median(ratios):.2f} ({ratios[0]:.2f} to {ratios[-1]:.2f}) {runs.times[name]:10,.0f} ns{over_html}")
if pages := [median(changes[f"{name}/stubble"]) for name in PAGES + OTHERS if f"{name}/stubble" in changes]:
    print(f"The pages: mean {geometric_mean(pages):.2f}, worst {max(pages):.2f}")
