// usage: node web/tools/serve.mjs [PORT]
import { serve } from "./server.mjs";

const asked = process.argv[2];
try {
  // Local saves belong to the port, so the usual one comes first.
  const { url } = await serve({ port: Number(asked ?? 8044) }).catch((error) => {
    if (asked || error.code !== "EADDRINUSE") throw error;
    return serve();
  });
  console.log(`lcdlab is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`serve: cannot listen on port ${asked}: ${error.message}`);
  process.exit(2);
}
