# Compiler settings and helpers shared by every target.

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_CXX_EXTENSIONS OFF)
  find_program(LCDLAB_CCACHE ccache)
  if(LCDLAB_CCACHE AND EMSCRIPTEN)
    set(CMAKE_C_COMPILER_LAUNCHER env "EM_COMPILER_WRAPPER=${LCDLAB_CCACHE}")
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_C_COMPILER_LAUNCHER})
  elseif(LCDLAB_CCACHE)
    set(CMAKE_C_COMPILER_LAUNCHER "${LCDLAB_CCACHE}")
    set(CMAKE_CXX_COMPILER_LAUNCHER "${LCDLAB_CCACHE}")
  endif()
endif()

if(EMSCRIPTEN)
  # Linking at -O1 skips the slow whole-program pass; only what ships is worth it.
  option(LCDLAB_QUICK_LINK "Link the WebAssembly that ships without optimising it" OFF)
  # Linking at -Oz would also sort the functions by use, and apart from their like they compress 3% worse.
  set(LCDLAB_SHIPPED_LINK "$<IF:$<BOOL:${LCDLAB_QUICK_LINK}>,-O1,-O2;-sBINARYEN_EXTRA_PASSES=-Oz$<COMMA>-ocimfs=20>")
  # Every engine that has WebAssembly's exceptions has these shorter instructions too.
  add_compile_options(-msign-ext -mnontrapping-fptoint)
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-fwasm-exceptions>)
  # Debian's Emscripten turns inlining off, which leaves thousands of one-line functions: larger and slower.
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-finline-functions>)
  add_link_options(-fwasm-exceptions -sWASM_BIGINT -sALLOW_MEMORY_GROWTH)
endif()

# Headers are included as <lcdlab/FOLDER/NAME.hpp>, in the tree as after an install.
set(LCDLAB_INCLUDE "${PROJECT_BINARY_DIR}/include")
file(MAKE_DIRECTORY "${LCDLAB_INCLUDE}")
file(CREATE_LINK "${PROJECT_SOURCE_DIR}/core" "${LCDLAB_INCLUDE}/lcdlab" SYMBOLIC)

# Adds each FOLDER's .cpp files to TARGET as one translation unit. Parsing the standard headers once a folder,
# not once a file, is what keeps a cold build and clang-tidy short. The folders that every pin change passes through
# share one unit, so that the compiler can inline across them.
function(lcdlab_add_folders target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  target_compile_features(${target} PUBLIC cxx_std_20)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow -Wno-missing-field-initializers
      $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-subobject-linkage> $<$<CXX_COMPILER_ID:Clang>:-Wreserved-identifier>)
  endif()
  foreach(folder IN LISTS ARGN)
    file(GLOB sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*.cpp")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    if(folder MATCHES "^(bench|chip|diagnose)$")
      set(group pin_path)
    endif()
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP "${group}")
    target_sources(${target} PRIVATE ${sources})
  endforeach()
endfunction()

# Sets RESULT to the folders directly under PARENT that hold .cpp files.
function(lcdlab_list_folders result parent)
  file(GLOB sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}/${parent}/*/*.cpp")
  list(TRANSFORM sources REPLACE "/[^/]*$" "")
  list(REMOVE_DUPLICATES sources)
  set(${result} ${sources} PARENT_SCOPE)
endfunction()
