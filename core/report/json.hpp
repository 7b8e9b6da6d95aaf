#pragma once

#include <lcdlab/base/error.hpp>

#include <nlohmann/json_fwd.hpp>

#include <string_view>

namespace lcdlab {

using Json = nlohmann::ordered_json;

/// Untrusted UTF-8 text. Throws InputError with the line and column, and past 32 levels, 20,000 keys, objects and
/// lists, or 500,000 values.
Json parse_json(std::string_view text);

/// With a final newline; broken UTF-8 is replaced, not refused. An indent of -1 gives one line.
std::string dump_json(const Json& value, int indent = -1);

} // namespace lcdlab
