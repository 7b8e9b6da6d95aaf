#pragma once

#include "app/app.hpp"

namespace lcdlab::web {

/// The waveform, with its transport controls.
void draw_analyser_panel(App& app);

} // namespace lcdlab::web
