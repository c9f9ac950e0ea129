import re
import subprocess
import sys
import threading
import zipfile
from io import BytesIO
from shutil import which

import docx
import numpy as np
import pytest
from PySide6.QtCore import QDate, QLocale
from PySide6.QtGui import QFont, QFontDatabase, QPageSize

import simcore
from guiapp import command
from guiapp.dialogs.tune import TuneDialog
from guiapp.figures import briefing_words as words
from guiapp.report import findings, material
from guiapp.report import pages as report_pages
from guiapp.report.blocks import FONTS, Heading, Paragraph, ReportCell, ReportTable
from guiapp.report.document import report
from guiapp.report.word import docx as word_file
from guiapp.state import edits
from guiapp.state.language import set_language
from guiapp.window.report_progress import ReportProgress
from simcore.editing.briefings import packaged, plain_name
from simcore.language import tr
from simcore.progress import unwatched
from simcore.statistics.brief import Brief, briefed
from simcore.statistics.evaluation import Evaluator
from simcore.study.briefed import tests_of as robustness_tests
from tests.support import toy

AWKWARD = "<b>A&B</b>"
needs_poppler = pytest.mark.skipif(not which("pdftotext"), reason="pdftotext is not installed")


@pytest.fixture(scope="module")
def package(pollock):
    study = edits.with_procedure(pollock, "CMPH", pollock.procedure("CMPH").replace(name=AWKWARD))
    chosen = {AWKWARD: {"J0": (0.3, 0.6)}, "CMPR": {}}
    briefing = study.briefing.replace(notes="<i>Our</i> notes", labels={}, tests={"OM13": ""})
    return packaged(edits.with_run(study, replicates=20).replace(briefing=briefing), chosen)


def mse(*arguments):
    with pytest.raises(SystemExit, match="0"):
        command.main(list(map(str, arguments)))


def gathered(study):
    return material.gather(study, {"as-saved": Evaluator().evaluate(study)})


def pdf_text(contents, *options):
    return subprocess.check_output(["pdftotext", *options, "-", "-"], input=contents).decode()


def squeezed(text):
    return "".join(text.split())


def word_texts(contents):
    body = docx.Document(BytesIO(contents)).element.body
    return [each.text for each in body.xpath(".//w:p") if each.text]


def test_the_html_report_stands_alone_and_its_command_repeats_it(package, tmp_path):
    package = package.replace(briefing=package.briefing.replace(author="The group"))
    simcore.save_study(package, tmp_path / "s.mse")
    mse("report", tmp_path / "s.mse", "--out", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert AWKWARD not in page
    assert "<i>" not in page
    assert "· The group ·" in page
    assert page.count("&lt;b&gt;A&amp;B&lt;/b&gt;") > 5
    sources = {source[:22] for source in re.findall(r'(?:src|href)="([^"]*)', page)}
    assert sources == {"data:image/png;base64,"}
    assert package.fingerprint() in page
    assert f"futures for each option: {20 * len(package.run.selection.pooled)}." in page
    assert "--cmp CMPR --replicates 20 --seed 1" in page
    row = (
        simcore.run(package, oms="as-saved", cmps="CMPR")
        .statistics.set_index("statistic")
        .loc["B48_2021/B48_2000"]
    )
    assert f"{row.p50:.2f} ({row.p25:.2f};\u00a0{row.p75:.2f})" in page


def test_the_first_of_several_pools_leads_and_all_are_in_the_appendices(tmp_path):
    options = "--om", "OM13", "--om", "OM1", "--cmp", "CMPR", "--replicates", 10
    mse("report", "pollock", *options, "--author", "The panel", "--out", tmp_path / "r.html")
    front, back = (tmp_path / "r.html").read_text("utf-8").split("<h2>Appendix A")
    table = simcore.run("pollock", oms=["OM13", "OM1"], cmps="CMPR", replicates=10).statistics
    later = table[table.statistic == "C_2021-2030"].set_index("om").p50
    first, second = (f"{later[name]:,.0f}\u00a0t" for name in ("OM13", "OM1"))
    assert (first in front, second in front, first in back, second in back) == (1, 0, 1, 1)
    assert "· The panel ·" in front


@needs_poppler
@pytest.mark.parametrize("name", ["pollock", "bluefin", "pacific", "greenland"])
def test_the_first_two_pages_hold_the_briefing(name, request, monkeypatch):
    if not set(FONTS) & set(QFontDatabase.families()):
        pytest.skip("the report's font is not installed")
    # French is the longer language, and Letter the shorter page.
    monkeypatch.setattr(report_pages, "_paper", lambda: QPageSize(QPageSize.PageSizeId.Letter))
    request.addfinalizer(lambda: set_language("en"))
    set_language("fr")
    study = edits.with_run(request.getfixturevalue(name), replicates=4)
    made = gathered(study)
    brief, contents = made.lead, report(made, ".pdf", "Le groupe")
    pages = pdf_text(contents, "-raw").split("\f")
    wanted = [
        *map(tr, (study.title, study.notice, "The trade-off", "Robustness")),
        "Le groupe · " + QLocale().toString(QDate.currentDate(), "d MMMM yyyy"),
        *words.leaders(brief),
        *words.verdicts(brief),
        *words.contrasts(brief, study.run.procedures[0]),
        *findings.under_tests(brief),
        *findings.tuning(brief),
        *(plain_name(study, each) for each in brief.options),
        *(each.label for each in robustness_tests(study)),
    ]
    front = squeezed("".join(pages[:2]))
    assert [each for each in wanted if squeezed(each) not in front] == []
    assert not any(squeezed(each) in front for each in brief.evaluation.warnings)
    assert pages[2].startswith(tr("Appendix {}. {}").format("A", ""))
    pictures = subprocess.check_output(["pdfimages", "-list", "-l", "2", "-"], input=contents)
    assert len(re.findall(rb"(?m)^ +[12] +\d+ image", pictures)) == 3


@needs_poppler
def test_word_and_pdf_carry_the_same_text_within_their_pages(package):
    made = gathered(package)
    contents, texts = report(made, ".pdf"), word_texts(report(made, ".docx"))
    pages = pdf_text(contents, "-raw").split("\f")[:-1]
    assert all(f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages, start=1))
    body = re.sub(rf"{package.title}\s+Page \d+ of \d+", "", "".join(pages))
    in_pdf, in_word = squeezed(body), squeezed("".join(texts))
    assert [each for each in texts if squeezed(each) not in in_pdf] == []
    assert [each for each in body.split() if each not in in_word] == []
    wanted = [AWKWARD, "<i>Our</i> notes", package.notice, "TAC = a + b (J − J0)", "Inputs of OM17"]
    wanted += ["Survey fits", "None is taken from a published table"]
    wanted += [each.label for each in package.statistics]
    assert [each for each in wanted if squeezed(each) not in in_word] == []
    assert texts[1].count("·") == 1  # no author was given
    for page in pdf_text(contents, "-bbox").split("<page ")[1:]:
        width, height = (
            float(re.search(f'{side}="(.*?)"', page)[1]) for side in ("width", "height")
        )
        ends = np.array(re.findall(r'xMax="(.*?)" yMax="(.*?)"', page), dtype=float)
        assert (ends < [width - 45, height - 25]).all()


def test_a_word_file_has_structure_and_nothing_of_its_template():
    odd = "a\x00b\x1b<w:p>&\ufffe\x0bc"
    blocks = [Heading(odd, 1), Heading("Part"), Paragraph(odd)]
    blocks += [
        ReportTable(
            [odd, "B"], [[ReportCell("Band", "band")], [ReportCell(odd, note=odd), "1"]], [50]
        )
    ]
    contents = word_file(odd * 40, blocks, "", "fr-CA")
    document, archive = docx.Document(BytesIO(contents)), zipfile.ZipFile(BytesIO(contents))
    assert [each.style.name for each in document.paragraphs[:2]] == ["Title", "Heading 1"]
    assert document.paragraphs[2].text == "a b <w:p>& \nc"
    assert [bool(row._tr.xpath(".//w:tblHeader")) for row in document.tables[0].rows] == [1, 0, 0]
    assert document.styles.element.xpath("//w:lang/@w:val") == ["fr-CA"]
    assert document.sections[0].footer._element.xpath("//@w:instr") == ["PAGE", "NUMPAGES"]
    assert not document.core_properties.author
    assert [name for name in archive.namelist() if "docProps" in name] == ["docProps/core.xml"]
    assert not re.search(b"python-docx|2013-", archive.read("docProps/core.xml"))


def test_python_docx_is_loaded_only_for_a_word_file():
    code = "import sys, guiapp.window.main_window; sys.exit('docx' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_the_window_runs_the_tests_in_the_background_and_can_stop(user, tmp_path, monkeypatch):
    exports, threads, release = user.window.exports, [], threading.Event()

    def held(evaluation, evaluator, progress):
        threads.append(threading.current_thread())
        release.wait(20)
        return briefed(evaluation, evaluator, progress)

    monkeypatch.setattr(material, "briefed", held)
    with user.answering(tmp_path / "stopped.pdf"):
        user.menu("Write a report")
    user.qtbot.waitUntil(lambda: bool(threads))
    dialog = user.window.findChild(ReportProgress)
    dialog.bar.stop_button.click()
    assert not dialog.isVisible()
    release.set()

    # The briefing's own tests serve, once it has them.
    briefs = user.window.briefing.briefs
    user.qtbot.waitUntil(lambda: briefs.latest().tests is not None, timeout=60_000)
    with user.qtbot.waitSignal(exports.done, timeout=60_000), user.answering(tmp_path / "r.docx"):
        user.menu("Write a report")
    assert len(threads) == 1
    assert threads[0] is not threading.main_thread()
    assert not (tmp_path / "stopped.pdf").exists()
    pictures = docx.Document(tmp_path / "r.docx").element.xpath("//wp:docPr")
    assert len(pictures) > 3
    assert all(each.get("descr") for each in pictures)


def limited(standing, catches, floors=(50,)):
    """Fixed catches, which must average at least the floors and at most 250."""
    statistic = {"name": "C", "label": "Mean catch", "quantity": "catch", "years": (2001, 2009)}
    goals = [*((">=", floor) for floor in floors), ("<=", 250)]
    study = toy.study(procedures=[toy.constant(each, f"C{each}") for each in catches])
    objectives = [
        {"name": f"{sign}{level}", "label": "", "statistic": "C", "summary": "p50"}
        | {"comparison": sign, "threshold": level, "standing": standing}
        for sign, level in goals
    ]
    return study.replace(statistics=[statistic], objectives=objectives)


@pytest.mark.parametrize(
    ("catches", "missing"), [((20, 60), "“C20”"), ((20, 30), "every option"), ((60, 70), None)]
)
def test_missing_what_is_wanted_is_said(catches, missing):
    said = words.wants_missed(Brief(Evaluator().evaluate(limited("wanted", catches))))
    assert said == [f"Missing an objective that is wanted: {missing}."] * bool(missing)


@pytest.mark.parametrize("name", ["pollock", "greenland"])
def test_the_sentences_on_tests_agree_with_runs_of_those_tests(name, request):
    study = edits.with_run(request.getfixturevalue(name), replicates=30)
    evaluator = Evaluator()
    said = findings.under_tests(briefed(evaluator.evaluate(study), evaluator, unwatched))
    deciding = [each.name for each in study.objectives if each.standing == "required"]
    deciding = deciding or [each.name for each in study.objectives if each.standing == "wanted"]
    tests, options = study.briefing.tests, study.run.procedures
    table = simcore.run(study, oms=list(tests), cmps=options).objectives
    table = table[table.objective.isin(deciding)]
    assert (table.verdict == "not met").any()
    for option in options:
        own, name = table[table.cmp == option], f"“{plain_name(study, option)}”"
        about = [each for each in said if each.startswith((name, "Every option"))]
        failing = " ".join(each for each in about if "fails under" in each)
        named = {om for om, label in tests.items() if label in failing or "every test" in failing}
        assert named == set(own[own.verdict == "not met"].om)
        assert any("passes" in each for each in about) == (own.verdict == "met").all()


def tuning_said(study):
    return " ".join(findings.tuning(Brief(Evaluator().evaluate(study))))


def test_a_tuning_is_saved_reported_and_outdated_by_an_edit(tmp_path):
    study = limited("required", (20, 60))
    assert tuning_said(study).startswith("No tuning is recorded. ")
    simcore.save_study(study, tmp_path / "s.mse")
    aim = "--parameter", "catch", "--statistic", "C", "--target", 80
    mse("tune", tmp_path / "s.mse", "--cmp", "C20", *aim, "--out", tmp_path / "t.mse")
    tuned = simcore.load_study(tmp_path / "t.mse")
    assert tuned.procedure("C20").parameters["catch"] == pytest.approx(80, rel=0.001)
    assert re.fullmatch(
        r"“C20 \(changed by tuning\)” was tuned so that “Mean catch” \(median\) is 80, "
        r"by setting “.*” to 80\. No tuning is recorded for “C60”\.",
        tuning_said(tuned),
    )
    more = tuned.replace(title="New", operating_models=[toy.model(), toy.model("B", sigma=0.1)])
    assert tuning_said(edits.with_value(more, "C60", "catch", 5)).startswith(
        tuning_said(tuned)[:95]
    )
    assert "since" not in tuning_said(more)
    assert "on other models" in tuning_said(edits.with_weight(more, "B", 1))
    assert "other simulated futures" in tuning_said(edits.with_run(tuned, seed=77))
    for edited in (
        edits.with_value(tuned, "C20", "catch", 81),
        edits.with_value(tuned, "C20", "cap", 70),
        tuned.replace(operating_models=[toy.model(sigma=0.3)]),
        tuned.replace(statistics=[tuned.statistics[0].replace(years=(2002, 2003))]),
    ):
        assert "changed since" in tuning_said(edited)
    assert tuned.procedure("C20").reset() == study.procedure("C20")


def test_the_tune_dialog_records_the_objective(user):
    document = user.window.document
    study = limited("required", (20,), floors=())
    document.open(study.replace(objectives=[study.objectives[0].replace(threshold=90)]), None)
    dialog = TuneDialog(document, user.window)
    with user.qtbot.waitSignal(dialog.task.succeeded, timeout=60_000):
        dialog.tune_button.click()
    dialog.accept()
    value = document.procedure.parameters["catch"]
    assert 85 < value <= 90
    said = tuning_said(document.study)
    assert "highest catch at which “Mean catch” (median) is clearly at most 90" in said
    assert said.endswith(f" to {value:g}.")


def test_no_bundled_table_is_headed_as_a_papers(pollock, bluefin, pacific, greenland):
    studies = pollock, bluefin, pacific, greenland
    names = [group.name for each in studies for group in each.statistic_groups]
    assert names
    assert [name for name in names if re.search("Table|paper", name)] == []


def test_a_report_of_another_kind_is_refused(capsys):
    with pytest.raises(SystemExit, match="2"):
        command.main(["report", "pollock", "--out", "r.odt"])
    assert "must end in .pdf, .docx or .html" in capsys.readouterr().err


def test_a_pdf_is_written_where_qt_cannot_make_a_font_tag(monkeypatch):
    class OldFont(QFont):
        @staticmethod
        def Tag(_):
            raise TypeError

    monkeypatch.setattr(report_pages, "QFont", OldFont)
    assert report_pages.pdf("Title", [Paragraph("files")]).startswith(b"%PDF")


def test_a_tuning_is_not_vouched_for_on_a_run_that_was_stopped_early(tmp_path):
    simcore.save_study(limited("required", (20,)), tmp_path / "s.mse")
    aim = "--parameter", "catch", "--statistic", "C", "--target", 80
    mse("tune", tmp_path / "s.mse", "--cmp", "C20", *aim, "--out", tmp_path / "t.mse")
    tuned = simcore.load_study(tmp_path / "t.mse")
    assert "other simulated futures" not in tuning_said(tuned)
    assert "other simulated futures" in findings.tuning(Brief(Evaluator().evaluate(tuned, 5)))[0]
