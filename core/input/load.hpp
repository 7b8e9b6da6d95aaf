#pragma once

#include <lcdlab/input/source.hpp>

#include <string>
#include <vector>

namespace lcdlab {

struct LoadOptions {
    /// The user's module options; a capture needs "backpack" and "geometry" to be read.
    ModuleOptions module;
    /// Time zero of a capture is power-on.
    bool cold = false;
    /// "RS=D0": a pin of the module, and the capture's channel or the board's pin that it is on.
    std::vector<std::string> pins;
    /// The board wiring preset for firmware.
    std::string wiring;
    /// Set by a program that can run AVR firmware.
    std::function<Input(const std::string& name, std::string_view bytes, const LoadOptions&)> load_firmware;
};

enum class InputKind : std::uint8_t { script, capture, firmware, scene_file, link };
/// Told from the name and the content. Throws InputError for a file that is none of them.
InputKind input_kind(const std::string& name, std::string_view bytes);

/// Reads an input of any kind. Throws InputError.
Input load_input(const std::string& name, std::string_view bytes, const LoadOptions& options = {});

/// The same for a command-line argument: a path, "-" for standard input, or a share link.
Input open_input(const std::string& argument, const LoadOptions& options = {});
/// What messages call that argument.
std::string input_name(const std::string& argument);

} // namespace lcdlab
