#include "jointlife/app/report/report_document.h"

#include <QObject>

namespace jointlife {

QString Heading::label() const
{
    return isInAppendix && level == 1 ? QObject::tr("Appendix %1").arg(number) : number;
}

std::vector<Heading> ReportDocument::listedHeadings() const
{
    std::vector<Heading> listed;
    for (const ReportBlock& block : blocks) {
        if (const auto* heading = std::get_if<Heading>(&block);
            heading != nullptr && heading->isListed()) {
            listed.push_back(*heading);
        }
    }
    return listed;
}

} // namespace jointlife
