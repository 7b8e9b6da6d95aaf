#include "labs/labs_view.hpp"
#include "app/views.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>

namespace lcdlab::web {

void draw_labs_view(App& app) {
    draw_module_card(app, {0, ImGui::GetContentRegionAvail().y / 2});
    draw_panel_card(app, "lab", {Panel::pin_bench, Panel::problems});
}

} // namespace lcdlab::web
