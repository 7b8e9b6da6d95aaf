#pragma once

#include "app/app.hpp"

namespace lcdlab::web {

/// The instruction log.
void draw_log_panel(App& app);

} // namespace lcdlab::web
