#include "glass/glass_panel.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>

namespace lcdlab::web {

void draw_glass_panel(App& app) {
    const Playground& playground = app.playground;
    DotFrame frame;
    read_dots(playground.module(), playground.setup(), playground.display_time(), frame);
    const ImVec2 room = ImGui::GetContentRegionAvail();
    const ImVec2 dots(frame.columns * 6 + 7, frame.rows * (frame.cell_height + 1) + 7);
    const float pitch = std::min(room.x / dots.x, room.y / dots.y);
    const ImVec2 corner = ImGui::GetCursorScreenPos() + (room - dots * pitch) / 2;
    ui::draw_box(corner, corner + dots * pitch, IM_COL32(164, 200, 58, 255));
    for (int cell = 0; cell < frame.rows * frame.columns; ++cell)
        for (int dot = 0; dot < 5 * frame.cell_height; ++dot) {
            const int x = cell % frame.columns * 6 + dot % 5,
                      y = cell / frame.columns * (frame.cell_height + 1) + dot / 5;
            const ImVec2 at = corner + ImVec2(x + 4, y + 4) * pitch;
            const bool on = (frame.cells[cell].rows[dot / 5] & 0x10 >> dot % 5) != 0;
            ui::draw_box(at, at + ImVec2(pitch, pitch) * 0.9F, IM_COL32(20, 40, 10, on ? 230 : 16), 0, 0);
        }
    ImGui::Dummy(room);
    ui::publish("glass", corner, corner + dots * pitch);
}

float glass_aspect(const App& app) {
    const ModuleProfile::Size board = app.playground.setup().profile.board;
    return static_cast<float>(board.width / board.height);
}

} // namespace lcdlab::web
