// ImGui's SDL backend names these, but calls them only with gamepad navigation or an SDL_Renderer. The page has
// neither, so those parts of SDL are not built.
#include <SDL.h>

SDL_GameController* SDL_GameControllerOpen(int /*joystick_index*/) {
    return nullptr;
}

Sint16 SDL_GameControllerGetAxis(SDL_GameController* /*gamecontroller*/, SDL_GameControllerAxis /*axis*/) {
    return 0;
}

Uint8 SDL_GameControllerGetButton(SDL_GameController* /*gamecontroller*/, SDL_GameControllerButton /*button*/) {
    return 0;
}

int SDL_GetRendererOutputSize(SDL_Renderer* /*renderer*/, int* /*w*/, int* /*h*/) {
    return -1;
}
