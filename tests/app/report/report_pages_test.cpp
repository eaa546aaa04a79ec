#include "jointlife/app/report/report_files.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/forms/examples.h"
#include "support/window/window_fixture.h"

#include <QRegularExpression>

#include <numeric>

namespace jointlife::test {

namespace {

/// As Poppler reads them, each as its lines without the footer.
std::vector<QStringList> pagesOf(const Project& project)
{
    writeReport({project, Evaluation(project), "Title"}, "r.pdf");
    std::vector<QStringList> pages;
    for (const QString& page :
         qs(outputOf("pdftotext", {"-layout", "r.pdf", "-"})).split('\f', Qt::SkipEmptyParts)) {
        pages.push_back(page.split('\n', Qt::SkipEmptyParts));
        pages.back().removeLast();
    }
    return pages;
}

void checkFeetAndNumbers(const std::vector<QStringList>& pages)
{
    const QRegularExpression heading(
        R"(^(\d+\.\d+ +[A-Z][a-z]+$|[A-Z]\.\d+ |Appendix |Table \d+\.|Contents))");
    QString whole;
    for (const QStringList& page : pages) {
        EXPECT_FALSE(page.last().trimmed().contains(heading)) << page.last().toStdString();
        whole += page.join('\n');
    }
    for (const QString word : {"Figure", "Table"}) {
        int number = 0;
        for (const auto& match : QRegularExpression(word + R"( (\d+)\. )").globalMatch(whole)) {
            EXPECT_EQ(match.captured(1).toInt(), ++number);
        }
    }
}

void checkContents(const std::vector<QStringList>& pages)
{
    const QStringList front = pages[0] + pages[1];
    const QRegularExpression entry(R"(^\s*(\d+|[A-Z])\s+(\S.*\S)\s+(\d+)$)");
    qsizetype line = front.indexOf(QRegularExpression(R"(\s*Contents)")) + 1;
    ASSERT_TRUE(front.at(line).contains(entry));
    for (QStringList numbers; line < front.size() && front[line].contains(entry); ++line) {
        const QRegularExpressionMatch match = entry.match(front[line]);
        if (numbers.contains(match.captured(1))) {
            break; // the first section's own heading, which ends in a figure
        }
        numbers << match.captured(1);
        const QString text = pages.at(match.captured(3).toInt() - 1).join('\n').simplified();
        EXPECT_TRUE(text.contains(match.captured(1) + " " + match.captured(2).simplified()))
            << front[line].toStdString();
    }
}

ResultTable numbers(std::size_t rows, std::size_t columns)
{
    ResultTable table{std::vector<ResultColumn>(columns, {"n", "Amplitude"})};
    for (std::size_t row = 0; row < rows; ++row) {
        table.rows.emplace_back(columns, 1000.0 + static_cast<double>(row));
    }
    return table;
}

std::size_t cellsWith(const FittedTable& fitted, const QString& text)
{
    std::size_t count = 0;
    for (const ReportTable& part : fitted.parts) {
        EXPECT_LE(std::accumulate(part.widths.begin(), part.widths.end(), 0.0),
                  reportTextWidth + 1e-6);
        for (const ReportRow& row : part.rows) {
            count += std::ranges::count_if(row.cells, [&](const ReportCell& cell) {
                return !cell.text.empty() && cell.text[0].text == text;
            });
        }
    }
    return count;
}

} // namespace

TEST_F(WindowWith3d, EveryExamplesReportHasTrueNumbersAndNoHeadingAtAFoot)
{
    for (const Example& example : examples()) {
        if (!example.isLesson()) {
            SCOPED_TRACE(example.name.toStdString());
            const std::vector<QStringList> pages = pagesOf(loadExample(example).project);
            EXPECT_THAT(pages[0].join('\n').toStdString(),
                        testing::AllOf(HasSubstr("Figure 1."), HasSubstr("Table 1."),
                                       HasSubstr("Assumed, unconfirmed")));
            checkFeetAndNumbers(pages);
            checkContents(pages);
        }
    }
}

TEST_F(WindowWith3d, OneJointTakesAboutSixPagesBeforeItsWorking)
{
    clickCard("A joint under flight loads");
    const std::vector<QStringList> pages = pagesOf(project());
    const auto appendix = std::ranges::find_if(
        pages, [](const QStringList& page) { return page.first().contains("Appendix A"); });
    EXPECT_LE(appendix - pages.begin(), 6);
    EXPECT_THAT(
        pages[0].join('\n').toStdString(),
        testing::AllOf(HasSubstr("Sample values are in use"), testing::Not(HasSubstr("Passes"))));
}

TEST(ReportTables, FitThePageAndLoseNoCellThatTheyDoNotOwnUpTo)
{
    std::mt19937 random(3);
    for (int trial = 0; trial < 40; ++trial) {
        const std::size_t rows = 1 + random() % 200;
        const std::size_t columns = 1 + random() % 22;
        ResultTable table = numbers(rows, columns);
        table.highlightedRow = rows - 1;
        const FittedTable fitted = fittedTable(table, 24, 6);
        EXPECT_EQ(cellsWith(fitted, QString::number(999 + rows)),
                  columns + fitted.parts.size() - 1);
        EXPECT_LE(fitted.parts[0].rows.size(), 32U);
        EXPECT_TRUE(rows < 10 || fitted.parts[0].widths.size() > 3)
            << "a narrow table runs down the page";
        EXPECT_EQ(cellsWith(fitted, QString::number(1000 + rows / 2)) > 0,
                  rows / 2 + 1 < rows - fitted.rowsLeftOut || rows / 2 + 1 == rows);
    }
}

} // namespace jointlife::test
