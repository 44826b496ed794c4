#!/usr/bin/python3
"""Writes screening.json: the screening filter and features, by SciPy and PyWavelets.

Run from this folder. Needs Debian's python3-scipy and python3-pywt.
"""
import json

import numpy as np
import pywt
from scipy import signal, stats

FLOOR = 2.0 ** -10
OCTAVES = {'0-3': (1, 8), '3-6': (8, 16), '6-12': (16, 32), '12-25': (32, 64), '25-50': (64, 128)}
RHYTHMS = {'delta': (4, 10), 'theta': (10, 20), 'slow-alpha': (20, 25), 'fast-alpha': (25, 33), 'beta': (33, 64)}


def level(value):
    return np.log2(max(value, FLOOR))


def signed_level(value):
    return np.sign(value) * np.log2(1 + abs(value))


def crossings(values):
    return np.diff(values > 0)


def time_features(x):
    centred, step = x - x.mean(), np.diff(x)
    mobility = np.sqrt(np.mean(step ** 2) / x.var())
    length, crossed = abs(step).sum(), crossings(centred)
    return {
        'complexity': level(np.sqrt(np.mean(np.diff(step) ** 2) / np.mean(step ** 2)) / mobility),
        'energy': level(np.sum(x ** 2)),
        'fractal-dimension': np.log2(199) / max(np.log2(199 * abs(x - x[0]).max() / length), 1),
        'minimum': signed_level(x.min()),
        'maximum': signed_level(x.max()),
        'mean': signed_level(x.mean()),
        'variance': level(x.var()),
        'skewness': stats.skew(x),
        'kurtosis': level(stats.kurtosis(x, fisher=False)),
        'line-length': level(length),
        'mobility': level(mobility),
        'nonlinear-energy': level(np.mean(centred[1:-1] ** 2 - centred[:-2] * centred[2:])),
        'relative-derivative': level(abs(step).max() / x.std()),
        'shannon-entropy': stats.entropy(np.histogram(x, 16)[0], base=2),
        'extrema': level(1 + crossings(step).sum()),
        'zero-crossings': level(1 + crossed.sum()),
        'zero-crossing-change': level(1 + abs(int(crossed[:99].sum()) - int(crossed[100:].sum()))),
    }


def fourier_features(x):
    welch = np.arange(1, 201) * np.arange(200, 0, -1.0)
    hz, density = signal.periodogram(x, 100, welch, nfft=256)
    hz, power = hz[:128], density[:128] * 100 / 256
    power[0] = 0
    share = power.cumsum() / power.sum()
    features = {
        'median-frequency': hz[np.argmax(share >= 0.5)],
        'peak-frequency': hz[power.argmax()],
        'edge-frequency': hz[np.argmax(share >= 0.9)],
        'total-power': level(power.sum()),
    }
    for name, (first, end) in OCTAVES.items():
        features[f'power:{name}'] = level(power[first:end].sum())
        features[f'spectral-entropy:{name}'] = stats.entropy(power[first:end], base=2)
    for name, (first, end) in RHYTHMS.items():
        features[f'rhythm:{name}'] = level(power[first:end].sum() / power[4:64].sum())
    features['rhythm-power'] = level(power[4:64].sum())
    return features


def wavelet_features(x):
    bands = dict(zip(['a4', 'd4', 'd3', 'd2', 'd1'], pywt.wavedec(x, 'db4', 'symmetric', level=4)))
    energy = sum(np.sum(c ** 2) for c in bands.values())
    variation = sum(abs(np.diff(c)).sum() for c in bands.values())
    features = {}
    for name, c in bands.items():
        features |= {
            f'bounded-variation:{name}': level(abs(np.diff(c)).sum() / np.ptp(c)),
            f'coefficients:{name}': level(abs(c).mean()),
            f'wavelet-energy:{name}': level(np.sum(c ** 2)),
            f'wavelet-entropy:{name}': stats.entropy(c ** 2, base=2),
            f'relative-variation:{name}': level(abs(np.diff(c)).sum() / variation),
            f'relative-energy:{name}': level(np.sum(c ** 2) / energy),
            f'deviation:{name}': level(c.std()),
        }
    return features


def features_of(x):
    return time_features(x) | fourier_features(x) | wavelet_features(x)


def band_pass(x):
    return signal.sosfilt(signal.butter(3, [0.16, 45], 'band', fs=100, output='sos'), x)


if __name__ == '__main__':
    random = np.random.default_rng(1)
    seconds = np.arange(200) / 100
    noise = lambda: signal.lfilter([1], [1, -0.9], random.normal(0, 4, 200))
    epochs = [np.round(x, 3) for x in (
        noise(),
        noise() + 25 * np.sin(2 * np.pi * 10 * seconds) + 12,
        noise() / 4 - 70 * np.exp(-((seconds - 0.7) / 0.03) ** 2),
        random.normal(0, 6, 200),
    )]
    unfiltered = np.concatenate(epochs[:2])
    with open('screening.json', 'w') as file:
        json.dump({
            'filter': {'input': list(unfiltered), 'output': list(np.round(band_pass(unfiltered), 9))},
            'epochs': [{'microvolts': list(x), 'features': {name: round(float(value), 9) for name, value in features_of(x).items()}}
                       for x in epochs],
        }, file, separators=(',', ':'))
        file.write('\n')
