// The board, its header, the backlight's light guide and the bezel, lit from the top left. Drawn only when they change.

uniform vec4 u_board;
uniform vec4 u_bezel;
// The first pad's centre, the pitch, and the number of pads.
uniform vec4 u_header;
// The light guide's colour; alpha is 0 on a module without one.
uniform vec4 u_light_guide;

const vec3 solder_mask = vec3(0.035, 0.335, 0.215);
const vec3 gold = vec3(0.86, 0.71, 0.38);
const vec3 steel = vec3(0.105, 0.11, 0.125);
const vec2 light = vec2(-0.45, -0.89);

// How far an edge faces the light, from -1 to 1.
float facing(vec4 area, float radius) {
    return (distance_to(area, radius, v_place + light * 0.05) - distance_to(area, radius, v_place)) / 0.05;
}

// A rim of this width just inside distance 0.
float rim(float distance, float width) {
    return 1.0 - smoothstep(0.0, max(width, u_pixel), abs(distance + width * 0.5));
}

vec2 from_nearest_hole(vec2 place) {
    return place - mix(vec2(u_header.y), u_board.zw - u_header.y, step(u_board.zw * 0.5, place));
}

vec3 plating(vec2 from_centre) {
    return gold * (1.0 + 0.16 * dot(from_centre, light)) + grain() * 0.03;
}

vec3 with_light_guide(vec3 colour) {
    float middle = u_bezel.y + u_bezel.w * 0.5;
    float out_of_bezel = v_place.x - (u_bezel.x + u_bezel.z);
    float reach = min(2.6, (u_board.z - u_bezel.x - u_bezel.z) * 0.62);
    float taper = abs(v_place.y - middle) - u_window.w * 0.56 + out_of_bezel * 0.8;
    float distance = max(max(out_of_bezel - reach, -out_of_bezel - 1.0), taper * 0.78);
    colour *= 1.0 - 0.4 * u_light_guide.a * inside_soft(distance - 0.15, 0.45);
    vec3 plastic = u_light_guide.rgb * (0.74 + 0.26 * smoothstep(0.0, reach * 0.7, out_of_bezel));
    return mix(colour, plastic, inside(distance) * u_light_guide.a);
}

vec3 bezel_colour(float outer, float inner) {
    float down = (v_place.y - u_bezel.y) / u_bezel.w;
    vec3 colour = steel * (1.3 - 0.55 * down) + grain() * 0.014;
    colour += rim(outer, 0.45) * (0.05 + 0.13 * facing(u_bezel, 0.9));
    colour += rim(-inner, 0.4) * (0.02 - 0.14 * facing(u_window, window_radius));

    // The two ribs pressed into the frame, where it is deep enough to have them.
    float depth = u_window.y - u_bezel.y;
    if (depth > 2.6) {
        float y = v_place.y < u_window.y ? u_bezel.y + depth * 0.5 : u_bezel.y + u_bezel.w - depth * 0.5;
        vec4 rib = vec4(u_window.x + 1.5, y - 0.42, u_window.z - 3.0, 0.84);
        float distance = distance_to(rib, 0.42, v_place);
        colour -= inside(distance) * 0.035 + rim(distance, 0.25) * 0.075 * facing(rib, 0.42);
    }
    return colour;
}

void main() {
    float edge = distance_to(u_board, 1.2, v_place);
    vec2 across = v_place / u_board.zw;
    vec3 colour = solder_mask * (1.14 - 0.2 * across.y - 0.08 * across.x) + grain() * 0.012;

    float pad_number = clamp(round((v_place.x - u_header.x) / u_header.z), 0.0, u_header.w - 1.0);
    vec2 from_pad = v_place - vec2(u_header.x + pad_number * u_header.z, u_header.y);
    float pad = distance_to(vec4(-0.9, -1.25, 1.8, 2.5), pad_number == 0.0 ? 0.15 : 0.9, from_pad);
    vec2 from_hole = from_nearest_hole(v_place);
    float ring = length(from_hole) - 2.05;

    // The ground plane shows through the mask, and keeps clear of the edge and the plating.
    colour *= 1.0 + 0.16 * inside(max(edge + 0.6, 0.35 - min(pad, ring)));
    colour += rim(edge, 0.25) * (0.07 + 0.09 * facing(u_board, 1.2));
    colour = mix(colour, plating(from_pad), inside(pad));
    colour = mix(colour, plating(from_hole * 0.5), inside(ring));
    colour = mix(colour, vec3(0.05, 0.055, 0.05), inside(length(from_pad) - 0.5));

    colour = with_light_guide(colour);
    colour *= 1.0 - 0.6 * inside_soft(distance_to(u_bezel, 0.9, v_place + light * 0.55), 0.75);
    float outer = distance_to(u_bezel, 0.9, v_place);
    colour = mix(colour, bezel_colour(outer, distance_to(u_window, window_radius, v_place)), inside(outer));

    float solid = inside(max(edge, 1.3 - length(from_hole)));
    vec2 casting = v_place - vec2(0.0, 0.4);
    float shadow = 0.3 * inside_soft(max(distance_to(u_board, 1.2, casting), 1.3 - length(from_nearest_hole(casting))), 0.8);
    float alpha = solid + shadow * (1.0 - solid);
    o_colour = vec4(colour * solid / max(alpha, 0.001), alpha);
}
