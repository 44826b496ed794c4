"""scikit-learn's and imbalanced-learn's classifiers, with the papers' settings.

As a program, it reads {kind, rows, labels, folds} as JSON and prints the held-out AUC.
"""

import json
import sys

import numpy as np
from imblearn.ensemble import RUSBoostClassifier
from sklearn.ensemble import (
    GradientBoostingClassifier,
    HistGradientBoostingClassifier,
    RandomForestClassifier,
)
from sklearn.metrics import roc_auc_score
from sklearn.neighbors import KNeighborsClassifier
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC
from sklearn.tree import DecisionTreeClassifier
from sklearn.utils.class_weight import compute_sample_weight


def rusboost(x, y, test):
    tree = DecisionTreeClassifier(max_leaf_nodes=21)
    model = RUSBoostClassifier(tree, n_estimators=30, learning_rate=0.1, random_state=0)
    return model.fit(x, y).decision_function(test)


def forest(x, y, test):
    model = RandomForestClassifier(100, class_weight="balanced", random_state=0)
    return model.fit(x, y).predict_proba(test)[:, 1]


def boosting(x, y, test):
    model = GradientBoostingClassifier(random_state=0)
    return model.fit(x, y, compute_sample_weight("balanced", y)).decision_function(test)


def newton_boosting(x, y, test):
    """The same algorithm as Vigil's: histograms, Newton steps and a ridge on each leaf."""
    model = HistGradientBoostingClassifier(max_depth=3, min_samples_leaf=1, l2_regularization=1)
    return model.fit(x, y, compute_sample_weight("balanced", y)).decision_function(test)


def svm(x, y, test):
    return SVC(kernel="linear", class_weight="balanced").fit(x, y).decision_function(test)


def knn(x, y, test):
    """It takes no class weights, so they are put on its votes."""
    votes = KNeighborsClassifier(5).fit(x, y).predict_proba(test) / np.bincount(y)
    return votes[:, 1] / votes.sum(1)


CLASSIFIERS = {one.__name__: one for one in (rusboost, forest, boosting, newton_boosting, svm, knn)}


def held_out_auc(kind, rows, labels, folds):
    rows, labels, folds = map(np.asarray, (rows, labels, folds))
    scores = np.empty(len(labels))
    for fold in set(folds):
        held = folds == fold
        scale = StandardScaler().fit(rows[~held]).transform
        scores[held] = CLASSIFIERS[kind](scale(rows[~held]), labels[~held], scale(rows[held]))
    return roc_auc_score(labels, scores)


if __name__ == "__main__":
    print(held_out_auc(**json.load(sys.stdin)))
