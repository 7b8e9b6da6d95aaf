#pragma once

#include "app/app.hpp"

namespace lcdlab::web {

/// The module, as large as fits the rest of the region.
void draw_glass_panel(App& app);

/// Its width over its height, which the views size its card by.
float glass_aspect(const App& app);

} // namespace lcdlab::web
