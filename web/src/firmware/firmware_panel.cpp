#include "firmware/firmware_panel.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>

namespace lcdlab::web {

namespace {

bool open_firmware_file(App& app, OpenedFile& file) {
    if (file.extension() != ".hex") return false;
    app.playground.edit([&](Document& document) {
        document.attachments["firmware"] = std::move(file.bytes);
        document.source = SourceKind::firmware;
        document.view = View::code;
    });
    return true;
}

const RegisterFeature firmware_feature({.open_file = open_firmware_file});

} // namespace

void draw_firmware_panel(App& app) {
    if (!ui::button("Remove firmware")) return;
    app.playground.edit([](Document& document) {
        document.attachments.erase("firmware");
        document.source = SourceKind::script;
    });
}

} // namespace lcdlab::web
