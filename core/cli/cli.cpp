#include <lcdlab/cli/cli.hpp>

#include <lcdlab/base/error.hpp>
#include <lcdlab/base/version.hpp>
#include <lcdlab/cli/command.hpp>

#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace lcdlab::cli {

int run_program(const std::vector<std::string>& arguments, std::ostream& out, std::ostream& err,
                decltype(LoadOptions::load_firmware) load_firmware) {
    constexpr int unusable = 2;
    Context context{out, err, std::move(load_firmware)};
    CLI::App app("An emulator of HD44780-family character LCD modules, exact down to the pins.", "lcdlab");
    app.set_version_flag("--version", std::string("lcdlab ") + version());
    try {
        app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
    } catch (const CLI::ParseError& error) {
        return app.exit(error, out, err) == 0 ? 0 : unusable;
    }
    return context.status;
}

} // namespace lcdlab::cli
