"""A study that runs, from a user's data."""

from simcore.importing.check.stated import check_reference_points
from simcore.importing.choices import choices_made
from simcore.importing.condition.models import condition
from simcore.importing.settings import ImportSettings
from simcore.importing.start import criteria, starters
from simcore.importing.start.agepro_study import agepro_study
from simcore.importing.start.points import with_points
from simcore.importing.start.procedures import with_procedures
from simcore.importing.stock_data import StockData
from simcore.language import in_english, tr
from simcore.presets import not_agreed
from simcore.presets.agreed import agreed_points
from simcore.presets.frameworks import framework_called
from simcore.presets.scale import new_indicator
from simcore.progress import Progress, unwatched
from simcore.study import quantities
from simcore.study.management import Procedure
from simcore.study.performance import Display, ReferenceLine, StockMeasure
from simcore.study.selection import ModelSet, RunSettings, Selection
from simcore.study.study import Study
from simcore.study.study_parts import Units

_REFERENCE_SET = "RS"


def _notice(study: Study, has_framework: bool) -> str:
    assumed = [each for each in study.operating_models[0].provenance if each.status == "assumed"]
    made = tr("Made from imported files (assumed inputs: {}; cautions: {}).")
    parts = [made.format(len(assumed), len(study.cautions))]
    if derived := [each.name for each in study.reference_points if each.basis]:
        parts.append(not_agreed.sentence(derived))
    parts.append(not_agreed.YIELD_IS_EXAMPLE if has_framework else not_agreed.ALL_ARE_EXAMPLES)
    return " ".join(parts)


@in_english()
def build_study(data: StockData, settings: ImportSettings, progress: Progress = unwatched) -> Study:
    if data.agepro:
        return agepro_study(data, data.agepro, settings, progress)
    framework = None if settings.framework is None else framework_called(settings.framework)
    agreed = agreed_points(settings.references, framework)
    conditioned = condition(data, settings, progress)
    model, catch = conditioned.model, conditioned.catches[quantities.CATCH]
    past = model.past_years
    ahead = range(past.stop, past.stop + settings.projected_years)
    recent = starters.recent_catch(past, catch)
    title = settings.title.strip() or data.title or tr("New study")
    unit = settings.biomass_unit.strip() or data.biomass_unit
    best = conditioned.indices[0]
    indicator = new_indicator(best.index.name, past, best.values, best.interval)
    stated_ages = data.fbar if data.fbar and set(data.fbar) <= set(model.ages) else None
    study = Study.build(
        name=starters.study_name(title),
        title=title,
        description=model.description,
        sources=data.files,
        units=Units(biomass=unit, numbers=data.numbers_unit, spawning=data.spawning_unit),
        fbar=settings.fbar or stated_ages,
        projection=(ahead[0], ahead[-1]),
        observations=conditioned.observations,
        reference_set=_REFERENCE_SET,
        sets=[ModelSet(name=_REFERENCE_SET, label=tr("Reference set"), weights={model.name: 1})],
        indices=[each.index for each in conditioned.indices],
        indicators=[indicator],
        measures=[StockMeasure(name="biomass", label=tr("Total biomass"), weight="stock")],
        run=RunSettings(selection=Selection(weights={model.name: 1}), procedures=()),
        display=Display(
            plots=(
                quantities.CATCH,
                quantities.SPAWNING_BIOMASS,
                quantities.FBAR if framework else indicator.index,
                quantities.RECRUITMENT,
            ),
            references=("MSY", (past[-1], past[-1])),
            relative=False,
            # A framework's own reference points are drawn in its place.
            lines=()
            if framework
            else (
                ReferenceLine(
                    label=tr("MSY level"),
                    quantity=quantities.SPAWNING_BIOMASS,
                    value=1,
                    reference="MSY",
                ),
            ),
            interval=90,
        ),
        procedures=[Procedure(name=tr("No catch"), rule="zero", parameters={})],
        statistics=starters.starter_statistics(past, ahead, unit, 0 if recent.size >= 100 else 2),
        operating_models=[model],
        imported=choices_made(data, settings, model),
        cautions=(*conditioned.cautions, *recent.cautions),
    )
    study = with_points(check_reference_points(data, settings, study), agreed, framework)
    study, safeguards = criteria.with_criteria(study, framework, recent, progress)
    study = with_procedures(study, framework, recent, safeguards, progress)
    return study.replace(notice=_notice(study, framework is not None))
