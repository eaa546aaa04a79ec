#include "jointlife/app/lecture/lecture_view.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/forms/examples.h"
#include "jointlife/widgets/plots/plot_widget.h"
#include "jointlife/widgets/results/pane_view.h"
#include "support/window/window_fixture.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSlider>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestsupport_widgets.h>

namespace jointlife::test {

namespace {

class Lecture : public WindowWith3d {
protected:
    LectureView& lecture() { return shown<LectureView>("lecture"); }
    std::string text(const char* name) { return shown<QLabel>(name).text().toStdString(); }

    void key(Qt::Key key)
    {
        QTest::keyClick(&lecture(), key);
        ASSERT_TRUE(QTest::qWaitFor([this] { return lecture().isSettled(); }, 100000));
        QTest::qWait(15);
    }

    /// Without a window manager, full screen is only asked for.
    void fitProjector()
    {
        lecture().resize(1366, 768);
        key(Qt::Key_Home);
    }

    void expectLargeFiguresAndWholeTexts()
    {
        const QList<PaneView*> figures = lecture().findChildren<PaneView*>();
        EXPECT_THAT(figures.size(), testing::AnyOf(1, 2));
        for (const PaneView* figure : figures) {
            EXPECT_GT(figure->height(), 350);
        }
        for (const char* name : {"question", "answer"}) {
            const auto& label = shown<QLabel>(name);
            EXPECT_GE(label.height(), label.heightForWidth(label.width())) << text(name);
        }
    }
};

} // namespace

TEST_F(Lecture, HoldsTheAnswerBackAndLeavesTheProjectAlone)
{
    clickCard("3. Fatigue limit and Kf");
    const Project before = project();
    EXPECT_TRUE(lecture().isFullScreen());
    fitProjector();
    key(Qt::Key_Right);
    key(Qt::Key_Right);
    QTest::keyClicks(&lecture(), "50 h");
    EXPECT_THAT(text("guessed"), testing::EndsWith("?"));
    EXPECT_EQ(text("answer"), "");
    EXPECT_FALSE(lecture().findChild<QSlider*>()->isVisible());
    key(Qt::Key_Right);
    EXPECT_EQ(text("guess"), "The class says 50 h");
    EXPECT_THAT(text("answer"), HasSubstr("Kf = 1.5 "));
    EXPECT_EQ(lecture().findChildren<QSlider*>().size(), 1);
    key(Qt::Key_Up);
    EXPECT_THAT(text("answer"), HasSubstr("Kf = 1.61 ")); // a tenth of the way to twice
    key(Qt::Key_Left);
    EXPECT_EQ(text("answer"), "");
    QTest::keyClick(&lecture(), Qt::Key_Escape);
    settle();
    EXPECT_TRUE(project() == before);
    EXPECT_EQ(theme().scale, 1.0);
}

TEST_F(Lecture, EveryStepOfEveryLessonFitsAProjector)
{
    for (const Example& example : examples()) {
        if (example.isLesson()) {
            clickCard(example.title);
            fitProjector();
            for (std::size_t turn = 0; turn < 2 * project().publication().lesson.size(); ++turn) {
                expectLargeFiguresAndWholeTexts();
                key(Qt::Key_Right);
            }
            QTest::keyClick(&lecture(), Qt::Key_F11);
            settle();
            press(Qt::Key_N, Qt::ControlModifier);
        }
    }
}

TEST_F(Lecture, CanBeWrittenForAnyProjectAndIsATourWithoutThat)
{
    clickCard("Life by DFR");
    trigger("Lecture");
    fitProjector();
    EXPECT_EQ(text("question"), "Life by DFR");
    EXPECT_GT(lecture().findChild<PlotWidget*>()->height(), 350);
    QTest::keyClick(&lecture(), Qt::Key_Escape);
    settle();
    workNext([](QDialog& dialog) {
        dialog.findChild<QPlainTextEdit*>("questionText")
            ->setPlainText("And with <b>more</b> flights?");
        dialog.findChild<QPlainTextEdit*>("answerText")
            ->setPlainText("With {required_flights} it is {margin}.");
        auto* input = dialog.findChild<QComboBox*>("stepInput");
        input->setCurrentIndex(input->findData("required_flights"));
        Q_EMIT input->activated(input->currentIndex());
        QTest::keyClicks(dialog.findChild<QLineEdit*>("stepValue"), "777");
        dialog.accept();
    });
    trigger("Write the lesson");
    trigger("Lecture");
    fitProjector();
    key(Qt::Key_Right);
    EXPECT_EQ(text("question"), "And with <b>more</b> flights?");
    EXPECT_THAT(text("answer"), testing::ContainsRegex("With 777 it is [0-9]"));
    QTest::keyClick(&lecture(), Qt::Key_Escape);
}

} // namespace jointlife::test
