#include "app/app.hpp"

#include <lcdlab/base/text.hpp>

namespace lcdlab::web {

void open_file(App& app, OpenedFile file) {
    const std::string name = file.name;
    try {
        for (const Feature& feature : features())
            if (feature.open_file != nullptr && feature.open_file(app, file)) return;
        throw InputError("this is not a capture (.vcd, .sr, .csv), a script (.js), firmware (.hex), "
                         "or a scene, lab or module profile (.json)");
    } catch (const InputError& error) {
        browser::toast(error.located_in(name), browser::Tone::error);
    }
}

} // namespace lcdlab::web
