#include <lcdlab/report/expectation.hpp>

#include <lcdlab/base/text.hpp>
#include <lcdlab/capture/text_decoding.hpp>
#include <lcdlab/report/json.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

namespace lcdlab {

std::vector<std::string> read_expected_screen(std::string_view bytes) {
    const std::string text = decode_text(bytes);
    std::vector<std::string> rows;
    if (trim(text).starts_with('{') && text.find("\"screen\"") != std::string::npos) {
        const Json listed = parse_json(text).flatten();
        for (std::string key; listed.contains(key = concat("/screen/text/", rows.size())) && listed[key].is_string();)
            rows.push_back(listed[key]);
        if (rows.empty()) throw InputError("the JSON has no `screen.text` list of rows");
        return rows;
    }

    constexpr std::string_view side = "│";
    const bool is_framed = text.find("┌─") != std::string::npos;
    for (std::string_view line : split(text, '\n')) {
        if (line.ends_with('\r')) line.remove_suffix(1);
        if (!is_framed)
            rows.emplace_back(line);
        else if (line.size() >= 2 * side.size() && line.starts_with(side) && line.ends_with(side))
            rows.emplace_back(line.substr(side.size(), line.size() - 2 * side.size()));
    }
    while (!rows.empty() && trim(rows.back()).empty())
        rows.pop_back();
    return rows;
}

bool screen_shows(const Screen& screen, const std::vector<std::string>& expected, const Rom& rom) {
    for (std::size_t row = 0; row < std::max(screen.text.size(), expected.size()); ++row) {
        std::u32string wanted;
        for (const char32_t character : decode_utf8(row < expected.size() ? expected[row] : "")) {
            const std::vector<std::uint8_t> codes = rom.encode(character);
            if (codes.empty()) return false;
            for (const std::uint8_t code : codes)
                wanted += rom.character(code);
        }
        const std::u32string shown = decode_utf8(row < screen.text.size() ? screen.text[row] : "");
        if (wanted.substr(0, wanted.find_last_not_of(U' ') + 1) != shown.substr(0, shown.find_last_not_of(U' ') + 1))
            return false;
    }
    return true;
}

} // namespace lcdlab
