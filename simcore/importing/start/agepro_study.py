"""A study from AGEPRO's input. With no history, it has no starter that is scaled to one."""

from collections.abc import Iterator

import numpy as np

from simcore.arrays import Floats
from simcore.dynamics.fishing import combined
from simcore.errors import InputError
from simcore.importing.agepro_input import AgeproInput
from simcore.importing.condition.from_agepro import agepro_model, fleet_efforts
from simcore.importing.ledger import Ledger
from simcore.importing.settings import ImportSettings
from simcore.importing.start.as_given import BIOMASS, as_given, with_searches
from simcore.importing.start.starters import study_name
from simcore.importing.stock_data import StockData
from simcore.language import tr
from simcore.presets.agreed import agreed_points
from simcore.progress import Progress
from simcore.projection.conditions import Conditions
from simcore.projection.forecast import Forecast
from simcore.projection.schedules import FutureReading
from simcore.projection.streams import Streams
from simcore.study import risks
from simcore.study.base import Span, span_text
from simcore.study.conditions import Condition
from simcore.study.management import Management, Procedure
from simcore.study.operating_model import OperatingModel
from simcore.study.performance import Display, ReferenceLine, Statistic, StockMeasure
from simcore.study.quantities import CATCH, FBAR, RECRUITMENT, SPAWNING_BIOMASS
from simcore.study.reference_points import ReferencePoint
from simcore.study.selection import MAX_SEED, ModelSet, RunSettings, Selection
from simcore.study.study import Study
from simcore.study.table import Table

_MOST_REPLICATES = 10_000


def _f_at_age(model: OperatingModel, given: AgeproInput) -> Floats:
    """Return the mean F at each age when the fleets' own Fs add up to 1."""
    reading = FutureReading(model, given.years, Streams(1, model.futures, range(200)))
    gears = Conditions.of(model, reading, {}).year(len(given.years) - 1).selectivities
    means = [each.mean(axis=1, keepdims=True) for each in gears]
    return combined(fleet_efforts(given)[0][:, None], means)[:, 0]


def _points(given: AgeproInput, f_scale: float) -> Iterator[ReferencePoint]:
    """AGEPRO reports the chance of passing each threshold: wanted of SSB, and not of F."""
    aim, (spawners, _, _, fishing) = given.rebuild, given.thresholds
    for name, value, quantity, role, block in (
        ("SSBthreshold", spawners, SPAWNING_BIOMASS, "target", "[REFPOINT]"),
        ("Fthreshold", fishing, FBAR, "limit", "[REFPOINT]"),
        ("SSBrebuild", aim and not aim.kind and aim.level, SPAWNING_BIOMASS, "target", "[REBUILD]"),
        ("Foverfishing", given.p_star and given.p_star.limit, FBAR, "limit", "[PSTAR]"),
    ):
        if value:
            scale = f_scale if quantity == FBAR else 1
            source = block if scale == 1 else f"{block} {value:g} × {scale:g}"
            yield ReferencePoint.build(
                name=name, value=value * scale, quantity=quantity, role=role, source=source
            )


def _january_levels(given: AgeproInput) -> dict[str, float]:
    aim = given.rebuild
    levels = {
        "Bthreshold": given.thresholds[1],
        "Brebuild": aim.level * (aim.kind == 1) if aim else 0,
    }
    return {name: level for name, level in levels.items() if level}


def _statistics(given: AgeproInput, points: list[ReferencePoint]) -> Iterator[Statistic]:
    whole, end = (given.years[0], given.years[-1]), (given.years[-1], given.years[-1])
    label = tr("Mean catch {} ({})").format(span_text(whole), "t")
    yield Statistic(name="catch", label=label, quantity=CATCH, years=whole, decimals=0)
    label = tr("SSB in {} (t)").format(end[0])
    yield Statistic(name="SSB_final", label=label, quantity=SPAWNING_BIOMASS, years=end, decimals=0)
    events = {
        each.name: Condition(quantity=str(each.quantity), comparison=">", point=each.name)
        for each in points
    } | {
        name: Condition(quantity=BIOMASS, comparison=">", level=level)
        for name, level in _january_levels(given).items()
    }
    for name, event in events.items():
        aim = given.p_star if name == "Foverfishing" else given.rebuild
        year = aim.year if aim and name.endswith(("rebuild", "overfishing")) else end[0]
        label = tr("Chance of being above {} in {}").format(name, year)
        yield risks.chance(f"above_{name}", label, (event,), (year, year), "average year")


def _mean_f(
    model: OperatingModel, given: AgeproInput, chosen: Span | None, ledger: Ledger
) -> tuple[Span, float]:
    """Return the ages of mean F, and what turns one of AGEPRO's Fs into that."""
    at_age = _f_at_age(model, given)
    ages = chosen or (model.ages[int(at_age.argmax())],) * 2
    within = model.in_ages(ages)[:, 0]
    scale = float(f"{at_age @ within / max(within.sum(), 1):.2g}") or 1.0
    if scale != 1:
        text = tr(
            "AGEPRO's F is the sum of the fleets' highest Fs. Mean F here is that of ages {}, "
            "about {:g} times as much, and any threshold of F is scaled by that."
        )
        ledger.cautions.append(text.format(span_text(ages), scale))
    return ages, scale


def agepro_study(
    data: StockData, given: AgeproInput, settings: ImportSettings, progress: Progress
) -> Study:
    taken = ("title", "references", "fbar", "accept_disagreement")
    for name, value in settings:
        if name not in taken and value != getattr(ImportSettings(), name):
            text = tr("AGEPRO's input has no history, so the setting '{}' cannot be applied")
            raise InputError(text.format(name))
    ledger = Ledger(list(data.notes))
    model, first = agepro_model(given, ledger), given.years[0]
    fbar, f_scale = _mean_f(model, given, settings.fbar, ledger)
    if given.thresholds[2]:
        text = tr(
            "The threshold of mean biomass in [REFPOINT] was not used: that is not worked out."
        )
        ledger.cautions.append(text)
    points = [*_points(given, f_scale), *agreed_points(settings.references, None)]
    title, procedure = settings.title.strip() or data.title, as_given(given.harvests)
    asked = len(given.numbers) * given.simulations
    if asked > _MOST_REPLICATES:
        text = tr("The input asks for {:,} replicates, and the study starts with {:,}.")
        ledger.cautions.append(text.format(asked, _MOST_REPLICATES))
    levels = _january_levels(given)
    study = Study.build(
        name=study_name(title),
        title=title,
        description=model.description,
        notice=tr("Made from AGEPRO's input, which has no history and no survey."),
        cautions=tuple(dict.fromkeys(ledger.cautions)),
        sources=data.files,
        fbar=fbar,
        projection=(first, given.years[-1]),
        observations=Table("observations.csv", [first - 1], [CATCH], [[np.nan]]),
        management=Management(last_tac=0),
        reference_points=points,
        reference_set="RS",
        sets=[ModelSet(name="RS", label=tr("Reference set"), weights={model.name: 1})],
        measures=[StockMeasure(name=BIOMASS, label=tr("Total biomass"), weight="stock")],
        run=RunSettings(
            selection=Selection(weights={model.name: 1}),
            procedures=(procedure.name,),
            replicates=min(asked, _MOST_REPLICATES),
            seed=given.seed % MAX_SEED,
        ),
        display=Display(
            plots=(CATCH, SPAWNING_BIOMASS, FBAR, BIOMASS if levels else RECRUITMENT),
            relative=False,
            lines=tuple(
                ReferenceLine(label=name, quantity=BIOMASS, value=level)
                for name, level in levels.items()
            ),
            interval=90,
        ),
        procedures=[
            procedure,
            Procedure(name=tr("No catch"), rule="zero", parameters={}, colour=1),
        ],
        statistics=list(_statistics(given, points)),
        operating_models=[model],
    )
    study = with_searches(study, given, progress)
    # The first year's own catch gives the scale of catches, and is what a first TAC changes from.
    fishery = Forecast.of(study, model).fishery(0, model.numbers.values[-1][:, None], None)
    catch = fishery.as_given(study.procedures[0].harvests[0], np.ones(1)).catches.sum()
    return study.replace(management=Management(last_tac=float(f"{catch:.6g}")))
