#include "share/share.hpp"
#include "glass/glass_panel.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>

namespace lcdlab::web {

void draw_share_button(App& app) {
    if (ui::button("Share", {.icon = icon::share, .kind = ui::ButtonKind::primary}))
        browser::copy(app.playground.document().script);
}

void draw_embed_view(App& app) {
    draw_glass_panel(app);
}

} // namespace lcdlab::web
