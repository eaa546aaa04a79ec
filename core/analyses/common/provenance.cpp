#include "jointlife/analyses/common/provenance.h"

#include <algorithm>

namespace jointlife {

const std::vector<Alternative<Mark>>& marks()
{
    static const std::vector<Alternative<Mark>> all{
        {Mark::User, "user", "own value"},
        {Mark::Paper, "paper", "paper"},
        {Mark::SecondHand, "second-hand", "second-hand"},
        {Mark::Unconfirmed, "unconfirmed", "unconfirmed"},
        {Mark::Assumed, "assumed", "assumed"},
        {Mark::Estimated, "estimated", "estimated"},
    };
    return all;
}

constexpr std::string_view editedMark = "edited from ";

std::string editedFrom(std::string_view source)
{
    return std::string(editedMark).append(source);
}

Message citation(const Provenance& provenance)
{
    const Message& mark =
        std::ranges::find(marks(), provenance.mark, &Alternative<Mark>::value)->label;
    // The library's sources are in the catalogue. One that the user has typed is not, and stays.
    const std::string_view source = provenance.source;
    const Message cited =
        source.starts_with(editedMark)
            ? compose("edited from {}", Message::ours(source.substr(editedMark.size())))
            : Message::ours(source);
    if (source.empty() || source.ends_with(mark)) {
        return source.empty() ? mark : cited;
    }
    return compose("{} ({})", cited, mark);
}

void warnIfDoubtful(Results& results, const std::string& inputKey, const Message& subject,
                    const Provenance& provenance)
{
    if (provenance.mark == Mark::Unconfirmed) {
        results.caution(inputKey, "{} is unconfirmed: check it against its source.", subject);
    } else if (provenance.mark == Mark::Assumed) {
        results.caution(inputKey, "{} is assumed.", subject);
    } else if (provenance.mark == Mark::Estimated) {
        results.caution(inputKey, "{} is estimated.", subject);
    }
}

} // namespace jointlife
