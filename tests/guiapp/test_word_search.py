import pytest

from guiapp.widgets.search import has_words


@pytest.mark.parametrize(
    ("text", "typed", "found"),
    [
        ("Règle de l’indice", "INDICE regle", True),
        ("Règle de l’indice", "l'indice", True),
        ("The 40–10 rule", "40-10", True),
        ("x" * 300 + " ramp", "ramp", True),
        ("Anything", "", True),
        ("Mean catch", "mean biomass", False),
        ("SSB below 0.2 in year 4", "0.4", False),
    ],
)
def test_a_search_needs_every_word_however_it_is_spelt(text, typed, found):
    assert has_words(text, typed) is found
