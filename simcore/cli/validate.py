"""`mse validate`."""

from collections.abc import Sequence
from itertools import groupby
from typing import Annotated

import typer
from rich import box
from rich.console import Console
from rich.table import Table

from simcore.cli.options import Replicates, Seed
from simcore.errors import unknown_name
from simcore.formats.study_file import bundled_studies, load_study
from simcore.study.study import Study
from simcore.validation import PUBLISHED_FILE, ROLES, Reproduced, agreement, compare, read_published

DEFAULT_REPLICATES = 2000


def _percent(error: float | None) -> str:
    return "" if error is None else f"{100 * error:+.0f}%"


def _column_table(study: Study, comparisons: Sequence[Reproduced]) -> Table:
    """Lay out one column of a published table, a statistic to a row."""
    first = comparisons[0].published
    title = f"Table {first.table}: {first.cmp} under {first.om}"
    table = Table("statistic", title=title, title_justify="left", box=box.SIMPLE_HEAD)
    summaries = list(dict.fromkeys(item.published.summary for item in comparisons))
    for summary in summaries:
        for heading in (f"{summary} ours", "published", "error"):
            table.add_column(heading, justify="right")
    table.add_column("role")
    for name, group in groupby(comparisons, lambda item: item.published.statistic):
        items = {item.published.summary: item for item in group}
        decimals, cells = study.statistic(name).decimals, []
        for item in map(items.get, summaries):
            if item is None:
                cells += ["", "", ""]
            else:
                figures = (item.ours, item.published.value)
                cells += [*(f"{figure:.{decimals}f}" for figure in figures), _percent(item.error)]
        roles = dict.fromkeys(item.published.role for item in items.values())
        table.add_row(name, *cells, ", ".join(roles))
    return table


def _agreement_table(comparisons: Sequence[Reproduced]) -> Table:
    title = "Agreement, leaving out published zeros and excluded figures"
    table = Table(
        "table", "role", "figures", title=title, title_justify="left", box=box.SIMPLE_HEAD
    )
    for heading in ("cells", "mean error", "within 10%"):
        table.add_column(heading, justify="right")
    groups: dict[tuple[str, str, str], list[Reproduced]] = {}
    for item in comparisons:
        figure = item.published
        if figure.role != "excluded":
            kind = "centres" if figure.summary in ("p50", "mean") else "interval ends"
            groups.setdefault((figure.table, figure.role, kind), []).append(item)
    for key, items in groups.items():
        if found := agreement(items):
            figures = f"{found.mean_error:.1%}", f"{found.within_ten_percent:.0%}"
            table.add_row(*key, str(found.cells), *figures)
    return table


def validate(
    study: Annotated[str, typer.Argument(metavar="STUDY", help="The name of a bundled study.")],
    replicates: Replicates = DEFAULT_REPLICATES,
    seed: Seed = None,
) -> None:
    """Print a bundled study's results beside every published table."""
    published = {
        name: folder / PUBLISHED_FILE
        for name, folder in bundled_studies().items()
        if (folder / PUBLISHED_FILE).exists()
    }
    if study not in published:
        raise unknown_name("bundled study with published results called", study, published)
    opened = load_study(study)
    seed = opened.run.seed if seed is None else seed
    replicates = DEFAULT_REPLICATES if replicates is None else replicates
    comparisons = compare(opened, read_published(published[study]), replicates, seed)

    console = Console(markup=False, highlight=False, width=150)
    columns: dict[tuple[str, str, str], list[Reproduced]] = {}
    for item in comparisons:
        figure = item.published
        columns.setdefault((figure.table, figure.om, figure.cmp), []).append(item)
    for items in columns.values():
        console.print(_column_table(opened, items))
    console.print(_agreement_table(comparisons))
    for role, meaning in ROLES.items():
        if any(item.published.role == role for item in comparisons):
            console.print(f"{role}: {meaning}.")
    console.print(f"{replicates} replicates for each operating model, seed {seed}.")
    console.print(opened.notice)
