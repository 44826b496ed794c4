"""Makes learned-methods.json from SciPy, PyWavelets, NetworkX, scikit-learn and imbalanced-learn:
python3 -B learned_methods.py > learned-methods.json

Each reference follows the paper's own wording, and not Vigil's shortcuts. The signals come from a
generator that the tests repeat, so they are not stored.
"""

import json
from collections import Counter
from itertools import combinations

import networkx as nx
import numpy as np
import pywt
from reference_classifiers import CLASSIFIERS, held_out_auc
from scipy import signal, spatial, stats


def noise(seed, count):
    """Park and Miller's generator, scaled to a variance of 1."""
    states = [seed * pow(48271, i + 1, 2147483647) % 2147483647 for i in range(count)]
    return (np.array(states) / 2147483647 - 0.5) * 12**0.5


def wave(hz, count):
    return np.sin(2 * np.pi * hz * np.arange(count) / 256)


def recurrence(x):
    """Ruiz Marín et al., equations 2 to 16."""
    n, y, z = len(x), np.diff(x)[:-1], np.diff(x)[1:]
    diameter = np.hypot(np.arange(n), x - x[0]).max()
    length = np.hypot(1, np.diff(x)).sum()
    yy, zz, yz = (y * y).mean(), (z * z).mean(), (y * z).mean()
    d_squared = (yy + zz) ** 2 - 4 * (yy * zz - yz**2)
    histories = np.lib.stride_tricks.sliding_window_view(x, 3)
    symbols = ["".join(map(str, np.argsort(one, kind="stable"))) for one in histories]
    graph = nx.empty_graph(n - 2)
    graph.add_edges_from(
        (s, t)
        for s, t in combinations(graph, 2)
        if symbols[s] == symbols[t] and np.linalg.norm(histories[s] - histories[t]) < 10
    )
    features = [
        x.std(ddof=1),
        abs(x - np.median(x)).mean(),
        n * stats.moment(x, 3) / x.std(ddof=1) ** 3,
        np.log(n - 1) / (np.log(n - 1) + np.log(diameter / length)),
        3 * np.pi * np.sqrt((yy + zz) ** 2 - d_squared),
        np.mean([degree for _, degree in graph.degree]),
        np.mean(list(nx.betweenness_centrality(graph, normalized=False).values())),
        np.mean(list(nx.closeness_centrality(graph).values())) / (n - 3),
    ]
    return {"features": features, "symbols": " ".join(symbols), "edges": graph.number_of_edges(),
            "neighboursOfFirst": sorted(graph[0])}


def sample_entropy(x):
    templates = np.lib.stride_tricks.sliding_window_view(x, 3)
    trees = [spatial.cKDTree(templates[:, :size]) for size in (2, 3)]
    b, a = [tree.count_neighbors(tree, 0.2 * x.std(), p=np.inf) - len(templates) for tree in trees]
    return np.log(b / a)


def permutation_entropy(x, scale):
    coarse = x[: len(x) // scale * scale].reshape(-1, scale).mean(1)
    orders = np.argsort(np.lib.stride_tricks.sliding_window_view(coarse, 3), kind="stable")
    return stats.entropy(list(Counter(map(tuple, orders)).values()), base=6)


def power_complexity(x):
    """Abou-Abbas et al., section 2.2.2."""
    hz, density = signal.welch(x, 256, nperseg=512)
    bands = [(1, 4), (4, 8), (8, 14), (13, 30), (30, 70)]
    powers = np.array([density[(hz >= low) & (hz < high)].sum() * hz[1] for low, high in bands])
    packets = np.concatenate([node.data for node in pywt.WaveletPacket(x, "db4").get_level(4)])
    return [
        *[permutation_entropy(x, scale) for scale in (1, 2, 3, 4)],
        sample_entropy(x),
        stats.entropy([(band**2).sum() for band in pywt.wavedec(x, "db4", level=5)]),
        np.log(packets**2 + 1e-12).sum(),
        stats.entropy(packets**2),
        stats.entropy(density, base=len(density)),
        *np.log10(powers),
        *powers / powers.sum(),
    ]


def epochs(is_referential):
    """Three channels of 47 s: two whole epochs, and one that ends at the last sample."""
    n = 47 * 256
    raw = np.array([400 + 15 * noise(c + 1, n) + 40 * wave(3 + 4 * c, n) + 30 * wave(50, n) for c in range(3)])
    x = raw - raw[:, :1]
    for mains in (50, 60):
        x = signal.lfilter(*signal.iirnotch(mains, 30, 256), x)
    x = signal.sosfilt(signal.butter(4, [0.5, 75], "band", fs=256, output="sos"), x)
    x = x - is_referential * x.mean(0)
    return [[end / 256, *power_complexity(one[end - 5120 : end])] for end in (5120, 10240, n) for one in x]


def anova(count, shift):
    x, labels = noise(9, count), np.arange(count) % 3 == 0
    f, p = stats.f_oneway(x[~labels], x[labels] + shift)
    return {"count": count, "shift": shift, "f": f, "p": p}


def classifiers():
    """One row in five is positive. Two features are shifted, one is spread, and three are noise."""
    rows, labels = noise(11, 6000).reshape(-1, 6), (np.arange(1000) % 5 == 0).astype(int)
    rows = rows + noise(12, 6000).reshape(-1, 6)
    rows[:, :2] += labels[:, None] * [1.5, -1]
    rows[:, 2] *= 1 + labels
    rows *= [1, 100, 0.01, 1, 1000, 1]
    return {kind: held_out_auc(kind, rows, labels, np.arange(1000) % 4) for kind in CLASSIFIERS}


WINDOWS = {
    "noise": 6 * noise(1, 100),
    "rhythm": 30 * wave(4, 100) + 0.3 * noise(2, 100),
    "ties": np.floor(4 * noise(3, 100)),
    "ramp": 2.0 * np.arange(100) + 0.2 * noise(4, 100),
    "spiky": 300 * noise(5, 100),
}
print(json.dumps({
    "recurrence": {name: recurrence(x) for name, x in WINDOWS.items()},
    "referential": epochs(True),
    "bipolar": epochs(False),
    "anova": [anova(*case) for case in [(4, 1), (7, 0.1), (30, 1), (301, 0.2), (2000, 1), (20000, 0.03)]],
    "auc": classifiers(),
}))
