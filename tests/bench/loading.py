"""Usage: loading.py BUILD_FOLDER FLAGS...   Builds and runs bench_loading, and writes its figures into the docs."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import geometric_mean, median

from build_cost import HERE, command_for, compile_once, shop
from figures import HTML_PAGES, ROOT, Runs, fill, table, times
from site_cost import build, write_shop

FOLDER, FLAGS = Path(sys.argv[1]), sys.argv[2:]
LOADS_SHOP = (f'#include "{HERE}/shop/data.hpp"\n#include <stubble/load.hpp>\n'
              'std::string page(const bench::checkout& d) { return stubble::directory("views").load<bench::checkout>("page")(d); }\n')


def runtime_cost(folder: Path) -> str:
    """Of a clean build of the library, on all cores."""
    for made in (folder / "CMakeFiles/stubble_runtime.dir").rglob("*.o"):
        made.unlink()
    start = time.monotonic()
    seconds = build(folder.parent, "--target", "stubble_runtime", "--parallel", str(os.cpu_count()))
    return f"{seconds:.0f} s, or {time.monotonic() - start:.0f} s on {os.cpu_count()} cores"


def source_costs(level: str, work: Path) -> str:
    rounds = [[compile_once(command_for("g++", [*FLAGS, level]), source, work).seconds for source in (LOADS_SHOP, shop("bench::checkout"))]
              for _ in range(3)]
    loaded, compiled = map(min, zip(*rounds))
    return f"{loaded:.1f} s of {compiled:.1f} s ({loaded / compiled:.2f})"


optimised, plain = FOLDER / "optimised/build", FOLDER / "plain/build"
library = [runtime_cost(folder) for folder in (plain, optimised)]
build(optimised.parent, "--target", "bench_loading")
with tempfile.TemporaryDirectory() as name:
    write_shop(Path(name))
    for run in range(5):
        (FOLDER / f"run-{run}.json").write_bytes(subprocess.check_output(
            [optimised / "tests/bench/bench_loading", Path(name, "views"), "--benchmark_min_time=0.02", "--benchmark_repetitions=5",
             "--benchmark_enable_random_interleaving", "--benchmark_format=json"]))
    sources = [source_costs(level, Path(name)) for level in ("-O0", "-O2")]

runs = Runs(str(FOLDER))
over_inja = {page: median(runs.ratios(f"{page}/inja", f"{page}/loaded")) for page in HTML_PAGES}
section = "\n\n".join([
    table(["The shop page, under `contextual_html`", "g++ 12"],
          [["Time of a render, over that of the compiled page", runs.cost("shop/loaded", "shop/compiled")],
           ["Time to load its six files", f"{runs.times['shop/load'] / 1e6:.2f} ms"]]),
    table(["", *HTML_PAGES, "Geometric mean"],
          [["Speed over inja 3.5", *map(times, over_inja.values()), f"**{times(geometric_mean(over_inja.values()))}**"]]),
    table(["Processor time to build", "`-O0`", "`-O2`"],
          [["A source that loads the shop page, of one that compiles it", *sources], ["`stubble::runtime`", *library]])])
fill(ROOT / "docs/performance.md", {"loading": section})
print(section)
