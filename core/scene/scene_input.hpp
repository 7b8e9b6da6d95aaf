#pragma once

#include <lcdlab/host/lcd.hpp>
#include <lcdlab/input/source.hpp>
#include <lcdlab/scene/plan.hpp>

namespace lcdlab {

/// Plays a scene through the pins, from power-on. An animation repeats for as long as it is run; run to `forever`,
/// it plays once and ends.
Input scene_input(std::string name, Scene scene);

void send_writes(Lcd& lcd, const std::vector<ScenePlan::Write>& writes);

/// What a module shows now, as a still scene with the glyphs that are on the glass.
Scene scene_on_glass(const Module& module, const Setup& setup);

} // namespace lcdlab
