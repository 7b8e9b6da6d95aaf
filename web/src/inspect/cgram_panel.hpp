#pragma once

#include "app/app.hpp"

namespace lcdlab::web {

/// The CGRAM inspector.
void draw_cgram_panel(App& app);

} // namespace lcdlab::web
