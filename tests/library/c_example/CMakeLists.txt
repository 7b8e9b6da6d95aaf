cmake_minimum_required(VERSION 3.21)
project(pins C)

# Set LCDLAB_URL to a git repository of lcdlab, or leave it unset to use an installed one.
if(LCDLAB_URL)
  include(FetchContent)
  FetchContent_Declare(lcdlab GIT_REPOSITORY "${LCDLAB_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(lcdlab)
else()
  find_package(lcdlab 1 REQUIRED)
endif()

add_executable(pins_test pins_test.c)
target_link_libraries(pins_test PRIVATE lcdlab::core)

add_executable(shim_test shim_test.c)
target_link_libraries(shim_test PRIVATE lcdlab::arduino)
