import re
import subprocess
from shutil import which

import numpy as np
import pytest
from PySide6.QtGui import QFont

import simcore
from guiapp import command
from guiapp.models import edits
from guiapp.report import pages as report_pages
from guiapp.report.blocks import Paragraph
from simcore.editing.briefings import packaged

AWKWARD = "<b>A&B</b>"


@pytest.fixture(scope="module")
def package(pollock):
    study = edits.with_procedure(pollock, "CMPH", pollock.procedure("CMPH").replace(name=AWKWARD))
    chosen = {AWKWARD: {"J0": (0.3, 0.6)}, "CMPR": {}}
    briefing = study.briefing.replace(notes="<i>Our</i> notes", labels={}, tests={"OM13": ""})
    return packaged(edits.with_run(study, replicates=20).replace(briefing=briefing), chosen)


def write_report(*arguments):
    with pytest.raises(SystemExit, match="0"):
        command.main(["report", *map(str, arguments)])


def test_the_html_report_stands_alone_and_its_command_repeats_it(package, tmp_path):
    simcore.save_study(package, tmp_path / "s.mse")
    write_report(tmp_path / "s.mse", "--out", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert AWKWARD not in page
    assert "<i>" not in page
    assert page.count("&lt;b&gt;A&amp;B&lt;/b&gt;") > 5
    assert [source[:22] for source in re.findall(r'(?:src|href)="([^"]*)', page)] == [
        "data:image/png;base64,"
    ] * 3
    assert package.fingerprint() in page
    assert "--cmp CMPR --replicates 20 --seed 1" in page
    row = (
        simcore.run(package, oms="as-saved", cmps="CMPR")
        .statistics.set_index("statistic")
        .loc["B48_2021/B48_2000"]
    )
    assert f"{row.p50:.2f} ({row.p25:.2f};\u00a0{row.p75:.2f})" in page


@pytest.mark.skipif(not which("pdftotext"), reason="poppler's pdftotext is not installed")
def test_the_pdf_report_has_every_part_within_its_pages(user, package, tmp_path):
    user.window.document.open(package, None)
    user.wait_for_results()
    with user.answering(tmp_path / "r.pdf"):
        user.menu("Write a report")

    def read(*options):
        return subprocess.check_output(
            ["pdftotext", *options, tmp_path / "r.pdf", "-"], text=True, encoding="utf-8"
        )

    pages, text = read("-layout").split("\f")[:-1], " ".join(read("-raw").split())
    assert all(
        f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, start=1)
    )
    wanted = [AWKWARD, "<i>Our</i> notes", package.notice, "TAC = a + b (J − J0)", "Inputs of OM17"]
    wanted += [each.label for each in package.statistics]
    assert [each for each in wanted if each not in text] == []
    for page in read("-bbox").split("<page ")[1:]:
        width, height = (
            float(re.search(f'{side}="(.*?)"', page)[1]) for side in ("width", "height")
        )
        ends = np.array(re.findall(r'xMax="(.*?)" yMax="(.*?)"', page), dtype=float)
        assert (ends < [width - 45, height - 30]).all()


def test_a_report_of_another_kind_is_refused(capsys):
    with pytest.raises(SystemExit, match="2"):
        command.main(["report", "pollock", "--out", "r.docx"])
    assert "must end in .pdf or .html" in capsys.readouterr().err


def test_a_pdf_is_written_where_qt_cannot_make_a_font_tag(monkeypatch):
    class OldFont(QFont):
        @staticmethod
        def Tag(_):
            raise TypeError

    monkeypatch.setattr(report_pages, "QFont", OldFont)
    assert report_pages.pdf("Title", [Paragraph("files")]).startswith(b"%PDF")
