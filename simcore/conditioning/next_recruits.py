"""The recruits of the year after the last catch, from the surveys that have already seen them."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from simcore.conditioning.histories import FittedHistory
from simcore.conditioning.index_series import at_model_ages
from simcore.study.index_data import ALL_AGES, IndexData

_FEWEST_PAIRS = 5
_LOWEST_SIGMA = 0.1
_SEED = 2


def with_surveyed_recruits(
    history: FittedHistory, indices: Sequence[IndexData]
) -> tuple[FittedHistory, list[str]]:
    """Return the history with those recruits, and the names of the indices that gave them.

    Each index at the youngest age predicts ln recruits by its past catchability. These and the
    mean of the past are weighted by the inverse of their variances, and draws get the error left.
    """
    biology, youngest = history.biology, history.biology.structure.youngest
    years, recruits = range(biology.years.start, biology.years.stop + 1), history.recruits
    usable = recruits.min(axis=1) > 0
    logs = np.log(np.where(usable[:, None], recruits, 1))
    names, means, variances = [], [], []
    for index in indices:
        if index.table.columns == (ALL_AGES,) or not index.in_fit or index.has_power:
            continue
        values = at_model_ages(index, biology, years).get(0, np.zeros(len(years)))
        seen = (values > 0) & ~np.isin(years, index.left_out)
        past = seen[:-1] & usable
        if seen[-1] and past.sum() >= _FEWEST_PAIRS:
            ones = np.ones_like(history.harvest[..., :1])
            alive = biology.present(ones, history.harvest[..., :1], index.timing)[:, 0]
            log_q = np.log(values[:-1, None][past] / alive[past]) - logs[past]
            names.append(index.name)
            means.append(np.log(values[-1] / alive[-1]) - log_q.mean(axis=0))
            variances.append(log_q[:, 0].var(ddof=1) * (1 + 1 / past.sum()))
    if not names:
        return history, []
    means.append(logs[usable].mean(axis=0))
    variances.append(logs[usable, 0].var(ddof=1))
    weights = 1 / np.maximum(variances, _LOWEST_SIGMA**2)
    errors = np.append(0, np.random.default_rng(_SEED).standard_normal(logs.shape[1] - 1))
    estimate = np.average(means, axis=0, weights=weights) + errors / np.sqrt(weights.sum())
    numbers = history.numbers.copy()
    numbers[-1, youngest] = np.exp(estimate) * biology.structure.recruit_shares
    return replace(history, numbers=numbers), names
