#include <lcdlab/report/json.hpp>

#include <lcdlab/base/text.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

namespace lcdlab {

Json parse_json(std::string_view text) {
    static constexpr int deepest = 32;
    const auto limit_depth = [](int depth, Json::parse_event_t, const Json&) {
        if (depth > deepest) throw InputError(concat("the JSON is nested more than ", deepest, " deep"));
        return true;
    };
    // The library's messages begin with its own error number, and for syntax with a place that we give apart.
    const auto reason = [](std::string_view message, std::string_view after) {
        return "not valid JSON: " + printable(message.substr(message.find(after) + after.size()).substr(0, 200));
    };
    try {
        return Json::parse(text, limit_depth);
    } catch (const Json::parse_error& error) {
        const std::string_view before = text.substr(0, error.byte - 1);
        const auto line = static_cast<int>(std::count(before.begin(), before.end(), '\n') + 1);
        throw InputError(reason(error.what(), ": "), line, static_cast<int>(before.size() - before.rfind('\n')));
    } catch (const Json::exception& error) {
        throw InputError(reason(error.what(), "] "));
    }
}

std::string dump_json(const Json& value, int indent) {
    return value.dump(indent, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace lcdlab
