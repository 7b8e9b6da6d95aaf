#include "glass/module_controls.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>

namespace lcdlab::web {

void draw_module_controls(App& app) {
    auto fosc = static_cast<float>(app.playground.setup().fosc / 1000.0);
    if (ui::slider("Oscillator", fosc, 150, 400, 5, format_decimal(fosc) + " kHz"))
        app.playground.set_option("fosc", format_decimal(fosc) + "k");
}

} // namespace lcdlab::web
