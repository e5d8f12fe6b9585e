import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export const program = (name) => fileURLToPath(new URL(`../dist/${name}.mjs`, import.meta.url));

export type Server = Awaited<ReturnType<typeof startServer>>;

/** The built server on a free port, as `npm run serve` starts it. */
export async function startServer(...args) {
  const env = { ...process.env, PORT: "0", DATABASE_URL: undefined };
  const child = spawn(process.execPath, [program("serve"), ...args], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exit = once(child, "exit");
  const [greeting] = await Promise.race([once(child.stdout, "data"), exit]);
  const url = /http:\S+/.exec(`${greeting}`)?.[0];
  if (!url) throw new Error(`The server did not start: ${greeting}`);
  return { url, greeting: `${greeting}`, stop: () => child.kill() && exit };
}
