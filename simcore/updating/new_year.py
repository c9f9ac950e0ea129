"""The update itself: a study on new files, with all else kept."""

import re
from dataclasses import replace

from simcore.editing.imported_history import with_biology_of
from simcore.errors import InputError
from simcore.importing.check.disagreement import cautions_or_stop
from simcore.importing.check.stated import check_reference_points
from simcore.importing.choices import choices_made
from simcore.importing.condition import routes
from simcore.importing.condition.models import Conditioned, condition
from simcore.importing.settings import ImportSettings
from simcore.importing.stock_data import StockData
from simcore.language import in_english, tr
from simcore.progress import Progress, unwatched
from simcore.study.base import span_text, within
from simcore.study.operating_model import OperatingModel
from simcore.study.origins import Update, marks_of
from simcore.study.study import Study
from simcore.updating import matching, models, own_edits
from simcore.updating.years import Calendar


def _settings(study: Study, old: OperatingModel, data: StockData) -> ImportSettings:
    """Make the import's choices again, or without a record of them, those that the model shows."""
    if study.imported:
        with within("imported > settings"):
            settings = ImportSettings.build(**study.imported.settings)
    else:
        settings = ImportSettings(plus_group=old.plus_group, catch_equation=old.catch_equation)
        if fit := old.fit:
            group = "vpa" if fit.method == "vpa" else "catch_and_index"
            keys = type(getattr(settings, group)).model_fields
            own = {key: getattr(fit, key) for key in keys}
            settings = settings.replace(route=fit.method, **{group: own})
    if settings.route and routes.lacking(data, settings.route):
        settings = settings.replace(route=None)
    if settings.years:
        route = routes.choose_route(data, settings.route)
        given = routes.history_years(data, route, settings.replace(years=None))
        settings = settings.replace(
            years=(min(max(settings.years[0], given[0]), given[-1]), given[-1])
        )
    return settings


def _with_biology(study: Study, old: OperatingModel, data: StockData) -> StockData:
    """Biology that the import worked out from a life history is worked out again."""
    lent = with_biology_of(data, old)
    had = set(study.imported.roles.values()) if study.imported else None
    has_weights = data.table("stock_weight") or data.table("catch_weight")
    added = [
        each
        for each in lent.tables[len(data.tables) :]
        if (had is None or each.role in had) and not (has_weights and "weight" in str(each.role))
    ]
    return replace(lent, tables=(*lent.tables[: len(data.tables)], *added))


def _notice(study: Study, left: list[str]) -> str:
    """Bring up to date what the import, or an earlier update, wrote in the notice."""
    made = tr("Made from imported files (assumed inputs: {}; cautions: {}).")
    dated = tr("Updated with data to {}.")
    rest = study.notice
    for wording in (made, dated):
        rest = re.sub(re.escape(wording).replace(r"\{\}", r"\d+"), "", rest)
    assumed = sum(each.status == "assumed" for each in study.base_model.provenance)
    parts = [dated.format(study.past_years[-1]), made.format(assumed, len(study.cautions))]
    if left:
        parts.append(tr("Models left out by an update: {}.").format(", ".join(left)))
    return " ".join([*parts, rest.strip()]).strip()


def _unremembered(study: Study, old: OperatingModel, data: StockData) -> list[str]:
    notes = []
    if study.imported is None:
        text = tr(
            "The study has no record of an import, so {} is made afresh from the files. It keeps "
            "only its recorded edits, implementation error, age samples and poor recruitment."
        )
        notes.append(text.format(old.name))
    if any(each.input == "observations" for each in study.edits):
        notes.append(
            tr("The files replace your edits of the observations, in the years they cover.")
        )
    if data.fbar and data.fbar != study.fbar_ages:
        text = tr("The files average F over ages {}. The study keeps ages {}.")
        notes.append(text.format(span_text(data.fbar), span_text(study.fbar_ages)))
    return notes


def _fresh_model(study: Study, old: OperatingModel, new: Conditioned) -> OperatingModel:
    names = [each.name for each in study.indices]
    surveys = {name: new.model.surveys.get(name, old.surveys[name]) for name in names}
    return new.model.replace(surveys=surveys, age_samples=old.age_samples, futures=old.futures)


@in_english()
def updated(
    study: Study,
    data: StockData,
    progress: Progress = unwatched,
    *,
    accept_disagreement: bool = False,
) -> Study:
    """Return the study moved on to `data`. Its last `updates` entry says what was done."""
    if data.agepro or not study.has_history:
        raise InputError(
            tr("an AGEPRO input has no history to extend; import the new one as a new study")
        )
    old = models.model_of_the_files(study)
    notes, whole = _unremembered(study, old, data), _with_biology(study, old, data)
    with within(tr("these files cannot update the study")):
        settings = _settings(study, old, whole).replace(accept_disagreement=accept_disagreement)
        matching.check_unit_names(study, old, data, settings)
    new = matching.with_old_indices(study, condition(whole, settings, progress), notes)
    with within(tr("these files cannot update the study")):
        matching.check_same_stock(study, old, new)
        fresh = _fresh_model(study, old, new)
        observations = matching.joined_observations(study, new.observations)
        shift = fresh.past_years.stop - old.past_years.stop
        as_before = study.imported.marks == marks_of(fresh) if study.imported else None
        if observations == study.observations and (as_before or fresh.numbers == old.numbers):
            text = tr("they end in {}, as the study does, and revise nothing")
            raise InputError(text.format(old.past_years[-1]))
    revised = cautions_or_stop(matching.revisions(study, observations), settings)
    if not shift:
        notes.append(tr("The files add no year, so they were taken as a revised assessment."))

    alone = fresh.replace(name=old.name)
    with within(tr("the study does not fit these files")):
        # Ages that were never stated must not drift, or a rule on F would change its meaning.
        moved_on = study.replace(
            fbar=study.fbar_ages,
            observations=observations,
            **Calendar(study, shift, notes).changes(),
            **models.selections(study, {old.name: alone}, old.name, []),
        )
    moved_on = check_reference_points(data, settings, moved_on.replace(cautions=new.cautions))
    edited = (
        own_edits.edited_places(old, study.imported.marks)
        if study.imported and study.imported.futures == old.futures
        else own_edits.recorded_places(old)
    )
    main = own_edits.with_own_edits(moved_on, old, fresh, edited, notes, progress)
    moved_on = moved_on.replace(operating_models=[main])
    moved, left = models.moved_models(study, moved_on, notes, progress)
    removed = [
        tr("{} is left out of the updated study: {}.").format(*each) for each in left.items()
    ]
    notes += removed
    selections = models.selections(study, moved, old.name, notes)
    record = Update(
        last_year_before=old.past_years[-1],
        last_year=main.past_years[-1],
        files=data.files,
        notes=tuple(notes),
    )
    as_imported = study.description == old.description
    result = moved_on.replace(
        description=main.description if as_imported else study.description,
        cautions=(*removed, *revised, *moved_on.cautions),
        sources=(*(each for each in study.sources if not study.imported), *data.files),
        imported=choices_made(whole, settings, fresh),
        updates=(*study.updates, record),
        **selections,
    )
    return result.replace(notice=_notice(result, list(left)))
