#include "target.hpp"

#include <lcdlab/document/document_input.hpp>
#include <lcdlab/document/scene_file.hpp>
#include <lcdlab/glyph/paste.hpp>
#include <lcdlab/link/link.hpp>
#include <lcdlab/link/sections.hpp>
#include <lcdlab/report/expectation.hpp>
#include <lcdlab/report/profile_json.hpp>
#include <lcdlab/report/run_report.hpp>
#include <lcdlab/script/script.hpp>

#include <fstream>

namespace lcdlab::fuzz {
namespace {

/// Scripts are left to QuickJS's own fuzzing: under a sanitizer each would take seconds to reach its step limit.
void play_document(const Document& document) {
    if (document.source != SourceKind::scene) return;
    const Input input = document_input("f", document);
    format_run(input, run_input(input, {{}, milliseconds(300)}));
}

/// The checksum stops nearly every mutation of a link, so what does not look like one is taken as its content.
void read_link(std::string_view bytes) {
    const Document document = looks_like_link(bytes) ? decode_link(bytes) : read_sections(bytes);
    require(decode_link(encode_link(document)) == document, "a link holds its document whole");
    play_document(document);
}

void read_scene(std::string_view bytes) {
    looks_like_scene_file(bytes);
    const Document document = read_scene_file(bytes);
    require(read_scene_file(write_scene_file(document)) == document, "a scene file holds its document whole");
    play_document(document);
}

void read_profile(std::string_view bytes) {
    ModuleOptions options;
    options.profile = read_profile_json(bytes);
    const Input input = script_input("f", "lcd.begin(16, 2); lcd.print('Hi'); bus.status();");
    format_run(input, run_input(input, {options}));
}

void read_paste(std::string_view bytes) {
    require(!parse_pasted_glyphs(bytes, bytes.size() % 4 == 0 ? 11 : 8).glyphs.empty(), "a paste gives a glyph");
}

std::vector<Document> stored_documents() {
    std::vector<Document> documents;
    std::ifstream links(LCDLAB_TESTS_DIR "/unit/link/format-1.txt");
    for (std::string link; std::getline(links, link);)
        documents.push_back(decode_link(link));
    return documents;
}

std::vector<std::string> link_seeds() {
    std::vector<std::string> seeds;
    for (const Document& document : stored_documents())
        seeds.insert(seeds.end(), {write_sections(document), "https://example.org/#" + encode_link(document)});
    return seeds;
}

std::vector<std::string> scene_seeds() {
    std::vector<std::string> seeds;
    for (const Document& document : stored_documents())
        seeds.push_back(write_scene_file(document));
    return seeds;
}

std::vector<std::string> profile_seeds() {
    return {write_profile_json(find_module("generic")), write_profile_json(find_module("C81BXBSYSY6WT33XAA"))};
}

std::vector<std::string> paste_seeds() {
    return {"byte heart[8] = { B00000, 0b01010, 0x1F, 31, /* tip */ 0x0E, 4, 0, 0 }; // love\n",
            "glyph = bytearray([0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00,0x00])  # heart\n",
            "const G: [[u8; 8]; 1] = [[0b0_1110u8, 17, 17, 17, 17, 17, 14, 0]];\n",
            "heart: .db 0Eh, $11, 17, 17, 17, 17, 14, 0 ; ring\n",
            ".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n"};
}

std::vector<std::string> screen_seeds() {
    const Input input = script_input("f", "lcd.begin(16, 2); lcd.print('21°C');");
    const Run run = run_input(input);
    return {"Hello\r\nworld", format_run(input, run), R"({"screen": {"text": ["Hi  ", "    "]}})"};
}

void read_screen_file(std::string_view bytes) {
    const Bench bench;
    shows_rows(bench.screen(), read_expected_screen(bytes), bench.setup().rom());
}

} // namespace

std::vector<Target> document_targets() {
    return {{"link", read_link, link_seeds},
            {"scene", read_scene, scene_seeds},
            {"profile", read_profile, profile_seeds},
            {"paste", read_paste, paste_seeds},
            {"expect", read_screen_file, screen_seeds}};
}

} // namespace lcdlab::fuzz
