#include "analyser/log_panel.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>
#include <lcdlab/record/describe.hpp>

namespace lcdlab::web {

void draw_log_panel(App& app) {
    const auto& transfers = app.playground.recording().transfers();
    ImGuiListClipper clipper;
    for (clipper.Begin(static_cast<int>(transfers.size())); clipper.Step();)
        for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index)
            ui::text(describe_transfer(transfers[index], app.playground.setup().rom()));
}

} // namespace lcdlab::web
