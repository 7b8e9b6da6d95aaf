#include "inspect/register_panel.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>

namespace lcdlab::web {

void draw_register_panel(App& app) {
    ui::text("Address counter " + hex_byte(app.playground.module().controllers[0].ac));
}

} // namespace lcdlab::web
