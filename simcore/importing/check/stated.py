"""Our spawning biomass and reference points against those that the files state."""

import numpy as np

from simcore.conditioning.histories import FittedHistory
from simcore.diagnostics.stock_views import reference_points
from simcore.importing.check.disagreement import Gap, cautions_or_stop
from simcore.importing.check.units import stated_total, thousands_off
from simcore.importing.comparing import SeriesPair
from simcore.importing.ledger import Ledger
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import StockData
from simcore.language import tr
from simcore.study import quantities
from simcore.study.index_data import ALL_AGES
from simcore.study.provenance import Provenance
from simcore.study.study import Study

_SSB_TOLERANCE, _FITTED_TOLERANCE, _POINT_TOLERANCE = 0.001, 0.2, 0.05
_GROSS_SSB, _GROSS_POINT = 1.5, 2.0


def stated_biomass(data: StockData, history: FittedHistory) -> tuple[str, SeriesPair] | None:
    """Return the name of the files' spawning biomass, and ours against it."""
    table, years = data.table("spawning_biomass"), history.biology.years
    if table is None or table.columns != (ALL_AGES,):
        return None
    both = SeriesPair.of(years, history.spawning_biomass[:, 0], table.series(ALL_AGES, years))
    return (table.name, both) if len(both.years) else None


def against_biomass(data: StockData, history: FittedHistory, ledger: Ledger) -> Gap | None:
    if (found := stated_biomass(data, history)) is None:
        return None
    name, both = found
    # The total catch has settled the unit, so a summary in thousands of tonnes is no fault.
    if stated_total(data) and (power := thousands_off(both.ratios)):
        both = SeriesPair(both.years, both.ours, both.stated * 1000.0**power)
        name = f"{name} × {1000.0**power:,g}"
    ledger.derived(
        tr("Check of spawning biomass"),
        tr("within {:.3%} of {} in every year").format(np.abs(both.ratios - 1).max(), name),
    )
    text = both.text(tr("Spawning biomass here"), name, _SSB_TOLERANCE)
    if gross := both.is_gross(as_a_rule=_GROSS_SSB):
        text += " " + tr("Check the maturity, the stock weights and the time of spawning.")
    return Gap(text, gross, tr("the numbers and F")) if text else None


def check_fitted_biomass(data: StockData, history: FittedHistory, ledger: Ledger) -> None:
    """A fit made here is another assessment than the files', so it may differ without a stop."""
    if found := stated_biomass(data, history):
        text = found[1].text(tr("Spawning biomass here"), found[0], _FITTED_TOLERANCE)
        ledger.cautions += [text] * bool(text)


def check_reference_points(data: StockData, settings: ImportSettings, study: Study) -> Study:
    """Return the study with an account of how its B0, MSY and BMSY compare with the stated."""
    stated = {name: value for name, value in data.stated.items() if value > 0}
    if not stated:
        return study
    model = study.operating_models[0]
    points = reference_points(study, model)
    ours = {
        "B0": points.unfished[quantities.SPAWNING_BIOMASS],
        "MSY": points.at_msy[quantities.CATCH],
        "BMSY": points.at_msy[quantities.SPAWNING_BIOMASS],
    }
    own_curve = data.recruitment is not None and settings.curve is None and model.fit is None
    why = (
        tr("Ours is for the biology and selectivity of the last years.")
        if own_curve
        else tr("Ours rests on a stock-recruit curve that was fitted here.")
    )
    findings, checks = [], []
    for name, value in stated.items():
        ratio = ours[name] / value
        text = tr("{} is {:,.6g} here, and {:,.6g} in the files.").format(name, ours[name], value)
        checks.append(text)
        if abs(ratio - 1) > _POINT_TOLERANCE:
            gross = own_curve and name != "BMSY" and not 1 / _GROSS_POINT < ratio < _GROSS_POINT
            findings.append(Gap(f"{text} {why}", gross, tr("the numbers and F")))
    check = Provenance(
        input=tr("Check of reference points"), status="derived", detail=" ".join(checks)
    )
    return study.replace(
        cautions=(*study.cautions, *cautions_or_stop(findings, settings)),
        operating_models=[model.replace(provenance=[*model.provenance, check])],
    )
