#include <lcdlab/margins/margins.hpp>

#include <lcdlab/base/error.hpp>
#include <lcdlab/base/text.hpp>

#include <algorithm>

namespace lcdlab {
namespace {

constexpr double margin_supplies[] = {5.0, 3.3};
constexpr int margin_oscillators[] = {slowest_fosc, nominal_fosc, fastest_fosc};
constexpr std::size_t cells_a_chip = std::size(margin_supplies) * std::size(margin_oscillators);

/// These depend on which glass and board the chip is built into, and the table is about chips.
bool is_about_the_module(Code code) {
    return code == Code::supply_range || code == Code::contrast || code == Code::temperature_range;
}

/// A lost transfer takes no time, so only the first of a row of them shows the true shortfall; that is the least slack.
bool loses_transfers(const Bench& bench) {
    const Time slack = bench.statistics().slack_of(Limit::execution);
    return slack < -bench.conditions().resolution;
}

std::vector<LongWait> find_long_waits(const Statistics& statistics) {
    std::vector<LongWait> waits;
    for (int index = 0; index < instruction_count; ++index) {
        const auto instruction = static_cast<Instruction>(index);
        const Statistics::Wait& wait = statistics.waits[index];
        Time needed = 0;
        for (const ChipProfile& chip : chip_profiles()) {
            const ControllerTiming timing{chip.execution.command, chip.execution.data, chip.execution.clear};
            needed = std::max(needed, timing.of(instruction) * nominal_fosc / slowest_fosc + 1);
        }
        // A quarter over is a sensible margin, and a tenth of a second is a pause for people to read.
        if (wait.count > 0 && wait.shortest > needed + needed / 4 && wait.shortest < milliseconds(100))
            waits.push_back({instruction, wait.shortest, needed, wait.count, wait.line});
    }
    return waits;
}

} // namespace

MarginSearch::MarginSearch(Input input, RunOptions options) : input_(std::move(input)), options_(std::move(options)) {
    options_.capacity = Bench::no_recording;
    margins_.resolution = input_.conditions.resolution;
}

bool MarginSearch::done() const {
    return margins_.lowest_oscillators.size() == chip_profiles().size();
}

double MarginSearch::progress() const {
    constexpr std::size_t runs_a_search = 10;
    return static_cast<double>(margins_.cells.size() + margins_.lowest_oscillators.size() * runs_a_search) /
           static_cast<double>(chip_profiles().size() * (cells_a_chip + runs_a_search));
}

void MarginSearch::step() {
    if (!tried_as_given_) {
        // An input that fails as it stands has no margins.
        margins_.long_waits = find_long_waits(run_input(input_, options_).bench->statistics());
        tried_as_given_ = true;
    } else if (margins_.cells.size() < chip_profiles().size() * cells_a_chip) {
        fill_next_cell();
    } else if (!done()) {
        narrow_oscillator();
    }
}

Run MarginSearch::run_on(const ChipProfile& chip, double vdd, int fosc) const {
    RunOptions options = options_;
    options.module.set("chip", chip.id).set("vdd", format_decimal(vdd)).set("fosc", std::to_string(fosc));
    return run_input(input_, options);
}

void MarginSearch::fill_next_cell() {
    const std::size_t index = margins_.cells.size();
    const ChipProfile& chip = chip_profiles()[index / cells_a_chip];
    MarginCell& cell = margins_.cells.emplace_back();
    cell.chip = chip.name;
    cell.vdd = margin_supplies[index % cells_a_chip / std::size(margin_oscillators)];
    cell.fosc = margin_oscillators[index % std::size(margin_oscillators)];
    cell.unverified = !chip.bus_at(cell.vdd).verified || !chip.execution.verified ||
                      (cell.fosc != nominal_fosc && !chip.oscillator_range_verified);
    try {
        const Run run = run_on(chip, cell.vdd, cell.fosc);
        for (int limit = 0; limit < limit_count; ++limit) {
            // Against something that never happened, such as the strobe before the first, the slack is years.
            const Time slack = run.bench->statistics().slack[limit];
            if (slack < forever / 2) cell.slack[limit] = slack;
        }
        for (const Diagnosis& diagnosis : run.bench->diagnoses()) {
            if (diagnosis.severity() == Severity::note || is_about_the_module(diagnosis.code)) continue;
            auto& codes = diagnosis.severity() == Severity::error ? cell.errors : cell.warnings;
            if (std::find(codes.begin(), codes.end(), diagnosis.name()) == codes.end())
                codes.emplace_back(diagnosis.name());
        }
    } catch (const InputError& error) {
        cell.failure = error.located_in(input_.name);
    }
}

void MarginSearch::narrow_oscillator() {
    const ChipProfile& chip = chip_profiles()[margins_.lowest_oscillators.size()];
    constexpr int untried = Margins::highest_fosc_tried / 1000 + 1;
    if (works_at_ == 0) {
        fails_at_ = Margins::lowest_fosc_tried / 1000 - 1;
        works_at_ = untried;
    }
    const int middle = (fails_at_ + works_at_) / 2;
    try {
        (loses_transfers(*run_on(chip, margin_supplies[0], middle * 1000).bench) ? fails_at_ : works_at_) = middle;
    } catch (const InputError&) {
        fails_at_ = middle;
    }
    if (works_at_ - fails_at_ > 1) return;
    margins_.lowest_oscillators.push_back(
        {chip.name, works_at_ == untried ? std::nullopt : std::optional(works_at_ * 1000)});
    works_at_ = 0;
}

Margins find_margins(const Input& input, const RunOptions& options) {
    MarginSearch search(input, options);
    while (!search.done())
        search.step();
    return search.result();
}

} // namespace lcdlab
