#include "jointlife/base/files.h"
#include "jointlife/project/publishing/publication.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/plots/plot_widget.h"
#include "support/window/window_fixture.h"

#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QGuiApplication>
#include <QLineEdit>
#include <QProcess>
#include <QPushButton>
#include <QTreeWidget>
#include <QXmlStreamReader>
#include <QtTest/qtestkeyboard.h>

namespace jointlife::test {

namespace {

class Reports : public Window {
protected:
    void SetUp() override
    {
        Window::SetUp();
        clickCard("Life by DFR");
        window.document().edit({"name"}, [](Project& changed) {
            Item item = *changed.find("Life by DFR");
            item.name = "../机翼 σ <b>&";
            item.notes = "<script>孔边</script>";
            item.figures["constant_life"].title = "应力 σ <i>";
            changed.replace(item);
        });
        settle();
    }

    void saveReport(const QString& button, const std::string& name)
    {
        answerNext(qs(scratch.path(name)));
        workNext([button](QDialog& dialog) {
            dialog.findChild<QPushButton*>(button)->click();
            dialog.accept();
        });
        trigger("Report…");
    }
};

} // namespace

TEST_F(Reports, KeepUsersTextAsTextInPdfAndHtml)
{
    saveReport("Save as PDF…", "r.pdf");
    EXPECT_THAT(outputOf("pdftotext", {"r.pdf", "-"}),
                testing::AllOf(HasSubstr("机翼 σ <b>&"), HasSubstr("<script>孔边"),
                               HasSubstr("Check sheet"), HasSubstr("Page 2 of"),
                               HasSubstr("应力 σ <i>")));
    saveReport("Save as HTML…", "r.html");
    EXPECT_THAT(readFile("r.html"),
                testing::AllOf(HasSubstr("机翼 σ &lt;b&gt;&amp;"),
                               testing::Not(HasSubstr("<script")), HasSubstr("class=fraction"),
                               HasSubstr("image/svg+xml")));
}

TEST_F(Reports, OpenInLibreOfficeWithRealHeadingsTablesAndCaptions)
{
    window.document().edit({"part"}, [](Project& changed) {
        changed.setPublication({{{.part = "Rib @blocks@ \x01<w:p>", .author = "A & B"}}});
    });
    saveReport("Save for Word…", "r.docx");
    outputOf("soffice", {"-env:UserInstallation=file://" + qs(scratch.path("office")), "--headless",
                         "--convert-to", "fodt", "r.docx"});
    const std::string text = readFile("r.fodt");
    EXPECT_THAT(text, testing::ContainsRegex(
                          "<text:h [^>]*outline-level=\"1\">(<[^>]*>)*../机翼 σ &lt;b&gt;&amp;"));
    for (const char* part :
         {"text:reference-format=\"page\"", "<table:table-header-rows>",
          "text:name=\"Figure\" text:formula", "text:name=\"Table\" text:formula", "<draw:image",
          "Rib @blocks@ &lt;w:p&gt;", "&lt;script&gt;孔边", "A &amp; B"}) {
        EXPECT_TRUE(text.find(part) != std::string::npos) << part;
    }
}

TEST_F(Reports, KeepTheirPlanAndSayWhatFailsOutsideThem)
{
    enter("required_flights", "1e9");
    QImage logo(300, 100, QImage::Format_RGB32);
    logo.fill(Qt::red);
    ASSERT_TRUE(logo.save("logo.png"));
    answerNext(qs(scratch.path("logo.png")));
    workNext([](QDialog& dialog) {
        QTest::keyClicks(dialog.findChild<QLineEdit*>("revision"), "B2");
        dialog.findChild<QPushButton*>("logo")->click();
        auto& sections = *dialog.findChild<QTreeWidget*>("sections");
        sections.topLevelItem(0)->setCheckState(0, Qt::Unchecked);
        sections.setCurrentItem(sections.topLevelItem(0));
        dialog.findChild<QPushButton*>("Move down")->click();
        dialog.reject();
    });
    trigger("Report…");
    window.document().save("p.jlife", {}, {});
    window.document().open("p.jlife");
    const ReportPlan plan = project().publication().report;
    EXPECT_EQ(project().nameOf(plan.sections.at(1).item), "../机翼 σ <b>&");
    saveReport("Save as PDF…", "r.pdf");
    EXPECT_THAT(outputOf("pdftotext", {"r.pdf", "-"}),
                testing::AllOf(HasSubstr("revision B2"),
                               HasSubstr("Left out of this report, and not passing"),
                               testing::Not(HasSubstr("Check sheet"))));
    EXPECT_THAT(outputOf("pdfimages", {"-list", "r.pdf"}), testing::ContainsRegex("300 +100"));
}

TEST_F(Reports, KeepTheirMinusSignsInAPdfsText)
{
    saveReport("Save as PDF…", "r.pdf");
    EXPECT_THAT(outputOf("pdftotext", {"r.pdf", "-"}), testing::ContainsRegex("(-|−)35 MPa"));
}

TEST_F(Reports, AFigureThatIsRefusedFailsTheCommand)
{
    window.document().edit({"size"}, [](Project& changed) {
        Item item = *changed.items().front();
        item.figures["constant_life"].print = {
            .width = 400.0, .height = 400.0, .resolution = 1200.0};
        changed.replace(item);
    });
    window.document().save("p.jlife", {}, {});
    EXPECT_EQ(QProcess::execute(JOINTLIFE_PROGRAM, {"p.jlife", "--figures", "out"}), 2);
}

TEST_F(Reports, FiguresHaveTheirTrueSizeAtAnyScalingAndStayInTheirFolder)
{
    window.document().save("p.jlife", {}, {});
    qputenv("QT_SCALE_FACTOR", "2");
    const int status =
        QProcess::execute(JOINTLIFE_PROGRAM, {"p.jlife", "--figures", "out", "--report", "zh.html",
                                              "--language", "zh_CN"});
    qunsetenv("QT_SCALE_FACTOR");
    ASSERT_EQ(status, 0);
    const QString stem = "out/01-机翼-σ-b-constant_life";
    EXPECT_EQ(QImage(stem + ".png").size(), QSize(2008, 1063)); // 170 by 90 mm at 300 dpi
    EXPECT_THAT(outputOf("pdfinfo", {stem + ".pdf"}), HasSubstr("482 x 255 pts"));
    const std::string svg = readFile(stem.toStdString() + ".svg");
    EXPECT_THAT(svg, testing::AllOf(HasSubstr("width=\"170mm\""), HasSubstr("应力")));
    QXmlStreamReader xml(QByteArray::fromStdString(svg));
    while (!xml.atEnd()) {
        xml.readNext();
    }
    EXPECT_FALSE(xml.hasError());
    EXPECT_THAT(readFile(stem.toStdString() + ".csv"), HasSubstr("(MPa)"));
    EXPECT_THAT(readFile("zh.html"), HasSubstr("计算过程"));
}

TEST_F(Reports, TheFigureDialogsEditsShowAndAreSaved)
{
    workNext([](QDialog& dialog) {
        Q_EMIT dialog.findChild<QComboBox*>("preset")->activated(0);
        QTest::keyClicks(dialog.findChild<QLineEdit*>("xTo"), "200");
        QTest::keyClicks(dialog.findChild<QLineEdit*>("yLabel"), "Sa");
        dialog.findChild<QPushButton*>("Copy")->click();
        dialog.accept();
    });
    trigger("Edit and save", &shown<QWidget>("pane:constant_life"));
    EXPECT_EQ(QGuiApplication::clipboard()->image().width(), 2008); // 85 mm at 600 dpi
    EXPECT_EQ(plot("constant_life").plot().x.highest, 200.0);
    EXPECT_EQ(plot("constant_life").plot().y.label, "Sa");
    EXPECT_TRUE(parseProject(projectText({project()}, {})).project == project());
}

} // namespace jointlife::test
