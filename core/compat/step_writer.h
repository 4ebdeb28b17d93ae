#pragma once

#include "core/solving/explanations/step_writer.h"

namespace rootlens {

class [[deprecated("Use StepWriter.")]] Narrator : public StepWriter {
public:
    using StepWriter::StepWriter;

    [[nodiscard]] static std::string valueLine(const std::string& name, double y);

    [[nodiscard]] Stage sampleBeat(std::string title, const std::vector<std::string>& names,
                                   std::string remark) const {
        return sampleStage(std::move(title), names, std::move(remark));
    }
    [[nodiscard]] Stage estimateBeat(const std::string& working) const {
        return estimateStage(working);
    }
    [[nodiscard]] Stage fixedPointBeat(const std::string& working) const {
        return fixedPointStage(working);
    }
};

} // namespace rootlens
