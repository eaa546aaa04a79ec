#include "jointlife/analyses/registry.h"
#include "jointlife/io/table_reader.h"
#include "jointlife/io/table_writer.h"
#include "jointlife/io/text_encoding.h"
#include "support/support.h"

namespace jointlife::test {
namespace {

using namespace std::string_view_literals;

Field tableOf(std::string_view kind, std::string_view key)
{
    return resolved(*findField(kindCalled(kind).fields, key), defaultInputs(kindCalled(kind)));
}

ImportedTable readPsd(std::string_view bytes)
{
    const Field field = tableOf("psd", "table");
    ImportedTable imported = readTable(decodeText(bytes), field);
    requireGoodCells(imported, field);
    return imported;
}

} // namespace

TEST(TableReader, GivesOneTableFromEveryWayOfSavingIt)
{
    const Table expected(3, {20.0, 0.01, {}, 2000.0, 0.5, {}});
    for (
        const std::string_view text : {
            "frequency,psd\n20,0.01\n2000,0.5\n"sv,
            "20,0.01\r\n2000,0.5"sv,
            "\xEF\xBB\xBF PSD , Freq \r\r0.01,20\r,\r0.5,2000\r"sv,
            "Frequenz [Hz];PSD [g\xB2/Hz]\n20;0,01\n2000;0,5\n"sv,
            "sep=;\nfrequency;psd\n20;0.01\n2000;0.5\n"sv,
            "\"frequency\",\"psd\"\n\"20\",\"0,01\"\n\"2000\",\"0,5\"\n"sv,
            "Profile 7\n\n  Freq   ASD\n  Hz  g^2/Hz\n 20.0  1.0D-02\n 2000  5E-1\n\nOverall 20 grms\n"sv,
            "frequency_khz\tpsd_g2_per_hz\n0.02\t0.01\n2\t0.5\n"sv,
            "# frequency (kHz), psd\n0.02,0.01\n2,0.5\n"sv,
            "\xC6\xB5\xC2\xCA(Hz),psd\n20,0.01\n2000,0.5\n"sv,
            "频率，功率谱密度\n20，0.01\n2000，0.5\n"sv,
            "\xFF\xFE"
            "2\0"
            "0\0\t\0.\0"
            "0\0"
            "1\0\n\0"
            "2\0e\0"
            "3\0\t\0.\0"
            "5\0"sv,
        }) {
        EXPECT_TRUE(readPsd(text).table == expected) << text;
    }
}

TEST(TableReader, NamesWhatItCannotRead)
{
    const std::map<std::string_view, std::string_view> causes{
        {"frequency,psd\n20,0.01\n80,0.O4\n", "Line 3: PSD: “0.O4”"},
        {"frequency,psd\n2O,0.01\n80,0.04\n", "Line 2: Frequency"},
        {"frequency,psd\n20,0.01\n#N/A,1\n80,1\n", "Line 3"},
        {"frequency,psd\n20,0,01\n80,0,04\n", "3 cells"},
        {"frequency,psd (MPa^2/Hz)\n20,1\n80,1\n", "g²/Hz"},
        {"frequency;psd\n20;0,01\n2.000;0,5\n", "ambiguous"},
        {"frequency\tpsd\n20\t1\n2,000\t1\n", "thousands"},
        {"frequency,level\n20,1\n80,1\n", "no column for PSD"},
        {"frequency,psd,psd\n20,1,1\n", "two columns"},
        {"frequency,psd\n\"20,1\n", "never closed"},
        {"PK\x03\x04", "workbook"},
        {"", "no rows"}};
    for (const auto& cause : causes) {
        EXPECT_THAT(refusalOf([&] { readPsd(cause.first); }), HasSubstr(std::string(cause.second)));
    }
}

TEST(TableReader, ReportsAllThatItLeavesOut)
{
    const ImportedTable imported =
        readPsd("frequency,psd,tolerance\n20,1,3\n#50,2,3\n80,1,3\nChecked\n");
    EXPECT_THAT(imported.remarks,
                testing::UnorderedElementsAre(HasSubstr("tolerance"), HasSubstr("Line 3"),
                                              HasSubstr("Line 5")));
}

TEST(TableReader, KeepsPastedCellsInTheirRowsAndShownUnits)
{
    const ImportedTable lives =
        readPastedCells("182,19\n\n2 h\nbroken\n", tableOf("vibration-life", "tests"), {});
    EXPECT_TRUE(lives.table == Table(1, {10931.4, {}, 7200.0, "broken"}));
}

TEST(TableWriter, RoundTripsAndKeepsTextFromRunningAsAFormula)
{
    const Field field = tableOf("ssf-tables", "alpha");
    const Table table(4, {"=1+1", 0.1 + 0.7e-14, "paper", "Niu, \"1999\"\np. 3", "#1 孔", 1.0,
                          "assumed", "'-quoted"});
    const std::string csv = writeCsv(table, field, {});
    EXPECT_THAT(csv, HasSubstr("\n'=1+1,"));
    EXPECT_TRUE(readTable(decodeText(csv), field).table == table.withCell(0, 1, 0.100000000000007));
}

} // namespace jointlife::test
