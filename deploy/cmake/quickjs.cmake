# QuickJS, compiled inside core/script/quickjs_hooks.c.
# Its array methods loop without asking the interrupt handler, so `Array(2 ** 32 - 1).indexOf(0)` would outlast any
# step limit. They all pass through these three accessors, which a copy of the source makes count as steps.
file(READ "${LCDLAB_DEPS}/quickjs/quickjs.c" engine)
foreach(accessor "int JS_TryGetPropertyInt64;-1" "JSValue JS_GetPropertyInt64;JS_EXCEPTION"
                 "int JS_SetPropertyInt64;(JS_FreeValue(ctx, val), -1)")
  list(GET accessor 0 signature)
  list(GET accessor 1 failure)
  set(definition "(${signature}\\([^;{]*\\)\n{)")
  if(NOT engine MATCHES "${definition}")
    message(FATAL_ERROR "quickjs.c no longer defines ${signature}")
  endif()
  string(REGEX REPLACE "${definition}" "\\1 if (js_poll_interrupts(ctx)) return ${failure};" engine "${engine}")
endforeach()
# A jump does not save its position, so an endless loop could not be given its line.
string(REPLACE "if (unlikely(js_poll_interrupts(ctx)))" "if (unlikely((sf->cur_pc = pc + 1, js_poll_interrupts(ctx))))" engine "${engine}")
file(WRITE "${PROJECT_BINARY_DIR}/quickjs/next.c" "${engine}")
configure_file("${PROJECT_BINARY_DIR}/quickjs/next.c" "${PROJECT_BINARY_DIR}/quickjs/quickjs_engine.c" COPYONLY)

lcdlab_c_library(quickjs quickjs cutils.c dtoa.c libregexp.c libunicode.c)
target_sources(quickjs PRIVATE "${PROJECT_SOURCE_DIR}/core/script/quickjs_hooks.c")
target_include_directories(quickjs SYSTEM PRIVATE "${PROJECT_BINARY_DIR}/quickjs")
target_compile_definitions(quickjs PRIVATE _GNU_SOURCE CONFIG_STACK_CHECK CONFIG_VERSION="2025-04-26")
target_compile_options(quickjs PRIVATE -fwrapv $<IF:$<BOOL:${EMSCRIPTEN}>,-Os,-O1>)
