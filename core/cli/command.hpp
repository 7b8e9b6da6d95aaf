#pragma once

#include <lcdlab/input/load.hpp>
#include <lcdlab/input/run.hpp>

#include <CLI/App.hpp>

#include <ostream>

namespace lcdlab::cli {

/// What a command is given, and where it leaves its exit status. An InputError that it throws becomes status 2.
struct Context {
    std::ostream& out;
    std::ostream& err;
    /// See LoadOptions.
    decltype(LoadOptions::load_firmware) load_firmware;
    int status = 0;
};

/// The options of every command that takes an INPUT.
struct InputArguments {
    LoadOptions load;
    std::optional<Time> until;

    void add_to(CLI::App& command, const Context& context);
    RunOptions run_options() const;
};

/// Throws InputError if the file cannot be written.
void write_file(const std::string& path, std::string_view bytes);

// One file each.
void add_run_command(CLI::App& app, Context& context);
void add_margins_command(CLI::App& app, Context& context);
void add_explain_command(CLI::App& app, Context& context);
void add_modules_command(CLI::App& app, Context& context);

} // namespace lcdlab::cli
