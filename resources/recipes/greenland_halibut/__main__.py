"""Usage, from the project's root: python -m resources.recipes.greenland_halibut"""

from ..common import STUDIES, replace_study
from . import evaluation, models

if __name__ == "__main__":
    replace_study(evaluation.study(models.operating_models()), STUDIES / "greenland-halibut")
