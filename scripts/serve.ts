// dist/ on a free loopback port, for the tests and the pictures.
import type { AddressInfo } from "node:net";
import { serve } from "../cli/server";
import { DIST } from "./built-functions";

export async function serveDist(): Promise<{ url: string; close: () => void }> {
  const server = await serve(DIST, 0);
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() };
}
