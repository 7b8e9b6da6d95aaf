#pragma once

#include "app/app.hpp"

namespace lcdlab::web {

/// The last control in the header.
void draw_share_button(App& app);

/// The whole page while App::embedded is set.
void draw_embed_view(App& app);

} // namespace lcdlab::web
