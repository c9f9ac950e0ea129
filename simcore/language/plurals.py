"""The singular after a count of one, so that texts need only be written in the plural."""

import re
from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Plurals:
    singulars: Mapping[str, str]
    """The words that agree with a count. One that stands between them maps to itself."""
    counts: tuple[str, ...]
    """The counts that take the singular."""

    def singular(self, following: str) -> str:
        """Return the text that follows such a count, with its first words made to agree."""
        parts = re.split(r"(\s+)", following)
        for place in range(2, len(parts) if not parts[0] else 0, 2):
            word = parts[place].rstrip(".,;:)")
            if word not in self.singulars:
                break
            mark = parts[place][len(word) :]
            parts[place] = self.singulars[word] + mark
            if mark:
                break
        return "".join(parts)


def _words(listing: str) -> dict[str, str]:
    """Read `plural>singular`, or a plain word that drops any final s."""
    pairs = (each.partition(">") for each in listing.split("|"))
    return {plural: singular or plural.removesuffix("s") for plural, _, singular in pairs}


PLURALS = {
    "en": Plurals(
        _words(
            "ages|cautions|cells|characters|columns|decisions|draws|files|fits|fleets|futures|"
            "headings|lines|models|objectives|objects|options|parts|procedures|replicates|rows|"
            "tables|tests|trials|values|years|entries>entry|indices>index|value(s)>value|"
            "bootstrap|missing|operating|past|are>is|were>was|have>has|meet>meets"
        ),
        ("1",),
    ),
    "fr": Plurals(
        _words(
            "âges|ajustements|années|ans|avenirs|caractères|cellules|colonnes|décisions|éléments|"
            "entrées|essais|fichiers|flottilles|indices|lignes|modèles|objectifs|objets|options|"
            "procédures|réplicats|tests|tirages|valeurs|tableaux>tableau|autres|demandés|"
            "dernières|données|manquantes|nécessaires|passées|utilisées|sont>est|ont>a"
        ),
        ("0", "1"),
    ),
}
