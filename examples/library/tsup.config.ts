import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/index.ts"],
  format: "esm",
  // anyorder is a dev dependency. Its code and its types are copied in, so users need not install it.
  noExternal: ["anyorder"],
  dts: { resolve: [/^anyorder/, /^\./] },
});
