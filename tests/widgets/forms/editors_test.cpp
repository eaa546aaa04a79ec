#include "jointlife/base/files.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/plots/axis_ticks.h"
#include "jointlife/widgets/plots/plot_widget.h"
#include "support/window/window_fixture.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QTableView>
#include <QTableWidget>
#include <QToolButton>
#include <QWheelEvent>
#include <QtTest/qtestmouse.h>

namespace jointlife::test {
namespace {

constexpr auto ctrl = Qt::ControlModifier;

class SpectrumEditor : public Window {
protected:
    void SetUp() override
    {
        Window::SetUp();
        clickCard("Spectrum");
        new QAbstractItemModelTester(
            grid("table").model(), QAbstractItemModelTester::FailureReportingMode::Fatal, &window);
    }

    QVariant cell(int row, int column, int role = Qt::DisplayRole)
    {
        return grid("table").model()->index(row, column).data(role);
    }
    Table table() { return project().find("Spectrum")->inputs.table("table"); }

    void paste(const QString& text)
    {
        QApplication::clipboard()->setText(text);
        press(Qt::Key_V, ctrl);
    }
};

} // namespace

TEST_F(SpectrumEditor, TypingASlopeMovesThePlotAndTheGrms)
{
    EXPECT_EQ(headline("rms"), "6.058 g");
    EXPECT_EQ(cell(1, 2), "3.01");
    clickCell("table", 3, 2);
    type("0");
    press(Qt::Key_Return);
    EXPECT_EQ(cell(3, 1), "0.04");
    EXPECT_EQ(plot("psd").plot().series.back().points[3], (Point{2000.0, 0.04}));
    EXPECT_THAT(result("Spectrum", "m0"), within(1.5 + 0.04 * 1920.0, 1e-9));
}

TEST_F(SpectrumEditor, TheSpareRowAppendsAndRowsComeAndGo)
{
    clickCell("table", 4, 0);
    type("3000");
    press(Qt::Key_Tab);
    EXPECT_THAT(screenText(), HasSubstr("row 5: The PSD at 3000 Hz is missing"));
    type("0.007");
    press(Qt::Key_Return);
    EXPECT_EQ(grid("table").currentIndex(), grid("table").model()->index(5, 0));
    EXPECT_EQ(headline("highest_frequency"), "3000 Hz");

    clickCell("table", 0, 0);
    press(Qt::Key_Minus, ctrl);
    EXPECT_EQ(headline("lowest_frequency"), "80 Hz");
    clickCell("table", 1, 0);
    press(Qt::Key_Insert);
    EXPECT_TRUE(table().isBlankRow(1));

    // The handles still know their rows, past the blank one.
    const QPoint grip = plot("psd").pixelOf({350.0, 0.04});
    drag(plot("psd"), grip, grip + QPoint(2000, 0));
    EXPECT_THAT(std::get<double>(table().at(2, 0)),
                testing::AllOf(testing::Gt(1900.0), testing::Lt(2000.0)));
}

TEST_F(SpectrumEditor, PastesCopiesAndMarksBadCells)
{
    clickCell("table", 1, 1);
    paste("0.O8\n-1\n");
    EXPECT_EQ(cell(1, 1), "0.O8");
    EXPECT_TRUE(cell(1, 1, Qt::BackgroundRole).isValid());
    EXPECT_TRUE(cell(2, 1, Qt::ToolTipRole).toString().contains("negative"));
    EXPECT_FALSE(cell(3, 1, Qt::BackgroundRole).isValid());

    press(Qt::Key_A, ctrl);
    paste("10\t0,5\r\n210\t0,5\r\n");
    EXPECT_EQ(headline("rms"), "10 g");
    press(Qt::Key_A, ctrl);
    press(Qt::Key_C, ctrl);
    EXPECT_EQ(QApplication::clipboard()->text(), "10\t0.5\t\n210\t0.5\t\n");
    press(Qt::Key_Z, ctrl);
    EXPECT_EQ(cell(1, 1), "0.O8");
}

TEST_F(SpectrumEditor, APasteAfterTabbingInKeepsTheOtherRows)
{
    grid("table").setFocus(Qt::TabFocusReason);
    paste("25");
    type("30");
    press(Qt::Key_Right);
    type("0.03");
    press(Qt::Key_Return);
    EXPECT_EQ(table().rows(), 4U);
    EXPECT_EQ(plot("psd").plot().series.back().points[0], (Point{30.0, 0.03}));
}

TEST_F(Window, AnotherFormOfCurveStartsFromTheCurveAndADutyCycleFromTheSpectrum)
{
    openBoltedPlate();
    const QString life = headline("life");
    choose("exposure", "Duty cycle");
    EXPECT_EQ(shown<QWidget>("headline:life").property("state"), "first");
    EXPECT_EQ(headline("life"), life);
    clickItem("304 steel");
    choose("form", "Two slopes");
    EXPECT_THAT(result("304 steel", "amplitude_1e6"), within(159.0 + std::sqrt(2240.0), 0.05));
}

TEST_F(SpectrumEditor, ExportsAndImportsCsv)
{
    const Table navmat = table();
    answerNext(qs(scratch.path("navmat")));
    click(shown<QToolButton>("export"));
    EXPECT_THAT(readFile("navmat.csv"), HasSubstr("frequency (Hz),psd (g²/Hz)"));
    choose("library", "GEVS acceptance");
    EXPECT_NEAR(result("Spectrum", "rms"), 10.0, 0.01);
    answerNext(qs(scratch.path("navmat.csv")));
    workNext([](QDialog& preview) { preview.accept(); });
    click(shown<QToolButton>("import"));
    EXPECT_TRUE(table() == navmat);
}

TEST_F(SpectrumEditor, ThePreviewCorrectsColumnsAndUnits)
{
    scratch.write("odd.csv", "Pegel;Takt\n0,01;0,02\n0,04;2\n");
    answerNext(qs(scratch.path("odd.csv")));
    workNext([](QDialog& preview) {
        for (const auto& [name, text] :
             {std::pair("column:1", "Frequency"), std::pair("column:0", "PSD"),
              std::pair("unit:1", "kHz")}) {
            auto* list = preview.findChildren<QComboBox*>(name).back();
            Q_EMIT list->activated(list->findText(text));
            QCoreApplication::processEvents();
        }
        preview.accept();
    });
    click(shown<QToolButton>("import"));
    EXPECT_TRUE(table() == Table(3, {20.0, 0.01, {}, 2000.0, 0.04, {}}));
}

TEST_F(SpectrumEditor, ThePreviewCorrectsTheEncoding)
{
    scratch.write("load.csv", "\xD1\xEF\xE5\xEA\xF2\xF0\nfrequency,psd\n20,0.01\n2000,0.04\n");
    answerNext(qs(scratch.path("load.csv")));
    QString title;
    workNext([&](QDialog& preview) {
        auto* list = preview.findChild<QComboBox*>("encoding");
        list->setCurrentText("Cyrillic (1251)");
        Q_EMIT list->activated(list->currentIndex());
        title = preview.findChild<QTableWidget*>()->item(2, 0)->text();
        preview.accept();
    });
    click(shown<QToolButton>("import"));
    EXPECT_EQ(title, "Спектр");
    EXPECT_EQ(table().rows(), 2U);
}

TEST_F(SpectrumEditor, ThePlotReadsOutZoomsAndPans)
{
    PlotWidget& view = plot("psd");
    const QPoint corner = view.pixelOf({80.0, 0.04});
    QTest::mouseMove(window.windowHandle(), view.mapTo(&window, corner + QPoint(2, 2)));
    EXPECT_EQ(view.readOut(), "80 Hz, 0.04 g²/Hz");

    const QPoint empty = view.pixelOf({200.0, 0.01});
    drag(view, empty, empty + QPoint(40, 0));
    EXPECT_NEAR(view.pixelOf({80.0, 0.04}).x(), corner.x() + 40, 1);
    const auto span = [&] {
        return view.pixelOf({350.0, 0.04}).x() - view.pixelOf({80.0, 0.04}).x();
    };
    const int before = span();
    QWheelEvent wheel(empty, {}, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(view.childAt(empty), &wheel);
    EXPECT_GT(span(), before + 20);
    QTest::mouseDClick(view.childAt(empty), Qt::LeftButton, {}, empty);
    settle();
    EXPECT_EQ(view.pixelOf({80.0, 0.04}), corner);
}

TEST_F(Window, AnEditedCoefficientReachesTheLife)
{
    openBoltedPlate();
    clickItem("SSF tables");
    clickCell("alpha", 1, 1);
    type("2");
    press(Qt::Key_Return);
    EXPECT_THAT(result("Life under SL1", "kf"),
                within(1.0 + (2.0 * 0.75 * 2.41 - 1.0) / (1.0 + 0.254 / 3.0), 1e-12));
}

TEST(AxisTicks, LeaveOutWhatALogAxisCannotShow)
{
    const AxisRange range = fittingRange({.scale = AxisScale::Log},
                                         {0.0, -1.0, infinity, 20.0, 1500.0}, AxisDirection::Level);
    EXPECT_DOUBLE_EQ(range.lowest, 10.0);
    EXPECT_DOUBLE_EQ(range.highest, 2000.0);
    EXPECT_EQ(ticksFor({1e3, 1e7}, AxisScale::Log, 5).back().label, "10⁷");
}

} // namespace jointlife::test
