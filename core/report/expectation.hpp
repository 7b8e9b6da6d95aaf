#pragma once

#include <lcdlab/module/screen.hpp>

namespace lcdlab {

/// The rows of an expected screen: plain text, a row a line, or what `lcdlab run` printed with or without --json.
/// Throws InputError.
std::vector<std::string> read_expected_screen(std::string_view bytes);

/// Missing rows and columns count as spaces. A character matches any code that it would be printed as.
bool screen_shows(const Screen& screen, const std::vector<std::string>& expected, const Rom& rom);

} // namespace lcdlab
