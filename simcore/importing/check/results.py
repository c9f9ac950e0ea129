"""An assessment's numbers and F against each other, and against the catches in its files."""

from dataclasses import replace

import numpy as np

from simcore.arrays import Floats, ratio_or_zero
from simcore.conditioning.histories import FittedHistory
from simcore.importing.check.disagreement import Gap, cautions_or_stop
from simcore.importing.check.stated import against_biomass, stated_biomass
from simcore.importing.check.units import against_totals, rescaling, stated_total, thousands_off
from simcore.importing.comparing import (
    GROSS_AS_A_RULE,
    MOST_CAUGHT_PER_LANDED,
    SeriesPair,
    years_text,
)
from simcore.importing.ledger import Ledger
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import StockData
from simcore.language import tr

_LOOSE_COHORTS, _BROKEN_COHORTS = 0.05, np.log(1.5)
_CATCH_TOLERANCE = 0.2
_AT_OTHER_AGES = 0.3


def _cohorts(history: FittedHistory) -> Gap | None:
    """Set each year's numbers against the survivors of the year before."""
    biology, numbers = history.biology, history.numbers[:-1, :, 0]
    expected = (numbers * (1 - history.harvest[..., 0]) * np.exp(-biology.natural_mortality))[:-1]
    ages = len(biology.structure.ages)
    found, expected = numbers[1:, 1 : ages - 1], expected[:, : ages - 2]
    known = (found > 0) & (expected > 0)
    if not known.any():
        return None
    gaps = np.abs(np.log(np.where(known, ratio_or_zero(found, expected), 1)))
    typical, texts = np.median(gaps[known]), []
    if typical > _LOOSE_COHORTS:
        texts.append(
            tr(
                "Each year's numbers differ by typically {:.0%} from the survivors that F and M "
                "leave. The projection has no such process error; if the assessment has none "
                "either, check M."
            ).format(np.expm1(typical))
        )
    by_year = np.median(gaps, axis=1)
    if (broken := by_year > max(_BROKEN_COHORTS, 3 * typical)).any():
        texts.append(
            tr("The numbers in {} are far from the survivors of the year before.").format(
                years_text(np.array(biology.years)[1:][broken].tolist())
            )
        )
    gross = typical > np.log(GROSS_AS_A_RULE) or by_year.max() > np.log(10)
    return Gap(" ".join(texts), bool(gross), tr("the numbers and F")) if texts else None


def _without_f(data: StockData) -> StockData:
    return data.without("fishing_mortality", tr("the catch at age was believed instead."))


def _reported_catch(data: StockData, history: FittedHistory) -> tuple[Floats | None, list[Gap]]:
    """Return the yearly weight of the catch at age, or of what N and F give where it has none."""
    biology, table = history.biology, data.table("catch_numbers")
    if table is None or table.columns != biology.structure.columns:
        return None, []
    years, findings = np.array(biology.years), []
    at_age = np.column_stack([table.series(age, years) for age in table.columns])
    at_age *= biology.catch_weight
    reported = at_age.sum(axis=1)
    if power := thousands_off(ratio_or_zero(reported, history.catch)):
        text = tr("{} is in other units than the numbers at age, and was rescaled.")
        findings.append(Gap(text.format(table.name)))
        reported /= 1000.0**power
    if (unreported := ~(reported > 0) & (history.catch > 0)).any():
        text = tr("{} has no whole catch for {}; the catch that the numbers and F give is used.")
        findings.append(Gap(text.format(table.name, years_text(years[unreported].tolist()))))
    ours = tr("The catch that the numbers and F give")
    both = SeriesPair.of(years, history.catch, reported)
    if text := both.text(ours, table.name, _CATCH_TOLERANCE):
        only_landed = any(
            each.part == "landed_numbers" and each.table == table for each in data.tables
        )
        gross = both.is_gross(ours_may_exceed=MOST_CAUGHT_PER_LANDED if only_landed else 1)
        other = (table.name, _without_f) if data.table("fishing_mortality") else None
        findings.append(Gap(text, gross, tr("the numbers and F"), other))
        if gross:
            return None, findings
    shares = [
        ratio_or_zero(each, each.sum(axis=1, keepdims=True))
        for each in (np.nan_to_num(at_age), history.catch_numbers * biology.catch_weight)
    ]
    moved = np.abs(shares[0] - shares[1]).sum(axis=1) / 2
    if (apart := (moved > _AT_OTHER_AGES) & (reported > 0) & (history.catch > 0)).any():
        text = tr("In {}, over {:.0%} of the catch in {} is at other ages than N and F put it.")
        findings.append(
            Gap(text.format(years_text(years[apart].tolist()), _AT_OTHER_AGES, table.name))
        )
    return np.where(reported > 0, reported, history.catch), findings


def checked_results(
    data: StockData, history: FittedHistory, settings: ImportSettings, ledger: Ledger
) -> tuple[FittedHistory, Floats]:
    """Return the history in the units of the stated totals, and its yearly catch in weight.

    What was reported at age is preferred to what the assessment predicts.
    """
    reported, findings = _reported_catch(data, history)
    catch = history.catch if reported is None else reported
    source = tr("the numbers and F") if reported is None else tr("the catch at age")
    factor, totals = against_totals(
        data, history.biology.years, catch, source, settings.match_units, ledger
    )
    biomass = stated_biomass(data, history)
    by_weight = history.biology.fecundity is None
    if biomass and by_weight and settings.match_units and stated_total(data) is None:
        factor, totals = (
            rescaling(biomass[1].ratios, tr("Spawning biomass"), biomass[0], ledger),
            None,
        )
    history = replace(history, numbers=history.numbers * factor)
    if not history.numbers[:-1, len(history.biology.structure.ages) - 1, 0].any():
        findings.append(Gap(tr("The numbers at the oldest age are zero in every year.")))
    ledger.cautions += cautions_or_stop(
        [*findings, totals, _cohorts(history), against_biomass(data, history, ledger)], settings
    )
    return history, catch * factor
