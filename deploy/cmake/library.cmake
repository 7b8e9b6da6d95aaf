# What other projects get, from find_package(lcdlab) or FetchContent: lcdlab::core and lcdlab::arduino.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

foreach(part core arduino)
  # A project in C alone knows no C++ features, and its linker does not bring the C++ runtime.
  set_target_properties(lcdlab_${part} PROPERTIES EXPORT_NAME ${part}
    INTERFACE_COMPILE_FEATURES "$<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_20>")
endforeach()
set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER cxx_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|c\\+\\+abi|m)$")
foreach(library IN LISTS cxx_runtime)
  target_link_libraries(lcdlab_core INTERFACE "$<$<LINK_LANGUAGE:C>:${library}>")
endforeach()
if(MSVC)
  target_compile_options(lcdlab_core PRIVATE /utf-8)
endif()

if(NOT PROJECT_IS_TOP_LEVEL OR EMSCRIPTEN)
  return()
endif()

set(headers "${CMAKE_INSTALL_INCLUDEDIR}/lcdlab")
set(package "${CMAKE_INSTALL_LIBDIR}/cmake/lcdlab")
install(TARGETS lcdlab_core EXPORT lcdlab INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(TARGETS lcdlab_arduino EXPORT lcdlab INCLUDES DESTINATION "${headers}/arduino/include")
install(DIRECTORY ${LCDLAB_LIBRARY_FOLDERS} arduino DESTINATION "${headers}" FILES_MATCHING PATTERN *.hpp PATTERN *.h)
install(FILES lcdlab.h lcdlab.hpp DESTINATION "${headers}")
install(FILES capture/roles.hpp DESTINATION "${headers}/capture")
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" TYPE DOC)
install(EXPORT lcdlab NAMESPACE lcdlab:: FILE lcdlabConfig.cmake DESTINATION "${package}")
write_basic_package_version_file(lcdlabConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/lcdlabConfigVersion.cmake" DESTINATION "${package}")
