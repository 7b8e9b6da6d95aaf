#include <lcdlab/analyser/traces.hpp>

#include <bit>

namespace lcdlab {
namespace {

/// Columns between two dense ones that are still drawn as they are.
constexpr int narrowest_gap = 2;

Stretch stretch_of(int x, const WireState& wires, PinMask pin) {
    const bool by_module = (wires.by_module & pin) != 0;
    if ((wires.conflict & pin) != 0) return {x, Look::conflict, by_module};
    if ((pin & pin::bus & ~wires.driven()) != 0) return {x, Look::floating};
    return {x, (wires.level & pin) != 0 ? Look::high : Look::low, by_module};
}

void extend_bus(std::vector<BusStretch>& bus, const BusStretch& stretch) {
    if (!bus.empty() && bus.back().x == stretch.x) bus.pop_back();
    if (stretch.dense && bus.size() >= 2 && bus[bus.size() - 2].dense && stretch.x - bus.back().x < narrowest_gap)
        bus.pop_back();
    if (bus.empty() || !stretch.dense || !bus.back().dense) bus.push_back(stretch);
}

} // namespace

void extend_trace(Trace& trace, Stretch stretch) {
    if (!trace.empty() && trace.back().x == stretch.x) trace.pop_back();
    if (stretch.look == Look::dense && trace.size() >= 2 && trace[trace.size() - 2].look == Look::dense &&
        stretch.x - trace.back().x < narrowest_gap)
        trace.pop_back();
    if (trace.empty() || trace.back().look != stretch.look || trace.back().by_module != stretch.by_module)
        trace.push_back(stretch);
}

void prepare_pin_traces(const Wires& wires, const TimeView& view, PinTraces& traces) {
    Wires::Position position = wires.position_at(view.last_before(0));
    WireState state = wires.state(position);
    // Starting left of the view lets an edge in its first column show.
    for (int bit = 0; bit < PinTraces::count; ++bit)
        traces.pins[bit].assign(1, stretch_of(-1, state, static_cast<PinMask>(1U << bit)));
    traces.bus.assign(1, {-1, state});

    for (int x = view.column_of(wires.next_event(position)); x < view.width();
         x = std::max(x + 1, view.column_of(wires.next_event(position)))) {
        const Wires::Position next = wires.position_at(view.last_before(x + 1));
        const WireState next_state = wires.state(next);
        const Wires::Activity activity = wires.activity(position, next);
        const PinMask moved = activity.any | state.differs_from(next_state);

        for (unsigned left = moved & ((1U << PinTraces::count) - 1); left != 0; left &= left - 1) {
            const int bit = std::countr_zero(left);
            const auto pin = static_cast<PinMask>(1U << bit);
            const bool dense = (activity.repeated & pin) != 0;
            if (dense) extend_trace(traces.pins[bit], {x, Look::dense});
            extend_trace(traces.pins[bit], stretch_of(dense ? x + 1 : x, next_state, pin));
        }
        if ((moved & pin::data) != 0) {
            const bool dense = (activity.repeated & pin::data) != 0;
            if (dense) extend_bus(traces.bus, {x, {}, true});
            extend_bus(traces.bus, {dense ? x + 1 : x, next_state});
        }
        position = next;
        state = next_state;
    }
}

std::string bus_digits(const WireState& wires) {
    std::string digits;
    for (const int shift : {4, 0}) {
        const auto half = [shift](unsigned pins) { return pins >> shift & 0xF; };
        // A pin left out of a driven half reads high.
        const char value = "0123456789ABCDEF"[half(wires.level | ~wires.driven())];
        digits += half(wires.conflict) != 0 ? 'x' : half(wires.driven()) == 0 ? 'z' : value;
    }
    return digits;
}

const char* bus_driver(const WireState& wires) {
    if ((wires.by_host & wires.by_module & pin::data) != 0) return "both";
    if ((wires.by_module & pin::data) != 0) return "module";
    return (wires.by_host & pin::data) != 0 ? "host" : "nobody";
}

} // namespace lcdlab
