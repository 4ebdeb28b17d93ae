"""Measures RootLens beside its peers: benchmark.py BUILD [export|deck|sweep|maps|launch|frames|memory|growth|streaming|digits|roots|polynomials ...]"""
import functools
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
import warnings
import zipfile
from collections.abc import Callable
from pathlib import Path

BUILD = Path(sys.argv[1])
PROGRAM = str(BUILD / "rootlens")
WINDOW = str(BUILD / "tests/bench/window_bench")
CORE = str(BUILD / "tests/bench/core_bench")
SWEEP = [PROGRAM, "sweep", "cos(x)-x^3+3*x", "--method", "newton", "--from", "-10", "--to", "10", "--count"]


def measure(command: list[str]) -> float:
    """The seconds that a whole process takes."""
    begun = time.perf_counter()
    if subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=False).returncode not in (0, 1):
        sys.exit(f"This failed: {command}")
    return time.perf_counter() - begun


def measure_with_memory(command: list[str]) -> tuple[float, float]:
    """Also gives the peak megabytes. GNU time starts the process, because a child of this script would inherit its peak."""
    with tempfile.NamedTemporaryFile("r") as kilobytes:
        seconds = measure(["/usr/bin/time", "--quiet", "--format=%M", f"--output={kilobytes.name}", *command])
        return seconds, int(kilobytes.read()) / 1024


def in_turn(ours: Callable[[], float], theirs: Callable[[], float], rounds: int) -> tuple[float, float]:
    """Median milliseconds of each. They alternate, after one round that is not counted."""
    times = [(ours(), theirs()) for _ in range(rounds + 1)][1:]
    return 1000 * statistics.median(t[0] for t in times), 1000 * statistics.median(t[1] for t in times)


def report(words: str, met: bool) -> None:
    print(f"{'met   ' if met else 'MISSED'}  {words}", flush=True)


def export(folder: str) -> None:
    ours = [PROGRAM, "export", "x^3+4x^2-10", "--x0", "2.5", "--step", "all", "--output", f"{folder}/step.png"]
    theirs = [sys.executable, str(Path(__file__).with_name("matplotlib_steps.py")), folder]
    a, b = in_turn(lambda: measure(ours), lambda: measure(theirs), 7)
    report(f"six PNGs: {a:.0f} ms, matplotlib {b:.0f} ms: {b / a:.1f} times as fast (target 10)", b / a >= 10)


def deck(folder: str) -> None:
    subprocess.run([PROGRAM, "examples", "--output", folder], check=True, stdout=subprocess.DEVNULL)
    lecture = [PROGRAM, "export", f"{folder}/15-a-lecture.rootlens", "--output"]
    a, b = in_turn(lambda: measure([*lecture, f"{folder}/a.pptx"]), lambda: measure([*lecture, f"{folder}/a.pdf"]), 7)
    with zipfile.ZipFile(f"{folder}/a.pptx") as parts:
        slides = sum(name.startswith("ppt/slides/slide") for name in parts.namelist())
    size = Path(folder, "a.pptx").stat().st_size / 1e6
    report(f"a deck of {slides} slides: {a:.0f} ms, its PDF {b:.0f} ms: {a / b:.1f} times as long (target 3), {size:.2f} MB (target 3)",
           a < 3 * b and size < 3)


def sweep(_: str) -> None:
    import numpy as np
    from scipy.optimize import newton

    def peer() -> float:
        starts = np.linspace(-10, 10, 200_000)
        begun = time.perf_counter()
        newton(lambda x: np.cos(x) - x**3 + 3 * x, starts, lambda x: -np.sin(x) - 3 * x**2 + 3)
        return time.perf_counter() - begun

    warnings.simplefilter("ignore")
    a, b = in_turn(lambda: measure([*SWEEP, "200000"]), peer, 7)
    report(f"200,000 starts: {a:.0f} ms, SciPy {b:.0f} ms: {b / a:.1f} times as fast (target 4)", b >= 4 * a)


def maps(folder: str) -> None:
    import numba_maps as peers

    def command(formula: str, method: str, side: int) -> list[str]:
        return [PROGRAM, "map", formula, "--method", method, "--view", "-2:2:-2:2", "--size", f"{side}x{side}"]

    for formula, method, run, target in (("z^3-1", "newton", peers.newton_on_cubic, 3),
                                         ("z^3-1", "newton", peers.bare_newton_on_cubic, 3),
                                         ("z^3-1", "three-point", peers.three_point_on_cubic, 1.5),
                                         ("e^z-z", "newton", peers.newton_on_exponential, 1.5)):
        peer = functools.partial(peers.map_of(run), 2000)
        a, b = in_turn(lambda: measure(command(formula, method, 2000)), lambda: median_time(peer, 1), 5)
        report(f"map of {formula} by {method}: {a:.0f} ms, numba's {run.__name__} {b:.0f} ms, with {peer()[1].mean():.1f} steps a pixel: "
               f"{b / a:.1f} times as fast (target {target})", b >= target * a)

    def picture(side: int) -> list[str]:
        return [PROGRAM, "export", "z^3-1", "--method", "newton", "--figure", "map", "--count", str(side), "--output", f"{folder}/map.png"]

    for name, at_side in (("table", functools.partial(command, "z^3-1", "newton")), ("picture", picture)):
        (time_a, size_a), (time_b, size_b) = (min(measure_with_memory(at_side(side)) for _ in range(3)) for side in (1000, 3162))
        each = (size_b - size_a) * 2**20 / (3162**2 - 1000**2)
        report(f"a map's {name}, 1000² to 3162² pixels: {time_b / time_a:.1f} times the time (target 11), "
               f"{each:.1f} bytes for each added pixel (target 20)", time_b <= 11 * time_a and each < 20)


def in_core(*words: str) -> tuple[float, int]:
    """The median seconds of some work inside the library, and the count that it gave."""
    seconds, count = subprocess.run([CORE, *words], check=True, capture_output=True, text=True).stdout.split()
    return float(seconds), int(count)


def median_time(work: Callable[[], object], rounds: int) -> float:
    return statistics.median(timeit.repeat(work, number=1, repeat=rounds))


def digits(_: str) -> None:
    """The peer makes as many steps as RootLens does, and neither tests them nor judges the root."""
    import mpmath as mp

    assert mp.libmp.BACKEND == "gmpy", "mpmath needs gmpy2 to be a fair peer."
    mp.mp.dps = 1000
    Function = Callable[[mp.mpf], mp.mpf]
    floor = mp.mpf("1e-250")

    def newton(f: Function, slope: Function, x: mp.mpf, steps: int) -> None:
        y = f(x)
        for _step in range(steps):
            x -= y / slope(x)
            y = f(x)

    def three_point(f: Function, _slope: Function, x: mp.mpf, steps: int) -> None:
        delta, y = mp.mpf("0.1"), f(x)
        for _step in range(steps):
            left, right = f(x - delta), f(x + delta)
            s = (right - left) / (2 * delta)
            n = max(-3, min(3, s * s / (s * s - y * (left - 2 * y + right) / delta**2)))
            move = ((n + 1) * left + (4 * n - 2) * y + (n + 1) * right) / (6 * s)
            x -= move
            delta, y = abs(move) * max(abs(move), floor), f(x)
            while delta >= 1:
                delta /= 10

    problems: dict[str, tuple[Function, Function, str]] = {
        "x^3+4x^2-10": (lambda x: x**3 + 4 * x**2 - 10, lambda x: 3 * x**2 + 8 * x, "2.5"),
        "cos(x)-x": (lambda x: mp.cos(x) - x, lambda x: -mp.sin(x) - 1, "1"),
        "x*exp(x)-2": (lambda x: x * mp.exp(x) - 2, lambda x: (x + 1) * mp.exp(x), "1")}
    for formula, (f, slope, start) in problems.items():
        for method, peer in (("newton", newton), ("three-point", three_point)):
            words = ("solve", formula, method, start, "1000")
            steps = in_core(*words)[1]
            a, b = in_turn(lambda: in_core(*words)[0], lambda: median_time(lambda: peer(f, slope, mp.mpf(start), steps), 31), 15)
            report(f"{method} on {formula} to 1,000 digits: {a:.2f} ms, mpmath {b:.2f} ms: {b / a:.1f} times as fast (target 3)", b / a >= 3)


def roots(_: str) -> None:
    import math

    import numpy as np
    from scipy.optimize import brentq

    def peer() -> int:
        """The nearest two roots are 3.1e-6 apart, so this grid is only just fine enough."""
        grid = np.linspace(0.001, 1, 330_000)
        signs = np.signbit(np.sin(1 / grid))
        return len([brentq(lambda x: math.sin(1 / x), grid[i], grid[i + 1]) for i in np.flatnonzero(signs[1:] != signs[:-1])])

    few, many = (("roots", "sin(1/x)", start, "1") for start in ("0.001", "0.0001"))
    assert peer() == in_core(*few)[1] == 318
    a, b = in_turn(lambda: in_core(*few)[0], lambda: median_time(peer, 21), 7)
    report(f"318 roots, proved: {a:.1f} ms, SciPy unproved {b:.1f} ms: {b / a:.1f} times as fast (target 1)", b >= a)
    a, b = in_turn(lambda: in_core(*few)[0], lambda: in_core(*many)[0], 7)
    report(f"{in_core(*many)[1]:,} roots take {b / a:.1f} times as long as 318 (target about 10)", b / a <= 11)


def polynomials(_: str) -> None:
    """The peer gives 15 digits of each root, without a proof. It needs extra bits to converge on the ill-conditioned ones."""
    import mpmath as mp

    wilkinson = [1]
    for k in range(1, 101):
        wilkinson = [a - k * b for a, b in zip([*wilkinson, 0], [0, *wilkinson])]
    problems = {"z^100-z-1": ([1, *[0] * 98, -1, -1], 10),
                "sum(z^k/k!,k,0,100)": ([mp.mpf(1) / mp.factorial(k) for k in range(100, -1, -1)], 200),
                "prod(z-k,k,1,100)": (wilkinson, 600)}
    for formula, (coefficients, bits) in problems.items():
        a, b = in_turn(lambda: measure([PROGRAM, "roots", formula, "--complex"]),
                       lambda: median_time(lambda: mp.polyroots(coefficients, maxsteps=2000, extraprec=bits), 1), 1)
        report(f"all roots of {formula}, proved: {a:.0f} ms, mpmath unproved {b:.0f} ms: {b / a:.0f} times as fast (target under 1 s)", a < 1000)


def launch(_: str) -> None:
    """On the X display that the caller provides: without one, an empty window loads no fonts and shows nothing."""
    shown = ["-platform", "xcb"]
    a, b = in_turn(lambda: measure([WINDOW, "launch", *shown]), lambda: measure([str(BUILD / "tests/bench/empty_window"), *shown]), 21)
    report(f"launch: {a:.0f} ms, an empty window {b:.0f} ms: {a / b:.1f} times as long (target 2)", a <= 2 * b)


def frames(_: str) -> None:
    output = subprocess.run([WINDOW, "frames"], check=True, capture_output=True, text=True).stdout
    for formula, methods, action, *times in (line.split("\t") for line in output.splitlines()):
        median, slow, bare, slow_bare, whole = map(float, times)
        target = 1 if action == "highlight" else 1.5
        report(f"{action} {formula}, {methods} shown: 95% within {slow:.1f} ms, {slow / bare:.1f} bare frames of {bare:.1f} ms "
               f"(target {target}); median {median / bare:.1f}, or {whole / bare:.1f} for the whole window; "
               f"the bare frame's own 95% is {slow_bare / bare:.1f}", slow <= target * bare)


def memory(_: str) -> None:
    sizes: list[float] = []
    with subprocess.Popen([WINDOW, "memory"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        assert process.stdin and process.stdout
        while process.stdout.readline():
            sizes.append(int(Path(f"/proc/{process.pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE") / 2**20)
            print(file=process.stdin, flush=True)
    report(f"memory after each 2,000 edits: {', '.join(f'{size:.0f}' for size in sizes)} MB (target 100, and level)",
           max(sizes) < 100 and sizes[-1] < 1.05 * sizes[1])


def growth(folder: str) -> None:
    def lesson(pages: int) -> list[str]:
        path = Path(folder, f"{pages}.rootlens")
        path.write_text(json.dumps({"format": "rootlens", "version": 1, "pages": [{"formula": f"x^2-{i + 2}"} for i in range(pages)]}))
        return [PROGRAM, "export", str(path), "--step", "1", "--output", f"{folder}/lesson.pdf"]

    def steps(count: int) -> list[str]:
        return [PROGRAM, "solve", "x^2+1", "--x0", "0.3", "--method", "newton", "--format", "json", "--max-steps", str(count)]

    for name, small, large in (("200,000 to 2,000,000 starts", [*SWEEP, "200000"], [*SWEEP, "2000000"]),
                               ("1,000 to 10,000 steps", steps(1000), steps(10_000)),
                               ("100 to 1,000 pages", lesson(100), lesson(1000))):
        (time_a, size_a), (time_b, size_b) = (min(measure_with_memory(command) for _ in range(3)) for command in (small, large))
        report(f"{name}: {time_b / time_a:.1f} times the time, {size_b / size_a:.1f} times the memory (target 10)",
               max(time_b / time_a, size_b / size_a) <= 10)


def streaming(folder: str) -> None:
    long_run = {"formula": "x^2+1", "x0": 0.3, "method": "newton", "max-steps": 10_000,
                "compare": ["secant", "halley", "three-point", "steffensen"]}
    for name, page, options in (("long runs of five methods as PDF", long_run, ["--step", "1", "--output", f"{folder}/a.pdf"]),
                                *((f"every step as {kind}", {"formula": "x^2-2"}, ["--output", f"{folder}/a.{kind.lower()}"])
                                  for kind in ("HTML", "PDF", "TeX"))):
        sizes: list[float] = []
        for pages in (100, 1000):
            path = Path(folder, "long.rootlens")
            path.write_text(json.dumps({"version": 1, "pages": [page | {"title": f"Page {i}"} for i in range(pages)]}))
            sizes.append(measure_with_memory([PROGRAM, "export", str(path), *options])[1])
        report(f"100 and 1,000 pages, {name}: {sizes[0]:.0f} and {sizes[1]:.0f} MB, {sizes[1] / sizes[0]:.2f} times (target 1.5)",
               sizes[1] < 1.5 * sizes[0])


def main() -> None:
    parts = {part.__name__: part for part in (growth, streaming, export, deck, launch, frames, memory, sweep, maps, digits, roots, polynomials)}
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(QT_QPA_PLATFORM="offscreen", XDG_CONFIG_HOME=folder, XDG_DATA_HOME=folder)
        for name in sys.argv[2:] or parts:
            parts[name](folder)


if __name__ == "__main__":
    main()
