"""Makes scoring.json from SciPy and timescoring 0.0.7: python3 scoring.py > scoring.json"""

import json
import random
import sys

from scipy import stats
from timescoring.annotations import Annotation
from timescoring.scoring import EventScoring

SECONDS = 2400
CASES = int(sys.argv[1]) if len(sys.argv) > 1 else 150
random.seed(1)


def spans():
    """Mostly multiples of 30 s, so that many cases fall on a boundary of the rule."""
    found, end = [], 0
    while True:
        start = end + random.choice([0, 30, 60, 89.5, 90, 120, 330, 600, 900, 1500])
        end = start + random.choice([0.5, 30, 60, 300, 300.5, 690])
        if end > SECONDS:
            return found
        found.append((start, end))


def szcore_case():
    reference, hypothesis = spans(), spans()
    score = EventScoring(*(Annotation(s, 10, SECONDS * 10) for s in (reference, hypothesis)))
    return [reference, hypothesis, score.refTrue, score.tp, score.fp]


def binomial(hits, trials):
    return [hits, trials, *stats.binomtest(hits, trials).proportion_ci(method="exact")]


def poisson(count):
    low = stats.gamma.ppf(0.025, count) if count else 0
    return [count, low, stats.gamma.ppf(0.975, count + 1)]


PROPORTIONS = [(0, 1), (1, 1), (0, 45), (19, 45), (44, 45), (45, 45), (3, 9000), (4000, 5000)]
vectors = {
    "seconds": SECONDS,
    "szcore": [szcore_case() for _ in range(CASES)],
    "binomial": [binomial(*case) for case in PROPORTIONS],
    "poisson": [poisson(count) for count in (0, 1, 3, 130, 20000)],
}
print(json.dumps(vectors, separators=(",", ":")))
