// scripts/build-js.js generates this module. It writes out each address as
// `new URL("./file", import.meta.url)`, which is the form that bundlers find and rewrite.
declare module "asset-urls" {
  export const moduleUrl: () => URL;
  export const fontUrls: Readonly<Record<string, (() => URL) | undefined>>;
}
