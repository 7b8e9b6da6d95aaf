#include "analyser/analyser_panel.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>

namespace lcdlab::web {

void draw_analyser_panel(App& app) {
    ui::text(concat(app.playground.recording().changes().size(), " pin changes"));
}

} // namespace lcdlab::web
