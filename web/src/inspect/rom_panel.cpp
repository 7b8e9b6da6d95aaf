#include "inspect/rom_panel.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>

namespace lcdlab::web {

void draw_rom_panel(App& app) {
    std::string characters;
    for (int code = 0; code < 256; ++code)
        characters += encode_utf8(app.playground.setup().rom().character(code));
    ui::paragraph(characters);
}

} // namespace lcdlab::web
