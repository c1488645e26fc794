"""Reads the benchmark's results, and writes tables into the docs."""

import json
import re
from pathlib import Path
from statistics import geometric_mean, median

ROOT = Path(__file__).resolve().parents[2]
HTML_PAGES = ["table", "teams", "fortunes", "invoice", "article"]
PAGES = ["shop", *HTML_PAGES, "metrics", "json", "csv", "xml", "links", "receipt", "log"]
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

    def cost(self, above: str, below: str) -> str:
        return f"{median(self.ratios(above, below)):.2f}"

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


def fill(path: Path, sections: dict[str, str]) -> None:
    path.write_text(re.sub(r"<!-- (\w+) -->\n.*?<!-- end -->",
                           lambda match: f"<!-- {match[1]} -->\n{sections[match[1]]}\n<!-- end -->" if match[1] in sections else match[0],
                           path.read_text(), flags=re.S))
