# Targets for the sources that deploy/setup unpacks into build/deps.
set(LCDLAB_DEPS "${PROJECT_SOURCE_DIR}/build/deps")
if(NOT EXISTS "${LCDLAB_DEPS}/quickjs/quickjs.c")
  message(FATAL_ERROR "Run deploy/setup first, or configure with -DLCDLAB_LIBRARY_ONLY=ON to build the library alone.")
endif()

function(lcdlab_header_library name folder)
  add_library(${name} INTERFACE)
  target_include_directories(${name} SYSTEM INTERFACE "${LCDLAB_DEPS}/${folder}")
endfunction()

function(lcdlab_c_library name folder)
  list(TRANSFORM ARGN PREPEND "${LCDLAB_DEPS}/${folder}/")
  add_library(${name} STATIC EXCLUDE_FROM_ALL ${ARGN})
  target_include_directories(${name} SYSTEM PUBLIC "${LCDLAB_DEPS}/${folder}")
  target_compile_options(${name} PRIVATE -w)
endfunction()

lcdlab_header_library(cli11 cli11/include)
lcdlab_header_library(doctest doctest)
lcdlab_header_library(json json/include)
lcdlab_header_library(stb stb)

lcdlab_c_library(qrcodegen qrcodegen/c qrcodegen.c)
lcdlab_c_library(libdeflate libdeflate lib/deflate_decompress.c lib/crc32.c lib/utils.c lib/x86/cpu_features.c lib/arm/cpu_features.c)
lcdlab_c_library(giflib giflib dgif_lib.c egif_lib.c gifalloc.c gif_err.c gif_hash.c openbsd-reallocarray.c quantize.c)

lcdlab_c_library(zlib zlib adler32.c compress.c crc32.c deflate.c inffast.c inflate.c inftrees.c trees.c uncompr.c zutil.c)
lcdlab_c_library(minizip zlib/contrib/minizip ioapi.c unzip.c zip.c)
target_compile_definitions(minizip PUBLIC NOCRYPT NOUNCRYPT USE_FILE32API)
target_link_libraries(minizip PUBLIC zlib libdeflate)

include("${CMAKE_CURRENT_LIST_DIR}/quickjs.cmake")
