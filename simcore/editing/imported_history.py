"""Giving an existing model a history from a user's files."""

from dataclasses import replace

from simcore.conditioning.biology import Biology
from simcore.conditioning.histories import FittedHistory
from simcore.editing.refitting import surveyed_amounts
from simcore.errors import InputError
from simcore.importing.condition.models import condition
from simcore.importing.condition.schedules import past_selectivity
from simcore.importing.condition.surveys import with_fitted_error
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import DataTable, Role, StockData
from simcore.language import in_english, tr
from simcore.progress import Progress
from simcore.study.fleets import Fleet
from simcore.study.operating_model import OperatingModel
from simcore.study.provenance import Provenance
from simcore.study.study import Study
from simcore.study.table import Table

_BIOLOGY: tuple[Role, ...] = (
    "natural_mortality",
    "maturity",
    "stock_weight",
    "catch_weight",
    "fecundity",
)


@in_english()
def with_biology_of(data: StockData, model: OperatingModel) -> StockData:
    """Lend the model's own tables where the files have none."""
    biology, columns = Biology.of(model), model.numbers.columns
    lent = [
        DataTable(
            role,
            Table(
                tr("{}'s own").format(model.name), biology.years, columns, getattr(biology, role)
            ),
        )
        for role in _BIOLOGY
        if data.table(role) is None and getattr(biology, role) is not None
    ]
    if data.recruitment is None:  # only an assessment with a curve of its own states the share
        data = replace(data, female_share=model.female_share)
    if model.fecundity and data.table("fecundity") is None:
        reason = tr("{} counts spawning output, and not biomass.").format(model.name)
        data = data.without("spawning_biomass", reason) if data.table("spawning_biomass") else data
        data = replace(data, recruitment=None)
    return replace(data, tables=(*data.tables, *lent))


def _adopted_fleets(
    model: OperatingModel, new: OperatingModel, recent: int
) -> tuple[list[Fleet], list[str]]:
    """Give the model's fleets the files' selectivities, and say where that cannot be done."""
    found = {fleet.name: fleet.selectivity for fleet in new.fleets}
    if len(model.fleets) == 1:
        whole = (
            past_selectivity(FittedHistory.of(new), recent)
            if new.fleets[1:]
            else new.fleets[0].selectivity
        )
        found = {model.fleets[0].name: whole}
    elif len(new.fleets) == 1:
        found = {}
    fleets = [
        fleet.replace(selectivity=found[fleet.name], follows_weight=None)
        if fleet.name in found
        else fleet
        for fleet in model.fleets
    ]
    cautions = []
    if kept := [fleet.name for fleet in model.fleets if fleet.name not in found]:
        text = tr("The files have no fleet called {}, so its selectivity stays as it was.")
        cautions.append(text.format(", ".join(kept)))
    own = {fleet.name for fleet in model.fleets}
    if new.fleets[1:] and (others := [each.name for each in new.fleets if each.name not in own]):
        text = tr("{} has no fleet called {}; that catch counts only as part of the whole.")
        cautions.append(text.format(model.name, ", ".join(others)))
    return fleets, cautions


@in_english()
def history_from_data(
    study: Study,
    model: OperatingModel,
    data: StockData,
    settings: ImportSettings,
    progress: Progress,
) -> tuple[OperatingModel, tuple[str, ...]]:
    """Return the model with a history from a user's files, and the cautions that go with it.

    Its future biology, fleets and surveys stay, except for what the files replace.
    """
    if data.table("fecundity") and data.spawning_unit != study.units.spawning:
        raise InputError(
            tr(
                "the study counts its spawners in {}, and these data in {}; make a new study from "
                "them instead"
            ).format(
                *(
                    unit or study.units.biomass
                    for unit in (study.units.spawning, data.spawning_unit)
                )
            )
        )
    years = (model.past_years[0], model.past_years[-1])
    fixed = {"years": years, "plus_group": model.plus_group, "catch_equation": model.catch_equation}
    built = condition(
        with_biology_of(data, model), settings.replace(**fixed), progress, with_indices=False
    )
    new = built.model
    if new.numbers.columns != model.numbers.columns:
        raise InputError(
            tr(
                "{} has the ages {}–{}, and these data give {}–{}; make a new study from them "
                "instead"
            ).format(model.name, model.ages[0], model.ages[-1], new.ages[0], new.ages[-1])
        )
    history = FittedHistory.of(new)
    given: set[str] = {role for role in _BIOLOGY if data.table(role)}
    given |= {"natural_mortality"} if settings.life_history.natural_mortality else set()
    given |= {"landed"} if new.landed else set()
    fields = {name: getattr(new, name) for name in given}
    fleets, cautions = _adopted_fleets(model, new, settings.recent_years)
    adopted = model.replace(
        label=tr("History from imported data"),
        description=tr("{} Otherwise as {}.").format(new.description, model.name),
        spawning=new.spawning,
        fleets=fleets,
        female_share=new.female_share,
        start_errors=new.start_errors,
        recruitment=new.recruitment,
        uncertainty=None,
        provenance=[
            *new.provenance,
            *(Provenance(input=tr("File"), status="imported", detail=name) for name in data.files),
        ],
        **history.fields(),
        **fields,
    )
    amounts, surveys = surveyed_amounts(study, adopted), dict(adopted.surveys)
    for name, survey in adopted.surveys.items():
        values = study.observations.series(name, model.past_years)
        if (values > 0).sum() > 2:
            surveys[name] = with_fitted_error(survey, values, amounts[name])
    return adopted.replace(surveys=surveys), (*built.cautions, *cautions)
