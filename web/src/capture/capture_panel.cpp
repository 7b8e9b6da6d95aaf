#include "capture/capture_panel.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>

namespace lcdlab::web {

namespace {

bool open_capture_file(App& app, OpenedFile& file) {
    const std::string extension = file.extension();
    if (extension != ".vcd" && extension != ".sr" && extension != ".csv") return false;
    app.playground.open_input(load_input(file.name, file.bytes, {.module = app.playground.document().options}));
    return true;
}

const RegisterFeature capture_feature({.open_file = open_capture_file});

} // namespace

void draw_capture_panel(App& app) {
    const Input input = app.playground.input();
    ui::heading(input.name);
    for (const std::string& assumption : input.assumptions)
        ui::caption(assumption);
    if (ui::button("Close capture")) app.playground.close_input();
}

} // namespace lcdlab::web
