#pragma once

#include "core/documents/lesson.h"

namespace rootlens {

/// Something that a page holds besides its problem, under one key in a lesson and on the command line. All
/// are of version 2.
struct PageOption {
    std::string_view key;
    /// Gives the cause if the text cannot be used, and then leaves the page alone.
    std::optional<std::string> (*read)(const std::string& text, Page& page);
    /// As JSON; empty at its default.
    std::string (*write)(const Page& page);
    bool isMarkup = false;
};

std::span<const PageOption> pageOptionTable();
const PageOption* findPageOption(std::string_view key);

} // namespace rootlens
