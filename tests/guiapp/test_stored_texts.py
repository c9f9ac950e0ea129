"""What the program writes into a study is stored in English, and shown in the user's language."""

import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from guiapp.dialogs.objective import ObjectiveDialog
from guiapp.dialogs.point import PointDialog
from guiapp.dialogs.statistic import StatisticDialog
from guiapp.models.document import Document
from guiapp.models.language import set_language
from simcore import InputError, load_study
from simcore.editing.points import with_point
from simcore.editing.robustness import with_usual_tests
from simcore.importing.read.detection import read_stock_data
from simcore.importing.settings import ImportSettings
from simcore.importing.start.new_study import build_study
from simcore.language import take_note, tr
from simcore.presets.frameworks import FRAMEWORKS
from simcore.study.names import introduce
from simcore.updating.new_year import updated
from tests.guiapp.test_french import ROOT, english_in
from tests.support import agepro, new_year, simulated
from tests.support.example import example_study

_PROSE = ("label", "description", "notice", "cautions", "input", "detail", "source", "notes")


def prose(value, key=""):
    if isinstance(value, dict):
        for name, part in value.items():
            yield from prose(part, name)
    elif isinstance(value, list | tuple):
        for part in value:
            yield from prose(part, key)
    elif isinstance(value, str) and key in _PROSE:
        yield value


def english_left(study):
    introduce(study)
    texts = list(prose(study.model_dump(mode="json", exclude={"imported"})))
    assert len(english_in(texts)) > 5
    return english_in([*map(tr, texts), *(each.title for each in study.procedures)])


def imported(path, **choices):
    return build_study(read_stock_data([path]), ImportSettings(**choices))


def plain(text):
    return re.sub(r"\s", " ", text)


@pytest.mark.parametrize("framework", [None, *FRAMEWORKS])
def test_an_import_reads_in_french(in_french, framework):
    assert english_left(example_study(framework)) == []


def test_older_and_other_studies_read_in_french(in_french, tmp_path):
    assert english_left(load_study(ROOT / "tests/fixtures/format-1/imported.mse")) == []
    assert english_left(imported(agepro.write(tmp_path))) == []


def test_the_same_work_gives_the_same_study_in_either_language(in_french, tmp_path):
    old, new = (tmp_path / name for name in "ab")
    for folder, back in ((old, 3), (new, 1)):
        folder.mkdir()
        new_year.files_until(folder, simulated.YEARS[-back])

    def work():
        study = with_usual_tests(imported(old, framework="ices", projected_years=6))
        limit = study.reference_point("Blim").replace(basis=None, quantity="SSB", value=1234.5)
        study = with_point(study, "Blim", limit)
        return updated(study, read_stock_data([new]), lambda _: None)

    french = work()
    assert english_left(french) == []
    assert "not agreed" not in french.objectives[0].label
    assert "not agreed: " in french.notice
    assert "Blim" not in french.notice
    set_language("en")
    assert work().fingerprint() == french.fingerprint()


def test_an_import_s_error_is_in_french(in_french, tmp_path):
    (tmp_path / "catch numbers.csv").write_text("year,1,2\n2000,5,6\n2001,5,6\n")
    with pytest.raises(InputError, match="ne suffisent pas") as refusal:
        imported(tmp_path)
    assert english_in([str(refusal.value).replace("catch numbers", "")]) == []


@pytest.mark.parametrize(
    ("stored", "shown"),
    [
        ("Mean catch 2026–2045 (t)", "Captures moy. 2026–2045 (t)"),
        ("M × 1.25", "M × 1,25"),
        ("Index Catch", "Indice Catch"),
        ("1 draw", "1 tirage"),
        ("Stock Synthesis 3.30 assessment", "Évaluation Stock Synthesis 3.30"),
        ("Our 1.5 rule (edited)", "Our 1.5 rule (avec modifications)"),
    ],
)
def test_numbers_are_local_and_names_stay(in_french, stored, shown):
    take_note(["Catch"])
    assert plain(tr(stored)) == shown


@pytest.mark.parametrize(
    "typed",
    [
        "Catch in spring",
        "Mean of Catch",
        "Share of years below the limit that we agreed in 2019",
        "Index of abundance",
        "Age at first capture",
        "From the 2019 review",
        "Base case. We agreed on it.",
        "Caution: do not quote.",
        "Recruitment, as Marie sees it",
        "total biomass",
        "1.5",
        "F = 0.25, 1,000 t",
        "{} of {0} {",
        "Prises de l’automne, 1,234 t",
        "a, " * 3000,
        "1 of " * 500,
    ],
    ids=lambda text: text[:30],
)
def test_a_user_s_label_stays_as_typed(in_french, typed):
    assert tr(typed) == typed


_WORDS = "Catch catch Mean Index of in the to from years below SSB 2020 1.5 , : ; . ( ) / {} %"


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=300)
@given(st.lists(st.sampled_from(_WORDS.split()), max_size=6), st.integers(0, 6))
def test_a_label_with_a_word_of_the_user_s_own_is_not_touched(in_french, words, place):
    typed = " ".join([*words[:place], "inshore", *words[place:]])
    assert tr(typed) == typed


def test_a_sentence_added_to_the_notice_stays_as_typed(in_french):
    notice, own = example_study().notice, "Catch in spring is 1.5 of the total."
    assert tr(notice) != notice
    assert tr(f"{notice} {own}") == f"{tr(notice)} {own}"


def test_editors_show_french_and_keep_english(in_french, qtbot):
    study = example_study("ices")
    document = Document(study, None)
    objective, statistic, point = (
        study.objectives[-1],
        study.statistics[3],
        study.reference_points[0],
    )
    for dialog, field, stored in (
        (ObjectiveDialog(document, objective, None), "label", objective.label),
        (StatisticDialog(document, statistic, None), "label", statistic.label),
        (PointDialog(document, point, None), "source", point.source),
    ):
        qtbot.addWidget(dialog)
        assert getattr(dialog, field).text() == tr(stored) != stored
        dialog.apply()
        assert document.study == study
