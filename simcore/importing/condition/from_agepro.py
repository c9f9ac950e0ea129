"""An operating model from AGEPRO's input. It starts in the first projected year."""

from dataclasses import replace

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.importing.agepro_input import AgeBlock, AgeproInput
from simcore.importing.ledger import Ledger
from simcore.language import tr
from simcore.projection.conditions import Conditions
from simcore.projection.schedules import ExpectedReading
from simcore.study.curves import CurveInputs, Mixture
from simcore.study.fleets import Fleet, Remainder
from simcore.study.model_parts import Draws, Spawning
from simcore.study.operating_model import OperatingModel
from simcore.study.schedules import AgeSchedule, LognormalError
from simcore.study.table import DrawTable, Table, rounded_draws

_HIGHEST_F = 5.0
"""AGEPRO's own limit on a fleet that has a quota."""


def fleet_efforts(given: AgeproInput) -> tuple[Floats, Floats]:
    """Return roughly the fleets' shares of F and of the catch, in the last year with fishing."""
    fished = [each for each in given.harvests if any(each.by_fleet)] or given.harvests
    last, gears = fished[-1].with_total(1), given.blocks["FISHERY"].means[:, -1]
    weighed = gears * given.blocks["CATCH_WEIGHT"].means[:, -1] * np.median(given.numbers, axis=0)
    per_f = np.maximum(ratio_or_zero(weighed.sum(axis=1), gears.max(axis=1)), 1e-30)
    efforts = np.array(last.by_fleet) / (1 if last.kind == "F" else per_f)
    return efforts / efforts.sum(), efforts * per_f / (efforts @ per_f)


class _Schedules:
    def __init__(self, given: AgeproInput) -> None:
        self._given = given

    def plain(self, name: str, means: Floats) -> AgeSchedule:
        """`means` are `(year, age)`. A table must start with the year before the first."""
        if (means == means[0]).all():
            return AgeSchedule.build(at_age=means[0].tolist())
        years = [self._given.years[0] - 1, *self._given.years[1:]]
        return AgeSchedule(table=Table(f"{name.lower()}.csv", years, self._given.ages, means))

    def highest(self, block: AgeBlock) -> float:
        if block.name == "NATMORT":
            return self._given.largest_mortality
        return self._given.largest_weight if block.name.endswith("WEIGHT") else 1.0

    def of(self, block: AgeBlock, fleet: int = 0) -> AgeSchedule:
        name = block.name + f"_{fleet + 1}" * (len(block.means) > 1)
        schedule, cvs = self.plain(name, block.means[fleet]), block.cvs[fleet].tolist()
        if not any(cvs):
            return schedule
        error = LognormalError(
            cv=cvs if len(set(cvs)) > 1 else cvs[:1],
            each_year=block.by_year,
            highest=self.highest(block),
        )
        shared = sum(each.name == block.name for each in self._given.blocks.values()) > 1
        return schedule.replace(error=error, drawn_with=name if shared else None)


def _averaged(values: Floats, given: AgeproInput) -> Floats:
    """Average `(fleet, year, age)` values over the fleets, by their usual F at each age."""
    fishing = fleet_efforts(given)[0][:, None] * given.blocks["FISHERY"].means[:, -1] + 1e-12
    averaged: Floats = (values * (fishing / fishing.sum(axis=0))[:, None]).sum(axis=0)
    return averaged


def _with_discards(given: AgeproInput, ledger: Ledger) -> tuple[AgeBlock, Floats]:
    """Return the weights of all that is caught, and the share of that weight which is landed."""
    landings, shares = given.blocks["CATCH_WEIGHT"], given.blocks["DISCARD"]
    discarded = _averaged(shares.means, given).clip(0, 1)
    landed = (1 - discarded) * landings.means
    whole = landed + discarded * given.blocks["DISC_WEIGHT"].means
    text = tr(
        "The CVs of [DISCARD] and [DISC_WEIGHT] were not used: landings and discards share the "
        "error of the catch weights."
    )
    ledger.cautions.append(text)
    if len(shares.means) > 1:
        text = tr("The share discarded is the fleets' average, at their last year's shares of F.")
        ledger.cautions.append(text)
    share = ratio_or_zero(_averaged(landed, given), _averaged(whole, given))
    return replace(landings, means=whole), share.clip(0, 1)


def _without_newborn_spawners(given: AgeproInput, ledger: Ledger) -> AgeBlock:
    maturity = given.blocks["MATURITY"]
    if given.ages[0] > 0:
        return maturity
    ledger.cautions.append(
        tr(
            "Recruits of age 0 come from the same year's spawning, and are taken to be immature. "
            "This case has not been checked against AGEPRO."
        )
    )
    return replace(maturity, means=maturity.means * (np.array(given.ages) > 0))


def _with_start(model: OperatingModel, given: AgeproInput) -> OperatingModel:
    """The year before the first holds the mean recruits, which a forecast then supposes."""
    curve, own = model.recruitment.curve, model.numbers.values.copy()
    year = Conditions.of(model, ExpectedReading(model, given.years, None), {}).year(0)
    mean = curve.resolve(CurveInputs()).recruits(year.spawning_biomass(own[-1][:, None]))[0]
    if model.recruitment.curve_is_median and not isinstance(curve, Mixture):
        mean *= np.exp(model.recruitment.sigma**2 / 2)
    own[0, 0] = mean
    own, years, ages = rounded_draws(own), model.numbers.years, given.ages
    model = model.replace(numbers=Table("numbers.csv", years, ages, own))
    if len(given.numbers) == 1:
        return model
    numbers = np.stack(np.broadcast_arrays(own[0], rounded_draws(given.numbers)), axis=1)
    draws = Draws(
        numbers=DrawTable("numbers_draws.csv", years, ages, numbers),
        harvest=DrawTable("harvest_draws.csv", years[:1], ages, 0 * numbers[:, :1]),
    )
    return model.replace(draws=draws)


def _account(given: AgeproInput, schedules: _Schedules, ledger: Ledger) -> None:
    start = tr("{:,} draws for {}, from [BOOTSTRAP]").format(len(given.numbers), given.years[0])
    ledger.imported(tr("Numbers at age"), start + " × [RETROADJUST]" * given.adjusted)
    labels = {
        "STOCK_WEIGHT": tr("Stock weight at age"),
        "SSB_WEIGHT": tr("Spawning output of a mature fish"),
        "CATCH_WEIGHT": tr("Catch weight at age"),
        "NATMORT": tr("Natural mortality"),
        "MATURITY": tr("Maturity"),
        "FISHERY": tr("Selectivity"),
        "DISCARD": tr("Landed share"),
        "DISC_WEIGHT": tr("Discarded weight at age"),
    }
    for name, block in given.blocks.items():
        ledger.imported(
            labels[name], " = ".join(f"[{e}]" for e in dict.fromkeys([name, block.name]))
        )
        if block.cvs.any() and block.means.max() > schedules.highest(block):
            text = tr("[{}] has means above its bound of {:g}, below which every draw is held.")
            ledger.cautions.append(text.format(block.name, schedules.highest(block)))
    bounds = tr("weights up to {:g} kg and M up to {:g}, from [BOUNDS] or AGEPRO's defaults")
    ledger.imported(
        tr("Bounds on errors"), bounds.format(given.largest_weight, given.largest_mortality)
    )
    ledger.imported(tr("Time of spawning"), "[BIOLOGICAL]")
    ledger.imported(tr("Recruitment"), f"[RECRUIT] {'; '.join(given.recruitment_models)}")


def agepro_model(given: AgeproInput, ledger: Ledger) -> OperatingModel:
    blocks, schedules, ages, first = given.blocks, _Schedules(given), given.ages, given.years[0]
    caught, landed = blocks["CATCH_WEIGHT"], None
    if "DISCARD" in blocks:
        caught, share = _with_discards(given, ledger)
        landed = schedules.plain("landed", share)
    shares, by_fleet = fleet_efforts(given)[1], len(caught.means) > 1
    fleets = [
        Fleet(
            name=f"fleet{place + 1}",
            label=tr("Fleet {}").format(place + 1),
            selectivity=schedules.of(blocks["FISHERY"], place),
            catch_weight=schedules.of(caught, place) if by_fleet else None,
            allocation=Remainder(weight=float(f"{share:.4g}")),
        )
        for place, share in enumerate(shares)
    ]
    if len(fleets) > 1:
        how = tr("under other procedures, about as the fleets share the last year's harvest")
        ledger.derived(tr("Shares of a TAC"), how)
    fished, dying = (
        schedules.plain(name, np.outer(row, np.ones(len(ages))))
        for name, row in zip(("f_spawning", "m_spawning"), given.before_spawning, strict=True)
    )
    own_weight = blocks["SSB_WEIGHT"] is not blocks["STOCK_WEIGHT"]
    _account(given, schedules, ledger)
    model = OperatingModel.build(
        name="OM1",
        description=tr("AGEPRO's projection from {} to {}. It has no history.").format(
            first, given.years[-1]
        ),
        has_history=False,
        numbers=Table("numbers.csv", [first - 1, first], ages, [np.median(given.numbers, 0)] * 2),
        harvest=Table("harvest.csv", [first - 1], ages, np.zeros((1, len(ages)))),
        plus_group=True,
        catch_equation="baranov",
        max_harvest=float(-np.expm1(-_HIGHEST_F)),
        natural_mortality=schedules.of(blocks["NATMORT"]),
        maturity=schedules.of(_without_newborn_spawners(given, ledger)),
        stock_weight=schedules.of(blocks["STOCK_WEIGHT"]),
        fecundity=schedules.of(blocks["SSB_WEIGHT"]) if own_weight else None,
        catch_weight=schedules.plain("catch_weight", _averaged(caught.means, given))
        if by_fleet
        else schedules.of(caught),
        landed=landed,
        spawning=Spawning(after_fishing=fished, after_natural_mortality=dying),
        fleets=fleets,
        recruitment=given.recruitment,
        provenance=ledger.provenance,
    )
    return _with_start(model, given)
