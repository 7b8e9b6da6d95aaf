#version 300 es
// Goes before each fragment shader. Lengths are millimetres, y runs down, and an area is left, top, width, height.
precision highp float;

in vec2 v_place;
out vec4 o_colour;

uniform float u_pixel;
uniform vec4 u_window;

const float window_radius = 0.7;

// Signed distance to an area with round corners: negative inside.
float distance_to(vec4 area, float radius, vec2 place) {
    vec2 beyond = abs(place - area.xy - area.zw * 0.5) - area.zw * 0.5 + radius;
    return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - radius;
}

// How much of this pixel lies inside a shape.
float inside(float distance) {
    return clamp(0.5 - distance / u_pixel, 0.0, 1.0);
}

// The same for a shape blurred over `blur`.
float inside_soft(float distance, float blur) {
    return 1.0 - smoothstep(-blur, blur, distance);
}

// From -0.5 to 0.5, for texture and against banding.
float grain() {
    return fract(52.9829 * fract(dot(gl_FragCoord.xy, vec2(0.0671106, 0.0058372)))) - 0.5;
}
