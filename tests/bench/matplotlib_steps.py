"""The peer for export: six steps of the three-point method, drawn as a lecturer's script would."""
import sys

import matplotlib

matplotlib.use("Agg")
import matplotlib.pyplot as plt
import numpy as np
from numpy.typing import NDArray


def f(x: NDArray[np.float64]) -> NDArray[np.float64]:
    return x**3 + 4 * x**2 - 10


def main(folder: str) -> None:
    x, delta = 2.5, 0.1
    figure, axes = plt.subplots(figsize=(16, 9), dpi=100)
    for k in range(1, 7):
        xs = np.array([x - delta, x, x + delta])
        ys = f(xs)
        s, c = (ys[2] - ys[0]) / (2 * delta), (ys[0] - 2 * ys[1] + ys[2]) / delta**2
        n = s * s / (s * s - ys[1] * c)
        b = x - ((n + 1) * (ys[0] + ys[2]) + (4 * n - 2) * ys[1]) / (6 * s)
        basis = np.sign(xs - b) * abs(xs - b) ** n
        a = basis @ ys / (basis @ basis)
        low, high = min(xs[0], b), max(xs[2], b)
        t = np.linspace(low - 0.17 * (high - low), high + 0.17 * (high - low), 800)
        axes.clear()
        axes.grid()
        axes.axhline(0, color="grey")
        axes.plot(t, f(t), "k", lw=2.5)
        axes.plot(t, a * np.sign(t - b) * abs(t - b) ** n, lw=3, label=f"${a:.4g}(x-b)^{{{n:.3g}}}$")
        axes.plot(xs, ys, "o", [b], [0], "D", ms=10)
        axes.annotate(f"$x_{k}={b:.6g}$", (b, 0))
        axes.set_title(f"$f(x)=x^3+4x^2-10$, step {k}")
        axes.legend()
        figure.savefig(f"{folder}/peer-{k}.png")
        delta = abs(b - x) * max(abs(b - x), 1e-4)
        while delta >= 1:
            delta /= 10
        x = b


if __name__ == "__main__":
    main(sys.argv[1])
