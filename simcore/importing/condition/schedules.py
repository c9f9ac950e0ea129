"""A model's biology and fleets: their past, and a future drawn from the last years."""

from typing import Any

import numpy as np

from simcore.arrays import Floats
from simcore.conditioning.biology import Biology
from simcore.conditioning.cohorts import instantaneous
from simcore.conditioning.histories import FittedHistory
from simcore.importing.condition.aligning import nearest_known
from simcore.importing.condition.fleets import fleet_shares, landed_share, share_of_catch
from simcore.importing.ledger import Ledger
from simcore.importing.stock_data import StockData
from simcore.language import tr
from simcore.study import quantities
from simcore.study.fleets import Fleet, Remainder
from simcore.study.model_parts import Spawning
from simcore.study.schedules import AgeSchedule
from simcore.study.table import Table


def _schedule(
    name: str, values: Floats, biology: Biology, recent: int | None, after: Floats | None = None
) -> AgeSchedule:
    """The future resamples the `recent` years, or with None, stays at the last values.

    `after` is known for the first projected year.
    """
    years, columns, last = biology.years, biology.structure.columns, values[-(recent or 1) :]
    if after is not None and not (last == after).all():
        table = Table(f"{name}.csv", [*years, years.stop], columns, [*values, after])
        if recent is None:
            return AgeSchedule(table=table)
        return AgeSchedule(
            table=table, resample=(years[-len(last)], years[-1]), known_until=years.stop
        )
    if (values == values[0]).all():
        return AgeSchedule(at_age=tuple(values[0].tolist()))
    resample = (years[-len(last)], years[-1]) if (last != last[0]).any() else None
    return AgeSchedule(table=Table(f"{name}.csv", years, columns, values), resample=resample)


def biology_fields(biology: Biology, recent: int, after: dict[str, Floats]) -> dict[str, Any]:
    names = ("natural_mortality", "maturity", "stock_weight", "catch_weight", "fecundity")
    fields: dict[str, Any] = {
        name: _schedule(name, getattr(biology, name), biology, recent, after.get(name))
        for name in names
        if getattr(biology, name) is not None
    }
    shares = [
        _schedule(name, getattr(biology, name), biology, None, after.get(name))
        for name in ("f_before_spawning", "m_before_spawning")
    ]
    in_year = biology.f_before_spawning.any() or biology.m_before_spawning.any()
    spawning = (
        Spawning(after_fishing=shares[0], after_natural_mortality=shares[1]) if in_year else None
    )
    return fields | {"spawning": spawning}


def past_selectivity(history: FittedHistory, recent: int, share: Floats | float = 1) -> AgeSchedule:
    """Return each year's harvest pattern; a year with no fishing takes that of the nearest.

    `share` is one fleet's `(year, age)` part of the fishing.
    """
    biology, harvest = history.biology, history.harvest[..., 0]
    pattern = share * (harvest if biology.pulse else instantaneous(harvest))
    if not pattern.any():
        return _schedule("selectivity", biology.maturity, biology, recent)
    largest = pattern.max(axis=1, keepdims=True)
    relative = nearest_known(pattern / np.where(largest > 0, largest, np.nan))
    return _schedule("selectivity", relative.round(6), biology, recent)


def fishery_fields(
    data: StockData, history: FittedHistory, catch: Floats, recent: int, ledger: Ledger
) -> tuple[dict[str, Any], dict[str, Floats]]:
    """Return the model's fleets and landed share, and the past catch with its parts."""
    fields: dict[str, Any] = {"fleets": [Fleet(selectivity=past_selectivity(history, recent))]}
    catches, fleets = {quantities.CATCH: catch}, []
    for (name, label), share in fleet_shares(data, history, ledger).items():
        own = catches[quantities.fleet_catch(name)] = catch * share_of_catch(share, data, history)
        fished = np.flatnonzero(catch > 0)[-recent:]
        weight = own[fished].sum() / catch[fished].sum() if len(fished) else 1
        allocation = Remainder(weight=float(f"{weight:.4g}"))
        selectivity = past_selectivity(history, recent, share)
        fleets.append(Fleet(name=name, label=label, selectivity=selectivity, allocation=allocation))
    if fleets:
        fields["fleets"] = fleets
        how = tr("each keeps its share of the catch of the last {} years").format(recent)
        ledger.assumed(tr("The fleets' shares of the TAC"), how, caution=False)
    if (landed := landed_share(data, history, ledger)) is not None:
        fields["landed"] = _schedule("landed", landed.round(6), history.biology, recent)
        catches[quantities.LANDINGS] = catch * share_of_catch(landed, data, history)
        catches[quantities.DISCARDS] = catch - catches[quantities.LANDINGS]
    return fields, catches
