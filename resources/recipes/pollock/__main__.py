"""Usage, from the project's root: python -m resources.recipes.pollock"""

from concurrent.futures import ProcessPoolExecutor
from functools import partial

from simcore.validation import PUBLISHED_FILE, read_published

from ..common import STUDIES, replace_study
from . import evaluation, inputs
from .calibration import calibrated_models

FOLDER = STUDIES / "pollock"


def main() -> None:
    published = read_published(FOLDER / PUBLISHED_FILE)
    with ProcessPoolExecutor() as pool:
        groups = pool.map(partial(calibrated_models, published=published), inputs.ASSESSMENTS)
        models = [model for group in groups for model in group]
    order = [variant.name for variant in inputs.VARIANTS]
    models.sort(key=lambda model: order.index(model.name))
    replace_study(evaluation.study(models), FOLDER)


if __name__ == "__main__":
    main()
