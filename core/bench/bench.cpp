#include <lcdlab/bench/bench.hpp>

#include <lcdlab/diagnose/checker.hpp>

#include <algorithm>
#include <limits>

namespace lcdlab {
namespace {

ModuleRules rules_for(const Setup& setup, const Conditions& conditions) {
    ModuleRules rules{setup.timing, setup.limits.read_delay, setup.limits.read_hold, setup.geometry.controllers};
    rules.timing.tolerance = conditions.resolution;
    rules.believe_busy_flag = conditions.view != Conditions::View::host_drive && setup.backpack == nullptr;
    return rules;
}

Module starting_module(const Setup& setup, const Conditions& conditions) {
    using Start = Conditions::Start;
    Controller controller = Controller::powered_on(conditions.start == Start::cold ? 0 : -seconds(3600), setup.timing);
    if (conditions.is_mid_stream()) {
        controller.display_on = true;
        controller.two_lines = setup.geometry.needs_two_lines();
        controller.eight_bit = conditions.start == Start::mid_stream_8_bit;
        controller.expects_second_nibble = conditions.start == Start::mid_stream_second_nibble;
        // The unseen half is taken as 8, which makes a harmless "set DDRAM address" of a command, and not a clear.
        controller.latch = 0x80;
    }
    Module module;
    module.controllers.fill(controller);
    return module;
}

std::uint32_t saturated(Time length) {
    return static_cast<std::uint32_t>(std::clamp<Time>(length, 0, std::numeric_limits<std::uint32_t>::max()));
}

} // namespace

Bench::Bench(Setup setup, Conditions conditions, std::size_t capacity)
    : setup_(std::move(setup)), conditions_(conditions), rules_(rules_for(setup_, conditions)),
      module_(starting_module(setup_, conditions)), checker_(std::make_unique<Checker>(setup_, conditions, module_)),
      straight_wiring_(setup_.wiring.is_straight()) {
    if (capacity != no_recording) recording_ = std::make_unique<Recording>(module_, rules_, capacity);
    if (setup_.backpack != nullptr) {
        backpack_.emplace(*setup_.backpack, setup_.i2c_address);
        // A capture that joins later finds the expander set up, and its pins at rest.
        if (conditions.is_mid_stream()) backpack_->assume_running();
        follow_backpack(0);
    } else if (!straight_wiring_) {
        drive(0, idle_pins);
    }
}

Bench::~Bench() = default;

void Bench::drive(Time time, Pins pins) {
    advance(time);
    host_pins_ = pins;
    if (!straight_wiring_) [[unlikely]]
        pins = setup_.wiring.to_module(pins);
    const PinMask driven = pins.driven & pin::bus;
    apply({static_cast<PinMask>((pins.level & driven) | supplies_), driven});
}

void Bench::play(std::span<const PinChange> changes) {
    for (const PinChange& change : changes)
        drive(change.time, change.pins);
}

void Bench::apply(Pins pins) {
    if (pins == module_.host) return;
    finished_ = false;
    const PinChange change{now_, pins};
    const PinMask inputs = module_.read_inputs(pins);
    const Pins seen = module_.host;
    const PinMask before = module_.inputs;
    const std::int64_t earlier_changes = checker_->context().statistics.pin_changes++;

    for (int index = 0; index < rules_.controllers; ++index) {
        ControllerChecks& checks = checker_->controller(index);
        if (((before & inputs) & pin::power_off) == 0) checks.on_change(change, inputs);
        // A capture's first sample and a backpack's power-on state are levels, not edges.
        if (earlier_changes == 0 && (inputs & pin::enable(index)) != 0 &&
            (backpack_ || conditions_.view != Conditions::View::host_drive)) [[unlikely]]
            checks.mark_stray();
    }

    const std::array<bool, 2> were_open{module_.answers[0].is_open(), module_.answers[1].is_open()};
    if (recording_) recording_->add(change, module_);
    module_.apply(change, rules_, [&](int index, const Strobe& strobe) {
        checker_->controller(index).on_strobe(strobe, backpack_ ? backpack_seen_ : seen);
        last_strobe_ = strobe;
        if (recording_) record_strobe(index, strobe);
    });
    if (recording_ && (before & pin::rw) != 0) record_answers(were_open);
}

void Bench::record_answers(const std::array<bool, 2>& were_open) {
    for (int index = 0; index < rules_.controllers; ++index) {
        const Answer& answer = module_.answers[index];
        if (were_open[index] && !answer.is_open() && answer.from < answer.until) recording_->add(answer);
    }
}

void Bench::record_strobe(int controller, const Strobe& strobe) {
    const Pulse& pulse = checker_->controller(controller).pulse();
    if (strobe.part != Strobe::Part::second_nibble) byte_began_[controller] = pulse.span.begin;
    if (!strobe.completes_byte()) return;
    Transfer transfer;
    transfer.end = now_;
    transfer.length = saturated(now_ - byte_began_[controller]);
    transfer.busy = strobe.lost() ? 0 : saturated(rules_.timing.of(strobe.instruction));
    transfer.line =
        static_cast<std::uint16_t>(pulse.line <= std::numeric_limits<std::uint16_t>::max() ? pulse.line : 0);
    transfer.instruction = strobe.instruction;
    transfer.value = strobe.value;
    transfer.address = strobe.address;
    transfer.controller = static_cast<std::uint8_t>(controller);
    transfer.in_cgram = strobe.in_cgram;
    transfer.four_bit = strobe.part == Strobe::Part::second_nibble;
    transfer.lost = strobe.lost();
    recording_->add(transfer);
}

PinMask Bench::sample(Time time, PinMask mask) {
    advance(time);
    // On 40x4 glass the read belongs to the controller that was strobed last.
    const auto began = [this](int index) {
        return module_.answers[index].mask != 0 ? module_.answers[index].from : long_ago;
    };
    checker_->controller(began(1) > began(0) ? 1 : 0)
        .on_sample(now_, setup_.wiring.to_module({0, mask}).driven & ~setup_.wiring.tied_low);
    return levels(now_) & mask;
}

PinMask Bench::levels(Time time) const {
    return setup_.wiring.to_host(module_.levels(std::max(time, now_)));
}

void Bench::set_power(Time time, bool on) {
    const bool comes_on = on && !module_.powered();
    supplies_ = on ? supplies_ & ~pin::power_off : supplies_ | pin::power_off;
    drive(time, host_pins_);
    if (!comes_on) return;
    for (int index = 0; index < rules_.controllers; ++index) {
        checker_->controller(index).on_power_on();
        if ((module_.inputs & pin::enable(index)) != 0) checker_->controller(index).mark_stray();
    }
}

void Bench::set_backlight(Time time, bool on) {
    supplies_ = on ? supplies_ & ~pin::backlight_off : supplies_ | pin::backlight_off;
    drive(time, host_pins_);
}

void Bench::set_line(int line) {
    checker_->context().line = line;
}

void Bench::report(const Diagnosis& diagnosis) {
    CheckContext& context = checker_->context();
    context.findings.add(diagnosis.code, {diagnosis.span, diagnosis.line != 0 ? diagnosis.line : context.line},
                         [&](Diagnosis& found) {
                             found.message = diagnosis.message;
                             found.note = diagnosis.note;
                             found.help = diagnosis.help;
                             found.source = diagnosis.source;
                             found.measurement = diagnosis.measurement;
                         });
}

std::vector<Diagnosis> Bench::diagnoses() const {
    return checker_->diagnoses({now_, finished_});
}

const Statistics& Bench::statistics() const {
    return checker_->context().statistics;
}

} // namespace lcdlab
