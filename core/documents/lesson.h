#pragma once

#include "core/presentation/slides/page.h"

namespace rootlens {

/// The first version of the lesson format. A lesson is written in the earliest version that can represent it,
/// so that older releases can open it whenever possible.
inline constexpr int lessonVersion = 1;
inline constexpr int newestLessonVersion = 3;
inline constexpr std::size_t fieldsOfVersion1 = static_cast<std::size_t>(Field::MaxSteps) + 1;
inline constexpr std::size_t largestLesson = 5'000'000;
inline constexpr std::size_t maxPages = 1000;
inline constexpr int largestSeed = 2'147'483'647;

/// Pages are shared and never changed in place, so a copy of a long lesson, kept for undo, is cheap.
struct Lesson {
    std::string title;
    std::vector<std::shared_ptr<const Page>> pages;
    json::Members unknown{};

    static Lesson of(Page page, std::string title = "");
    bool operator==(const Lesson& other) const;
};

/// Parses the bytes of a lesson file, or returns a message that names the faulty line or field.
std::variant<Lesson, std::string> readLesson(std::string_view bytes);
std::string writeLesson(const Lesson& lesson);

struct LessonReading {
    Lesson lesson;
    std::vector<std::string> warnings; ///< What was ignored, or was not read exactly as written.
};

std::variant<LessonReading, std::string> readLessonWithWarnings(std::string_view bytes);

} // namespace rootlens
