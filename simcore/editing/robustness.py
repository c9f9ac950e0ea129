"""Adding a study's variants, moving their amounts, and saying how they differ."""

from collections.abc import Mapping
from itertools import count

from simcore.editing.variations import changes_in_words, with_model
from simcore.errors import InputError
from simcore.language import in_english, tr
from simcore.study.base import MAX_NAME_LENGTH
from simcore.study.idle import no_effect, refuse_idle_edits
from simcore.study.idle_settings import idle_in_model
from simcore.study.operating_model import OperatingModel
from simcore.study.selection import ModelSet
from simcore.study.study import Study
from simcore.variants.family import inherited, rebuilt
from simcore.variants.named_tests import TESTS, named_test
from simcore.variants.named_tests import tests_in_words as tests_in_words

USUAL_SET = "Robustness"
_MULTIPLIES_M = "mortality"


def obstacle(study: Study, model: OperatingModel, name: str) -> str:
    """Say why a test cannot apply to `model`, in a clause that can follow "because"; or else ""."""
    test = named_test(name)
    if name == "assessment_bias" and not any(each.has_assessment for each in study.procedures):
        return tr("no procedure reads an assessment that can be wrong")
    if name == _MULTIPLIES_M:  # it needs only some M, and trying it would rework every draw
        has_some = model.natural_mortality.in_years(study.years).any()
        return "" if has_some else tr("the model has none to multiply")
    try:
        changed = test.change(model, test.usual[0])
        # What is quietly idle, such as a steepness that each replicate draws, moves with the rest.
        idle = (each for each in idle_in_model(study, changed) if not each.quiet)
        refuse_idle_edits(model, changed, idle)
    except InputError as error:
        return str(error)
    return tr("the model has none to multiply") if changed == model else ""


def _unused_name(study: Study, stem: str) -> str:
    taken = {each.name for each in study.operating_models} | {each.name for each in study.sets}
    names = (f"{stem[: MAX_NAME_LENGTH - 5]}-{place}" for place in count(2))
    first = stem[:MAX_NAME_LENGTH]
    return first if first not in taken else next(name for name in names if name not in taken)


def _require_possible(study: Study, base: OperatingModel, tests: Mapping[str, float]) -> None:
    for name in tests:
        if reason := obstacle(study, base, name):
            raise InputError(no_effect(tr(TESTS[name].label), reason))


@in_english()
def new_variant(
    study: Study, base: str, tests: Mapping[str, float], name: str | None = None
) -> OperatingModel:
    """Return a variant that is not yet in the study. With no tests, it is a copy to be edited."""
    source = study.operating_model(base)
    _require_possible(study, source, tests)
    return inherited(source, tests).replace(
        name=name or _unused_name(study, "-".join([base, *tests])),
        label=tests_in_words(tests) or tr("From {}").format(base),
    )


def with_amounts(study: Study, name: str, tests: Mapping[str, float]) -> Study:
    """Give a variant these tests in place of those that it has. Its plain settings stay."""
    variant = study.operating_model(name)
    if variant.base is None:
        raise InputError(tr("{} is not a variant of another model").format(name))
    base = study.operating_model(variant.base)
    _require_possible(study, base, {key: tests[key] for key in tests if key not in variant.tests})
    moved = rebuilt(variant, base, base, tests)
    covered = {place for place, _ in changes_in_words(inherited(base, tests), moved)}
    if covered and tests != variant.tests:
        before, after = inherited(base, variant.tests), inherited(base, tests)
        if clash := covered & {place for place, _ in changes_in_words(before, after)}:
            reason = tr("{} has its own {}").format(name, min(clash))
            raise InputError(no_effect(tests_in_words(tests), reason))
    return with_model(study, name, moved)


@in_english()
def with_usual_tests(study: Study, base: str | None = None) -> Study:
    """Add each usual test that applies and is not yet there, and keep them in a set."""
    source = study.operating_model(base) if base else study.base_model
    members = []
    for name, test in TESTS.items():
        if not test.is_usual or obstacle(study, source, name):
            continue
        own = [
            each
            for each in study.operating_models
            if each.base == source.name and list(each.tests) == [name]
        ]
        for amount in test.usual:
            rises = amount > test.neutral
            found = [each for each in own if (each.tests[name] > test.neutral) == rises]
            if not found:
                way = ("-up" if rises else "-down") * (len(test.usual) > 1)
                title = _unused_name(study, f"{source.name}-{name}{way}".replace("_", "-"))
                found = [new_variant(study, source.name, {name: amount}, title)]
                study = study.replace(operating_models=(*study.operating_models, *found))
            members.append(found[0].name)
    weights = dict.fromkeys(members, 1.0)
    if any(each.weights == weights for each in study.sets):
        return study
    label = tr("The usual tests of {}").format(source.name)
    earlier = next((each for each in study.sets if each.label == label), None)
    name = earlier.name if earlier else _unused_name(study, USUAL_SET)
    others = [each for each in study.sets if each is not earlier]
    return study.replace(sets=(*others, ModelSet.build(name=name, label=label, weights=weights)))


def how_it_differs(study: Study, model: OperatingModel) -> list[str]:
    """Return a phrase for each of a variant's tests, and then for each of its plain settings."""
    if model.base is None:
        return []
    expected = inherited(study.operating_model(model.base), model.tests)
    phrases = [test.words(model.tests[name]) for name, test in TESTS.items() if name in model.tests]
    for place, detail in changes_in_words(expected, model):
        own_futures = place == "futures"
        phrases.append(tr("its own random futures") if own_futures else f"{place}: {detail}")
    return phrases
