#include "quickjs_hooks.h"

// The engine's structures are private to its one source file. See deploy/cmake/quickjs.cmake.
#include <quickjs_engine.c>

int lcdlab_js_current_line(JSContext* context) {
    for (JSStackFrame* frame = context->rt->current_stack_frame; frame; frame = frame->prev_frame) {
        JSFunctionBytecode* function = JS_GetFunctionBytecode(frame->cur_func);
        if (!function || !function->has_debug || !frame->cur_pc) continue;
        int column = 0;
        return find_line_num(context, function, frame->cur_pc - function->byte_code_buf - 1, &column);
    }
    return 0;
}

void lcdlab_js_set_interrupt_interval(JSContext* context, int steps) {
    context->interrupt_counter = steps;
}

JSValue lcdlab_js_abort(JSContext* context) {
    JS_ThrowInterrupted(context);
    return JS_EXCEPTION;
}
