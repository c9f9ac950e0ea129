"""Usage, from the project's root: python -m resources.recipes.pollock"""

from pathlib import Path

from simcore.validation import PUBLISHED_FILE, read_published

from ..output import replace_study
from . import evaluation, inputs
from .calibration import calibrated_models

FOLDER = Path(__file__).parents[2] / "studies" / "pollock"


def main() -> None:
    published = read_published(FOLDER / PUBLISHED_FILE)
    models = [model for each in inputs.ASSESSMENTS for model in calibrated_models(each, published)]
    order = [variant.name for variant in inputs.VARIANTS]
    models.sort(key=lambda model: order.index(model.name))
    replace_study(evaluation.study(models), FOLDER)


if __name__ == "__main__":
    main()
