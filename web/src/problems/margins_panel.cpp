#include "problems/margins_panel.hpp"
#include "ui/ui.hpp"

#include <lcdlab/base/text.hpp>
#include <lcdlab/report/margins_report.hpp>

#include <algorithm>

namespace lcdlab::web {
namespace {

// Real seconds.
constexpr double search_budget = 0.025;
constexpr double typing_pause = 0.3;
constexpr double longest_cell = 5;

struct MarginsState {
    int input_revision = -1;
    double start_at = 0, step_began = 0;
    std::optional<MarginSearch> search;
    std::optional<Time> until;
    std::string failure;
};

void start_search(const Playground& playground, MarginsState& state) {
    // Something that goes on for ever is judged by its start.
    const Input input = playground.input();
    RunOptions options;
    if (!playground.ended() && !playground.shows_opened_input()) options.until = seconds(2);
    options.overdue = [&state] { return browser::now() - state.step_began > longest_cell; };
    state.until = options.until;
    state.search.emplace(input, options);
}

void advance_search(const Playground& playground, MarginsState& state) {
    if (std::exchange(state.input_revision, playground.input_revision()) != playground.input_revision()) {
        state.search.reset();
        state.failure.clear();
        state.start_at = browser::now() + typing_pause;
    }
    if (!state.failure.empty() || (state.search && state.search->done())) return;
    browser::request_frame();
    if (browser::now() < state.start_at) return;
    try {
        if (!state.search) start_search(playground, state);
        const double deadline = browser::now() + search_budget;
        while (!state.search->done() && (state.step_began = browser::now()) < deadline)
            state.search->step();
    } catch (const InputError& error) {
        state.failure = error.what();
    }
}

void draw_verdict(const MarginCell& cell) {
    const ui::Colours& colours = ui::colours();
    const bool warns = !cell.warnings.empty();
    const char* sign = !cell.passes() ? icon::circle_x : warns ? icon::triangle_alert : icon::circle_check;
    const char* word = !cell.passes() ? "fails" : warns ? "warns" : "passes";
    ui::text(concat(sign, " ", word),
             !cell.passes() ? colours.error
             : warns        ? colours.warning
                            : colours.success,
             ui::Font::small);
    ui::publish(concat("margin/", cell.chip, "/", format_decimal(cell.vdd), "V/", cell.fosc / 1000, "k"), word);

    std::vector<std::string> reasons = cell.errors;
    reasons.insert(reasons.end(), cell.warnings.begin(), cell.warnings.end());
    if (!cell.failure.empty()) reasons.push_back(cell.failure);
    if (!reasons.empty()) ui::tooltip(join(reasons, "\n"));
}

void draw_slack(std::optional<Time> slack, Time resolution) {
    const ui::Colours& colours = ui::colours();
    if (!slack) return ui::text("–", colours.faint, ui::Font::mono_small);
    const bool unknown = resolution > 0 && std::abs(*slack) <= resolution;
    if (unknown) {
        ui::text("?", colours.muted, ui::Font::mono_small);
        return ui::tooltip(concat("Within the capture's resolution of ", format_time(resolution)));
    }
    ui::text(concat(*slack < 0 ? "−" : "+", format_time(std::abs(*slack), 3)),
             *slack < 0 ? colours.error : colours.muted, ui::Font::mono_small);
}

/// The limits that the input met at all, those that depend on the oscillator first.
std::vector<Limit> measured_limits(const Margins& margins) {
    std::vector<Limit> limits;
    for (int step = 0; step < limit_count; ++step) {
        const int index = (step + static_cast<int>(Limit::execution)) % limit_count;
        const auto has_it = [index](const MarginCell& cell) { return cell.slack[index].has_value(); };
        if (std::any_of(margins.cells.begin(), margins.cells.end(), has_it))
            limits.push_back(static_cast<Limit>(index));
    }
    return limits;
}

void draw_margin_table(const Margins& margins) {
    const std::vector<Limit> limits = measured_limits(margins);
    const ImGuiTableFlags flags = ImGuiTableFlags_ScrollX | ImGuiTableFlags_SizingFixedFit | ImGuiTableFlags_PadOuterX;
    constexpr float row_height = 23;
    const float height = row_height * (margins.cells.size() + 1) + ImGui::GetStyle().ScrollbarSize + 4;
    if (!ImGui::BeginTable("margins", 2 + static_cast<int>(limits.size()), flags, {0, height})) return;
    ImGui::TableSetupScrollFreeze(ui::compact() ? 0 : 2, 0);
    const auto draw_title = [](const char* title) {
        ImGui::TableNextColumn();
        ui::text(title, ui::colours().muted, ui::Font::small);
    };
    draw_title("Chip, supply, oscillator");
    draw_title("Result");
    for (const Limit limit : limits)
        draw_title(limit_label(limit));

    for (std::size_t row = 0; row < margins.cells.size(); ++row) {
        const MarginCell& cell = margins.cells[row];
        ImGui::TableNextColumn();
        if (row / 3 % 2 == 0) ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg0, ui::alpha(ui::colours().text, 0.04F));
        ui::text(concat(cell.chip, cell.unverified ? "*" : "", "  ", format_decimal(cell.vdd), " V  ", cell.fosc / 1000,
                        " kHz"),
                 0, ui::Font::small);
        ImGui::TableNextColumn();
        draw_verdict(cell);
        for (const Limit limit : limits) {
            ImGui::TableNextColumn();
            draw_slack(cell.slack[static_cast<int>(limit)], margins.resolution);
        }
    }
    ImGui::EndTable();
}

void draw_margin_summary(const Margins& margins) {
    const auto failing = std::count_if(margins.cells.begin(), margins.cells.end(),
                                       [](const MarginCell& cell) { return !cell.passes(); });
    if (failing == 0)
        ui::notice(icon::circle_check, concat("Passes in all ", margins.cells.size(), " corners."),
                   ui::colours().success);
    else
        ui::notice(icon::circle_x, concat("Fails in ", failing, " of ", margins.cells.size(), " corners."),
                   ui::colours().error);

    std::vector<std::string> lowest;
    for (const LowestOscillator& chip : margins.lowest_oscillators)
        lowest.push_back(describe_lowest_oscillator(chip));
    ui::paragraph(concat("Slowest oscillator it works with: ", join(lowest, ", "), "."));
}

void draw_margin_notes(const Margins& margins, std::optional<Time> until) {
    const auto is_unverified = [](const MarginCell& cell) { return cell.unverified; };
    std::string note = "Each figure is the least time to spare on that limit.";
    if (until) note += concat(" The first ", format_time(*until), " were run.");
    if (std::any_of(margins.cells.begin(), margins.cells.end(), is_unverified))
        note += " * Rests on figures that were not read in a datasheet.";
    ui::caption(note);
    if (margins.long_waits.empty()) return;
    ui::heading("Waits longer than any chip needs");
    for (const LongWait& wait : margins.long_waits)
        ui::paragraph(concat("After ", instruction_name(wait.instruction),
                             wait.line > 0 ? concat(" (line ", wait.line, ")") : "", ": ",
                             format_time(wait.shortest, 3), ", where ", format_time(wait.needed, 3), " would do."),
                      ui::colours().muted);
}

} // namespace

void draw_margins_panel(App& app) {
    const Playground& playground = app.playground;
    if (playground.error()) return ui::empty_state(icon::gauge, "No margins", "Fix the error first.");
    if (playground.bench().statistics().strobes == 0)
        return ui::empty_state(icon::gauge, "Nothing on the bus yet",
                               "What drives the pins is run here on every chip, supply and oscillator corner.");
    auto& state = app.state<MarginsState>();
    advance_search(playground, state);
    if (!state.failure.empty()) return ui::notice(icon::circle_x, state.failure, ui::colours().error);
    if (!state.search || !state.search->done()) {
        ui::paragraph("Running it on every chip, supply and oscillator corner…", ui::colours().muted);
        return ui::progress_bar(state.search ? static_cast<float>(state.search->progress()) : 0);
    }
    draw_margin_summary(state.search->result());
    draw_margin_table(state.search->result());
    draw_margin_notes(state.search->result(), state.until);
}

} // namespace lcdlab::web
