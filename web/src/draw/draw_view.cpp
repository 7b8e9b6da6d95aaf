#include "draw/draw_view.hpp"
#include "app/views.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>

namespace lcdlab::web {

void draw_draw_view(App& app) {
    draw_module_card(app);
}

} // namespace lcdlab::web
