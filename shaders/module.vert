#version 300 es
// One triangle that covers the viewport, with positions in millimetres from the top left of the board.

// What the viewport shows: left, top, width, height.
uniform vec4 u_viewport;
out vec2 v_place;

void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
    v_place = u_viewport.xy + corner * u_viewport.zw;
    gl_Position = vec4(corner * 2.0 - 1.0, 0.0, 1.0);
}
