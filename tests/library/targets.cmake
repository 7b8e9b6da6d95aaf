# The shim has a program of its own, because Arduino.h's macros do not mix with the other suites.
if(NOT EMSCRIPTEN)
  add_executable(shim_tests)
  lcdlab_add_folders(shim_tests library)
  target_link_libraries(shim_tests PRIVATE lcdlab::arduino doctest)
  target_compile_options(shim_tests PRIVATE -O0)
  set_target_properties(shim_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
endif()
