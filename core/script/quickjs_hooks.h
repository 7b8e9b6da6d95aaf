// What the script runner needs from inside QuickJS and its public interface does not give.
#pragma once

#include <quickjs.h>

#ifdef __cplusplus
extern "C" {
#endif

/// The line that the innermost script function is on; 0 outside one.
int lcdlab_js_current_line(JSContext* context);

/// Sets how many calls and jumps pass before the interrupt handler is next asked.
void lcdlab_js_set_interrupt_interval(JSContext* context, int steps);

/// Throws an error that no `catch` or `finally` sees.
JSValue lcdlab_js_abort(JSContext* context);

#ifdef __cplusplus
}
#endif
