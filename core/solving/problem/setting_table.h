#pragma once

#include "core/solving/problem/method.h"

#include <span>
#include <variant>

namespace rootlens {

/// What a number must be, and the untranslated words for one that is not.
struct Requirement {
    bool (*holds)(double) = nullptr;
    const char* refusal = nullptr;
};

// The kinds of value. Each names the member of Settings that it fills.

/// The formula, the method or a start, which the task reads in its own way.
struct PartOfProblem {
    std::string_view fallback{};
};
struct NumberSetting {
    double Settings::*member;
    Requirement requirement{};
    bool takesPercent = false;
};
struct CountSetting {
    int Settings::*member;
    Requirement requirement;
};
template <typename Value>
struct NumberOrWordSetting {
    std::optional<Value> Settings::*member;
    std::string_view words; ///< Those that stand for no number, parted by spaces. The first is shown.
    Requirement requirement{};
};
struct SwitchSetting {
    bool Settings::*member;
};

struct Choice {
    std::string_view word;
    const char* label; ///< Plain text, untranslated.
};
/// An enumeration, whose values are the places of the choices.
struct ChoiceSetting {
    std::span<const Choice> choices;
    std::size_t (*get)(const Settings&);
    void (*set)(Settings&, std::size_t);

    template <auto Member>
    static ChoiceSetting of(std::span<const Choice> choices) {
        return {choices, [](const Settings& settings) { return static_cast<std::size_t>(settings.*Member); },
                [](Settings& settings, std::size_t place) {
                    settings.*Member =
                        static_cast<std::remove_reference_t<decltype(settings.*Member)>>(place);
                }};
    }
};

/// All that the command line, lessons, the window and the help know of a field.
struct SettingRow {
    Field field;
    std::string_view key;
    std::string_view value; ///< How the help names its value.
    const char* label;      ///< Markup, untranslated.
    const char* help;       ///< Plain text, untranslated: the tool tip, and the line in --help.
    std::variant<PartOfProblem, NumberSetting, CountSetting, NumberOrWordSetting<double>,
                 NumberOrWordSetting<int>, SwitchSetting, ChoiceSetting>
        kind;
    bool everyMethod = false; ///< Otherwise a method lists it among its settings.
    std::optional<Interval> slider{};
    std::optional<Field> waitsFor{}; ///< The window offers it only once that field is in use.

    [[nodiscard]] bool isSetting() const { return !std::holds_alternative<PartOfProblem>(kind); }
    [[nodiscard]] bool isSwitch() const { return std::holds_alternative<SwitchSetting>(kind); }
    [[nodiscard]] bool appliesTo(const Method& method) const;
    /// Its value as it could be typed.
    [[nodiscard]] std::string textIn(const Settings& settings) const;
};

std::span<const SettingRow> settingTable();
const SettingRow& settingRow(Field field);

/// The value of a field that holds a constant formula.
std::variant<double, InputError> readNumberField(const Problem& problem, Field field);
/// Why a setting cannot be read, whatever the method and the other settings.
std::optional<InputError> faultInSetting(const Problem& problem, Field field);
/// The settings that the method has; the others keep their defaults.
std::variant<Settings, InputError> readSettings(const Problem& problem, const Method& method);

} // namespace rootlens
