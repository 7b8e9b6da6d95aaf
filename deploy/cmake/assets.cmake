# Compiles files into TARGET as `std::span<const Asset> lcdlab::FUNCTION()`, named by their path below ROOT.
# With FLATTEN, a .json file becomes "dotted.key=value" lines, so that reading it needs no JSON library.
function(lcdlab_embed target function root)
  cmake_parse_arguments(PARSE_ARGV 3 arg "FLATTEN" "" "")
  list(TRANSFORM arg_UNPARSED_ARGUMENTS PREPEND "${root}/" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${patterns})
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/embed_files.cmake")
  set(output "${CMAKE_CURRENT_BINARY_DIR}/generated/${function}.cpp")
  add_custom_command(OUTPUT "${output}" DEPENDS ${files} "${script}" VERBATIM COMMENT "Embedding ${function}"
    COMMAND "${CMAKE_COMMAND}" "-DFUNCTION=${function}" "-DROOT=${root}" "-DFILES=${files}" "-DOUTPUT=${output}"
            "-DFLATTEN=${arg_FLATTEN}" -P "${script}")
  target_sources(${target} PRIVATE "${output}")
endfunction()
