"""Performance statistics, one number for each replicate."""

import numpy as np

from simcore.arrays import Floats, percent_change, ratio_or_zero
from simcore.projection.result import Projection
from simcore.study.performance import Statistic
from simcore.study.study import Study


def _evaluate(statistic: Statistic, projection: Projection, change_from_zero: float) -> Floats:
    values = projection.during(statistic.quantity, statistic.years_read)
    if statistic.reference is not None:
        values = ratio_or_zero(values, projection.level(statistic.quantity, statistic.reference))
    result: Floats
    match statistic.reducer:
        case "mean":
            result = values.mean(axis=0)
        case "lowest":
            result = values.min(axis=0)
        case "highest":
            result = values.max(axis=0)
        case "variation":
            result = np.abs(percent_change(values[:-1], values[1:], change_from_zero)).mean(axis=0)
        case "share_below":
            assert statistic.level is not None
            result = (values < statistic.level).mean(axis=0)
    return result


def statistic_values(study: Study, projection: Projection) -> Floats:
    """Return the study's statistics as `(statistic, model, replicate)`."""
    values = np.empty((len(study.statistics), len(projection.models), projection.replicates))
    for row, statistic in enumerate(study.statistics):
        values[row] = _evaluate(statistic, projection, study.management.change_from_zero)
    return values
