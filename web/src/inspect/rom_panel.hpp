#pragma once

#include "app/app.hpp"

namespace lcdlab::web {

/// The character ROM as a chart.
void draw_rom_panel(App& app);

} // namespace lcdlab::web
