#include <lcdlab/analyser/transfers.hpp>

#include <algorithm>

namespace lcdlab {
namespace {

bool poll_goes_on(const std::deque<Transfer>& transfers, std::size_t index) {
    return index + 1 < transfers.size() && transfers[index].instruction == Instruction::read_status &&
           transfers[index + 1].instruction == Instruction::read_status;
}

} // namespace

std::size_t transfers_ended_by(const std::deque<Transfer>& transfers, Time time) {
    const auto ended = [time](const Transfer& transfer) { return transfer.end <= time; };
    return static_cast<std::size_t>(std::partition_point(transfers.begin(), transfers.end(), ended) -
                                    transfers.begin());
}

std::optional<std::size_t> next_instruction(const std::deque<Transfer>& transfers, Time time) {
    std::size_t index = transfers_ended_by(transfers, time);
    if (index == transfers.size()) return {};
    while (poll_goes_on(transfers, index))
        ++index;
    return index;
}

std::optional<std::size_t> previous_instruction(const std::deque<Transfer>& transfers, Time time) {
    std::size_t count = transfers_ended_by(transfers, time - 1);
    while (count > 0 && poll_goes_on(transfers, count - 1))
        --count;
    if (count == 0) return {};
    return count - 1;
}

std::optional<std::size_t> transfer_at(const std::deque<Transfer>& transfers, Time time) {
    const std::size_t next = transfers_ended_by(transfers, time - 1);
    if (next < transfers.size() && transfers[next].begin() <= time) return next;
    if (next == 0) return {};
    return next - 1;
}

} // namespace lcdlab
