// SDL 1 to 3, with SDL_ttf, SDL_image and SDL_mixer.
import { alike, patterns, type CLibrary } from './library.ts';

export const sdl: CLibrary = {
  displays: patterns(`
    TTF_RenderUTF8_*(2) TTF_RenderText_*(2) TTF_CreateText(3) TTF_SetTextString(2) TTF_AppendTextString(2)
    SDL_CreateWindow(1) SDL_CreateWindowAndRenderer(1) SDL_SetWindowTitle(2) SDL_WM_SetCaption(1)
    SDL_ShowSimpleMessageBox(2,3)
  `),
  logs: patterns('SDL_Log* SDL_assert*'),
  compares: patterns('SDL_strcmp SDL_strncmp SDL_strcasecmp SDL_strncasecmp SDL_strstr'),
  data: patterns(`
    TTF_OpenFont* IMG_Load* IMG_Save* Mix_Load* SDL_LoadBMP SDL_SaveBMP SDL_LoadWAV SDL_LoadFile SDL_LoadObject
    SDL_LoadFunction
    SDL_RWFromFile SDL_IOFromFile SDL_SetHint* SDL_GetHint* SDL_getenv SDL_setenv SDL_putenv SDL_GetPrefPath
    SDL_CreateThread
    SDL_Get*FromName SDL_GL_* SDL_OpenURL SDL_GameControllerAddMapping* SDL_AddGamepadMapping*
  `),
  builds: patterns('SDL_strdup'),
  ignores: patterns('TTF_SizeUTF8 TTF_SizeText TTF_MeasureUTF8 TTF_MeasureText TTF_GetStringSize* SDL_strlen'),
  frees: patterns('SDL_free'),
  writers: {
    ...alike('SDL_snprintf SDL_vsnprintf', { buffer: 1, size: 2, text: 3, isFormat: true }),
    ...alike('SDL_strlcpy SDL_strlcat SDL_utf8strlcpy', { buffer: 1, text: 2, size: 3 }),
  },
  structs: {
    SDL_MessageBoxData: 'flags window title? message? numbuttons buttons colorScheme',
    SDL_MessageBoxButtonData: 'flags buttonid text?',
  },
};
