// `esbeltez servir` and `esbeltez sitio`: the built add-in, on this computer or for a static host.
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { Problem } from "../functions/message";
import { EXIT, type Command } from "./command";
import { addressedFiles, hostingAddress } from "./manifest";
import { DIST } from "./package";
import { serve } from "./server";
import { TEXTS } from "./texts";

/** The browser keeps the sandbox's workbook by address, so the port is fixed, and is that of `npm start`. */
const SANDBOX_PORT = "3100";

export const SERVE: Command = {
  options: ["puerto="],
  async run({ args: [extra], option, t }) {
    if (extra !== undefined) throw new Problem(TEXTS.unknownCommand, { name: extra });
    const port = option("puerto") ?? (process.env.PORT || SANDBOX_PORT);
    if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535) throw new Problem(TEXTS.badPort, { port });
    const server = await serve(join(DIST, "sandbox"), Number(port)).catch(
      ({ code = "" }: NodeJS.ErrnoException) => {
        throw new Problem(TEXTS.portTaken, { port, code });
      },
    );
    console.log(t(TEXTS.serving, { url: `http://localhost:${(server.address() as AddressInfo).port}/` }));
    return EXIT.done;
  },
};

export const SITE: Command = {
  options: [],
  run({ args, t }) {
    const [address, folder, extra] = args;
    if (address === undefined || folder === undefined || extra !== undefined)
      throw new Problem(TEXTS.siteUsage);
    const files = addressedFiles(address);
    if (existsSync(folder) && readdirSync(folder).length > 0) throw new Problem(TEXTS.notEmpty, { folder });
    cpSync(DIST, folder, { recursive: true });
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    console.log(t(TEXTS.siteWritten, { folder, url: hostingAddress(address) }));
    return EXIT.done;
  },
};
