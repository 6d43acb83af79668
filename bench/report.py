"""Runs the benchmarks and prints their tables in Markdown. Start it through bench/run."""

import argparse
import json
import math
import random
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from html import escape
from pathlib import Path

import compile_time


@dataclass
class Row:
    work: str
    peer: str
    peer_ns: float
    our_ns: float

    @property
    def ratio(self) -> float:
        return self.peer_ns / self.our_ns


def library_rows(program: Path, pattern: str) -> list[Row]:
    """The median of seven interleaved repetitions, beside the fastest peer."""
    flags = ["repetitions=7", "enable_random_interleaving=true", "min_time=0.05", "format=json"]
    command = [str(program), f"--benchmark_filter={pattern}", *(f"--benchmark_{f}" for f in flags)]
    output = subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout
    times: dict[str, dict[str, float]] = {}
    runs = json.loads(output)["benchmarks"] if output.strip() else []
    for run in sorted(runs, key=lambda each: int(each["family_index"])):
        if run.get("aggregate_name") == "median":
            work, name = run["run_name"].split("|")
            times.setdefault(work, {})[name] = run["cpu_time"] / run["inputs"]
    rows = []
    for work, by_name in times.items():
        ours = by_name.pop("zmod")
        peer = min(by_name, key=lambda name: by_name[name])
        rows.append(Row(work, peer, by_name[peer], ours))
    return rows


def factor_row(zmod: Path, work: str, numbers: list[int], repeats: int) -> Row:
    times: tuple[list[float], list[float]] = ([], [])
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "in")
        source.write_text("".join(f"{n}\n" for n in numbers))
        for _ in range(repeats):
            for i, command in enumerate([["factor"], [str(zmod), "factor"]]):
                with source.open() as lines, Path(folder, str(i)).open("w") as answers:
                    start = time.perf_counter_ns()
                    subprocess.run(command, stdin=lines, stdout=answers, check=True)
                    times[i].append((time.perf_counter_ns() - start) / len(numbers))
        if Path(folder, "0").read_bytes() != Path(folder, "1").read_bytes():
            sys.exit(f"{work}: the answers differ")
    return Row(work, "coreutils", statistics.median(times[0]), statistics.median(times[1]))


FORMULA_LOOP = """
def table(g, p):
    return [pow(g, int(f"{i:020b}"[::-1], 2), p) for i in range(2**20)]
print(" ".join(map(str, table(3511170319078647661, 2**64 - 2**32 + 1))))
"""


def formula_row(zmod: Path) -> Row:
    """A table of 2^20 powers, beside the same loop in this Python, by processor time."""
    commands = [
        [sys.executable, "-c", FORMULA_LOOP],
        [str(zmod), "table", "formula", "--size", "2^20", "--entry", "pow(g, bitrev(i, 20), p)",
         "--let", "p = goldilocks, g = 3511170319078647661"],
    ]
    times: tuple[list[float], list[float]] = ([], [])
    for _ in range(5):
        outputs = set()
        for i, command in enumerate(commands):
            start = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
            outputs.add(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
            seconds = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - start
            times[i].append(seconds * 1e9 / 2**20)
        if len(outputs) != 1:
            sys.exit("table formula: the entries differ")
    work = "zmod table formula, 2^20 64-bit powers"
    return Row(work, "CPython", statistics.median(times[0]), statistics.median(times[1]))


def tool_rows(zmod: Path) -> list[Row]:
    seeded = random.Random(1)
    rows = [factor_row(zmod, "zmod factor, 1 to 10^6", list(range(1, 10**6 + 1)), 5)]
    for bits, repeats in [(32, 3), (64, 1)]:
        numbers = [seeded.randrange(1, 2**bits) for _ in range(10**6)]
        rows.append(factor_row(zmod, f"zmod factor, 10^6 random {bits}-bit", numbers, repeats))
    return [*rows, formula_row(zmod)]


def duration(ns: float) -> str:
    step = sum(ns >= 0.999 * 1000**k for k in (1, 2, 3))
    return f"{ns / 1000**step:.3g} {['ns', 'µs', 'ms', 's'][step]}"


def chart(rows: list[Row]) -> str:
    """Bars from a ratio of 1, on a logarithmic scale."""
    logs = [math.log(row.ratio) for row in rows]
    scale = 380 / (max(0.1, *logs) - min(0, *logs))
    left = 350
    one = left - min(0, *logs) * scale
    height = 22 * len(rows) + 44
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="800" height="{height}" '
        'font-family="sans-serif" font-size="12"><rect width="100%" height="100%" fill="#fff"/>',
        f'<text x="{left}" y="20">The fastest peer\'s time over zmod\'s, '
        "on a logarithmic scale from 1</text>",
    ]
    for i, row in enumerate(rows):
        y, width = 32 + 22 * i, logs[i] * scale
        parts += [
            f'<text x="{left - 8}" y="{y + 13}" text-anchor="end">{escape(row.work)}</text>',
            f'<rect x="{one + min(width, 0):.1f}" y="{y}" width="{abs(width):.1f}" height="17" '
            'fill="#7d9bf0"/>',
            f'<text x="{one + max(width, 0) + 6:.1f}" y="{y + 13}">{row.ratio:.2f}</text>',
        ]
    parts.append(f'<path d="M{one:.1f} 28V{height - 10}" stroke="#333"/></svg>\n')
    return "\n".join(parts)


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    parser.add_argument("part", nargs="?", choices=["library", "tool", "compiler"])
    parser.add_argument("--filter", default=".", help="only the rows that match this")
    parser.add_argument("--chart", type=Path, help="write the ratios to this SVG file")
    parser.add_argument("--programs", type=Path, required=True, help=argparse.SUPPRESS)
    options = parser.parse_args()
    rows = []
    if options.part in (None, "library"):
        rows += library_rows(options.programs / "zmod-bench", options.filter)
    if options.part in (None, "tool"):
        rows += tool_rows(options.programs / "zmod")
    if rows:
        print("| Work | Fastest peer | Peer | zmod | Ratio |\n|---|---|---|---|---|")
        for row in rows:
            cells = [f"`{row.work}`", row.peer, duration(row.peer_ns), duration(row.our_ns)]
            print("|", " | ".join(cells), f"| {row.ratio:.2f} |", flush=True)
        if options.chart:
            options.chart.write_text(chart(rows))
    if options.part in (None, "compiler"):
        compile_time.report(options.filter)


if __name__ == "__main__":
    main()
