"""Sentences, formulas and units, against wordings written out by hand."""

import pytest

from simcore.formats.labelled import with_labels
from simcore.language import tr
from simcore.study.performance import Objective, Statistic
from simcore.study.sentences import objective_sentence, sentence_of
from simcore.study.wording import formula_of

YEARS = (2012, 2021)


def statistic(quantity="catch", years=YEARS, **steps):
    return Statistic(name="s", label="", quantity=quantity, years=years, **steps)


def test_pollock_s_objectives(pollock):
    assert [objective_sentence(pollock, each) for each in pollock.objectives[:3]] == [
        "In a typical future, exploitable biomass 4–8 in 2021 is at least 1.5 times its level in "
        "2000.",
        "In 3 futures out of 4, exploitable biomass 4–8 in 2021 is at least its level in 2000.",
        "In a typical future, catch in 2012 is more than 4,000 t.",
    ]


@pytest.mark.parametrize(
    ("summary", "comparison", "opening"),
    [
        ("p10", ">=", "In 9 futures out of 10"),
        ("p10", "<=", "In 1 future out of 10"),
        ("p95", "<", "In 19 futures out of 20"),
        ("p75", ">", "In 1 future out of 4"),
        ("p2.5", ">", "In 39 futures out of 40"),
        ("mean", ">", "On average"),
    ],
)
def test_a_percentile_is_told_as_how_often_it_holds(pollock, summary, comparison, opening):
    goal = Objective(
        name="o", label="", statistic="s", summary=summary, comparison=comparison, threshold=5000
    )
    sentence = sentence_of(pollock, statistic(), goal)
    assert sentence.startswith(f"{opening}, catch averaged over 2012–2021 is ")
    assert sentence.endswith(" 5,000 t.")


@pytest.mark.parametrize(
    ("measured", "formula"),
    [
        (
            statistic("B48", (2021, 2021), reference=(2000, 2000)),
            "exploitable biomass 4–8 in 2021, relative to its level in 2000",
        ),
        (statistic("Fbar", reducer="highest"), "fishing mortality at its highest in 2012–2021"),
        (statistic("survey"), "Survey index averaged over 2012–2021"),
        (
            statistic("TAC", change="fall", reducer="highest"),
            "the yearly fall in the TAC at its highest in 2012–2021",
        ),
        (
            statistic(reducer="lowest", below=1000),
            "the chance that catch is below 1,000 t at least once in 2012–2021",
        ),
        (
            statistic(reducer="lowest", above=1000),
            "the chance that catch is above 1,000 t throughout 2012–2021",
        ),
        (
            statistic("SSB", reference="MSY", reducer="share_below", level=0.4),
            "the share of the years 2012–2021 in which spawning biomass is below 40% of its level "
            "at MSY",
        ),
    ],
)
def test_a_formula_in_words(pollock, measured, formula):
    assert formula_of(pollock, measured) == formula


def test_no_bundled_formula_shows_an_internal_name(pollock, greenland, bluefin, pacific):
    for study in (pollock, greenland, bluefin, pacific):
        formulas = [formula_of(study, each) for each in study.statistics]
        assert [each for each in formulas if "_" in each or "SSB" in each] == []


def test_a_count_of_one_takes_the_singular():
    text = tr("{} values are needed, and there are {}")
    assert text.format(1, 0) == "1 value is needed, and there are 0"
    assert text.format(21, 1) == "21 values are needed, and there are 1"


def test_exported_data_gains_labels_and_keeps_its_columns(pollock):
    rows = [["quantity", "year"], ["B48", 2000], [], ["a note"]]
    assert with_labels(pollock, rows) == [
        ["quantity", "year", "label"],
        ["B48", 2000, "Exploitable biomass 4–8 (t)"],
        [],
        ["a note"],
    ]
