# lcdlab::core: the emulator, with no third-party code.
set(LCDLAB_LIBRARY_FOLDERS base chip module wiring record diagnose bench host board c_api)
add_library(lcdlab_core STATIC)
add_library(lcdlab::core ALIAS lcdlab_core)
lcdlab_add_folders(lcdlab_core ${LCDLAB_LIBRARY_FOLDERS})
lcdlab_embed(lcdlab_core model_assets "${PROJECT_SOURCE_DIR}/assets" FLATTEN rom/* chips/* modules/* diagnoses/*)
target_include_directories(lcdlab_core PUBLIC "$<BUILD_INTERFACE:${LCDLAB_INCLUDE}>")
target_compile_definitions(lcdlab_core PRIVATE LCDLAB_VERSION="${PROJECT_VERSION}")

# lcdlab::arduino: the shim. It is apart because it puts names such as `delay` and `Print.h` in reach.
add_library(lcdlab_arduino STATIC)
add_library(lcdlab::arduino ALIAS lcdlab_arduino)
lcdlab_add_folders(lcdlab_arduino arduino)
target_include_directories(lcdlab_arduino PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/arduino/include>")
target_compile_definitions(lcdlab_arduino PUBLIC ARDUINO=10819 ARDUINO_ARCH_LCDLAB)
target_link_libraries(lcdlab_arduino PUBLIC lcdlab_core)

include("${PROJECT_SOURCE_DIR}/deploy/cmake/library.cmake")

if(LCDLAB_LIBRARY_ONLY)
  return()
endif()

# lcdlab_tools: every other folder, shared by the command line and the page.
lcdlab_list_folders(tool_folders .)
list(REMOVE_ITEM tool_folders ${LCDLAB_LIBRARY_FOLDERS} arduino cli)
add_library(lcdlab_tools STATIC)
lcdlab_add_folders(lcdlab_tools ${tool_folders})
lcdlab_embed(lcdlab_tools content_assets "${PROJECT_SOURCE_DIR}/assets" examples/* glyphs/* labs/*)
target_link_libraries(lcdlab_tools PUBLIC lcdlab_core json stb qrcodegen giflib zlib minizip quickjs)
target_compile_options(lcdlab_tools PRIVATE $<$<BOOL:${EMSCRIPTEN}>:-Os>)

add_library(lcdlab_cli STATIC)
lcdlab_add_folders(lcdlab_cli cli)
target_link_libraries(lcdlab_cli PUBLIC lcdlab_tools PRIVATE cli11)
target_compile_options(lcdlab_cli PRIVATE -Os)

if(NOT EMSCRIPTEN)
  add_executable(lcdlab)
  lcdlab_add_folders(lcdlab cli/native)
  target_link_libraries(lcdlab PRIVATE lcdlab_cli)
  set_target_properties(lcdlab PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
  install(TARGETS lcdlab OPTIONAL)
endif()
