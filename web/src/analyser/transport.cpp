#include "analyser/transport.hpp"
#include "analyser/analyser_state.hpp"
#include "ui/ui.hpp"

#include <lcdlab/analyser/transfers.hpp>
#include <lcdlab/base/text.hpp>
#include <lcdlab/record/describe.hpp>

namespace lcdlab::web {
namespace {

struct Speed {
    double factor;
    const char* name;
    const char* short_name;
};
constexpr Speed speeds[] = {
    {10, "10× faster", "10×"},           {1, "Real time", "1×"},
    {1e-1, "10× slower", "1/10"},        {1e-2, "100× slower", "1/100"},
    {1e-3, "1,000× slower", "1/1k"},     {1e-4, "10,000× slower", "1/10k"},
    {1e-5, "100,000× slower", "1/100k"}, {1e-6, "1,000,000× slower", "1/1M"},
};

const Speed& nearest_speed(double factor) {
    return speeds[std::clamp<long>(1 - std::lround(std::log10(factor)), 0, std::size(speeds) - 1)];
}

void pause_at(App& app, Time time) {
    app.playground.set_playing(false);
    app.playground.seek(time);
    auto& state = app.state<AnalyserState>();
    state.view.reveal(time);
    state.following = false;
}

/// With nothing more recorded yet, a source that is still running is asked for more.
void step_past_the_last(App& app) {
    const Playground& playground = app.playground;
    pause_at(app, playground.end_time());
}

void step_by_edge(App& app, bool forwards) {
    const Playground& playground = app.playground;
    const Wires wires(playground.bench());
    if (!forwards)
        return pause_at(app, wires.previous_edge(playground.playhead(), pin::bus).value_or(playground.begin_time()));
    const Time edge = wires.next_edge(playground.playhead(), pin::bus).value_or(forever);
    if (edge > playground.end_time()) return step_past_the_last(app);
    pause_at(app, edge);
}

void step_by_instruction(App& app, bool forwards) {
    const Playground& playground = app.playground;
    const std::deque<Transfer>& transfers = playground.recording().transfers();
    const Time now = playground.playhead();
    if (const auto index = forwards ? next_instruction(transfers, now) : previous_instruction(transfers, now))
        return go_to_transfer(app, *index);
    if (forwards) return step_past_the_last(app);
    pause_at(app, playground.begin_time());
}

/// A button with a key that does the same.
bool transport_button(const char* symbol, const char* name, ImGuiKey key, const char* key_name) {
    const bool pressed = ui::icon_button(symbol, concat(name, " (", key_name, ")##", name));
    ImGui::SameLine(0, 0);
    return ui::shortcut(key, name, true) || pressed;
}

void toggle_playing(App& app) {
    Playground& playground = app.playground;
    auto& state = app.state<AnalyserState>();
    if (playground.playing()) return playground.set_playing(false);
    // At the end there is nothing left to watch, so slow motion replays what is in view.
    if (playground.ended() && playground.playhead() == playground.end_time() && playground.speed() < 1)
        playground.seek(state.view.time_at(0));
    playground.set_playing(true);
    state.following = true;
}

void draw_speed_choice(Playground& playground) {
    const Speed& current = nearest_speed(playground.speed());
    if (!ui::begin_combo("Speed", current.short_name)) return;
    for (const Speed& speed : speeds)
        if (ui::menu_item(speed.name, &speed == &current)) playground.set_speed(speed.factor);
    ui::end_popover();
}

} // namespace

std::string speed_name(double speed) {
    return nearest_speed(speed).name;
}

void go_to_transfer(App& app, std::size_t index) {
    Playground& playground = app.playground;
    const Transfer& transfer = playground.recording().transfers()[index];
    playground.reveal({transfer.begin(), transfer.end});
    browser::announce(describe_transfer(transfer, playground.bench().setup().rom()));

    auto& state = app.state<AnalyserState>();
    state.seen_reveals = playground.selection().reveals;
    state.following = false;
    const double middle = (state.view.x_of(transfer.begin()) + state.view.x_of(transfer.end)) / 2;
    if (state.view.x_of(transfer.begin()) < 0 || state.view.x_of(transfer.end) > state.view.width())
        state.view.pan(state.view.width() / 2.0 - middle);
    state.view.reveal(transfer.end);
}

void draw_transport(App& app) {
    Playground& playground = app.playground;
    const bool roomy = ImGui::GetContentRegionAvail().x > 560;
    if (roomy && transport_button(icon::skip_back, "To the start", ImGuiKey_Home, "Home"))
        pause_at(app, playground.begin_time());
    if (transport_button(icon::chevrons_left, "Previous instruction", ImGuiKey_J, "J")) step_by_instruction(app, false);
    if (transport_button(icon::chevron_left, "Previous edge", ImGuiKey_Comma, ",")) step_by_edge(app, false);
    const bool playing = playground.playing();
    if (ui::icon_button(playing ? icon::pause : icon::play, playing ? "Pause (K)##Pause" : "Play (K)##Play",
                        {.selected = !playing}))
        toggle_playing(app);
    ImGui::SameLine(0, 0);
    if (transport_button(icon::chevron_right, "Next edge", ImGuiKey_Period, ".")) step_by_edge(app, true);
    if (transport_button(icon::chevrons_right, "Next instruction", ImGuiKey_L, "L")) step_by_instruction(app, true);
    if (roomy && transport_button(icon::skip_forward, "To the end", ImGuiKey_End, "End"))
        pause_at(app, playground.end_time());
    ImGui::SameLine(0, roomy ? ui::gap : 2);
    draw_speed_choice(playground);
}

} // namespace lcdlab::web
