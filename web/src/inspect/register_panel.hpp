#pragma once

#include "app/app.hpp"

namespace lcdlab::web {

/// The registers, decoded.
void draw_register_panel(App& app);

} // namespace lcdlab::web
