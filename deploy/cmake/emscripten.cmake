# Finds Emscripten's own toolchain file from the emcc on PATH.
find_program(LCDLAB_EMCC emcc REQUIRED)
file(REAL_PATH "${LCDLAB_EMCC}" emcc_file)
get_filename_component(emcc_folder "${emcc_file}" DIRECTORY)
find_file(LCDLAB_EMSCRIPTEN_TOOLCHAIN cmake/Modules/Platform/Emscripten.cmake
  PATHS "${emcc_folder}" /usr/share/emscripten NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED)
include("${LCDLAB_EMSCRIPTEN_TOOLCHAIN}")
