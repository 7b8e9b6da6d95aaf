#pragma once

#include "app/app.hpp"

namespace lcdlab::web {

/// The DDRAM inspector.
void draw_ddram_panel(App& app);

} // namespace lcdlab::web
