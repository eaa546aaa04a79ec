#pragma once

#include "jointlife/base/error.h"
#include "jointlife/model/plot.h"
#include "jointlife/model/sketch.h"
#include "jointlife/model/working.h"

#include <any>
#include <cmath>

namespace jointlife {

enum class Verdict { None, Pass, Fail };

struct ResultValue {
    std::string key;
    Message label;
    double value = 0.0;
    Quantity quantity = Quantity::Number;
    bool headline = false;
    Verdict verdict = Verdict::None;
    Message text{}; ///< shown in place of the number, such as the name of a numbered hole

    std::optional<double> baseline{}; ///< the value that it is set against
    bool isSuperseded = false;        ///< a check has found it unsafe, and the next headline leads

    std::optional<double> required{}; ///< the least that will do
    Message baselineText{};
    std::optional<Unit> unit{}; ///< on screen, where the page keeps to one

    Message shown(int digits = 4) const
    {
        if (unit && text.empty()) {
            return formatQuantity(value, *unit, digits);
        }
        const bool isCount =
            quantity == Quantity::Number && value == std::floor(value) && std::abs(value) < 1e6;
        return text.empty() ? formatQuantity(value, quantity, isCount ? 6 : digits) : text;
    }
};

/// An edit that would put a warning right.
struct Remedy {
    Message label;
    Inputs changes;
    std::optional<ItemId> item{}; ///< none for the item that warns
    bool acceptsSamples = false;  ///< of the item, and of those that it rests on
    /// An analysis to add beside the item, which then takes the changes. A key such as
    /// "spectrum.levels" is that of a new item to link to.
    std::string newKind{};

    bool operator==(const Remedy&) const = default;
};

struct Warning {
    /// A caution bears on the result, and passes to the items that use it. A note does not.
    enum class Level { Caution, Note };

    Level level = Level::Caution;
    Message text{};
    std::string inputKey{};
    std::optional<Remedy> remedy{};
    bool isCautionInStudies = false; ///< a note that changes how a study reads
    WarningScope scope = WarningScope::Loads;
};

/// One titled view. Panes with the same page share a tab.
struct Pane {
    using Content = std::variant<Plot, Sketch, ResultTable, std::shared_ptr<const Scene>>;

    Message page;
    std::string key;
    Message title;
    Content content;
    bool isAside = false; ///< it explains or lists, so a report has it only when asked
};

/// What a blank input came to, such as a density that follows from a slope.
struct Hint {
    Place place;
    double value = 0.0;
};

/// A file that the analysis can write. Its text is made only when it is asked for.
struct ExportFile {
    std::string key;
    Message label;
    std::string suggestedName;
    std::function<std::string()> text;
};

/// A result that can become an item of its own, such as a measured PSD.
struct Offer {
    Message label;
    std::string kind;
    Message name;
    Inputs inputs;
};

/// What an analysis returns. Views, reports and JSON show it without knowing the analysis.
struct Results {
    std::vector<ResultValue> values{};
    std::vector<Pane> panes{};
    std::vector<Warning> warnings{};
    std::vector<Hint> hints{};
    std::vector<ExportFile> files{};
    std::vector<Offer> offers{};
    Working working{};
    std::any product{}; ///< the typed result that linked analyses use
    /// Inputs to be saved with the item, so that it opens without the files that it has read.
    std::function<Inputs()> kept{};
    /// Whether those files have changed since. Empty for results that rest on inputs alone.
    std::function<bool()> isOutdated{};
    bool awaitsCheck = false;             ///< it was put off by Checks::Later
    std::vector<std::any> moreProducts{}; ///< for links that want another type
    /// It rests on samples or an estimate, so neither it nor what uses it may pass.
    bool isProvisional = false;
    Message trackRecord{}; ///< how its method did against tests, in one line

    /// Null if it has none of this type.
    template <class Product>
    const Product* productOf() const
    {
        const auto* found = std::any_cast<Product>(&product);
        for (std::size_t i = 0; found == nullptr && i < moreProducts.size(); ++i) {
            found = std::any_cast<Product>(&moreProducts[i]);
        }
        return found;
    }

    /// Sets what is required of the value with this key, if there is one.
    void require(std::string_view key, double least);

    void add(std::string key, Message label, double value, Quantity quantity = Quantity::Number);

    /// The first headline is the one that the project tree shows.
    void headline(std::string key, Message label, double value,
                  Quantity quantity = Quantity::Number, Verdict verdict = Verdict::None);

    void show(Message page, std::string key, Message title, Pane::Content content);

    void showAside(Message page, std::string key, Message title, Pane::Content content);

    /// A warning that was given already is not repeated.
    void warn(Warning warning);

    template <class... Args>
    void caution(std::string inputKey, MessageFormat<Args...> format, Args&&... args)
    {
        warn({Warning::Level::Caution, compose(format, std::forward<Args>(args)...),
              std::move(inputKey)});
    }

    template <class... Args>
    void note(std::string inputKey, MessageFormat<Args...> format, Args&&... args)
    {
        warn({Warning::Level::Note, compose(format, std::forward<Args>(args)...),
              std::move(inputKey)});
    }

    std::optional<double> value(std::string_view key) const;
    const Pane* pane(std::string_view key) const;
};

/// With the baseline's values beside its own, and the baseline's curves as ghosts.
Results withBaseline(Results results, const Results& baseline);

/// The last guard: refuses results in which a value or a table cell is not a number.
void requireNumbers(const Results& results);

} // namespace jointlife
