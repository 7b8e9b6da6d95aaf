#pragma once

#include "app/app.hpp"

namespace lcdlab::web {

/// Contrast, supply, oscillator and the rest of the conditions.
void draw_module_controls(App& app);

} // namespace lcdlab::web
