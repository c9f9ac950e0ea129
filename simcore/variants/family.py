"""A variant is its base, then its named tests, and then the plain settings in which it differs.

A study holds every model whole. The plain settings are found by comparison when they are needed,
so a variant can be edited like any other model.
"""

from collections.abc import Iterator, Mapping, Sequence

from simcore.errors import InputError, unknown_name
from simcore.language import in_english, tr
from simcore.study.base import within
from simcore.study.operating_model import OperatingModel
from simcore.variants.differences import merged
from simcore.variants.named_tests import tested, tests_in_words

OWN = ("name", "label", "description", "base", "tests")
"""What a variant never takes from its base."""


@in_english()
def inherited(base: OperatingModel, tests: Mapping[str, float]) -> OperatingModel:
    """Return what a variant with no plain settings, and no words of its own, would be."""
    return tested(base, tests).replace(
        label=tests_in_words(tests), description="", base=base.name, tests=dict(tests)
    )


def rebuilt(
    variant: OperatingModel, old: OperatingModel, new: OperatingModel, tests: Mapping[str, float]
) -> OperatingModel:
    """Move a variant from the base `old` to `new`, with these tests and its own plain settings."""
    with within(tr("its variant '{}'").format(variant.name)):
        fields = merged(inherited(old, variant.tests), inherited(new, tests), variant)
        own = {"name": variant.name, "base": new.name, "tests": dict(tests)}
        return OperatingModel.build(**dict(fields) | own)


def bases_first(bases: Mapping[str, str | None]) -> Iterator[str]:
    """Take each model's base by name, and yield the names so that a base precedes its variants."""
    waiting = dict(bases)
    for name, base in bases.items():
        if base is not None and base not in bases:
            with within(tr("operating model '{}'").format(name)):
                raise unknown_name(tr("operating model"), base, bases)
    while waiting:
        ready = [name for name, base in waiting.items() if base not in waiting]
        if not ready:
            raise InputError(tr("the bases of {} go round in a circle").format(", ".join(waiting)))
        for name in ready:
            del waiting[name]
            yield name


def following(
    models: Sequence[OperatingModel], corrected: Mapping[str, OperatingModel]
) -> list[OperatingModel]:
    """Put the `corrected` models in the place of those names, and let the other variants follow."""
    old, new = {each.name: each for each in models}, dict(corrected)
    for name in bases_first(
        {each.name: each.base if each.base in old else None for each in models}
    ):
        variant = old[name]
        if name not in new and variant.base in new:
            new[name] = rebuilt(variant, old[variant.base], new[variant.base], variant.tests)
        elif variant.base in new and new[name].base == variant.base:
            new[name] = new[name].replace(base=new[variant.base].name)
    return [new.get(name, model) for name, model in old.items()]


def standing_alone(model: OperatingModel) -> OperatingModel:
    """Keep every setting, and follow the base no longer."""
    return model.replace(base=None, tests={})
