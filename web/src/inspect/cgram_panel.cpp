#include "inspect/cgram_panel.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>

namespace lcdlab::web {

void draw_cgram_panel(App& app) {
    std::string bytes;
    for (const std::uint8_t byte : app.playground.module().controllers[0].cgram)
        bytes += hex_byte(byte).substr(2) + " ";
    ui::paragraph(bytes, 0, ui::Font::mono);
}

} // namespace lcdlab::web
