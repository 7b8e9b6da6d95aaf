// The glass inside the bezel: backlight, dots, their gaps, and their shadow on the reflector behind.

// One texel a dot, filtered linearly, holding how dark the dot is.
uniform sampler2D u_darkness;
// The first dot's corner, and the pitch of cells.
uniform vec4 u_cells;
// A dot's size and pitch.
uniform vec4 u_dots;
// Dots in a cell, and dots in all.
uniform vec4 u_counts;
uniform vec4 u_background;
uniform vec4 u_ink;
// The shadow's offset, blur and strength. On negative glass it is the glow around a lit dot.
uniform vec4 u_shadow;
// How uneven the backlight is, and how strong the bezel's shade and the reflection are. Zero in crisp mode.
uniform vec4 u_lighting;

// Even a dot with no voltage shows a little, because of its electrodes.
const float electrode = 0.045;

vec2 overlap(vec2 place, vec2 blur, vec2 start, vec2 size) {
    return max(min(place + blur * 0.5, start + size) - max(place - blur * 0.5, start), 0.0) / blur;
}

// The mean darkness of a box around `place`. The box meets at most two dots each way, and the texture's own filter
// weighs them, so one look-up does.
float darkness_around(vec2 place, vec2 blur, vec2 dot_size) {
    vec2 cell = floor((place - u_cells.xy) / u_cells.zw);
    vec2 local = place - u_cells.xy - cell * u_cells.zw;
    vec2 last = u_counts.xy - 1.0;
    vec2 first = min(floor((local - u_dots.xy * 0.5) / u_dots.zw), last);
    vec2 first_start = mix(first * u_dots.zw, last * u_dots.zw - u_cells.zw, lessThan(first, vec2(0.0)));
    vec2 second_start = mix((first + 1.0) * u_dots.zw, u_cells.zw, equal(first, last));

    vec2 index = cell * u_counts.xy + first;
    vec2 centred = local + (dot_size - u_dots.xy) * 0.5;
    vec2 a = overlap(centred, blur, first_start, dot_size) * step(0.0, index) * step(index, u_counts.zw - 1.0);
    vec2 b = overlap(centred, blur, second_start, dot_size) * step(-1.0, index) * step(index, u_counts.zw - 2.0);
    vec2 both = a + b;
    float darkness = texture(u_darkness, (index + 0.5 + b / max(both, 0.0001)) / u_counts.zw).r;
    return mix(electrode, 1.0, darkness) * both.x * both.y;
}

void main() {
    float edge = distance_to(u_window, window_radius, v_place);
    vec2 across = (v_place - u_window.xy) / u_window.zw;

    // The LEDs sit at the right, and the light falls off towards the rim.
    vec2 off_centre = (across - vec2(0.58, 0.5)) * vec2(1.25, 0.95);
    vec3 colour = u_background.rgb * (1.0 + u_lighting.x * (0.3 - 1.5 * dot(off_centre, off_centre)));

    // Gaps close as they get too thin for the pixels, which would otherwise turn them into moire.
    vec2 dot_size = mix(u_dots.zw, u_dots.xy, smoothstep(2.0, 4.5, u_dots.zw / u_pixel));
    float shadow = darkness_around(v_place - u_shadow.xy, u_dots.zw * u_shadow.z, u_dots.zw);
    colour = mix(colour, u_ink.rgb, shadow * u_shadow.w);
    colour = mix(colour, u_ink.rgb, darkness_around(v_place, min(vec2(u_pixel), u_dots.zw), dot_size));

    float lit = inside_soft(distance_to(u_window, window_radius, v_place - vec2(0.15, 0.35)) + 0.25, 0.8);
    colour *= 1.0 - u_lighting.y * (1.0 - lit);
    float slant = (v_place.x - u_window.x + (v_place.y - u_window.y) * 0.7) / u_window.z;
    colour += u_lighting.z * ((1.0 - smoothstep(0.0, 0.45, slant)) * (1.0 - across.y * 0.7) + grain() * 0.2);

    // The rim fades into the dark of the bezel rather than blending, so that the glass can be drawn over itself.
    if (inside(edge) == 0.0) discard;
    o_colour = vec4(mix(vec3(0.07), colour, inside(edge)), 1.0);
}
