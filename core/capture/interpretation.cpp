#include <lcdlab/capture/interpretation.hpp>

#include <lcdlab/capture/playback.hpp>

namespace lcdlab {

std::optional<CaptureBus> bus_asked_for(const ModuleOptions& options) {
    const std::string_view name = options.get("backpack");
    if (name.empty()) return {};
    return find_backpack(name).is_i2c() ? CaptureBus::i2c : CaptureBus::shift_register;
}

Input interpret_capture(CaptureFile& file, const ChannelPlan& plan, const LoadOptions& options, Interpretation& found) {
    found = {CaptureBus::parallel, plan.known};
    if (!found.map.is_complete(found.bus))
        throw ChannelError("name RS, E and DB4 to DB7 with --pin; " + ChannelLabels(file.signals).listed());
    Input input;
    input.assumptions = file.assumptions;
    input.conditions.start = options.cold ? Conditions::Start::cold : Conditions::Start::warm;
    input.conditions.view = (file.trace.floated & found.map.mask(role::db7)) != 0 ? Conditions::View::three_state_wires
                                                                                  : Conditions::View::wire_levels;
    input.conditions.resolution = file.resolution;
    const auto playback = std::make_shared<const Playback>(Playback{std::move(file.trace), found.bus, found.map});
    input.start = [playback](Bench& bench, const RunLimits& limits) { return start_playback(playback, bench, limits); };
    return input;
}

std::unique_ptr<FormatReader> make_csv_reader(CaptureFile&) {
    throw InputError("CSV captures cannot be read yet");
}

std::unique_ptr<FormatReader> make_sigrok_reader(CaptureFile&) {
    throw InputError(".sr captures cannot be read yet");
}

} // namespace lcdlab
