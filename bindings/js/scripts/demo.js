// Serves the demo page until it is interrupted.

import { fileURLToPath } from "node:url";
import { serve } from "./server.js";

const { origin } = await serve(fileURLToPath(new URL("..", import.meta.url)));
console.log(`${origin}/demo/`);
