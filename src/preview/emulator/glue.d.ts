declare module '@ton/sandbox/dist/executor/emulator-emscripten.js' {
  const load: import('./tvm').LoadGlue;
  export default load;
}
