/** The little of fengari that the benchmark uses; it ships no types. */
declare module 'fengari' {
  type State = object;
  export function to_luastring(text: string): Uint8Array;
  export const lauxlib: { luaL_newstate(): State; luaL_dostring(state: State, source: Uint8Array): number | boolean };
  export const lualib: { luaL_openlibs(state: State): void };
  export const lua: {
    lua_tojsstring(state: State, index: number): string;
    lua_tonumber(state: State, index: number): number;
  };
}
