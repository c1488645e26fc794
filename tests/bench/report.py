"""Usage: report.py GCC_FOLDER CLANG_FOLDER FLAGS...   Writes the figures into the docs."""

import json
import re
import subprocess
import sys
from pathlib import Path
from statistics import geometric_mean, median

import build_cost
import chart
import growth
import site_cost

ROOT = Path(__file__).resolve().parents[2]
COMPILERS = ["g++", "clang++-19"]
HTML_PAGES = ["table", "teams", "fortunes", "invoice", "article"]
PAGES = [*HTML_PAGES, "metrics", "json", "csv", "xml", "links", "receipt", "log"]
OTHERS = ["layout", "dense", "foreign"]


def best_times(path: Path) -> dict[str, float]:
    """The best time of each benchmark in one run, in nanoseconds."""
    best: dict[str, float] = {}
    for result in json.loads(path.read_text())["benchmarks"]:
        if result["run_type"] == "iteration":
            name = "/".join(result["run_name"].split("/")[:2])
            best[name] = min(best.get(name, result["cpu_time"]), result["cpu_time"])
    return best


class Runs:
    """One compiler's runs. A ratio is taken within each run, and then their median."""

    def __init__(self, folder: str) -> None:
        self.runs = [best_times(path) for path in Path(folder).glob("run-*.json")]
        self.times = {name: median(run[name] for run in self.runs) for name in self.runs[0]}

    def ratios(self, above: str, below: str) -> list[float]:
        return sorted(run[above] / run[below] for run in self.runs)

    def speeds(self, workload: str, engine: str) -> list[float]:
        return self.ratios(f"{workload}/by_hand", f"{workload}/{engine}")

    def speed(self, workload: str, engine: str) -> float:
        return median(self.speeds(workload, engine))

    def spread(self, workload: str) -> str:
        speeds = self.speeds(workload, "stubble")
        return f"{speeds[0]:.1f}-{speeds[-1]:.1f}"

    def mean(self, workloads: list[str]) -> float:
        return geometric_mean(self.speed(workload, "stubble") for workload in workloads)

    def cell(self, workload: str, engine: str) -> str:
        return times(self.speed(workload, engine)) if f"{workload}/{engine}" in self.times else ""


def times(ratio: float) -> str:
    return f"{ratio:.2f}x" if ratio < 1 else f"{ratio:.1f}x"


def table(header: list[str], rows: list[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] + ["---:"] * (len(header) - 1), *rows])


def speed(gcc: Runs, clang: Runs) -> str:
    peers = ["fmt", "ctemplate", "kainjow", "copy"]

    def row(name: str) -> list[str]:
        return [name, f"{gcc.times[f'{name}/by_hand']:,.0f}",
                *(f"{runs.cell(name, 'stubble')} ({runs.spread(name)})" for runs in (gcc, clang)),
                *(gcc.cell(name, engine) for engine in peers)]

    means = ["**Geometric mean**", "", *(f"**{times(runs.mean(PAGES))}**" for runs in (gcc, clang)), *[""] * len(peers)]
    return (table(["Workload", "By hand (ns)", "Stubble", "Stubble, clang 19", "{fmt}", "ctemplate", "Kainjow", "Copy"],
                  [*map(row, PAGES), means, *map(row, OTHERS)]) +
            f"\n\nOn json, nlohmann-json reaches {gcc.cell('json', 'nlohmann')} and RapidJSON's writer {gcc.cell('json', 'rapidjson')}.")


def languages(gcc: Runs) -> str:
    return table(["Workload", "Stubble", "Mustache", "Beardy", "Stubble with `contextual_html`"],
                 [[name, *(gcc.cell(name, engine) for engine in ["stubble", "mustache", "beardy", "contextual"])] for name in HTML_PAGES])


def escaping(gcc: Runs) -> str:
    paths = {"Portable": "portable", "SSE2": "baseline", "AVX2": "chosen"}
    return table(list(paths), [[gcc.cell("scanner", path) for path in paths.values()]])


def helpers(gcc: Runs) -> str:
    names = sorted({name.split("/")[0] for name in gcc.times if name.startswith("$")})
    cells = [[f"`{name[1:]}`", gcc.cell(name, "stubble")] for name in names]
    columns = 4
    height = -(-len(cells) // columns)
    cells += [["", ""]] * (columns * height - len(cells))
    return table(["Helper", "Speed"] * columns, [sum(cells[row::height], []) for row in range(height)])


def from_json(gcc: Runs) -> str:
    names = ["teams", "fortunes", "invoice"]
    return table(["", *names], [[label, *(times(median(gcc.ratios(f"{name}/{other}", f"{name}/from_json"))) for name in names)]
                                for label, other in [("Against Kainjow", "kainjow"), ("Against by hand, from structs", "by_hand")]])


def integers(gcc: Runs) -> str:
    widths = range(1, 20, 3)
    return table(["Digits", *map(str, widths)], [["Speed", *(gcc.cell(f"digits_{n}", "stubble") for n in widths)]])


def scaling(gcc: Runs) -> str:
    counts = (50, 500, 5000)
    rows = [[name, *(f"{gcc.times[f'{name}_{count}/stubble'] / count:.1f}" for count in counts)] for name in ("invoice", "json")]
    shared = median(gcc.ratios("threads_2/stubble", "threads_1/stubble"))
    return (table(["Time a row (ns), with so many rows", *map(str, counts)], rows) +
            f"\n\nWith two threads on one template, a render takes {shared:.2f} times the processor time that it takes alone.")


def size(flags: list[str]) -> str:
    return table(["", *build_cost.WORKLOADS],
                 [[label, *(f"{build_cost.code_size('g++', flags, name, call):,}" for name in build_cost.WORKLOADS)]
                  for label, call in [("Stubble", "bench::render(page)"), ("By hand", "page.by_hand()")]])


def build(flags: list[str]) -> str:
    costs = [build_cost.measure(compiler, flags) for compiler in COMPILERS]

    def row(label: str, case: str, base: str = "", base_label: str = "") -> list[str]:
        return [label + (f" (against {base_label})" if base else ""),
                *(f"{cost[case].seconds:.2f} s, {cost[case].megabytes:.0f} MB" +
                  (f" ({times(cost[case].seconds / cost[base].seconds)})" if base else "") for cost in costs)]

    return table(["File", "g++ 12", "clang 19"], [
        row("Only `<stubble/stubble.hpp>`", "header"),
        row("Only `<stubble/nlohmann_json.hpp>`", "json_header"),
        *(cells for level in ("-O0", "-O2") for cells in [
            row(f"The shop page by hand, `{level}`", f"by_hand{level}"),
            row(f"The shop page, `{level}`", f"shop{level}", f"by_hand{level}", "by hand"),
            row(f"The shop page from JSON, `{level}`", f"json{level}", f"shop{level}", "structs")]),
        row("2 KB from JSON with a dozen helpers, `-O0`", "json_helpers"),
        row("100 KB with 1,000 tags under `contextual_html`, `-O2`", "large"),
    ])


def doubling(flags: list[str]) -> str:
    costs = [growth.measure(compiler, flags) for compiler in COMPILERS]
    return table(["From 5 to 10 of", "g++ 12", "clang 19"],
                 [[shape, *(f"{cost[shape][0]:.1f} s to {cost[shape][1]:.1f} s ({times(cost[shape][1] / cost[shape][0])})"
                            for cost in costs)] for shape in growth.SHAPES])


def files(flags: list[str]) -> str:
    boost = [option for flag in flags if flag.startswith("-I") and flag != "-I/usr/include"
             for option in (f"-DBoost_INCLUDE_DIR={flag[2:]}", "-DBoost_NO_BOOST_CMAKE=ON")]
    rows = [[f"30 files and 6 sources, with {label}: an edit, of a clean build",
             *(f"{edit:.1f} s of {clean:.1f} s ({edit / clean:.0%})"
               for clean, edit in (site_cost.site(compiler, tool, boost) for compiler in COMPILERS))]
            for label, tool in [("Make", "Unix Makefiles"), ("Ninja", "Ninja")]]
    rows.append(["The shop page with `RELOAD` and `stubble::precompiled`: an edit of a tag",
                 *(f"{site_cost.reloaded_shop(compiler, boost):.1f} s" for compiler in COMPILERS)])
    rows.append(["Including `<views.hpp>` of 300 files (against the library's header)",
                 *(f"{views.seconds:.2f} s, {views.megabytes:.0f} MB ({times(views.seconds / library.seconds)})"
                   for library, views in (site_cost.folder_of_300(compiler, boost) for compiler in COMPILERS))])
    return table(["", "g++ 12", "clang 19"], rows)


def machine() -> str:
    info = Path("/proc/cpuinfo").read_text()
    model, family = (re.search(rf"{key}\s*: (.*)", info) for key in ("model name", "cpu family"))
    processor = f"{model[1]} (family {family[1]})" if model and family else "an unnamed processor"
    gcc, clang = (subprocess.check_output([compiler, flag], text=True).strip()
                  for compiler, flag in zip(COMPILERS, ["-dumpfullversion", "-dumpversion"]))
    cores = len(re.findall(r"^processor", info, re.M))
    return f"Measured on {cores} cores of {processor}, with g++ {gcc}, or clang {clang} where it says so."


def fill(path: Path, sections: dict[str, str]) -> None:
    path.write_text(re.sub(r"<!-- (\w+) -->\n.*?<!-- end -->",
                           lambda match: f"<!-- {match[1]} -->\n{sections[match[1]]}\n<!-- end -->",
                           path.read_text(), flags=re.S))


def main() -> None:
    gcc, clang, flags = Runs(sys.argv[1]), Runs(sys.argv[2]), sys.argv[3:]
    sections = {"machine": machine(), "speed": speed(gcc, clang), "languages": languages(gcc), "escaping": escaping(gcc),
                "helpers": helpers(gcc), "from_json": from_json(gcc), "integers": integers(gcc), "scaling": scaling(gcc), "size": size(flags), "build": build(flags),
                "doubling": doubling(flags), "files": files(flags)}
    fill(ROOT / "docs/performance.md", sections)
    fill(ROOT / "README.md", {"headline": (
        f"With g++ 12, Stubble renders twelve pages **{gcc.mean(PAGES):.1f} times as fast** as careful hand-written appends\n"
        f"(geometric mean; {clang.mean(PAGES):.1f} times with clang 19). They cover HTML, JSON, CSV, XML, metrics, receipts and\n"
        "logs, with other data on each render. [Performance](docs/performance.md) has the method.")})
    (ROOT / "docs/performance.svg").write_text(chart.draw(
        "Stubble's speed as a multiple of hand-written appends (more is better)", ["g++ 12", "clang 19"],
        {name: [runs.speed(name, "stubble") for runs in (gcc, clang)] for name in PAGES}))
    print(sections["speed"], sections["build"], sep="\n\n")


main()
