"""Makes review-methods.json from NumPy, SciPy and NetworkX:
python3 review_methods.py > review-methods.json

Each reference is worked out on the whole signal, by another route than Vigil's. The signals come
from a generator that the tests repeat, so they are not stored.
"""

import json
from itertools import combinations

import networkx as nx
import numpy as np
from scipy import ndimage, signal, spatial


def noise(seed, count):
    """Park and Miller's generator, scaled to a variance of 1."""
    values = np.empty(count)
    for i in range(count):
        seed = seed * 48271 % 2147483647
        values[i] = seed / 2147483647
    return (values - 0.5) * 12**0.5


def ar():
    """Equations 1 to 6, with all three terms of equation 5."""
    length, time = 250, np.arange(3000)
    loud = (time >= 1000) & (time < 2000)
    z = noise(1, 3000) * np.where(loud, 40, 10) + loud * 60 * np.sin(2 * np.pi * 9 * time / 250)
    x = np.diff(z, prepend=z[0])

    def fit(window):
        y = np.column_stack([-window[1:-1], -window[:-2], np.ones(length - 2)])
        c = np.linalg.lstsq(y, window[2:], rcond=None)[0]
        residual = window[2:] - y @ c
        return c, np.sqrt(np.mean(residual**2)), y, residual

    def measure(centre):
        left, right = fit(x[centre - length : centre]), fit(x[centre : centre + length])
        dc, ds = right[0] - left[0], right[1] - left[1]
        sides = [
            2 * ds**2 / s**2
            + dc @ y.T @ y @ dc / (s**2 * len(y))
            + 4 * ds * dc @ (residual @ y) / (s**3 * len(y))
            for _, s, y, residual in (left, right)
        ]
        return [np.mean(sides), *left[0], left[1], *right[0], right[1]]

    centres = np.arange(length, 3000 - length + 1)
    rows = np.array([measure(centre) for centre in centres])
    r2 = rows[:, 0]
    peaks = (r2 >= 3) & (r2 == ndimage.maximum_filter1d(r2, 125))
    return {
        "rows": [[centre / 250, *row] for centre, row in zip(centres[::175], rows[::175])],
        "onsets": (centres[peaks & (rows[:, 8] > rows[:, 4])] / 250).tolist(),
        "ends": (centres[peaks & (rows[:, 8] < rows[:, 4])] / 250).tolist(),
    }


def wtmm():
    """Equations 9 to 13. The chains are the paths of a graph of all maxima at all scales."""
    gains = np.repeat([10, 40, 10, 25, 8], np.array([20, 15, 20, 10, 15]) * 250)
    z = noise(2, len(gains)) * gains * np.repeat(np.exp(0.1 * noise(3, 80)), 250)
    u = np.log10(np.mean(np.diff(z, prepend=z[0]).reshape(-1, 250) ** 2, axis=1)) / 2

    def maxima(scale):
        v = (np.arange(-9, 9) + 0.5) / scale
        c1 = np.correlate(np.pad(u, 9, "symmetric"), v * np.exp(-(v**2)))
        # Below the threshold scale, a chain goes on as a peak of its own sign.
        if scale == 3:
            return [(place, np.sign(c1[place])) for place in signal.find_peaks(abs(c1))[0]]
        return [(place, sign) for sign in (1, -1) for place in signal.find_peaks(sign * c1)[0]]

    levels = [maxima(scale) for scale in np.geomspace(3, 1, 60)]
    skeleton = nx.DiGraph()
    for level, (coarse, fine) in enumerate(zip(levels, levels[1:])):
        for place, sign in coarse:
            nearest = min((p for p, s in fine if s == sign), key=lambda p: abs(p - place))
            skeleton.add_edge((level, place), (level + 1, nearest))
    starts = sorted({max(nx.descendants(skeleton, (0, place)))[1] for place, _ in levels[0]})
    stepwise = np.concatenate([np.full(len(part), part.mean()) for part in np.split(u, starts)])
    return {"logDeviation": u.tolist(), "stepwise": stepwise.tolist()}


def networks():
    """Equations 1 and 5 to 8 for two seconds, from signals band-passed back in time."""
    time = np.arange(512) / 256
    gains = [0, 0, 0.3, 1, 2.5, 3, -3, 0.1]
    x = np.array(
        [
            noise(10 + i, 512) + gain * noise(9, 512) + (8 - i) * np.sin(2 * np.pi * 7 * time) + 50 * i
            for i, gain in enumerate(gains)
        ]
    )
    hz, density = signal.periodogram(x, 256, "hann")
    powers = density[:, (hz >= 4) & (hz < 14)].sum(axis=1) * hz[1]
    band = (hz >= 80) & (hz < 125) & (abs(hz - 100) > 1.5) & (abs(hz - 120) > 1.5)
    tapered = signal.detrend(x, type="constant") * signal.get_window("hann", 512)
    passed = np.fft.irfft(np.fft.rfft(tapered) * band)

    distances = spatial.distance.pdist(passed)
    distances = (distances - distances.min()) / np.ptp(distances)
    rho, share = np.corrcoef(passed), powers / powers.max()
    pairs = list(combinations(range(8), 2))
    closeness = np.array([np.sqrt(rho[a, b] ** 2 + ((share[a] + share[b]) / 2) ** 3) for a, b in pairs])

    def describe(strengths, joined):
        graph = nx.empty_graph(8)
        graph.add_weighted_edges_from((*p, s) for p, s, j in zip(pairs, strengths, joined) if j)
        return {
            "edges": sorted(graph.edges(data="weight"), key=lambda edge: -edge[2]),
            "density": nx.density(graph),
            "densityOfFirstFour": nx.density(graph.subgraph(range(4))),
        }

    return {
        "powers": powers.tolist(),
        "distance": describe(1 - distances, distances < 0.1),
        "correlation": describe(closeness / closeness.max(), closeness > 0.85),
    }


def power_index():
    """Equations 1 to 4 with j = 3, on 100 s of two channels."""
    j, time = 3, np.arange(25600) / 256
    x = np.array([noise(20 + i, 25600) * 10 * (1 + time / 200 + 2 * (time > 70)) for i in range(2)])
    hz, _, density = signal.spectrogram(x, 256, ("tukey", 0.2), 2560, 1280, 4096)
    p = density[:, (hz >= 4) & (hz < 14)].sum(axis=(0, 1)) * hz[1]
    backgrounds = [p[max(t, 2 * j) - 2 * j : max(t, 2 * j) - j + 1] for t in range(len(p))]
    pbi = np.array([(power - b.min()) / np.ptp(b) for power, b in zip(p, backgrounds)])
    rows = []
    for t in range(2 * j, len(p)):
        blocks = np.split(pbi[:t], [t - 2 * j + 1, t - j + 1])
        threshold = 5 * np.dot([0.5, 0.25, 0.25], [block.mean() for block in blocks])
        rows.append([10 + 5 * t, p[t], pbi[t], max(threshold, 1)])
    return rows


vectors = {"ar": ar(), "wtmm": wtmm(), "networks": networks(), "powerIndex": power_index()}
print(json.dumps(json.loads(json.dumps(vectors), parse_float=lambda x: float(f"{float(x):.10g}"))))
