"""A whole report, as a PDF, a Word file or one HTML file."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from string import ascii_uppercase

from PySide6.QtCore import QLocale

from guiapp.report import diagnostics, inputs, pages, results
from guiapp.report.blocks import Block, Heading, Paragraph, escaped, style_sheet
from guiapp.report.front import first_pages
from guiapp.report.material import Material
from guiapp.widgets import theme
from simcore.language import tr
from simcore.study.briefed import briefing_of

_ON_SCREEN = """
body { font: 14px/1.4 system-ui, sans-serif; color: #111; background: #fff; }
main { max-width: 900px; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
h1 { font-size: 26px; } h2 { font-size: 20px; margin-top: 1.6em; }
h3, h4 { font-size: 15px; margin-top: 1.2em; } h3 { font-size: 17px; }
p, table, img { margin: 0.6em 0; } img { width: 100%; } p.caution { padding: 0.4em 0.6em; }
tr, img { break-inside: avoid; } h2, h3, h4 { break-after: avoid; }
"""


def _appendices(material: Material) -> Iterator[Block]:
    study, evaluations = material.study, material.evaluations
    warnings = list(diagnostics.warnings(material))
    parts: dict[str, Iterable[Block]] = {
        **({tr("Warnings"): warnings} if warnings else {}),
        tr("Results in tables"): results.all_tables(material),
        tr("Projections"): chain.from_iterable(map(results.projections, evaluations.values())),
        tr("Fit diagnostics"): diagnostics.fit_of_models(material),
        tr("Rules and reference points"): chain(
            inputs.procedures(material.lead.evaluation), inputs.reference_points(evaluations)
        ),
        tr("The models and their sources"): inputs.operating_models(study, evaluations),
        tr("To repeat these results"): inputs.reproduction(study, evaluations),
    }
    futures = next(iter(material.lead.evaluation.outcomes.values())).futures
    closing = [
        tr("Simulated futures for each option: {:,}.").format(futures),
        tr(
            "These pages give the results under {}; the appendices also give those under {}."
        ).format(
            material.lead.evaluation.pool_title,
            ", ".join(each.pool_title for each in list(evaluations.values())[1:]),
        )
        * (len(evaluations) > 1),
        tr("Appendix A has technical warnings that bear on these results.") * bool(warnings),
    ]
    yield Paragraph(" ".join(filter(None, closing)), "note")
    for letter, (title, blocks) in zip(ascii_uppercase, parts.items(), strict=False):
        yield Heading(tr("Appendix {}. {}").format(letter, title), new_page=letter == "A")
        yield from blocks


def blocks_of(material: Material, author: str) -> list[Block]:
    with theme.on_paper():
        blocks = [*first_pages(material.lead, author), *_appendices(material)]
    return [block for block in blocks if not isinstance(block, Paragraph) or block.text]


def _html(title: str, language: str, blocks: Sequence[Block]) -> bytes:
    body, style = "\n".join(block.html() for block in blocks), style_sheet(10.5) + _ON_SCREEN
    head = f'<meta charset="utf-8"><title>{escaped(title)}</title><style>{style}</style>'
    page = f'<html lang="{language}"><head>{head}</head><body><main>\n{body}\n</main></body></html>'
    return f"<!DOCTYPE html>\n{page}\n".encode()


def _language_tag() -> str:
    locale = QLocale()
    is_ours = locale.language() in (QLocale.Language.English, QLocale.Language.French)
    return locale.name().replace("_", "-") if is_ours else "en-CA"


def report(material: Material, suffix: str, author: str | None = None) -> bytes:
    """The author is the briefing's, unless one is given."""
    author = briefing_of(material.study).author if author is None else author
    title, blocks = tr(material.study.title), blocks_of(material, author)
    if suffix.lower() == ".pdf":
        return pages.pdf(title, blocks, author)
    if suffix.lower() == ".docx":
        from guiapp.report.word import docx  # python-docx would slow the window's start

        return docx(title, blocks, author, _language_tag())
    return _html(title, _language_tag(), blocks)
